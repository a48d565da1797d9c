package org.acme.rides;

import ai.timefold.solver.core.api.score.buildin.hardsoftlong.HardSoftLongScore;
import ai.timefold.solver.core.api.score.stream.Constraint;
import ai.timefold.solver.core.api.score.stream.ConstraintFactory;
import ai.timefold.solver.core.api.score.stream.ConstraintProvider;

public class TimetableConstraints implements ConstraintProvider {

    @Override
    public Constraint[] defineConstraints(ConstraintFactory factory) {
        return new Constraint[] {
            factory.forEach(Minibus.class)
                    .penalizeLong(HardSoftLongScore.ONE_HARD, Minibus::violations)
                    .asConstraint("rules"),
            factory.forEach(Minibus.class)
                    .penalizeLong(HardSoftLongScore.ONE_SOFT, Minibus::driving)
                    .asConstraint("driving")
        };
    }
}
