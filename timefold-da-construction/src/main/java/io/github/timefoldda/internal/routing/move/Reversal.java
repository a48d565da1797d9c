package io.github.timefoldda.internal.routing.move;

import io.github.timefoldda.internal.problem.Visits;
import io.github.timefoldda.internal.routing.route.Journal;
import io.github.timefoldda.internal.routing.route.Routes;

/** Drives a stretch of a route the other way round (2-opt). Travel need not be symmetric. */
public final class Reversal {

    /** Bounds the work per try, so that long routes stay linear. */
    private static final int MAX_LENGTH = 100;

    private final Routes routes;
    private final Visits visits;
    private final Journal journal;

    public Reversal(Routes routes, Journal journal) {
        this.routes = routes;
        this.journal = journal;
        visits = routes.problem().visits();
    }

    /** Reverses the best stretch that begins at the visit, if one adds less than the allowance. */
    public boolean improveFrom(int first, double allowance) {
        int last = bestEnd(first, allowance);
        if (last == first) {
            return false;
        }
        journal.begin();
        int before = routes.previous(first);
        int after = routes.next(last);
        for (int node = routes.next(first); node != after; node = routes.next(first)) {
            journal.unlink(node);
            journal.link(node, before);
        }
        routes.refreshBetween(before, after);
        if (journal.isImprovement(allowance)
                && (!routes.problem().source().hasDurationLimit() || routes.isFeasible(routes.vehicleOf(first)))) {
            return true;
        }
        journal.rollBack();
        return false;
    }

    private int bestEnd(int first, double allowance) {
        int before = routes.previous(first);
        double unitCost = routes.unitCost(routes.vehicleOf(first));
        double inside = -routes.costToNext(before);
        double firstToClose = visits.latestStart(first);
        int best = first;
        double bestAdded = allowance;
        int last = routes.next(first);
        for (int length = 2; length <= MAX_LENGTH && routes.isVisit(last); length++, last = routes.next(last)) {
            if (visits.isKept(last) || visits.earliestStart(last) > firstToClose) {
                break;
            }
            firstToClose = Math.min(firstToClose, visits.latestStart(last));
            inside += routes.legCost(last, routes.previous(last)) - routes.costToNext(routes.previous(last));
            double ends = routes.legCost(before, last) + routes.legCost(first, routes.next(last));
            double added = unitCost * (inside + ends - routes.costToNext(last));
            if (added < bestAdded && routes.isOnTimeReversed(first, last)) {
                best = last;
                bestAdded = added;
            }
        }
        return best;
    }
}
