package io.github.timefoldda.internal.routing.start;

import io.github.timefoldda.internal.annealing.ClusterAnnealing;
import io.github.timefoldda.internal.annealing.TemperatureSchedule;
import io.github.timefoldda.internal.routing.ClusterObserver;
import java.util.function.BooleanSupplier;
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

    /** An annealing of more clusters is divided into {@link Districts}. Up to here, one annealing of all is as good or better. */
    private static final int MAX_UNDIVIDED = 250;

    private final @Nullable ClusterObserver observer;

    public AnnealingClusterer() {
        this(null);
    }

    /** @param observer is given each point's cluster */
    AnnealingClusterer(@Nullable ClusterObserver observer) {
        this.observer = observer;
    }

    @Override
    public int[] cluster(Task task, BooleanSupplier stopped) {
        boolean divides =
                task.clusterCount() > MAX_UNDIVIDED && task.admission().crewCount() == 1;
        int[] clusters = divides ? new Districts(task, observer, stopped).cluster() : anneal(task, observer, stopped);
        return stopped.getAsBoolean() ? new int[0] : clusters;
    }

    static int[] anneal(Task task, @Nullable ClusterObserver observer, BooleanSupplier stopped) {
        ClusterAnnealing annealing = new ClusterAnnealing(
                task.points(), task.clusterCount(), task.capacities(), task.admission(), COOLING, task.threads());
        do {
            if (observer != null) {
                observer.onTemperature(
                        annealing.temperature(),
                        annealing.centroids().count(),
                        annealing.associations().harden());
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
