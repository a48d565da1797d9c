package org.acme.post;

public record Location(int x, int y) {

    public long timeTo(Location other) {
        return Math.abs(x - other.x) + Math.abs(y - other.y);
    }
}
