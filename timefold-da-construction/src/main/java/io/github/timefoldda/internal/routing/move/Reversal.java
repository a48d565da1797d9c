package io.github.timefoldda.internal.routing.move;

import io.github.timefoldda.internal.problem.Visits;
import io.github.timefoldda.internal.routing.route.Journal;
import io.github.timefoldda.internal.routing.route.Routes;
import io.github.timefoldda.internal.routing.rule.Draft;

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
            journal.remove(node);
            journal.insert(node, before);
        }

        if (journal.isImprovement(allowance)
                && (routes.rules().draftsDecide() || routes.isFeasible(routes.vehicleOf(first)))) {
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
            if (visits.isKept(last) || visits.earliestStart(last) > firstToClose || endsARideFrom(first, last)) {
                break;
            }
            firstToClose = Math.min(firstToClose, visits.latestStart(last));
            inside += routes.legCost(last, routes.previous(last)) - routes.costToNext(routes.previous(last));
            double ends = routes.legCost(before, last) + routes.legCost(first, routes.next(last));
            double added = unitCost * (inside + ends - routes.costToNext(last));
            if (added < bestAdded && holdsReversed(first, last)) {
                best = last;
                bestAdded = added;
            }
        }
        return best;
    }

    private boolean endsARideFrom(int first, int last) {
        long[] rank = routes.links().rank;
        return visits.isDelivery(last) && rank[visits.partner(last)] >= rank[first];
    }

    private boolean holdsReversed(int first, int last) {
        Draft draft = routes.rules().draft();
        int before = routes.previous(first);
        draft.begin(before);
        for (int node = last; node != before; node = routes.previous(node)) {
            if (!draft.add(node)) {
                return false;
            }
        }
        return draft.joins(routes.next(last));
    }
}
