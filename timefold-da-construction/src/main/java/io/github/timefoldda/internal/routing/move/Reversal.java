package io.github.timefoldda.internal.routing.move;

import io.github.timefoldda.internal.problem.Visits;
import io.github.timefoldda.internal.routing.route.Journal;
import io.github.timefoldda.internal.routing.route.Routes;
import io.github.timefoldda.internal.routing.rule.RouteHead;
import io.github.timefoldda.internal.routing.run.InliningBarrier;

/** Drives a stretch of a route the other way round (2-opt). Travel need not be symmetric. */
public final class Reversal {

    /** Bounds the work per try, so that long routes stay linear. */
    private static final int MAX_LENGTH = 100;

    private final Routes routes;
    private final Visits visits;
    private final Journal journal;
    private final int[] stretch = new int[MAX_LENGTH];
    private final InliningBarrier.Question reversing = this::reverse;

    public Reversal(Routes routes, Journal journal) {
        this.routes = routes;
        this.journal = journal;
        visits = routes.problem().visits();
    }

    /** Reverses the best stretch that begins at the visit, if one adds less than the limit. */
    public boolean improveFrom(int first, double limit) {
        int before = routes.previous(first);
        double unitCost = routes.unitCost(routes.vehicleOf(first));
        double inside = -routes.costToNext(before);
        double firstToClose = visits.latestStart(first);
        int best = first;
        double bestAdded = limit;
        int last = routes.next(first);
        for (int length = 2; length <= MAX_LENGTH && routes.isVisit(last); length++, last = routes.next(last)) {
            if (visits.isKept(last) || visits.earliestStart(last) > firstToClose || endsARideFrom(first, last)) {
                break;
            }
            firstToClose = Math.min(firstToClose, visits.latestStart(last));
            inside += turningCost(last);
            double added = unitCost * (inside + endCost(first, last));
            if (added < bestAdded && holdsReversed(first, last, bestAdded - added)) {
                best = last;
                bestAdded = added;
            }
        }
        return best != first && tryBetween(first, best, limit);
    }

    /** Reverses the stretch from one visit to a later one, if that adds less than the limit. */
    public boolean tryBetween(int first, int last, double limit) {
        return InliningBarrier.ask(reversing, first, last, limit);
    }

    private boolean reverse(int first, int last, double allowance) {
        int before = routes.previous(first);
        int after = routes.next(last);
        double added = endCost(first, last) - routes.costToNext(before);
        int length = 0;
        for (int node = last; node != before; node = routes.previous(node)) {
            if (length == MAX_LENGTH || visits.isKept(node) || endsARideFrom(first, node)) {
                return false;
            }
            stretch[length++] = node;
            added += node == first ? 0 : turningCost(node);
        }
        int vehicle = routes.vehicleOf(first);
        if (!holdsReversed(first, last, allowance - routes.unitCost(vehicle) * added + routes.latePenaltyOf(vehicle))) {
            return false;
        }
        journal.begin();
        journal.removeBetween(before, after);
        for (int index = 0; index < length; index++) {
            journal.insert(stretch[index], index == 0 ? before : stretch[index - 1]);
        }
        boolean done = journal.isImprovement(allowance) && (routes.rules().headsDecide() || routes.isFeasible(vehicle));
        if (!done) {
            journal.rollBack();
        }
        return done;
    }

    /** What it adds to drive the leg that leads to the visit the other way. */
    private double turningCost(int visit) {
        return routes.legCost(visit, routes.previous(visit)) - routes.costToNext(routes.previous(visit));
    }

    /** The two new legs, less the old one behind the stretch. */
    private double endCost(int first, int last) {
        return routes.legCost(routes.previous(first), last)
                + routes.legCost(first, routes.next(last))
                - routes.costToNext(last);
    }

    private boolean endsARideFrom(int first, int last) {
        long[] rank = routes.links().rank;
        return visits.isDelivery(last) && rank[visits.partner(last)] >= rank[first];
    }

    private boolean holdsReversed(int first, int last, double maxPenalty) {
        if (!(maxPenalty > 0) || !routes.rules().orderMatters()) {
            return maxPenalty > 0;
        }
        RouteHead head = routes.rules().head();
        head.begin(routes.previous(first));
        return head.addReversed(last, routes.previous(first), maxPenalty)
                && head.penaltyWith(routes.next(last)) < maxPenalty;
    }
}
