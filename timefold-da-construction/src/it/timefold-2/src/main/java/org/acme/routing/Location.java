package org.acme.routing;

/** Shaped like the location of Timefold's map service: three travel methods, each of which wraps its number. */
public record Location(double latitude, double longitude) {
    public record TravelTime(long seconds) {}

    public record TravelDistance(long meters) {}

    public TravelDistance getDistanceTo(Location other) {
        return new TravelDistance(Math.round(1000 * kilometresTo(other)));
    }

    public TravelTime getTravelTimeTo(Location other) {
        return new TravelTime((long) Math.ceil(72 * kilometresTo(other)));
    }

    @Deprecated
    public TravelTime getDrivingTimeTo(Location other) {
        return getTravelTimeTo(other);
    }

    private double kilometresTo(Location other) {
        double eastward = Math.IEEEremainder(longitude - other.longitude, 360);
        return Math.hypot(111 * (latitude - other.latitude), 106 * eastward);
    }
}
