package io.github.timefoldda.internal.routing.rule;

import io.github.timefoldda.internal.routing.run.InliningBarrier;
import org.jspecify.annotations.Nullable;

/**
 * A route that does not exist yet: the head of a real one, then any visits, each added in constant time, then the tail
 * of a real one. It answers for the {@link SummedRule}s alone. One head is open at a time.
 */
public final class RouteHead {

    private final Links links;
    private final Sums sums;
    private final @Nullable TimeRule times;
    private int vehicle;
    /** The node that holds the sums. */
    private int head;

    private int last;

    private final InliningBarrier.Question adding = this::addAll;
    private final InliningBarrier.Action ending = this::end;
    /** What goes into the seams, and what comes out. */
    private int[] step;

    private double penalty;

    RouteHead(Links links, Sums sums, @Nullable TimeRule times) {
        this.times = times;
        this.links = links;
        this.sums = sums;
        step = links.next;
    }

    /** Starts with a route up to and including the node. */
    public void begin(int node) {
        vehicle = links.vehicleOf[node];
        sums.sumHead(vehicle, node);
        head = node;
        last = node;
    }

    /** Adds a visit, and returns false if nothing that follows could keep the rules. */
    public boolean add(int visit) {
        boolean followsAlready = links.next[last] == visit && links.vehicleOf[last] == vehicle;
        boolean holds = followsAlready
                ? sums.extendHead(vehicle, head, links.costToNext[last], links.timeToNext[last], visit, links.head())
                : sums.extendHead(vehicle, head, last, visit, links.head());
        head = links.head();
        last = visit;
        return holds;
    }

    /**
     * Adds the visits from one up to a later node of its route, without that. Returns false once they break a rule for no
     * penalty, or for one that reaches the limit.
     */
    public boolean addStretch(int first, int stop, double maxPenalty) {
        step = links.next;
        return first == stop || InliningBarrier.ask(adding, first, stop, maxPenalty);
    }

    /** As {@link #addStretch}, back to an earlier node. */
    public boolean addReversed(int first, int stop, double maxPenalty) {
        step = links.previous;
        return InliningBarrier.ask(adding, first, stop, maxPenalty);
    }

    private boolean addAll(int first, int stop, double maxPenalty) {
        for (int visit = first; visit != stop; visit = step[visit]) {
            if (!add(visit) && !isPenaltyBelow(maxPenalty)) {
                return false;
            }
        }
        return true;
    }

    private boolean isPenaltyBelow(double maxPenalty) {
        return times != null && times.mayBeLate(vehicle) && times.price[vehicle] * times.lateness(head) < maxPenalty;
    }

    /** The penalty for lateness if the head goes on with the tail from the node; infinite if that is not allowed. */
    public double penaltyWith(int tail) {
        InliningBarrier.cross(ending, last, tail);
        return penalty;
    }

    private void end(int from, int tail) {
        if (times != null && times.mayBeLate(vehicle)) {
            sums.sumTail(links.vehicleOf[tail], tail);
            penalty = times.price[vehicle] * times.lateness(head, links.time(vehicle, from, tail), tail);
        } else {
            penalty = joins(tail) ? 0 : Rules.FORBIDDEN;
        }
    }

    /** Whether the head could go on with the tail from the node. */
    public boolean joins(int tail) {
        return sums.joins(vehicle, head, last, tail);
    }

    /** Whether the head could go on with the visit and then the tail. It stays as it is. */
    public boolean joinsThrough(int visit, int tail) {
        return sums.extendHead(vehicle, head, last, visit, links.scratch())
                && sums.joins(vehicle, links.scratch(), visit, tail);
    }
}
