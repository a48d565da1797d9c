package io.github.timefoldda.internal.score.search;

import java.util.Arrays;

/** A quantile of the latest values. */
final class RunningQuantile {

    private static final int PERIOD = 16;

    private final double[] values = new double[16 * PERIOD];
    private final double share;
    private long count;
    private double quantile;

    /** The share of the values that lie below the quantile, which starts at the given value. */
    RunningQuantile(double share, double start) {
        this.share = share;
        quantile = start;
    }

    void add(double value) {
        values[(int) (count++ % values.length)] = value;
        if (count % (count < values.length ? PERIOD : 4 * PERIOD) == 0) {
            double[] sorted = Arrays.copyOf(values, (int) Math.min(count, values.length));
            Arrays.sort(sorted);
            quantile = sorted[(int) (share * sorted.length)];
        }
    }

    double get() {
        return quantile;
    }
}
