package io.github.timefoldda.internal.routing.move;

import io.github.timefoldda.internal.problem.Visits;
import io.github.timefoldda.internal.problem.WorkingProblem;
import io.github.timefoldda.internal.routing.prepare.Neighbours;
import io.github.timefoldda.internal.routing.route.Routes;
import java.util.Arrays;

/** Takes visits off the routes that break a rule, until they keep all. What the user gave as infeasible is not ours to mend. */
public final class Shedding {

    private final Routes routes;
    private final Visits visits;

    private Shedding(Routes routes) {
        this.routes = routes;
        visits = routes.problem().visits();
    }

    /** The plan with only feasible routes, in so far as their kept visits allow. */
    public static Routes run(WorkingProblem problem, int[][] plan) {
        Routes given = new Routes(problem, plan);
        int[][] bare = plan.clone();
        boolean[] broken = new boolean[plan.length];
        boolean any = false;
        for (int vehicle = 0; vehicle < plan.length; vehicle++) {
            if (!given.isFeasible(vehicle)) {
                bare[vehicle] = Arrays.stream(plan[vehicle])
                        .filter(problem.visits()::isKept)
                        .toArray();
                broken[vehicle] = bare[vehicle].length < plan[vehicle].length;
                any |= broken[vehicle];
            }
        }
        if (!any) {
            return given;
        }
        Shedding shedding = new Shedding(new Routes(problem, bare));
        for (int vehicle = 0; vehicle < plan.length; vehicle++) {
            if (broken[vehicle]) {
                shedding.refill(vehicle, plan[vehicle]);
            }
        }
        shedding.routes.recount();
        return shedding.routes;
    }

    /** As {@link #run}, and puts the visits that came off where they fit at first sight. */
    public static Routes runAndReinsert(WorkingProblem problem, int[][] plan, Neighbours neighbours) {
        Routes routes = run(problem, plan);
        Insertion insertion = new Insertion(routes, neighbours);
        for (int[] route : plan) {
            for (int visit : route) {
                if (!routes.isPlaced(visit)) {
                    insertion.begin(visit, problem.visits().prizeWithPartner(visit));
                    insertion.offerNeighbours();
                    insertion.offerIdleVehicles();
                    if (insertion.isFound()) {
                        insertion.apply();
                    }
                }
            }
        }
        return routes;
    }

    /** Puts back, in their order, the visits that fit. */
    private void refill(int vehicle, int[] route) {
        boolean wasFeasible = routes.isFeasible(vehicle);
        int last = routes.start(vehicle);
        for (int index = 0; index < route.length; index++) {
            int visit = route[index];
            if (visits.isFreePair(visit)) {
                putBackPair(route, index, last);
            } else if (!visits.isKept(visit) && fits(visit, last)) {
                routes.insert(visit, last);
            }
            last = routes.vehicleOf(visit) == vehicle ? visit : last;
        }
        // The constant-time checks add in another order than a drive does, so a route may be late by a rounding error.
        for (int index = route.length - 1; wasFeasible && index >= 0 && !routes.isFeasible(vehicle); index--) {
            if (routes.isPlaced(route[index]) && !visits.isKept(route[index])) {
                routes.removeWithPartner(route[index]);
            }
        }
    }

    private boolean fits(int visit, int after) {
        return Double.isFinite(routes.legCost(after, visit)
                        + routes.legCost(visit, routes.next(after))
                        - routes.costToNext(after))
                && routes.admits(routes.vehicleOf(after), visit)
                && routes.allows(visit, after);
    }

    /** Once the delivery is reached, and if its pickup came before it. */
    private void putBackPair(int[] route, int index, int last) {
        int delivery = route[index];
        int pickup = visits.partner(delivery);
        int at = index;
        while (at >= 0 && route[at] != pickup) {
            at--;
        }
        if (at < 0 || visits.isPickup(delivery)) {
            return;
        }
        while (at >= 0 && !routes.isPlaced(route[at])) {
            at--;
        }
        int after = at < 0 ? routes.start(routes.vehicleOf(last)) : route[at];
        if (routes.costToNext(after) >= 0
                && routes.costToNext(last) >= 0
                && routes.rules().allowsPair(pickup, after, delivery, last)) {
            routes.insert(pickup, after);
            routes.insert(delivery, after == last ? pickup : last);
        }
    }
}
