package io.github.timefoldda.internal.routing.polish;

import io.github.timefoldda.internal.problem.WorkingProblem;
import io.github.timefoldda.internal.routing.route.Routes;
import io.github.timefoldda.internal.routing.rule.CapacityRule;
import java.util.Arrays;

/**
 * The prices of overloads in one region. A full fleet leaves few feasible moves, and a search that may pass through
 * overloaded plans finds many more. A vehicle that stays overloaded pays ever more, until its excess moves on.
 */
final class Fines {

    /** What a vehicle's price is multiplied by, once per step and visit, if it is overloaded and if it is not. */
    private static final double RISE = 1.2;

    private static final double FALL = 0.9;

    /** Beyond any cost of a route, and far from drowning that in rounding errors. */
    private static final double MAX_FACTOR = 1e4;

    private final Routes routes;
    private final CapacityRule capacity;
    private final double basePrice;
    /** Per vehicle, its price as a multiple of the base; 0 for one that may not be overloaded. */
    private final double[] factor;

    Fines(Routes routes, double basePrice, double[] factor) {
        this.routes = routes;
        this.basePrice = basePrice;
        this.factor = factor;
        capacity = routes.rules().capacity();
        charge();
    }

    /**
     * What a feasible plan pays per unit of demand. {@link CapacityRule#FORBIDDEN} where overloads would not help: the fleet
     * is too small in any case, or the load along the route has a rule of its own.
     */
    static double scale(Routes routes) {
        WorkingProblem problem = routes.problem();
        CapacityRule capacity = routes.rules().capacity();
        double cost = 0;
        double room = 0;
        for (int vehicle = 0; vehicle < problem.fleet().size(); vehicle++) {
            cost += routes.costOf(vehicle);
            room += problem.fleet().vehicle(vehicle).isClosed() ? 0 : Math.max(0, capacity.room[vehicle]);
        }
        double served = 0;
        for (int visit = 0; visit < problem.visits().count(); visit++) {
            served += routes.isPlaced(visit) ? capacity.demand[visit] : 0;
            room -= !routes.isPlaced(visit) && problem.visits().isRequired(visit) ? capacity.demand[visit] : 0;
        }
        return cost > 0 && room >= 0 && !problem.source().hasRunningLoad() ? cost / served : CapacityRule.FORBIDDEN;
    }

    void adjust() {
        if (basePrice == CapacityRule.FORBIDDEN) {
            return;
        }
        for (int vehicle = 0; vehicle < factor.length; vehicle++) {
            if (factor[vehicle] > 0) {
                factor[vehicle] =
                        Math.max(1, Math.min(MAX_FACTOR, factor[vehicle] * (isOverloaded(vehicle) ? RISE : FALL)));
            }
        }
        charge();
    }

    private void charge() {
        for (int vehicle = 0; vehicle < factor.length; vehicle++) {
            capacity.price[vehicle] = factor[vehicle] > 0 ? basePrice * factor[vehicle] : CapacityRule.FORBIDDEN;
        }
        routes.recount();
    }

    private boolean isOverloaded(int vehicle) {
        return capacity.fine(vehicle, capacity.room[vehicle]) > 0;
    }

    /** The first overloaded vehicle from this one on, going round; or -1. */
    int nextOverloaded(int from) {
        for (int passed = 0; passed < factor.length; passed++) {
            int vehicle = from + passed < factor.length ? from + passed : from + passed - factor.length;
            if (isOverloaded(vehicle)) {
                return vehicle;
            }
        }
        return -1;
    }

    /** Takes the fines out of the routes' cost, and returns how many vehicles are overloaded. */
    int lift() {
        int overloaded = 0;
        for (int vehicle = 0; vehicle < factor.length; vehicle++) {
            overloaded += isOverloaded(vehicle) ? 1 : 0;
        }
        Arrays.fill(capacity.price, CapacityRule.FORBIDDEN);
        routes.recount();
        return overloaded;
    }

    double factor(int vehicle) {
        return factor[vehicle];
    }
}
