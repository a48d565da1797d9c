package io.github.timefoldda.internal.routing.start;

import io.github.timefoldda.internal.annealing.Capacities;
import io.github.timefoldda.internal.annealing.ClusterAnnealing;
import io.github.timefoldda.internal.annealing.Cooling;
import io.github.timefoldda.internal.annealing.Points;
import java.util.Arrays;
import java.util.function.BooleanSupplier;
import java.util.function.Consumer;

/** Clusters by deterministic annealing with capacity prices. */
public final class AnnealingClusterer implements Clusterer {

    /** Cooling by 0.7 is a fifth quicker, and leaves large plans two points further from the best. */
    private static final double COOLING_RATE = 0.8;

    /** Ten passes gain nothing more; with five, loads have not settled. */
    private static final int MAX_PASSES = 7;

    /** Visits are not divisible, so loads need not be met more closely. */
    private static final double TOLERANCE = 0.02;

    /** A cluster in a plane has about six neighbours. */
    private static final int CANDIDATE_COUNT = 6;

    /** The few visits that are still undecided by then are settled by the repair. */
    private static final double FINAL_SOFTNESS = 0.03;

    private static final Cooling COOLING =
            new Cooling(COOLING_RATE, MAX_PASSES, TOLERANCE, CANDIDATE_COUNT, FINAL_SOFTNESS);

    private final Consumer<ClusterAnnealing> afterEachTemperature;

    public AnnealingClusterer() {
        this(annealing -> {});
    }

    AnnealingClusterer(Consumer<ClusterAnnealing> afterEachTemperature) {
        this.afterEachTemperature = afterEachTemperature;
    }

    @Override
    public int[] cluster(Points points, int clusterCount, Capacities capacities, BooleanSupplier stopped) {
        if (stopped.getAsBoolean()) {
            return new int[0];
        }
        ClusterAnnealing annealing = new ClusterAnnealing(points, clusterCount, capacities, COOLING);
        do {
            afterEachTemperature.accept(annealing);
        } while (!stopped.getAsBoolean() && annealing.cool(stopped));
        return Arrays.stream(annealing.associations().harden())
                .map(annealing::clusterOf)
                .toArray();
    }
}
