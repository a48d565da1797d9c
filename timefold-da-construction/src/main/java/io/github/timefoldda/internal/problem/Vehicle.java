package io.github.timefoldda.internal.problem;

import java.util.BitSet;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A vehicle as the engine sees it: equal vehicles are interchangeable. {@link VehicleSpec} explains the values.
 *
 * @param start a stop of the instance's {@link Legs}
 * @param allowedVisits holds visits by their {@link Visits#origin}
 */
public record Vehicle(
        int start,
        int end,
        List<Double> capacity,
        double shiftStart,
        double shiftEnd,
        double maxDuration,
        double fixedCost,
        double unitCost,
        @Nullable BitSet allowedVisits,
        int pinnedCount) {

    public boolean allows(int origin) {
        return allowedVisits == null || allowedVisits.get(origin);
    }

    public boolean isClosed() {
        return pinnedCount == VehicleSpec.PINNED;
    }

    public Vehicle between(int newStart, int newEnd) {
        return new Vehicle(
                newStart,
                newEnd,
                capacity,
                shiftStart,
                shiftEnd,
                maxDuration,
                fixedCost,
                unitCost,
                allowedVisits,
                pinnedCount);
    }
}
