package io.github.timefoldda.internal.routing.move;

import io.github.timefoldda.internal.problem.Visits;
import io.github.timefoldda.internal.routing.route.Journal;
import io.github.timefoldda.internal.routing.route.Routes;
import io.github.timefoldda.internal.routing.rule.CapacityRule;
import io.github.timefoldda.internal.routing.rule.RouteHead;
import io.github.timefoldda.internal.routing.run.InliningBarrier;

/**
 * Lets two stretches of visits change places, within a route or between two. A stretch lies between two nodes, and may
 * be empty. The caller has priced the new legs; this checks the rules and the penalties.
 */
public final class Exchange {

    private final Routes routes;
    private final Visits visits;
    private final Journal journal;
    private final CapacityRule capacity;
    private final RouteHead head;
    private final int[] next;
    private final int[] moved;
    private final InliningBarrier.Question checking = this::check;
    private final InliningBarrier.Question applying = this::apply;

    /** What goes into the seams beside the two heads. */
    private int firstTail;

    private int secondTail;

    public Exchange(Routes routes, Journal journal) {
        this.routes = routes;
        this.journal = journal;
        visits = routes.problem().visits();
        capacity = routes.rules().capacity();
        head = routes.rules().head();
        next = routes.links().next;
        moved = new int[visits.count()];
    }

    /**
     * Makes the exchange if it adds less than the allowance. Two stretches of one route must not share a visit or a leg,
     * and no visit may have a partner.
     *
     * @param left what the new legs leave of the allowance
     */
    public boolean tryBetween(
            int firstHead, int firstEnd, int secondHead, int secondEnd, double left, double allowance) {
        firstTail = firstEnd;
        secondTail = secondEnd;
        return InliningBarrier.ask(checking, firstHead, secondHead, left)
                && InliningBarrier.ask(applying, firstHead, secondHead, allowance);
    }

    private boolean check(int firstHead, int secondHead, double spendable) {
        return routes.vehicleOf(firstHead) == routes.vehicleOf(secondHead)
                ? fitsWithinRoute(firstHead, secondHead, spendable)
                : fitsBetweenRoutes(firstHead, secondHead, spendable);
    }

    private boolean fitsBetweenRoutes(int firstHead, int secondHead, double spendable) {
        int first = routes.vehicleOf(firstHead);
        int second = routes.vehicleOf(secondHead);
        double shifted = capacity.demandAfter(secondHead, routes.previous(secondTail))
                - capacity.demandAfter(firstHead, routes.previous(firstTail));
        double left = spendable
                - capacity.surcharge(first, shifted)
                - capacity.surcharge(second, -shifted)
                + routes.latePenaltyOf(first)
                + routes.latePenaltyOf(second);
        // A loop, so that the JIT compiler makes one copy of its body.
        for (int side = 0; side < 2 && left > 0 && routes.rules().orderMatters(); side++) {
            head.begin(side == 0 ? firstHead : secondHead);
            if (!head.addStretch(next[side == 0 ? secondHead : firstHead], side == 0 ? secondTail : firstTail, left)) {
                return false;
            }
            left -= head.penaltyWith(side == 0 ? firstTail : secondTail);
        }
        return left > 0;
    }

    private boolean fitsWithinRoute(int firstHead, int secondHead, double spendable) {
        double left = spendable + routes.latePenaltyOf(routes.vehicleOf(firstHead));
        if (!(left > 0) || !routes.rules().orderMatters()) {
            return left > 0;
        }
        boolean inOrder = routes.links().rank[firstHead] < routes.links().rank[secondHead];
        int earlyHead = inOrder ? firstHead : secondHead;
        int earlyTail = inOrder ? firstTail : secondTail;
        int lateHead = inOrder ? secondHead : firstHead;
        int lateTail = inOrder ? secondTail : firstTail;
        head.begin(earlyHead);
        return head.addStretch(next[lateHead], lateTail, left)
                && head.addStretch(earlyTail, next[lateHead], left)
                && head.addStretch(next[earlyHead], earlyTail, left)
                && head.penaltyWith(lateTail) < left;
    }

    private boolean apply(int firstHead, int secondHead, double allowance) {
        int middle = collect(firstHead, firstTail, 0);
        int end = middle < 0 ? -1 : collect(secondHead, secondTail, middle);
        if (end < 0) {
            return false;
        }
        journal.begin();
        journal.removeBetween(firstHead, firstTail);
        journal.removeBetween(secondHead, secondTail);
        boolean done = lay(0, middle, secondHead)
                && lay(middle, end, firstHead)
                && journal.isImprovement(allowance)
                && (routes.rules().headsDecide()
                        || (routes.isFeasible(routes.vehicleOf(firstHead))
                                && routes.isFeasible(routes.vehicleOf(secondHead))));
        if (!done) {
            journal.rollBack();
        }
        return done;
    }

    /** Appends a stretch to the moved visits and returns their count, or -1 if it has a visit that must stay. */
    private int collect(int head, int tail, int countSoFar) {
        int count = countSoFar;
        for (int visit = next[head]; visit != tail; visit = next[visit]) {
            if (visits.isKept(visit)) {
                return -1;
            }
            moved[count++] = visit;
        }
        return count;
    }

    private boolean lay(int from, int to, int head) {
        for (int index = from; index < to; index++) {
            if (!routes.admits(routes.vehicleOf(head), moved[index])) {
                return false;
            }
            journal.insert(moved[index], index == from ? head : moved[index - 1]);
        }
        return true;
    }
}
