package io.github.timefoldda.internal.routing.start;

import io.github.timefoldda.internal.problem.Visits;
import io.github.timefoldda.internal.routing.move.Insertion;
import io.github.timefoldda.internal.routing.prepare.Crews;
import io.github.timefoldda.internal.routing.prepare.PreparedRun;
import io.github.timefoldda.internal.routing.route.Routes;
import java.util.Arrays;

/**
 * Completes a plan in a hurry, after the solver has asked to stop. It walks the jobs in their spatial order and offers
 * each only the positions next to the visits before it, then what a small budget allows, then an empty vehicle.
 */
public final class QuickFill {

    private static final int LOOK_BACK = 8;

    /** With windows, the visits just before seldom leave a gap at the right time. */
    private static final int TIMED_LOOK_BACK = 48;

    /** A job with more {@link Crews#choice} than this looks back less far in each crew, down to the minimum. */
    private static final int CHOICE_AT_FULL_DEPTH = 16;

    private static final int MIN_LOOK_BACK = 2;

    /** Positions that may be scanned in all: a few tens of milliseconds. */
    private static final long SCAN_BUDGET = 1_000_000;

    private final Routes routes;
    private final Visits visits;
    private final Crews crews;
    private final Insertion insertion;
    private final int lookBack;

    /** Per placed visit, the one before it in the spatial order that its crew serves, or -1. */
    private final int[] earlier;

    /** Per crew, the last visit so far that it serves, or -1. */
    private final int[] latest;

    private long scanBudget = SCAN_BUDGET;

    private QuickFill(PreparedRun prepared, Routes routes) {
        this.routes = routes;
        visits = prepared.problem().visits();
        crews = prepared.crews();
        insertion = new Insertion(routes, prepared.neighbours());
        lookBack = prepared.problem().isTimed() ? TIMED_LOOK_BACK : LOOK_BACK;
        earlier = new int[visits.count()];
        latest = new int[crews.count()];
        Arrays.fill(latest, -1);
    }

    public static void run(PreparedRun prepared, Routes routes) {
        QuickFill fill = new QuickFill(prepared, routes);
        fill.deliverWhatIsOwed();
        for (int visit = 0; visit < fill.visits.count(); visit++) {
            if (!routes.isPlaced(visit) && fill.visits.leads(visit)) {
                fill.place(visit);
            }
            int crew = routes.isPlaced(visit) ? fill.crews.crewOf(routes.vehicleOf(visit)) : -1;
            if (crew >= 0) {
                fill.earlier[visit] = fill.latest[crew];
                fill.latest[crew] = visit;
            }
        }
    }

    private void deliverWhatIsOwed() {
        for (int visit = 0; visit < visits.count(); visit++) {
            if (!routes.isPlaced(visit) && visits.isDelivery(visit) && visits.isKept(visits.partner(visit))) {
                insertion.begin(visit, Double.POSITIVE_INFINITY);
                insertion.offerRoute(routes.vehicleOf(visits.partner(visit)));
                if (insertion.isFound()) {
                    insertion.apply();
                }
            }
        }
    }

    private void place(int job) {
        insertion.begin(job, visits.prizeWithPartner(job));
        for (int back = 1; back <= Math.min(job, LOOK_BACK); back++) {
            offerAround(job - back);
        }
        int depth = Math.min(
                lookBack, Math.max(MIN_LOOK_BACK, CHOICE_AT_FULL_DEPTH * lookBack / Math.max(1, crews.choice(job))));
        // With skills, the visits just before may all be another crew's.
        for (int crew = crews.next(job, -1); crew >= 0 && !insertion.isFound(); crew = crews.next(job, crew)) {
            int visit = latest[crew];
            for (int back = 0;
                    visit >= 0 && back < (insertion.isFound() ? Math.min(depth, LOOK_BACK) : depth);
                    back++) {
                offerAround(visit);
                visit = earlier[visit];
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

    private void offerAround(int visit) {
        if (routes.isPlaced(visit)) {
            insertion.offerAfter(visit);
            insertion.offerAfter(routes.previous(visit));
        }
    }
}
