package io.github.timefoldda.internal.problem;

import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A vehicle as the engine sees it: equal vehicles are interchangeable. {@link VehicleSpec} explains the values.
 *
 * @param start a stop of the working problem's {@link Legs}
 * @param profile which of the problem's {@link Problem#travels} it uses
 * @param allowedVisits holds visits by their {@link Visits#origin}
 */
public record Vehicle(
        int start,
        int end,
        List<Double> capacity,
        double shiftStart,
        double shiftEnd,
        double latestServiceStart,
        double latestServiceEnd,
        double loadingTime,
        double maxDuration,
        boolean mayLeaveLate,
        int maxStops,
        double maxDistance,
        double speed,
        int profile,
        double fixedCost,
        double unitCost,
        @Nullable BitSet allowedVisits,
        int pinnedCount) {

    /** One of the problem's vehicles, whose places are stops under the same numbers. */
    static Vehicle of(Problem problem, int number, int nowhere) {
        VehicleSpec spec = problem.vehicle(number);
        return new Vehicle(
                spec.start() == Problem.NOWHERE ? nowhere : spec.start(),
                spec.end() == Problem.NOWHERE ? nowhere : spec.end(),
                Arrays.stream(spec.capacity()).boxed().toList(),
                spec.shiftStart(),
                spec.shiftEnd(),
                spec.latestServiceStart(),
                spec.latestServiceEnd(),
                spec.loadingTime(),
                spec.maxDuration(),
                spec.mayLeaveLate(),
                spec.maxStops(),
                spec.maxDistance(),
                spec.speed(),
                problem.profileOf(number),
                spec.fixedCost(),
                spec.unitCost(),
                spec.allowedVisits(),
                spec.pinnedCount());
    }

    public boolean allows(int origin) {
        return allowedVisits == null || allowedVisits.get(origin);
    }

    public boolean isClosed() {
        return pinnedCount == VehicleSpec.PINNED;
    }

    /** The earliest moment to leave the start, loaded. */
    public double departure() {
        return shiftStart + loadingTime;
    }

    public Vehicle between(int newStart, int newEnd) {
        return new Vehicle(
                newStart,
                newEnd,
                capacity,
                shiftStart,
                shiftEnd,
                latestServiceStart,
                latestServiceEnd,
                loadingTime,
                maxDuration,
                mayLeaveLate,
                maxStops,
                maxDistance,
                speed,
                profile,
                fixedCost,
                unitCost,
                allowedVisits,
                pinnedCount);
    }

    /** The vehicle of a piece of this one's route, with a share of its room and time. It is loaded and paid for. */
    public Vehicle piece(List<Double> room, double departure, double latestArrival, int pinned) {
        return new Vehicle(
                start,
                end,
                room,
                departure,
                latestArrival,
                latestServiceStart,
                latestServiceEnd,
                0,
                maxDuration,
                mayLeaveLate,
                maxStops,
                maxDistance,
                speed,
                profile,
                0,
                unitCost,
                allowedVisits,
                pinned);
    }
}
