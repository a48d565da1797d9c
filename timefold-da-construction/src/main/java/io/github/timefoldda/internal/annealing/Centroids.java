package io.github.timefoldda.internal.annealing;

import java.util.Arrays;

/** The movable side of an annealing: cluster centres, or the beads of an elastic net. */
public final class Centroids {

    final double[] x;
    final double[] y;
    final double[] time;
    /** Multiplies the Gibbs weight: a centroid of multiplicity 3 acts as three that coincide. */
    final double[] multiplicity;

    /** The {@link Admission} crew of each. */
    final int[] crew;

    int count;

    /** Makes room for this many centroids, and starts with none. */
    public Centroids(int limit) {
        x = new double[limit];
        y = new double[limit];
        time = new double[limit];
        crew = new int[limit];
        multiplicity = new double[limit];
        Arrays.fill(multiplicity, 1);
    }

    /** Adds a centroid and returns its number. */
    public int add(double atX, double atY, double atTime) {
        x[count] = atX;
        y[count] = atY;
        time[count] = atTime;
        return count++;
    }

    public int count() {
        return count;
    }

    public int limit() {
        return x.length;
    }

    public double x(int centroid) {
        return x[centroid];
    }

    public double y(int centroid) {
        return y[centroid];
    }

    public double time(int centroid) {
        return time[centroid];
    }
}
