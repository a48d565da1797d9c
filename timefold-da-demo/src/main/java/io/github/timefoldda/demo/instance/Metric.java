package io.github.timefoldda.demo.instance;

/** How a length follows from coordinates. */
public enum Metric {
    EUCLIDEAN,
    MANHATTAN,
    MAXIMUM,
    /** Euclidean, rounded up. */
    CEILING,
    /** Euclidean, rounded down. */
    FLOOR,
    /** TSPLIB's pseudo-Euclidean distance. */
    ATT,
    /** TSPLIB's distance on the globe, in whole kilometres. */
    GEO,
    /** Whole seconds of driving along the great circle, as in Timefold's quickstart. */
    DRIVING_SECONDS;

    /** Whether a {@link Rounding} applies; the others give whole numbers by definition. */
    public boolean takesRounding() {
        return this == EUCLIDEAN || this == MANHATTAN || this == MAXIMUM;
    }

    boolean isOnGlobe() {
        return this == GEO || this == DRIVING_SECONDS;
    }
}
