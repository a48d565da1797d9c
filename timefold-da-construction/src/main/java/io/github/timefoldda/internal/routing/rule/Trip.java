package io.github.timefoldda.internal.routing.rule;

import java.util.Arrays;

/** One whole route written out for the rules to drive: a real one, or one that is being considered. It is reused. */
final class Trip {

    private final Links links;

    int vehicle;
    /** The number of visits. */
    int size;
    /** The visits, and after them the vehicle's end. */
    int[] node = new int[16];
    /** The travel of the leg that leads to each node. */
    double[] cost = new double[node.length];

    double[] time = new double[node.length];

    Trip(Links links) {
        this.links = links;
    }

    void begin(int newVehicle) {
        vehicle = newVehicle;
        size = 0;
    }

    void add(int visit) {
        driveTo(visit);
        size++;
    }

    /** Adds the visits that follow one node, up to and including another or as far as the route goes. */
    void addAfter(int head, int last) {
        for (int at = head; at != last && links.next[at] < links.visitCount; at = links.next[at]) {
            add(links.next[at]);
        }
    }

    void finish() {
        driveTo(links.end(vehicle));
    }

    private void driveTo(int to) {
        if (size == node.length) {
            node = Arrays.copyOf(node, 2 * size);
            cost = Arrays.copyOf(cost, 2 * size);
            time = Arrays.copyOf(time, 2 * size);
        }
        int from = size == 0 ? links.start(vehicle) : node[size - 1];
        boolean known = links.vehicleOf[from] == vehicle && links.next[from] == to;
        node[size] = to;
        cost[size] = known ? links.costToNext[from] : links.cost(vehicle, from, to);
        time[size] = known ? links.timeToNext[from] : links.time(vehicle, from, to);
    }
}
