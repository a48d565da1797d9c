package org.acme.dairy;

public record Gate(double east, double north) {

    public long minutesTo(Gate other) {
        return (long) Math.ceil(1.5 * Math.hypot(east - other.east, north - other.north));
    }
}
