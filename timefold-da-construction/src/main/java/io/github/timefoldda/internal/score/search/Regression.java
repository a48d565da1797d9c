package io.github.timefoldda.internal.score.search;

/** A linear least-squares fit that follows its recent samples. */
final class Regression {

    private static final int FIRST_FIT = 32;
    private static final int LONGEST_WAIT = 2048;

    /** What old samples still count after a fit. */
    private static final double RETENTION = 0.7;

    /** Keeps features that nearly coincide from getting huge weights that cancel. */
    private static final double RIDGE = 1e-6;

    private final double[] weights;

    /** The upper half of the normal equations, with the right-hand side as the last column. */
    private final double[][] sums;

    private int wait = FIRST_FIT;
    private int sampleCount;

    /** Starts from these weights. */
    Regression(double[] weights) {
        this.weights = weights;
        sums = new double[weights.length][weights.length + 1];
    }

    double weight(int feature) {
        return weights[feature];
    }

    double predict(double[] features) {
        double sum = 0;
        for (int feature = 0; feature < features.length; feature++) {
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

    /** Gaussian elimination, which needs no pivoting on a positive definite system. */
    private void fit() {
        int size = weights.length;
        double[][] system = new double[size][];
        for (int row = 0; row < size; row++) {
            system[row] = sums[row].clone();
            system[row][row] = sums[row][row] > Float.MIN_NORMAL ? sums[row][row] * (1 + RIDGE) : 1;
            for (int column = row; column <= size; column++) {
                sums[row][column] *= RETENTION;
            }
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
