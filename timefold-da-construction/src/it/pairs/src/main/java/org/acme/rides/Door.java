package org.acme.rides;

public record Door(double x, double y) {

    public long timeTo(Door other) {
        return (long) Math.ceil(Math.hypot(x - other.x, y - other.y));
    }
}
