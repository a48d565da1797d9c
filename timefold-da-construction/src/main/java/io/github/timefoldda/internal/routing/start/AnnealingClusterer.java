package io.github.timefoldda.internal.routing.start;

import io.github.timefoldda.internal.annealing.ClusterAnnealing;
import io.github.timefoldda.internal.annealing.TemperatureSchedule;
import java.util.function.BooleanSupplier;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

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

    private static final TemperatureSchedule COOLING =
            new TemperatureSchedule(COOLING_RATE, MAX_PASSES, TOLERANCE, CANDIDATE_COUNT, FINAL_SOFTNESS);

    private final @Nullable Consumer<ClusterAnnealing> afterEachTemperature;

    public AnnealingClusterer() {
        this(null);
    }

    AnnealingClusterer(@Nullable Consumer<ClusterAnnealing> afterEachTemperature) {
        this.afterEachTemperature = afterEachTemperature;
    }

    @Override
    public int[] cluster(Task task, BooleanSupplier stopped) {
        ClusterAnnealing annealing = new ClusterAnnealing(
                task.points(), task.clusterCount(), task.capacities(), task.admission(), COOLING, task.threads());
        do {
            if (afterEachTemperature != null) {
                afterEachTemperature.accept(annealing);
            }
        } while (!stopped.getAsBoolean() && annealing.cool(stopped));
        if (stopped.getAsBoolean()) {
            return new int[0];
        }
        int[] clusters =
                task.isTight() ? annealing.pack() : annealing.associations().harden();
        for (int point = 0; point < clusters.length; point++) {
            clusters[point] = annealing.clusterOf(clusters[point]);
        }
        return clusters;
    }
}
