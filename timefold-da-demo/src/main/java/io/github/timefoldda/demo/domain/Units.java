package io.github.timefoldda.demo.domain;

import java.math.BigDecimal;

/**
 * The fixed point of a plan. Scores must add up exactly, so the model counts distance, time, load and money in whole
 * parts of the file's unit. Where that rounds, use rounds up and bounds round down: a plan that is feasible in the
 * model is feasible in the file's own numbers.
 *
 * @param scale how many parts make one unit of the file; a power of ten
 */
public record Units(long scale) {

    /** An upper bound that never binds. */
    public static final long UNBOUNDED = Long.MAX_VALUE;

    /** Up to here a double holds every whole number. */
    public static final double LARGEST_EXACT = 0x1p53;

    /** Absorbs the binary error of a decimal such as 0.3, and is far too small to add up to a visible amount. */
    private static final double RELATIVE_NOISE = 1e-14;

    /** For what a route uses up, and for lower bounds. */
    public long up(double value) {
        double parts = value * scale;
        return (long) Math.ceil(parts - noise(parts));
    }

    /** For upper bounds. */
    public long down(double bound) {
        double parts = bound * scale;
        return parts > LARGEST_EXACT ? UNBOUNDED : (long) Math.floor(parts + noise(parts));
    }

    public double toFile(long parts) {
        return BigDecimal.valueOf(parts).divide(BigDecimal.valueOf(scale)).doubleValue();
    }

    private static double noise(double parts) {
        double noise = Math.abs(parts) * RELATIVE_NOISE;
        return noise < 0.25 ? noise : 0.25;
    }
}
