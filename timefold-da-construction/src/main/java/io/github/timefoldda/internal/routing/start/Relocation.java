package io.github.timefoldda.internal.routing.start;

import io.github.timefoldda.internal.problem.Visits;
import io.github.timefoldda.internal.routing.move.Insertion;
import io.github.timefoldda.internal.routing.prepare.PreparedRun;
import io.github.timefoldda.internal.routing.route.Routes;

/**
 * Corrects the clustering in one pass, now that the true detours are known. A job that is cheaper to serve next to one
 * of its neighbours moves there, and an optional job or route that does not pay for itself is given up.
 */
final class Relocation {

    private static final int MAX_WALKED_SIZE = 1000;

    private Relocation() {}

    static void correct(PreparedRun prepared, Routes routes, int[] jobs) {
        Visits visits = prepared.problem().visits();
        Insertion insertion = new Insertion(routes, prepared.neighbours());
        Shift shift = new Shift(routes, insertion);
        int maxSize = Shift.walksTheRoute(prepared.problem()) ? MAX_WALKED_SIZE : Integer.MAX_VALUE;
        for (int job : jobs) {
            if (routes.isPlaced(job)
                    && routes.size(routes.vehicleOf(job)) <= maxSize
                    && !prepared.workers().shouldStop()
                    && shift.takeOut(job, visits.prizeWithPartner(job), 0)) {
                insertion.offerNeighbours();
                shift.putBack();
            }
        }
        for (int vehicle = 0; vehicle < prepared.problem().fleet().size(); vehicle++) {
            if (prizesOf(routes.route(vehicle), visits) < routes.costOf(vehicle)) {
                routes.clear(vehicle);
            }
        }
    }

    private static double prizesOf(int[] route, Visits visits) {
        double sum = 0;
        for (int visit : route) {
            sum += visits.isKept(visit) ? Double.POSITIVE_INFINITY : visits.prize(visit);
        }
        return sum;
    }
}
