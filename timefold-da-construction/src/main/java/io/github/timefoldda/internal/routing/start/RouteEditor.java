package io.github.timefoldda.internal.routing.start;

import io.github.timefoldda.internal.problem.Visits;
import io.github.timefoldda.internal.routing.move.Insertion;
import io.github.timefoldda.internal.routing.move.Reversal;
import io.github.timefoldda.internal.routing.prepare.PreparedRun;
import io.github.timefoldda.internal.routing.route.Journal;
import io.github.timefoldda.internal.routing.route.Routes;
import io.github.timefoldda.internal.routing.run.Workers;

/** Builds and orders one route at a time on the user's own travel, and keeps it feasible. */
final class RouteEditor {

    /** In a longer route, a visit is only offered the positions near its neighbours and near the end. */
    private static final int MAX_SCANNED = 150;

    private static final int LAST_POSITIONS = 32;

    /** A third pass finds next to nothing. */
    private static final int TIDY_PASSES = 2;

    /** A smaller gain, as a share of the route's cost, may be a rounding error. */
    private static final double MIN_GAIN = 1e-9;

    private final Routes routes;
    private final Visits visits;
    private final Workers workers;
    private final Insertion insertion;
    private final Reversal reversal;

    RouteEditor(PreparedRun prepared, Routes routes) {
        this.routes = routes;
        visits = prepared.problem().visits();
        workers = prepared.workers();
        insertion = new Insertion(routes, prepared.neighbours());
        reversal = new Reversal(routes, new Journal(routes));
    }

    /** Appends the visits in order, skips those that would break the route, and returns whether it skipped none. */
    boolean appendAll(int vehicle, int[] tour) {
        int end = routes.end(vehicle);
        for (int visit : tour) {
            int last = routes.previous(end);
            if (routes.admits(vehicle, visit)
                    && routes.allows(visit, last)
                    && Double.isFinite(routes.legCost(last, visit) + routes.legCost(visit, end))) {
                routes.insert(visit, last);
            }
        }

        return routes.size(vehicle) == tour.length;
    }

    /** Inserts each of the visits that is on no route at its cheapest position, if it has one. */
    void insertAll(int vehicle, int[] candidates) {
        for (int visit : candidates) {
            if (!routes.isPlaced(visit) && !workers.shouldStop() && search(vehicle, visit, Double.POSITIVE_INFINITY)) {
                insertion.apply();
            }
        }
    }

    /** Reverses stretches and shifts visits within the route, as long as that shortens it. */
    void tidy(int vehicle) {
        if (routes.size(vehicle) > MAX_SCANNED && routes.problem().isTimed()) {
            return; // Each change retimes the route, which would be quadratic.
        }
        double allowance = -MIN_GAIN * routes.costOf(vehicle);
        boolean improved = true;
        for (int pass = 0; pass < TIDY_PASSES && improved; pass++) {
            improved = false;
            for (int visit : routes.route(vehicle)) {
                if (visits.isKept(visit) || workers.shouldStop()) {
                    continue;
                }
                improved |= reversal.improveFrom(visit, allowance);
                improved |= shift(vehicle, visit, allowance);
            }
        }
    }

    private boolean shift(int vehicle, int visit, double allowance) {
        int before = routes.previous(visit);
        if (routes.size(vehicle) == 1
                || visits.partner(visit) != Visits.NONE
                || !routes.canJoin(before, routes.next(visit))) {
            return false;
        }
        double detour = routes.detourOf(visit);
        routes.remove(visit);
        boolean found = search(vehicle, visit, detour + allowance);
        routes.insert(visit, found ? insertion.after() : before);
        return found;
    }

    private boolean search(int vehicle, int visit, double limit) {
        insertion.begin(visit, limit);
        if (routes.size(vehicle) <= MAX_SCANNED) {
            insertion.offerRoute(vehicle);
            return insertion.isFound();
        }
        insertion.confine(vehicle);
        insertion.offerNeighbours();
        int node = routes.end(vehicle);
        for (int back = 0; back < LAST_POSITIONS; back++) {
            node = routes.previous(node);
            insertion.offerAfter(node);
        }
        return insertion.isFound();
    }
}
