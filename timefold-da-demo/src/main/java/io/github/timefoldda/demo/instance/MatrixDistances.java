package io.github.timefoldda.demo.instance;

import org.jspecify.annotations.Nullable;

/** Distances that are given for every pair. */
public final class MatrixDistances implements Distances {

    private final double[][] rows;
    private final @Nullable Coordinates coordinates;
    private final double longest;
    private final int decimals;
    private final boolean unreachablePairs;

    /** Keeps the square array, and sets its diagonal to zero: files put all kinds of placeholders there. */
    public MatrixDistances(double[][] rows, @Nullable Coordinates coordinates) {
        this.rows = rows;
        this.coordinates = coordinates;
        double most = 0;
        int digits = 0;
        boolean gaps = false;
        for (int from = 0; from < rows.length; from++) {
            rows[from][from] = 0;
            for (double length : rows[from]) {
                if (length == Double.POSITIVE_INFINITY) {
                    gaps = true;
                } else {
                    most = Math.max(most, length);
                    digits = Math.max(digits, FixedPoint.decimalsOf(length));
                }
            }
        }
        longest = most;
        decimals = digits;
        unreachablePairs = gaps;
    }

    @Override
    public int nodeCount() {
        return rows.length;
    }

    @Override
    public double between(int fromNode, int toNode) {
        return rows[fromNode][toNode];
    }

    @Override
    public double longest() {
        return longest;
    }

    @Override
    public int decimals() {
        return decimals;
    }

    @Override
    public boolean hasUnreachablePairs() {
        return unreachablePairs;
    }

    @Override
    public @Nullable Rounding rounding() {
        return null;
    }

    @Override
    public @Nullable Coordinates coordinates() {
        return coordinates;
    }
}
