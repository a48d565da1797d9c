package io.github.timefoldda.internal.annealing;

import io.github.timefoldda.internal.geometry.KdTree;
import io.github.timefoldda.internal.geometry.Shortlist;
import java.util.Arrays;
import java.util.function.BooleanSupplier;

/** Renews each point's candidates from its current ones, their offspring, and the centroids around its favourite. */
final class CandidateSearch {

    /** A centroid this many temperatures above the best has a weight below 1e-4, and a few passes do not change that. */
    private static final double RELEVANT_TEMPERATURES = 10;

    private static final int POINTS_BETWEEN_POLLS = 4096;

    private final Centroids centroids;
    private final Associations associations;
    private final GibbsPass pass;
    private final Shortlist best;
    /** The last point to which each centroid was offered. */
    private final int[] offeredTo;

    CandidateSearch(Centroids centroids, Associations associations, GibbsPass pass) {
        this.centroids = centroids;
        this.associations = associations;
        this.pass = pass;
        best = new Shortlist(associations.width);
        offeredTo = new int[centroids.limit()];
    }

    /** Renews all lists, given for each centroid the one that just split off from it, or -1. A stop leaves the rest as they were. */
    void renew(int[] offspring, double temperature, BooleanSupplier stopped) {
        if (associations.width >= centroids.limit()) {
            associations.includeAll(centroids.count);
            return;
        }
        int[][] around = surroundings();
        Arrays.fill(offeredTo, -1);
        for (int point = 0; point < associations.size.length; point++) {
            if (point % POINTS_BETWEEN_POLLS == POINTS_BETWEEN_POLLS - 1 && stopped.getAsBoolean()) {
                return;
            }
            best.clear();
            for (int rank = 0; rank < associations.size[point]; rank++) {
                int centroid = associations.candidate(point, rank);
                offer(point, centroid);
                if (offspring[centroid] >= 0) {
                    offer(point, offspring[centroid]);
                }
            }
            for (int centroid : around[best.item(0)]) {
                offer(point, centroid);
            }
            keepRelevant(point, temperature);
        }
    }

    private int[][] surroundings() {
        KdTree tree = new KdTree(centroids.x, centroids.y, centroids.time, centroids.count);
        Shortlist nearest = new Shortlist(associations.width + 1);
        int[][] around = new int[centroids.count][];
        for (int centroid = 0; centroid < centroids.count; centroid++) {
            tree.nearest(centroids.x[centroid], centroids.y[centroid], centroids.time[centroid], nearest);
            around[centroid] = nearest.toArray();
        }
        return around;
    }

    private void offer(int point, int centroid) {
        if (offeredTo[centroid] != point) {
            offeredTo[centroid] = point;
            best.offer(centroid, pass.energy(point, centroid));
        }
    }

    private void keepRelevant(int point, double temperature) {
        double limit = best.key(0) + RELEVANT_TEMPERATURES * temperature;
        int size = 0;
        for (; size < best.size() && best.key(size) <= limit; size++) {
            associations.centroid[point * associations.width + size] = best.item(size);
        }
        associations.size[point] = size;
    }
}
