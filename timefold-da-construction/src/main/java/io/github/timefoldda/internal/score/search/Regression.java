package io.github.timefoldda.internal.score.search;

import java.util.Arrays;
import java.util.BitSet;

/** A linear least-squares fit that follows its recent samples. */
final class Regression {

    private static final int FIRST_FIT = 32;
    private static final int LONGEST_WAIT = 2048;

    /** What old samples still count after a fit. */
    private static final double RETENTION = 0.7;

    /** Keeps features that nearly coincide from getting huge weights that cancel. */
    private static final double RIDGE = 1e-5;

    private final double[] weights;

    /** The upper half of the normal equations, with the right-hand side as the last column. */
    private final double[][] sums;

    private final int positiveCount;
    private int wait = FIRST_FIT;
    private int sampleCount;

    /**
     * Starts from these weights. Where other features coincide with the first, that one gets the weight.
     *
     * @param positiveCount how many of the first weights cannot be negative
     */
    Regression(double[] weights, int positiveCount) {
        this.weights = weights;
        this.positiveCount = positiveCount;
        sums = new double[weights.length][weights.length + 1];
    }

    double weight(int feature) {
        return weights[feature];
    }

    boolean isFitted() {
        return wait > FIRST_FIT;
    }

    /** The part of the features from one index up to another. */
    double predict(double[] features, int from, int to) {
        double sum = 0;
        for (int feature = from; feature < to; feature++) {
            sum += weights[feature] * features[feature];
        }
        return sum;
    }

    void add(double[] features, double value) {
        for (int row = 0; row < features.length; row++) {
            for (int column = row; features[row] != 0 && column < features.length; column++) {
                sums[row][column] += features[row] * features[column];
            }
            sums[row][features.length] += features[row] * value;
        }
        if (++sampleCount == wait) {
            fit();
            sampleCount = 0;
            wait = Math.min(LONGEST_WAIT, 2 * wait);
        }
    }

    /** Leaves out the feature whose weight is wrongest, until none is. */
    private void fit() {
        BitSet omitted = new BitSet();
        for (int wrongest = 0; wrongest >= 0; ) {
            solve(omitted);
            wrongest = -1;
            double least = 0;
            for (int feature = 0; feature < positiveCount; feature++) {
                double effect = weights[feature] * Math.sqrt(sums[feature][feature]);
                wrongest = effect < least ? feature : wrongest;
                least = Math.min(least, effect);
            }
            if (wrongest >= 0) {
                omitted.set(wrongest);
            }
        }
        for (double[] row : sums) {
            Arrays.setAll(row, column -> RETENTION * row[column]);
        }
    }

    /** Gaussian elimination, which needs no pivoting on a positive definite system. */
    private void solve(BitSet omitted) {
        int size = weights.length;
        double[][] system = new double[size][size + 1];
        for (int row = 0; row < size; row++) {
            for (int column = row; column <= size && !omitted.get(row); column++) {
                system[row][column] = omitted.get(column) ? 0 : sums[row][column];
            }
            system[row][row] = system[row][row] > Float.MIN_NORMAL ? system[row][row] * (row == 0 ? 1 : 1 + RIDGE) : 1;
        }
        for (int pivot = 0; pivot < size; pivot++) {
            for (int row = pivot + 1; row < size; row++) {
                double factor = system[pivot][row] / system[pivot][pivot];
                for (int column = row; column <= size; column++) {
                    system[row][column] -= factor * system[pivot][column];
                }
            }
        }
        for (int row = size - 1; row >= 0; row--) {
            double rest = system[row][size];
            for (int column = row + 1; column < size; column++) {
                rest -= system[row][column] * weights[column];
            }
            double weight = rest / system[row][row];
            weights[row] = Double.isFinite(weight) ? weight : 0;
        }
    }
}
