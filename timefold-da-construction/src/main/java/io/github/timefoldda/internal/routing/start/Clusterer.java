package io.github.timefoldda.internal.routing.start;

import io.github.timefoldda.internal.annealing.Admission;
import io.github.timefoldda.internal.annealing.Capacities;
import io.github.timefoldda.internal.annealing.Points;
import io.github.timefoldda.internal.annealing.Threads;
import java.util.function.BooleanSupplier;

/** Groups points. The product has one, {@link AnnealingClusterer}; the benchmark's ablation puts others in its place. */
@FunctionalInterface
public interface Clusterer {

    /**
     * What is to be grouped. The vehicles start around the origin.
     *
     * @param isTight whether the capacities are exact, and leave so little room that clusters should be filled
     */
    record Task(
            Points points,
            int clusterCount,
            Capacities capacities,
            Admission admission,
            boolean isTight,
            Threads threads) {}

    /** Returns each point's cluster, or -1 to leave it to the repair; once stopped, it may return none. Several calls may run at once. */
    int[] cluster(Task task, BooleanSupplier stopped);
}
