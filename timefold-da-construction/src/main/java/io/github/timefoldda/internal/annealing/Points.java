package io.github.timefoldda.internal.annealing;

import java.util.Arrays;

/**
 * What is annealed: weighted points in space and time. Time is already multiplied by the velocity, so all three
 * axes share a unit. An axis that does not matter holds zeros.
 *
 * @param time the midpoint of each window
 * @param halfWindow within this of the midpoint, time adds no distance; 0 gives the distance to the midpoint
 * @param weight the priority of each point, positive and at any scale
 */
@SuppressWarnings("ArrayRecordComponent") // A carrier that is never compared.
public record Points(double[] x, double[] y, double[] time, double[] halfWindow, double[] weight) {

    public int count() {
        return x.length;
    }

    /** A copy with this many points. Those that are added hold zeros. */
    public Points resized(int count) {
        return new Points(
                Arrays.copyOf(x, count),
                Arrays.copyOf(y, count),
                Arrays.copyOf(time, count),
                Arrays.copyOf(halfWindow, count),
                Arrays.copyOf(weight, count));
    }

    /** How far the moment lies before the point's window (positive) or after it (negative). */
    public double timeOffset(int point, double moment) {
        double offset = time[point] - moment;
        double outside = Math.abs(offset) - halfWindow[point];
        // Equals max(0, outside), without a branch that the processor cannot predict.
        return Math.copySign(0.5 * (outside + Math.abs(outside)), offset);
    }

    public double squaredDistance(int point, double toX, double toY, double toTime) {
        double dx = x[point] - toX;
        double dy = y[point] - toY;
        double dt = timeOffset(point, toTime);
        return dx * dx + dy * dy + dt * dt;
    }
}
