package io.github.timefoldda.internal.routing.rule;

/**
 * A route that does not exist yet: the head of a real one, then any visits, each added in constant time, then the tail
 * of a real one. It answers for the {@link SummedRule}s alone. One draft is open at a time.
 */
public final class Draft {

    private final Links links;
    private final Sums sums;
    private int vehicle;
    /** The node that holds the sums. */
    private int head;

    private int last;

    Draft(Links links, Sums sums) {
        this.links = links;
        this.sums = sums;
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
        boolean followsAlready = links.vehicleOf[last] == vehicle && links.next[last] == visit;
        boolean holds = followsAlready
                ? sums.extendHead(vehicle, head, links.costToNext[last], links.timeToNext[last], visit, links.draft())
                : sums.extendHead(vehicle, head, last, visit, links.draft());
        head = links.draft();
        last = visit;
        return holds;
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
