package io.github.timefoldda.demo.domain;

/**
 * The times of a route up to some stop, for a vehicle that departs at the start of its shift.
 *
 * @param time when the vehicle is done at {@code location}
 * @param busy the driving and service so far, without waiting
 * @param latestDeparture the last departure that meets every window so far, if any does
 */
public record RouteClock(Location location, long arrival, long time, long busy, long latestDeparture) {

    public static RouteClock startOf(Vehicle vehicle) {
        TimeWindow shift = vehicle.getShift();
        return new RouteClock(vehicle.getStart(), shift.opens(), shift.opens(), 0, shift.closes());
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
