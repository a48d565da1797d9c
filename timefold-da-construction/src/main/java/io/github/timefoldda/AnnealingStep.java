package io.github.timefoldda;

import io.github.timefoldda.internal.routing.ClusterObserver;
import java.util.List;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * The clusters at one temperature. A step is immutable, so a listener may keep it.
 *
 * @param <Visit_> the element of the list variable
 */
public final class AnnealingStep<Visit_> {

    private final double temperature;
    private final int clusterCount;
    private final List<Visit_> visits;
    private final int[] clusterOfVisit;

    private AnnealingStep(double temperature, int clusterCount, List<Visit_> visits, int[] clusterOfVisit) {
        this.temperature = temperature;
        this.clusterCount = clusterCount;
        this.visits = visits;
        this.clusterOfVisit = clusterOfVisit;
    }

    @SuppressWarnings("unchecked") // These are the objects that the adapter's functions took.
    static <Visit_> @Nullable Function<List<Object>, ClusterObserver> observerFor(
            @Nullable AnnealingListener<Visit_> listener) {
        if (listener == null) {
            return null;
        }
        return visits -> (temperature, clusterCount, clusterOfVisit) -> listener.onTemperature(
                new AnnealingStep<>(temperature, clusterCount, (List<Visit_>) visits, clusterOfVisit));
    }

    /** In squared units of the coordinates, which are metres for latitude and longitude. */
    public double temperature() {
        return temperature;
    }

    /** How many clusters have split off so far. */
    public int clusterCount() {
        return clusterCount;
    }

    /** All visits. Every step of a run has the same list. */
    public List<Visit_> visits() {
        return visits;
    }

    /**
     * The most likely cluster of the visit at an index of {@link #visits()}, or -1 if it takes no part in the annealing. A
     * cluster keeps its number when another splits off from it.
     */
    public int clusterOf(int visitIndex) {
        return clusterOfVisit[visitIndex];
    }
}
