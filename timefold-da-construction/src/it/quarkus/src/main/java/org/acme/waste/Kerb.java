package org.acme.waste;

import java.time.Duration;

public record Kerb(double x, double y) {

    public record Leg(long metres, Duration duration) {}

    public Leg legTo(Kerb other) {
        long metres = (long) Math.ceil(Math.hypot(x - other.x, y - other.y));
        return new Leg(metres, Duration.ofSeconds(metres == 0 ? 0 : 30 + metres / 8));
    }
}
