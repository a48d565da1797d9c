package io.github.timefoldda.internal.routing.rule;

/**
 * A rule that sums up, at each node, the route's head up to that node and its tail from that node. Any head and any
 * tail are then checked together in constant time. The sums at a vehicle's start and end never change.
 */
abstract class SummedRule implements RouteRule {

    final Links links;

    SummedRule(Links links) {
        this.links = links;
    }

    /**
     * Sums up a head, one leg and the visit that it leads to, and returns whether the rule holds so far.
     *
     * @param into the node that gets the sums: the visit, or a scratch node, which may also be the head
     */
    abstract boolean extendHead(int vehicle, int head, double cost, double time, int visit, int into);

    /** Sums up the tail from a visit, given that from the next node. */
    abstract void extendTail(int vehicle, int visit, int next);

    /** Whether the head, one leg and the tail keep the rule. */
    abstract boolean joins(int vehicle, int head, double cost, double time, int tail);

    @Override
    public boolean accepts(Trip trip) {
        int head = links.start(trip.vehicle);
        for (int index = 0; index < trip.size; index++, head = links.scratch()) {
            if (!extendHead(
                    trip.vehicle, head, trip.cost[index], trip.time[index], trip.node[index], links.scratch())) {
                return false;
            }
        }
        return joins(trip.vehicle, head, trip.cost[trip.size], trip.time[trip.size], trip.node[trip.size]);
    }

    // Math.max and Math.min cost several times as much, for the sake of NaN and -0.0.
    static double max(double first, double second) {
        return first > second ? first : second;
    }

    static double min(double first, double second) {
        return first < second ? first : second;
    }
}
