package io.github.timefoldda.demo.instance;

import java.util.BitSet;
import org.jspecify.annotations.Nullable;

/**
 * A vehicle of the fleet, in the file's units. Bounds are inclusive, and positive infinity where there is none.
 *
 * @param endNode {@link #OPEN_END} for a route that ends with its last service
 * @param capacity one bound per capacity dimension
 * @param unitCost the cost per unit of distance
 * @param allowedNodes where the customers are that it may serve, or null for all
 */
@SuppressWarnings("ArrayRecordComponent") // A carrier that is never compared.
public record Truck(
        String name,
        int startNode,
        int endNode,
        double[] capacity,
        double shiftStart,
        double shiftEnd,
        double maxDuration,
        double fixedCost,
        double unitCost,
        @Nullable BitSet allowedNodes) {

    public static final int OPEN_END = -1;

    /** One that returns to its depot, may serve everyone, and costs only its distance. */
    public static Truck plain(String name, int depot, double[] capacity, double shiftStart, double shiftEnd) {
        return new Truck(name, depot, depot, capacity, shiftStart, shiftEnd, Double.POSITIVE_INFINITY, 0, 1, null);
    }

    Truck named(String other) {
        return new Truck(
                other,
                startNode,
                endNode,
                capacity,
                shiftStart,
                shiftEnd,
                maxDuration,
                fixedCost,
                unitCost,
                allowedNodes);
    }
}
