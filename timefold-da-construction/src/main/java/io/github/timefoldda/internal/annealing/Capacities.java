package io.github.timefoldda.internal.annealing;

/**
 * What the clusters can hold, in any number of types. A shipment of one type has demand in that type alone.
 *
 * @param demand {@code typeCount} amounts per point
 * @param capacity {@code typeCount} finite amounts per cluster. Where a type's total is below its demand, the
 *     annealing shares the demand in proportion.
 * @param proportional whether loads are drawn to the capacities' proportions, and not only kept below them
 */
@SuppressWarnings("ArrayRecordComponent") // A carrier that is never compared.
public record Capacities(int typeCount, double[] demand, double[] capacity, boolean proportional) {

    /** Clusters of any size. */
    public static Capacities none() {
        return new Capacities(0, new double[0], new double[0], false);
    }
}
