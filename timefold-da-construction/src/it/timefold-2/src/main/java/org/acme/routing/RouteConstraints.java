package org.acme.routing;

import ai.timefold.solver.core.api.score.HardMediumSoftScore;
import ai.timefold.solver.core.api.score.stream.Constraint;
import ai.timefold.solver.core.api.score.stream.ConstraintFactory;
import ai.timefold.solver.core.api.score.stream.ConstraintProvider;
import java.time.Duration;

public class RouteConstraints implements ConstraintProvider {

    @Override
    public Constraint[] defineConstraints(ConstraintFactory factory) {
        return new Constraint[] {
            factory.forEach(Vehicle.class)
                    .penalize(HardMediumSoftScore.ONE_HARD, Vehicle::overload)
                    .asConstraint("capacity"),
            factory.forEach(Vehicle.class)
                    .filter(vehicle -> vehicle.getVisits().size() > vehicle.maxStops)
                    .penalize(HardMediumSoftScore.ONE_HARD)
                    .asConstraint("stops"),
            factory.forEach(Visit.class)
                    .filter(visit -> visit.endTime().isAfter(visit.maxEndTime))
                    .penalize(
                            HardMediumSoftScore.ONE_HARD,
                            visit -> Duration.between(visit.maxEndTime, visit.endTime())
                                    .toSeconds())
                    .asConstraint("late"),
            factory.forEachIncludingUnassigned(Visit.class)
                    .filter(visit -> visit.getVehicle() == null)
                    .penalize(HardMediumSoftScore.ONE_MEDIUM)
                    .asConstraint("unassigned"),
            factory.forEach(Vehicle.class)
                    .penalize(HardMediumSoftScore.ONE_SOFT, Vehicle::drivingSeconds)
                    .asConstraint("driving")
        };
    }
}
