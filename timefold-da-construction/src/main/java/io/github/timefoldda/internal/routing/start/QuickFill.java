package io.github.timefoldda.internal.routing.start;

import io.github.timefoldda.internal.problem.Visits;
import io.github.timefoldda.internal.routing.move.Insertion;
import io.github.timefoldda.internal.routing.prepare.PreparedRun;
import io.github.timefoldda.internal.routing.route.Routes;

/**
 * Completes a plan in a hurry, after the solver has asked to stop. It walks the visits in their spatial order and
 * offers each only the positions next to the visits before it, then an empty vehicle, then what a small budget allows.
 */
public final class QuickFill {

    private static final int LOOK_BACK = 8;
    /** With windows, the visits just before seldom leave a gap at the right time. */
    private static final int TIMED_LOOK_BACK = 48;
    /** Positions that may be scanned in all: a few tens of milliseconds. */
    private static final long SCAN_BUDGET = 1_000_000;

    private QuickFill() {}

    public static void run(PreparedRun prepared, Routes routes) {
        Visits visits = prepared.problem().visits();
        Insertion insertion = new Insertion(routes, prepared.neighbours());
        int lookBack = prepared.problem().isTimed() ? TIMED_LOOK_BACK : LOOK_BACK;
        long scanBudget = SCAN_BUDGET;
        for (int visit : routes.unplaced()) {
            if (!visits.leads(visit)) {
                continue;
            }
            insertion.begin(visit, visits.prizeWithPartner(visit));
            for (int back = 1; back <= Math.min(visit, insertion.isFound() ? LOOK_BACK : lookBack); back++) {
                if (routes.isPlaced(visit - back)) {
                    insertion.offerAfter(visit - back);
                    insertion.offerAfter(routes.previous(visit - back));
                }
            }
            if (!insertion.isFound() && scanBudget > 0) {
                scanBudget -= insertion.offerAllRoutes();
            }
            if (!insertion.isFound()) {
                insertion.offerIdleVehicles();
            }
            if (insertion.isFound()) {
                insertion.apply();
            }
        }
    }
}
