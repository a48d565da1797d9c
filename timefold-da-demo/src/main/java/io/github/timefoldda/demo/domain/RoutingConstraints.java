package io.github.timefoldda.demo.domain;

import ai.timefold.solver.core.api.score.stream.Constraint;
import ai.timefold.solver.core.api.score.stream.ConstraintFactory;
import ai.timefold.solver.core.api.score.stream.ConstraintProvider;
import ai.timefold.solver.core.api.score.stream.Joiners;
import ai.timefold.solver.core.api.score.stream.uni.UniConstraintStream;
import java.util.function.ToLongFunction;

/** One constraint stream per {@link Rule}. */
public final class RoutingConstraints implements ConstraintProvider {

    @Override
    public Constraint[] defineConstraints(ConstraintFactory factory) {
        return new Constraint[] {
            capacity(factory),
            timeWindow(factory),
            shiftEnd(factory),
            maxDuration(factory),
            allowedVehicle(factory),
            pairTogether(factory),
            pickupFirst(factory),
            reachable(factory),
            serveAtAnyPrice(factory),
            requiredVisit(factory),
            travelCost(factory),
            fixedCost(factory),
            missedPrize(factory)
        };
    }

    Constraint capacity(ConstraintFactory factory) {
        return penalizeExcess(factory.forEach(Vehicle.class), Rule.CAPACITY, Vehicle::getOverload);
    }

    Constraint timeWindow(ConstraintFactory factory) {
        return penalizeExcess(factory.forEach(Visit.class), Rule.TIME_WINDOW, Visit::getDelay);
    }

    Constraint shiftEnd(ConstraintFactory factory) {
        return penalizeExcess(factory.forEach(Vehicle.class), Rule.SHIFT_END, Vehicle::getOvertime);
    }

    Constraint maxDuration(ConstraintFactory factory) {
        return penalizeExcess(factory.forEach(Vehicle.class), Rule.MAX_DURATION, Vehicle::getExcessDuration);
    }

    Constraint allowedVehicle(ConstraintFactory factory) {
        return penalize(
                factory.forEach(Visit.class).filter(Visit::isOnForbiddenVehicle), Rule.ALLOWED_VEHICLE, visit -> 1);
    }

    @SuppressWarnings("ReferenceEquality") // An entity is itself alone.
    Constraint pairTogether(ConstraintFactory factory) {
        return factory.forEach(Visit.class)
                .filter(visit -> visit.getDelivery() != null)
                .join(Visit.class, Joiners.equal(Visit::getDelivery, visit -> visit))
                .filter((pickup, delivery) -> pickup.getVehicle() != delivery.getVehicle())
                .penalize(Rule.PAIR_TOGETHER.weight())
                .asConstraint(Rule.PAIR_TOGETHER.title());
    }

    Constraint pickupFirst(ConstraintFactory factory) {
        return penalizeExcess(factory.forEach(Vehicle.class), Rule.PICKUP_FIRST, Vehicle::getReversedPairCount);
    }

    Constraint reachable(ConstraintFactory factory) {
        return penalizeExcess(factory.forEach(Vehicle.class), Rule.REACHABLE, Vehicle::getUnreachableLegCount);
    }

    Constraint serveAtAnyPrice(ConstraintFactory factory) {
        return penalize(unassigned(factory), Rule.SERVE_AT_ANY_PRICE, visit -> 1);
    }

    Constraint requiredVisit(ConstraintFactory factory) {
        return penalize(unassigned(factory).filter(Visit::isRequired), Rule.REQUIRED_VISIT, visit -> 1);
    }

    Constraint travelCost(ConstraintFactory factory) {
        return penalize(used(factory), Rule.TRAVEL_COST, Vehicle::getTravelCost);
    }

    Constraint fixedCost(ConstraintFactory factory) {
        return penalize(
                used(factory), Rule.FIXED_COST, vehicle -> vehicle.getTariff().fixed());
    }

    Constraint missedPrize(ConstraintFactory factory) {
        return penalizeExcess(unassigned(factory), Rule.MISSED_PRIZE, Visit::getPrize);
    }

    private static UniConstraintStream<Vehicle> used(ConstraintFactory factory) {
        return factory.forEach(Vehicle.class).filter(Vehicle::isUsed);
    }

    private static UniConstraintStream<Visit> unassigned(ConstraintFactory factory) {
        return factory.forEachIncludingUnassigned(Visit.class).filter(visit -> !visit.isAssigned());
    }

    private static <A> Constraint penalizeExcess(UniConstraintStream<A> stream, Rule rule, ToLongFunction<A> excess) {
        return penalize(stream.filter(subject -> excess.applyAsLong(subject) > 0), rule, excess);
    }

    private static <A> Constraint penalize(UniConstraintStream<A> stream, Rule rule, ToLongFunction<A> amount) {
        return stream.penalizeLong(rule.weight(), amount).asConstraint(rule.title());
    }
}
