package org.acme.service;

import java.time.Duration;

public record Address(double lat, double lon) {

    public Duration driveTo(Address other) {
        double kilometres = 111 * Math.hypot(lat - other.lat, (lon - other.lon) * Math.cos(Math.toRadians(lat)));
        return Duration.ofSeconds((long) Math.ceil(90 * kilometres));
    }
}
