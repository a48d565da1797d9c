package org.acme.post;

import ai.timefold.solver.core.api.score.buildin.hardsoftlong.HardSoftLongScore;
import ai.timefold.solver.core.api.score.stream.Constraint;
import ai.timefold.solver.core.api.score.stream.ConstraintFactory;
import ai.timefold.solver.core.api.score.stream.ConstraintProvider;

public class EveningConstraints implements ConstraintProvider {

    @Override
    public Constraint[] defineConstraints(ConstraintFactory factory) {
        return new Constraint[] {
            factory.forEach(Box.class)
                    .filter(box -> box.emptiedAt != null && box.emptiedAt > box.maxStartTime)
                    .penalizeLong(HardSoftLongScore.ONE_HARD, box -> box.emptiedAt - box.maxStartTime)
                    .asConstraint("late"),
            factory.forEach(Van.class)
                    .penalizeLong(HardSoftLongScore.ONE_SOFT, Van::driving)
                    .asConstraint("driving")
        };
    }
}
