package io.github.timefoldda.internal.model;

import io.github.timefoldda.internal.problem.Problem;
import io.github.timefoldda.internal.problem.VehicleSpec;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Reads the vehicles in two passes. The first, on construction, completes the timeline and the places, since a default
 * departure depends on every moment of the model, and travel on every depot.
 */
final class VehicleReader {

    /** What the first pass finds. */
    private record Outline(
            Owner vehicle, int start, int end, Timeline.Interval shift, double serviceStart, double serviceEnd) {}

    private final ModelSpec spec;
    private final Roster roster;
    private final Timeline timeline;
    private final Places places;
    private final StopSignal stop;
    private final List<Outline> outlines = new ArrayList<>();

    VehicleReader(ModelSpec spec, Roster roster, Timeline timeline, Places places, StopSignal stop) {
        this.spec = spec;
        this.roster = roster;
        this.timeline = timeline;
        this.places = places;
        this.stop = stop;
        for (Object object : roster.vehicles()) {
            stop.pass();
            outlines.add(outline(Owner.vehicle(object, spec)));
        }
    }

    List<VehicleSpec> read(Permissions permissions, TravelReader travels) {
        List<VehicleSpec> vehicles = new ArrayList<>();
        for (int index = 0; index < outlines.size(); index++) {
            stop.pass();
            Outline outline = outlines.get(index);
            Owner vehicle = outline.vehicle();
            Roster.State state = roster.states().get(index);
            vehicles.add(withTimes(VehicleSpec.builder(vehicle.object(), outline.start(), outline.end()), outline)
                    .capacity(spec.dimensions().stream()
                            .mapToDouble(dimension -> vehicle.number("capacity", dimension.capacity()))
                            .toArray())
                    .maxStops(readMaxStops(vehicle))
                    .maxDistance(readMaxDistance(vehicle))
                    .speed(vehicle.number(Property.SPEED, 1))
                    .travel(travels.ownOf(vehicle))
                    .fixedCost(vehicle.number(Property.FIXED_COST, 0))
                    .unitCost(vehicle.number(Property.COST_PER_DISTANCE, 1))
                    .allowedVisits(permissions.of(index))
                    .keptVisits(state.route())
                    .pinnedCount(state.pinnedCount())
                    .build());
        }
        return vehicles;
    }

    private Outline outline(Owner vehicle) {
        Object from = vehicle.value(Property.SHIFT_START);
        return new Outline(
                vehicle,
                readStart(vehicle),
                readEnd(vehicle),
                readShift(vehicle, from, Property.SHIFT_END),
                readShift(vehicle, from, Property.LATEST_SERVICE_START).closes(),
                readShift(vehicle, from, Property.LATEST_SERVICE_END).closes());
    }

    private Timeline.Interval readShift(Owner vehicle, @Nullable Object from, Property end) {
        return timeline.interval(vehicle, "shift", from, vehicle.value(end));
    }

    private VehicleSpec.Builder withTimes(VehicleSpec.Builder builder, Outline outline) {
        Timeline.Interval shift = outline.shift();
        boolean hasShiftStart = shift.opens() != Double.NEGATIVE_INFINITY;
        double shiftStart = hasShiftStart ? shift.opens() : timeline.defaultDeparture();
        double maxDuration = timeline.span(outline.vehicle(), Property.MAX_DURATION, Double.POSITIVE_INFINITY);
        boolean departsOnTime = hasShiftStart && !spec.has(Property.FLEXIBLE_DEPARTURE);
        return builder.shiftStart(shiftStart)
                .shiftEnd(departsOnTime ? Math.min(shift.closes(), shiftStart + maxDuration) : shift.closes())
                .maxDuration(departsOnTime ? Double.POSITIVE_INFINITY : maxDuration)
                .flexible(!departsOnTime)
                .latestServiceStart(outline.serviceStart())
                .latestServiceEnd(outline.serviceEnd())
                .loadingTime(timeline.span(outline.vehicle(), Property.LOADING_TIME, 0));
    }

    private static int readMaxStops(Owner vehicle) {
        double stops = vehicle.number(Property.MAX_STOPS, VehicleSpec.ANY_STOPS);
        if (!(stops >= 0)) {
            throw vehicle.error(
                    "a maximum number of stops (" + stops + ") that is negative or not a number",
                    "give null or Integer.MAX_VALUE where there is no limit");
        }
        return (int) stops;
    }

    private static double readMaxDistance(Owner vehicle) {
        return UserTravel.orInfinity(vehicle.number(Property.MAX_DISTANCE, Double.POSITIVE_INFINITY));
    }

    private int readStart(Owner vehicle) {
        if (!spec.has(Property.START_LOCATION)) {
            return Problem.NOWHERE;
        }
        Object location = vehicle.value(Property.START_LOCATION);
        if (location == null) {
            throw vehicle.error(
                    "no start location (null)",
                    "give it one, or, if it is a planning variable, initialize that in an earlier phase");
        }
        return places.depot(vehicle, location);
    }

    private int readEnd(Owner vehicle) {
        Object location = vehicle.value(Property.END_LOCATION);
        return location == null ? Problem.NOWHERE : places.depot(vehicle, location);
    }
}
