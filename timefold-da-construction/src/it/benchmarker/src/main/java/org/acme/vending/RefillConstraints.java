package org.acme.vending;

import ai.timefold.solver.core.api.score.buildin.hardsoftbigdecimal.HardSoftBigDecimalScore;
import ai.timefold.solver.core.api.score.stream.Constraint;
import ai.timefold.solver.core.api.score.stream.ConstraintFactory;
import ai.timefold.solver.core.api.score.stream.ConstraintProvider;

public class RefillConstraints implements ConstraintProvider {

    @Override
    public Constraint[] defineConstraints(ConstraintFactory factory) {
        return new Constraint[] {
            factory.forEach(Van.class)
                    .penalizeBigDecimal(HardSoftBigDecimalScore.ONE_HARD, Van::overload)
                    .asConstraint("load"),
            factory.forEach(Van.class)
                    .penalizeBigDecimal(HardSoftBigDecimalScore.ONE_SOFT, Van::kilometres)
                    .asConstraint("distance")
        };
    }
}
