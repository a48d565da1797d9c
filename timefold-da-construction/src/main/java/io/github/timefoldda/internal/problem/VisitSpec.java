package io.github.timefoldda.internal.problem;

/**
 * One visit, as {@link Problem} takes it. Bounds are inclusive.
 *
 * @param label names the visit in an error, through {@code toString()}
 * @param demand one amount per capacity dimension
 * @param earliestStart the first moment at which service may start, or negative infinity
 * @param latestStart the last moment at which service may start, or positive infinity
 * @param prize what it costs to leave the visit out, in units of travel cost; {@link #REQUIRED} if it is not optional
 * @param priority a positive weight: in the annealing, and among required visits when not all of them fit
 */
@SuppressWarnings("ArrayRecordComponent") // A carrier that is never compared.
public record VisitSpec(
        Object label,
        double[] demand,
        double earliestStart,
        double latestStart,
        double serviceTime,
        double prize,
        double priority) {

    /** The prize of a visit that is served whenever it fits. */
    public static final double REQUIRED = Double.POSITIVE_INFINITY;
}
