package org.acme.routing;

public record Location(double latitude, double longitude) {

    public long getDrivingTimeTo(Location other) {
        double eastward = Math.IEEEremainder(longitude - other.longitude, 360);
        return (long) Math.ceil(72 * Math.hypot(111 * (latitude - other.latitude), 106 * eastward));
    }
}
