package io.github.timefoldda.demo.domain;

/**
 * The times of a route up to some stop. Unless told otherwise, a vehicle departs at the start of its shift.
 *
 * @param time when the vehicle is done at {@code location}
 * @param busy the driving and service so far, without waiting
 * @param latestDeparture the last departure that meets every window so far, if any does
 */
public record RouteClock(Location location, long arrival, long time, long busy, long latestDeparture) {

    public static RouteClock startOf(Vehicle vehicle) {
        return startOf(vehicle, vehicle.getShift().opens());
    }

    public static RouteClock startOf(Vehicle vehicle, long departure) {
        return new RouteClock(
                vehicle.getStart(), departure, departure, 0, vehicle.getShift().closes());
    }

    /** The start of the shift or, where the duration is bounded, the moment that makes the route shortest. */
    public static long departureOf(Vehicle vehicle) {
        long opens = vehicle.getShift().opens();
        if (vehicle.getMaxDuration() == Units.UNBOUNDED) {
            return opens;
        }
        RouteClock whole = ofRoute(vehicle);
        return Math.max(opens, whole.time() - whole.shortestDuration());
    }

    /** At the end of the vehicle's route. */
    public static RouteClock ofRoute(Vehicle vehicle) {
        RouteClock clock = startOf(vehicle);
        for (Visit visit : vehicle.getVisits()) {
            clock = clock.after(visit);
        }
        return clock.atEndOf(vehicle);
    }

    public RouteClock after(Visit visit) {
        Location next = visit.getLocation();
        return advance(next, location.distanceTo(next), visit.getWindow(), visit.getServiceDuration());
    }

    public RouteClock atEndOf(Vehicle vehicle) {
        Location end = vehicle.getEnd();
        return advance(end == null ? location : end, vehicle.distanceToEnd(location), vehicle.getShift(), 0);
    }

    /** The duration so far, had the vehicle departed as late as helps. */
    public long shortestDuration() {
        return latestDeparture >= time ? busy : Math.max(busy, time - latestDeparture);
    }

    private RouteClock advance(Location next, long leg, TimeWindow window, long service) {
        long latest = window.isBounded() ? Math.min(latestDeparture, window.closes() - busy - leg) : latestDeparture;
        long done = Math.max(time + leg, window.opens()) + service;
        return new RouteClock(next, time + leg, done, busy + leg + service, latest);
    }
}
