package io.github.timefoldda.internal.annealing;

import io.github.timefoldda.internal.geometry.Shortlist;
import java.util.ArrayDeque;
import java.util.Deque;

/**
 * Centroids that were split too early, and fell together again. Left alone, they stay together however cold it gets,
 * and one of them is wasted.
 */
final class Twins {

    /** Centroids coincide if their squared distance is below this share of the temperature: no point tells them apart. */
    private static final double COINCIDENT = 0.01;
    /** Neighbours that are ready to split lie about 6 temperatures apart, squared. Below this they are still one. */
    private static final double PARTED = 1;
    /** The largest shake, as a share of the temperature's root. It must exceed the tolerance, or settling ignores it. */
    private static final double SHAKE = 0.05;
    /** Its multiples spread evenly, so that no two centroids are shaken alike. */
    private static final double GOLDEN_RATIO = 1.618033988749895;

    private final Centroids centroids;
    private final Spread[] spreads;
    private final double temperature;
    private final boolean[] parting;
    private final Deque<Integer> spares = new ArrayDeque<>();

    /** Takes each cluster's spread. */
    Twins(Centroids centroids, Spread[] spreads, double temperature) {
        this.centroids = centroids;
        this.spreads = spreads;
        this.temperature = temperature;
        parting = new boolean[centroids.count];
    }

    /** Finds each centroid's nearest in its crew, and the pairs that coincide and have no reason to part at this temperature. */
    void survey(int crewCount) {
        CrewIndex index = new CrewIndex(centroids, crewCount);
        Shortlist nearest = new Shortlist(2);
        boolean[] paired = new boolean[centroids.count];
        for (int centroid = 0; centroid < centroids.count; centroid++) {
            index.around(centroid, nearest);
            if (nearest.size() < 2) {
                continue;
            }
            int twin = nearest.item(nearest.item(0) == centroid ? 1 : 0);
            parting[centroid] = nearest.key(1) < PARTED * temperature;
            if (nearest.key(1) < COINCIDENT * temperature
                    && !paired[centroid]
                    && !paired[twin]
                    && isStable(centroid)
                    && isStable(twin)) {
                paired[centroid] = true;
                paired[twin] = true;
                spares.add(Math.max(centroid, twin));
            }
        }
    }

    /** A centroid that still shares its cluster with another looks as wide as both, and must not split for that. */
    boolean isStillParting(int centroid) {
        return parting[centroid];
    }

    private boolean isStable(int centroid) {
        return spreads[centroid].criticalTemperature() <= temperature;
    }

    boolean hasSpare() {
        return !spares.isEmpty();
    }

    /** Returns one of a pair, which is free to go elsewhere. */
    int takeSpare() {
        return spares.remove();
    }

    /** Moves every centroid a little along its cluster's widest axis, so that twins part once they are unstable. */
    void shake() {
        for (int centroid = 0; centroid < centroids.count; centroid++) {
            Spread spread = spreads[centroid];
            double step = SHAKE * Math.sqrt(temperature) * (2 * (centroid * GOLDEN_RATIO % 1) - 1);
            centroids.x[centroid] += step * spread.x();
            centroids.y[centroid] += step * spread.y();
            centroids.time[centroid] += step * spread.time();
        }
    }
}
