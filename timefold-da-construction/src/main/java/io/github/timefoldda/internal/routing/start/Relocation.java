package io.github.timefoldda.internal.routing.start;

import io.github.timefoldda.internal.problem.Visits;
import io.github.timefoldda.internal.routing.move.Insertion;
import io.github.timefoldda.internal.routing.prepare.PreparedRun;
import io.github.timefoldda.internal.routing.route.Routes;
import java.util.Arrays;

/**
 * Corrects the clustering in one pass, now that the true detours are known. A visit that is cheaper to serve next to
 * one of its neighbours moves there, and an optional visit or route that does not pay for itself is given up.
 */
final class Relocation {

    private static final int MAX_TIMED_SIZE = 1000;

    private Relocation() {}

    static void correct(PreparedRun prepared, Routes routes) {
        Visits visits = prepared.problem().visits();
        Insertion insertion = new Insertion(routes, prepared.neighbours());
        for (int visit : prepared.problem().freeVisits()) {
            if (routes.isPlaced(visit) && !prepared.workers().shouldStop() && isCheapToMove(prepared, routes, visit)) {
                move(visit, visits.prize(visit), routes, insertion);
            }
        }
        for (int vehicle = 0; vehicle < prepared.problem().fleet().size(); vehicle++) {
            if (prizesOf(routes.route(vehicle), visits) < routes.costOf(vehicle)) {
                routes.clear(vehicle);
            }
        }
    }

    /** Each change retimes its route, which would make a pass over a very long one quadratic. */
    private static boolean isCheapToMove(PreparedRun prepared, Routes routes, int visit) {
        return !prepared.problem().isTimed() || routes.size(routes.vehicleOf(visit)) <= MAX_TIMED_SIZE;
    }

    private static void move(int visit, double prize, Routes routes, Insertion insertion) {
        int before = routes.previous(visit);
        if (routes.problem().visits().partner(visit) != Visits.NONE || !routes.canJoin(before, routes.next(visit))) {
            return;
        }
        double detour = routes.detourOf(visit);
        routes.remove(visit);
        insertion.begin(visit, Math.min(detour, prize));
        insertion.offerNeighbours();
        if (insertion.isFound()) {
            routes.insert(visit, insertion.after());
        } else if (detour <= prize) {
            routes.insert(visit, before);
        }
    }

    private static double prizesOf(int[] route, Visits visits) {
        return Arrays.stream(route)
                .mapToDouble(visit -> visits.isKept(visit) ? Double.POSITIVE_INFINITY : visits.prize(visit))
                .sum();
    }
}
