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

    /** In a longer route, a job is only offered the positions near its neighbours and near the end. */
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
    private final Shift shift;

    RouteEditor(PreparedRun prepared, Routes routes) {
        this.routes = routes;
        visits = prepared.problem().visits();
        workers = prepared.workers();
        insertion = new Insertion(routes, prepared.neighbours());
        reversal = new Reversal(routes, new Journal(routes));
        shift = new Shift(routes, insertion);
    }

    /**
     * Appends the jobs in order, skips those that would break the route, and returns whether it skipped none. A pair has
     * no one place in an order, and is inserted when its turn comes.
     */
    boolean appendAll(int vehicle, int[] tour) {
        int end = routes.end(vehicle);
        boolean unbroken = true;
        for (int job : tour) {
            int last = routes.previous(end);
            if (visits.isFreePair(job)) {
                insert(vehicle, job);
            } else if (routes.admits(vehicle, job)
                    && routes.allows(job, last)
                    && Double.isFinite(routes.legCost(last, job) + routes.legCost(job, end))) {
                routes.insert(job, last);
            }
            unbroken &= routes.isPlaced(job);
        }
        return unbroken;
    }

    /** Inserts each of the jobs that is on no route at its cheapest position, if it has one. */
    void insertAll(int vehicle, int[] jobs) {
        for (int job : jobs) {
            insert(vehicle, job);
        }
    }

    private void insert(int vehicle, int job) {
        if (!routes.isPlaced(job) && !workers.shouldStop()) {
            insertion.begin(job, Double.POSITIVE_INFINITY);
            offer(vehicle);
            if (insertion.isFound()) {
                insertion.apply();
            }
        }
    }

    /** Reverses stretches and shifts jobs within the route, as long as that shortens it. */
    void tidy(int vehicle) {
        if (routes.size(vehicle) > MAX_SCANNED && Shift.walksTheRoute(routes.problem())) {
            return;
        }
        double minGain = MIN_GAIN * routes.costOf(vehicle);
        boolean improved = true;
        for (int pass = 0; pass < TIDY_PASSES && improved; pass++) {
            improved = false;
            for (int visit : routes.route(vehicle)) {
                if (visits.isKept(visit) || workers.shouldStop()) {
                    continue;
                }
                improved |= reversal.improveFrom(visit, -minGain);
                if (visits.leads(visit) && shift.takeOut(visit, Double.POSITIVE_INFINITY, minGain)) {
                    offer(vehicle);
                    improved |= shift.putBack();
                }
            }
        }
    }

    private void offer(int vehicle) {
        if (routes.size(vehicle) <= MAX_SCANNED) {
            insertion.offerRoute(vehicle);
            return;
        }
        insertion.confine(vehicle);
        insertion.offerNeighbours();
        int node = routes.end(vehicle);
        for (int back = 0; back < LAST_POSITIONS; back++) {
            node = routes.previous(node);
            insertion.offerAfter(node);
        }
    }
}
