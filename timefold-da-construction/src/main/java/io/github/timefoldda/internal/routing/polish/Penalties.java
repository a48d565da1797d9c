package io.github.timefoldda.internal.routing.polish;

import io.github.timefoldda.internal.routing.route.Routes;
import io.github.timefoldda.internal.routing.rule.CapacityRule;
import org.jspecify.annotations.Nullable;

/**
 * The penalties of one region. A full fleet leaves few feasible moves, and a search that may pass through overloaded and late
 * plans finds many more. A vehicle that keeps breaking a rule pays ever more, until the trouble moves on.
 */
final class Penalties {

    /** What a vehicle's penalty is multiplied by at each adjustment, if it breaks the rule and if it does not. */
    private static final double RISE = 1.2;

    private static final double FALL = 0.9;

    /** In place of the fall, while more routes break the rule than the round tolerates. */
    private static final double GENERAL_RISE = 1.08;

    /** Beyond any cost of a route, and far from drowning that in rounding errors. */
    private static final double MAX_FACTOR = 1e4;

    /** One vehicle's penalties as multiples of the weights. They last from round to round. */
    static final class Factors {
        private double overload = 1;
        private double lateness = 1;
    }

    private final Routes routes;
    private final CapacityRule capacity;
    private final PenaltyWeights weights;
    private final double tolerance;
    private final double[] remoteness;
    /** Per vehicle; null for one that must keep the rules. */
    private final @Nullable Factors[] factors;

    Penalties(Routes routes, RoundParameters parameters, @Nullable Factors[] factors) {
        this.routes = routes;
        weights = parameters.weights();
        tolerance = parameters.tolerance();
        this.factors = factors;
        capacity = routes.rules().capacity();
        remoteness = new double[factors.length];
        for (int vehicle = 0; vehicle < factors.length; vehicle++) {
            remoteness[vehicle] = weights.remotenessOf(routes, vehicle);
        }
        charge(weights);
    }

    void adjust() {
        if (weights.isStrict()) {
            return;
        }
        int used = 0;
        int overloaded = 0;
        int late = 0;
        for (int vehicle = 0; vehicle < factors.length; vehicle++) {
            used += Math.min(1, routes.size(vehicle));
            overloaded += isOverloaded(vehicle) ? 1 : 0;
            late += routes.lateness(vehicle) > 0 ? 1 : 0;
        }
        double tolerated = Math.max(1, tolerance * used);
        for (int vehicle = 0; vehicle < factors.length; vehicle++) {
            Factors own = factors[vehicle];
            if (own != null) {
                own.overload = adjusted(own.overload, isOverloaded(vehicle), overloaded > tolerated);
                own.lateness = adjusted(own.lateness, routes.lateness(vehicle) > 0, late > tolerated);
            }
        }
        charge(weights);
    }

    private static double adjusted(double factor, boolean breaks, boolean tooMany) {
        return Math.max(1, Math.min(MAX_FACTOR, factor * (breaks ? RISE : tooMany ? GENERAL_RISE : FALL)));
    }

    private void charge(PenaltyWeights base) {
        for (int vehicle = 0; vehicle < factors.length; vehicle++) {
            Factors own = factors[vehicle];
            if (own != null) {
                routes.setPenalties(
                        vehicle, base.overload() * own.overload * remoteness[vehicle], base.lateness() * own.lateness);
            }
        }
        routes.recount();
    }

    private boolean isOverloaded(int vehicle) {
        return capacity.penalty(vehicle, capacity.room[vehicle]) > 0;
    }

    private boolean isPenalized(int vehicle) {
        return routes.size(vehicle) > 0 && (isOverloaded(vehicle) || routes.lateness(vehicle) > 0);
    }

    /** The first vehicle from this one on, going round, that pays a penalty; or -1. */
    int nextPenalized(int from) {
        for (int passed = 0; passed < factors.length; passed++) {
            int vehicle = from + passed < factors.length ? from + passed : from + passed - factors.length;
            if (isPenalized(vehicle)) {
                return vehicle;
            }
        }
        return -1;
    }

    /** Takes the penalties out of the routes' cost, and returns whether there were any. */
    boolean lift() {
        routes.recount();
        boolean any = nextPenalized(0) >= 0;
        charge(PenaltyWeights.STRICT);
        return any;
    }
}
