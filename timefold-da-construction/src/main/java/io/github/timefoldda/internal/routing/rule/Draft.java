package io.github.timefoldda.internal.routing.rule;

import io.github.timefoldda.internal.routing.run.Seam;
import org.jspecify.annotations.Nullable;

/**
 * A route that does not exist yet: the head of a real one, then any visits, each added in constant time, then the tail
 * of a real one. It answers for the {@link SummedRule}s alone. One draft is open at a time.
 */
public final class Draft {

    private final Links links;
    private final Sums sums;
    private final @Nullable TimeRule times;
    private int vehicle;
    /** The node that holds the sums. */
    private int head;

    private int last;

    private final Seam.Question adding = this::addAll;
    private final Seam.Action ending = this::end;
    /** What goes into the seams, and what comes out. */
    private int[] step;

    private double fine;

    Draft(Links links, Sums sums, @Nullable TimeRule times) {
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
                ? sums.extendHead(vehicle, head, links.costToNext[last], links.timeToNext[last], visit, links.draft())
                : sums.extendHead(vehicle, head, last, visit, links.draft());
        head = links.draft();
        last = visit;
        return holds;
    }

    /**
     * Adds the visits from one up to a later node of its route, without that. Returns false once they break a rule for no
     * fine, or for one that reaches the limit.
     */
    public boolean addStretch(int first, int stop, double maxFine) {
        step = links.next;
        return first == stop || Seam.ask(adding, first, stop, maxFine);
    }

    /** As {@link #addStretch}, back to an earlier node. */
    public boolean addReversed(int first, int stop, double maxFine) {
        step = links.previous;
        return Seam.ask(adding, first, stop, maxFine);
    }

    private boolean addAll(int first, int stop, double maxFine) {
        for (int visit = first; visit != stop; visit = step[visit]) {
            if (!add(visit) && !isFinedBelow(maxFine)) {
                return false;
            }
        }
        return true;
    }

    private boolean isFinedBelow(double maxFine) {
        return times != null && times.mayBeLate(vehicle) && times.price[vehicle] * times.lateness(head) < maxFine;
    }

    /** The fine for lateness if the draft goes on with the tail from the node; infinite if that is not allowed. */
    public double fineWith(int tail) {
        Seam.cross(ending, last, tail);
        return fine;
    }

    private void end(int from, int tail) {
        if (times != null && times.mayBeLate(vehicle)) {
            sums.sumTail(links.vehicleOf[tail], tail);
            fine = times.price[vehicle] * times.lateness(head, links.time(vehicle, from, tail), tail);
        } else {
            fine = joins(tail) ? 0 : Rules.FORBIDDEN;
        }
    }

    /** Whether the draft could go on with the tail from the node. */
    public boolean joins(int tail) {
        return sums.joins(vehicle, head, last, tail);
    }

    /** Whether the draft could go on with the visit and then the tail. It stays as it is. */
    public boolean joinsThrough(int visit, int tail) {
        return sums.extendHead(vehicle, head, last, visit, links.scratch())
                && sums.joins(vehicle, links.scratch(), visit, tail);
    }
}
