package org.acme.waste;

import ai.timefold.solver.core.api.score.buildin.bendablelong.BendableLongScore;
import ai.timefold.solver.core.api.score.stream.Constraint;
import ai.timefold.solver.core.api.score.stream.ConstraintFactory;
import ai.timefold.solver.core.api.score.stream.ConstraintProvider;

public class SweepConstraints implements ConstraintProvider {

    @Override
    public Constraint[] defineConstraints(ConstraintFactory factory) {
        return new Constraint[] {
            factory.forEach(Lorry.class)
                    .penalizeLong(BendableLongScore.ofHard(2, 1, 0, 1), Lorry::overload)
                    .asConstraint("load"),
            factory.forEach(Lorry.class)
                    .penalizeLong(BendableLongScore.ofHard(2, 1, 1, 1), Lorry::lateSeconds)
                    .asConstraint("late"),
            factory.forEach(Lorry.class)
                    .penalizeLong(BendableLongScore.ofSoft(2, 1, 0, 1), Lorry::metres)
                    .asConstraint("distance")
        };
    }
}
