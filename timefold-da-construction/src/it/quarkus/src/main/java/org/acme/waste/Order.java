package org.acme.waste;

import java.time.Duration;
import java.time.Instant;

public record Order(Kerb kerb, int kilos, int litres, Instant outFrom, Instant clearBy, Duration lifting) {}
