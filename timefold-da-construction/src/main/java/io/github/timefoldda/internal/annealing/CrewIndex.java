package io.github.timefoldda.internal.annealing;

import io.github.timefoldda.internal.geometry.Buckets;
import io.github.timefoldda.internal.geometry.KdTree;
import io.github.timefoldda.internal.geometry.Shortlist;
import java.util.Arrays;

/** Finds the nearest centroids within one crew. The centroids must not move while it is in use. */
final class CrewIndex {

    private final Centroids centroids;
    private final KdTree[] trees;

    CrewIndex(Centroids centroids, int crewCount) {
        this.centroids = centroids;
        int[][] members = Buckets.of(Arrays.copyOf(centroids.crew, centroids.count), crewCount);
        trees = new KdTree[crewCount];
        for (int crew = 0; crew < crewCount; crew++) {
            trees[crew] = new KdTree(centroids.x, centroids.y, centroids.time, members[crew]);
        }
    }

    /** The centroid itself and its nearest fellows. */
    void around(int centroid, Shortlist result) {
        trees[centroids.crew[centroid]].nearest(
                centroids.x[centroid], centroids.y[centroid], centroids.time[centroid], result);
    }

    void nearest(int crew, Points points, int point, Shortlist result) {
        trees[crew].nearest(points.x()[point], points.y()[point], points.time()[point], result);
    }
}
