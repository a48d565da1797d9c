package org.acme.dairy;

import ai.timefold.solver.core.api.score.buildin.hardsoftlong.HardSoftLongScore;
import ai.timefold.solver.core.api.score.stream.Constraint;
import ai.timefold.solver.core.api.score.stream.ConstraintCollectors;
import ai.timefold.solver.core.api.score.stream.ConstraintFactory;
import ai.timefold.solver.core.api.score.stream.ConstraintProvider;

public class RoundConstraints implements ConstraintProvider {

    @Override
    public Constraint[] defineConstraints(ConstraintFactory factory) {
        return new Constraint[] {
            factory.forEach(Farm.class)
                    .groupBy(farm -> farm.tanker, ConstraintCollectors.sum(farm -> farm.litres))
                    .filter((tanker, litres) -> litres > tanker.tankLitres)
                    .penalizeLong(HardSoftLongScore.ONE_HARD, (tanker, litres) -> litres - tanker.tankLitres)
                    .asConstraint("overflow"),
            factory.forEach(Farm.class)
                    .filter(farm -> farm.pumpStart > farm.soursAt)
                    .penalizeLong(HardSoftLongScore.ONE_HARD, farm -> farm.pumpStart - farm.soursAt)
                    .asConstraint("sour"),
            factory.forEach(Farm.class)
                    .filter(farm -> farm.organic && !farm.tanker.certified)
                    .penalize(HardSoftLongScore.ofHard(100))
                    .asConstraint("organic"),
            factory.forEach(Tanker.class)
                    .penalizeLong(HardSoftLongScore.ONE_SOFT, Tanker::driving)
                    .asConstraint("driving")
        };
    }
}
