package io.github.timefoldda.internal.problem;

import java.util.BitSet;
import org.jspecify.annotations.Nullable;

/**
 * One vehicle, as {@link Problem} takes it. Bounds are inclusive, and positive infinity where there is none.
 *
 * @param label names the vehicle in an error, through {@code toString()}
 * @param start the place where the route starts, or {@link Problem#NOWHERE}
 * @param end the place where the route ends, or {@link Problem#NOWHERE} for an open route
 * @param capacity one bound per capacity dimension
 * @param shiftStart the earliest departure; finite
 * @param shiftEnd the latest arrival at the end
 * @param maxDuration bounds the time from departure to arrival, given that the vehicle may depart later than
 *     {@code shiftStart} to save waiting
 * @param fixedCost paid once if the route has a visit
 * @param unitCost multiplies the travel cost
 * @param allowedVisits the visits that this vehicle may serve, or null for all
 * @param keptVisits the visits already on the route: they keep this vehicle and their order, feasible or not
 * @param pinnedCount nothing is inserted before this many of the kept visits; {@link #PINNED} closes the vehicle
 */
@SuppressWarnings("ArrayRecordComponent") // A carrier that is never compared.
public record VehicleSpec(
        Object label,
        int start,
        int end,
        double[] capacity,
        double shiftStart,
        double shiftEnd,
        double maxDuration,
        double fixedCost,
        double unitCost,
        @Nullable BitSet allowedVisits,
        int[] keptVisits,
        int pinnedCount) {

    /** The pinned count of a vehicle that takes no new visit at all. */
    public static final int PINNED = Integer.MAX_VALUE;
}
