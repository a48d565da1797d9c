package io.github.timefoldda.internal.annealing;

import java.util.Arrays;

/** Runs of consecutive points that can be passed over at the same time, each adding to sums of its own. */
record Slices(int pointCount, int count, Threads threads) {

    /** A shorter slice is over before a thread has started. */
    private static final int MIN_SIZE = 4000;

    /** Each slice's sums take as much memory as the centroids. */
    private static final int MAX_COUNT = 8;

    /** A power of two, which common numbers of threads share evenly. */
    static Slices of(int pointCount, Threads threads) {
        return new Slices(
                pointCount, Integer.highestOneBit(Math.max(1, Math.min(MAX_COUNT, pointCount / MIN_SIZE))), threads);
    }

    static Slices whole(int pointCount) {
        return new Slices(pointCount, 1, Threads.ONE);
    }

    /** The slice's first point, or for the count the end of the last. */
    int begin(int slice) {
        return (int) ((long) slice * pointCount / count);
    }

    /** Zeroes the first sums of each slice's equal part of the array. */
    void clear(double[] sums, int used) {
        for (int offset = 0; offset < sums.length; offset += sums.length / count) {
            Arrays.fill(sums, offset, offset + used, 0);
        }
    }

    /** Adds the first sums of every slice to those of slice 0, always in the same order. */
    void fold(double[] sums, int used) {
        for (int slice = 1; slice < count; slice++) {
            int offset = slice * (sums.length / count);
            for (int index = 0; index < used; index++) {
                sums[index] += sums[offset + index];
            }
        }
    }
}
