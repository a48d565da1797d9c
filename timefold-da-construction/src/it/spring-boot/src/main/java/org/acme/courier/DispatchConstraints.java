package org.acme.courier;

import ai.timefold.solver.core.api.score.buildin.hardsoft.HardSoftScore;
import ai.timefold.solver.core.api.score.stream.Constraint;
import ai.timefold.solver.core.api.score.stream.ConstraintFactory;
import ai.timefold.solver.core.api.score.stream.ConstraintProvider;

public class DispatchConstraints implements ConstraintProvider {

    @Override
    public Constraint[] defineConstraints(ConstraintFactory factory) {
        return new Constraint[] {
            factory.forEach(Courier.class)
                    .penalize(HardSoftScore.ONE_HARD, Courier::overload)
                    .asConstraint("bag"),
            factory.forEach(Parcel.class)
                    .filter(parcel -> parcel.promisedBy != null && parcel.ringsAt > parcel.promisedBy)
                    .penalize(HardSoftScore.ONE_HARD, parcel -> parcel.ringsAt - parcel.promisedBy)
                    .asConstraint("promise"),
            factory.forEach(Courier.class)
                    .penalize(HardSoftScore.ONE_SOFT, Courier::pay)
                    .asConstraint("pay")
        };
    }
}
