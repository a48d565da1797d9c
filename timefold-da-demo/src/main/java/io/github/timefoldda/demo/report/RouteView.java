package io.github.timefoldda.demo.report;

import io.github.timefoldda.demo.domain.Location;
import io.github.timefoldda.demo.domain.RouteClock;
import io.github.timefoldda.demo.domain.Units;
import io.github.timefoldda.demo.domain.Vehicle;
import io.github.timefoldda.demo.domain.Visit;
import io.github.timefoldda.demo.instance.Instance;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * One vehicle's day.
 *
 * @param end the node, or null for an open route
 * @param stops positions in the instance's customers
 * @param legs the length of the drive to each stop, and then to the end
 * @param late those of the stops that start after their window
 * @param faults the other rules that the route breaks, in words
 */
record RouteView(
        String vehicle,
        int start,
        @Nullable Integer end,
        double distance,
        double departure,
        double finish,
        List<Load> loads,
        List<Integer> stops,
        List<Double> legs,
        List<Double> arrivals,
        List<Integer> late,
        List<String> faults) {

    /** One dimension. {@code onBoard} has the load at the start, and after each stop. */
    record Load(List<Double> onBoard, @Nullable Double capacity) {}

    static RouteView of(Instance instance, Vehicle vehicle, boolean splitsAPair) {
        Units units = instance.units();
        long departure = RouteClock.departureOf(vehicle);
        RouteClock clock = RouteClock.startOf(vehicle, departure);
        List<Double> legs = new ArrayList<>();
        List<Double> arrivals = new ArrayList<>();
        List<Integer> late = new ArrayList<>();
        for (Visit visit : vehicle.getVisits()) {
            legs.add(units.toFile(clock.location().distanceTo(visit.getLocation())));
            clock = clock.after(visit);
            arrivals.add(units.toFile(clock.arrival()));
            if (visit.getWindow().delayAt(clock.arrival()) > 0) {
                late.add(visit.getIndex());
            }
        }
        long finish = clock.atEndOf(vehicle).time();
        Location end = vehicle.getEnd();
        legs.add(end == null ? 0 : units.toFile(clock.location().distanceTo(end)));
        return new RouteView(
                vehicle.toString(),
                vehicle.getStart().node(),
                end == null ? null : end.node(),
                units.toFile(vehicle.getDistance()),
                units.toFile(departure),
                units.toFile(finish),
                IntStream.range(0, instance.dimensionCount())
                        .mapToObj(dimension -> load(vehicle, dimension, units))
                        .toList(),
                vehicle.getVisits().stream().map(Visit::getIndex).toList(),
                legs,
                arrivals,
                late,
                faults(vehicle, finish, splitsAPair));
    }

    private static Load load(Vehicle vehicle, int dimension, Units units) {
        long capacity = vehicle.getCapacity(dimension);
        return new Load(
                Arrays.stream(vehicle.getLoads(dimension))
                        .mapToObj(units::toFile)
                        .toList(),
                capacity == Units.UNBOUNDED ? null : units.toFile(capacity));
    }

    private static List<String> faults(Vehicle vehicle, long finish, boolean splitsAPair) {
        List<String> faults = new ArrayList<>();
        if (vehicle.getOverload() > 0) {
            faults.add("is overloaded");
        }
        if (vehicle.getShift().delayAt(finish) > 0) {
            faults.add("ends after its shift");
        }
        if (vehicle.getExcessDuration() > 0) {
            faults.add("takes too long");
        }
        if (!vehicle.getVisits().stream().allMatch(vehicle::mayServe)) {
            faults.add("serves a visit that it may not");
        }
        if (vehicle.getReversedPairCount() > 0) {
            faults.add("delivers before it picks up");
        }
        if (splitsAPair) {
            faults.add("shares a pair with another vehicle");
        }
        if (vehicle.getUnreachableLegCount() > 0) {
            faults.add("has a leg without a road");
        }
        return faults;
    }
}
