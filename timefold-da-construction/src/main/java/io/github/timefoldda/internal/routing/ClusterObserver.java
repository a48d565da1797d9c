package io.github.timefoldda.internal.routing;

/** Sees the annealing that the plan came from, one temperature at a time, on the thread that runs the engine. */
@FunctionalInterface
public interface ClusterObserver {

    /**
     * Called once per temperature.
     *
     * @param temperature in squared units of the coordinates; it falls from call to call
     * @param clusterOfVisit each visit's most likely cluster, or -1 for a visit outside the annealing. A cluster keeps
     *     its number when another splits off from it. The observer may keep the array.
     */
    void onTemperature(double temperature, int clusterCount, int[] clusterOfVisit);
}
