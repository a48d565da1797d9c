package io.github.timefoldda.internal.problem;

/** A point in a plane for every place, at any scale. Coordinates steer the annealing and never decide feasibility. */
@SuppressWarnings("ArrayRecordComponent") // A carrier that is never compared.
public record Coordinates(double[] x, double[] y) {}
