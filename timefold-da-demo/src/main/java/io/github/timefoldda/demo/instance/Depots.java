package io.github.timefoldda.demo.instance;

import java.util.Arrays;

/** The nodes where an instance's vehicles start. */
public final class Depots {

    /** Keeps a scan over all visits linear where every vehicle has its own home. It only serves messages. */
    private static final int MOST_SEARCHED = 200;

    private final Distances distances;
    private final int[] nodes;

    public Depots(Instance instance) {
        distances = instance.distances();
        int[] all =
                instance.fleet().stream().mapToInt(Truck::startNode).distinct().toArray();
        nodes = new int[Math.min(all.length, MOST_SEARCHED)];
        Arrays.setAll(nodes, i -> all[(int) ((long) i * all.length / nodes.length)]);
    }

    public int nearestTo(int node) {
        int nearest = nodes[0];
        double least = Double.POSITIVE_INFINITY;
        for (int depot : nodes) {
            double length = distances.between(depot, node);
            if (length < least) {
                least = length;
                nearest = depot;
            }
        }
        return nearest;
    }
}
