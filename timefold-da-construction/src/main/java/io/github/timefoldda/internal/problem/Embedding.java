package io.github.timefoldda.internal.problem;

import java.util.Arrays;
import java.util.function.BooleanSupplier;
import java.util.function.IntFunction;
import java.util.stream.IntStream;

/** Makes coordinates out of travel costs by landmark multidimensional scaling, with a linear number of legs. */
public final class Embedding {

    /** Three would do on a plane. More average out the detours of a road network. */
    private static final int LANDMARK_COUNT = 12;

    private static final int POWER_ITERATIONS = 200;

    private Embedding() {}

    /** Lays out every place, by the shorter direction of each pair. Once stopped, it makes do with the landmarks that it has. */
    public static Coordinates of(Problem problem, BooleanSupplier stopped) {
        int count = problem.placeCount();
        Legs legs = new Legs(problem, IntStream.range(0, count).toArray());
        return of(
                count,
                landmark -> IntStream.range(0, count)
                        .mapToDouble(place -> Math.min(legs.cost(landmark, place), legs.cost(place, landmark)))
                        .toArray(),
                stopped);
    }

    /** Lays out so many points, given the distances from one to all. NaN is a distance that is not known. */
    public static Coordinates of(int count, IntFunction<double[]> distancesFrom, BooleanSupplier stopped) {
        int[] landmarks = new int[Math.min(LANDMARK_COUNT, count)];
        double[][] squared = new double[landmarks.length][];
        double[] toNearestLandmark = new double[count];
        Arrays.fill(toNearestLandmark, Double.POSITIVE_INFINITY);
        int chosen = 0;
        for (; chosen < landmarks.length && !stopped.getAsBoolean(); chosen++) {
            landmarks[chosen] = indexOfLargest(toNearestLandmark);
            squared[chosen] = squared(distancesFrom.apply(landmarks[chosen]));
            for (int place = 0; place < count; place++) {
                toNearestLandmark[place] = Math.min(toNearestLandmark[place], squared[chosen][place]);
            }
        }
        double[][] products = innerProducts(Arrays.copyOf(landmarks, chosen), squared);
        double[] x = nextAxis(products, squared, count);
        return new Coordinates(x, nextAxis(products, squared, count));
    }

    private static int indexOfLargest(double[] values) {
        int largest = 0;
        for (int index = 1; index < values.length; index++) {
            largest = values[index] > values[largest] ? index : largest;
        }
        return largest;
    }

    /** Takes the longest finite distance where there is none. */
    private static double[] squared(double[] distance) {
        double longest =
                Arrays.stream(distance).filter(Embedding::isUsable).max().orElse(0);
        return Arrays.stream(distance)
                .map(value -> isUsable(value) ? value * value : longest * longest)
                .toArray();
    }

    /** Models also mark an unreachable pair with a huge number, such as the largest integer. */
    private static boolean isUsable(double distance) {
        return distance < 1e18 && distance != Integer.MAX_VALUE;
    }

    /** Double centring: the inner products of the landmarks' offsets from their mean. */
    private static double[][] innerProducts(int[] landmarks, double[][] squared) {
        int size = landmarks.length;
        double[][] between = new double[size][size];
        double[] rowMean = new double[size];
        double mean = 0;
        for (int row = 0; row < size; row++) {
            for (int column = 0; column < size; column++) {
                between[row][column] = (squared[row][landmarks[column]] + squared[column][landmarks[row]]) / 2;
                rowMean[row] += between[row][column] / size;
            }
            mean += rowMean[row] / size;
        }
        for (int row = 0; row < size; row++) {
            for (int column = 0; column < size; column++) {
                between[row][column] = (rowMean[row] + rowMean[column] - mean - between[row][column]) / 2;
            }
        }
        return between;
    }

    /** Projects every place on the leading eigenvector, and takes that vector out of the matrix. */
    private static double[] nextAxis(double[][] products, double[][] squared, int placeCount) {
        double[] vector = leadingEigenvector(products);
        double eigenvalue = dot(vector, times(products, vector));
        double[] axis = new double[placeCount];
        for (int landmark = 0; eigenvalue > 0 && landmark < vector.length; landmark++) {
            double factor = -vector[landmark] / (2 * Math.sqrt(eigenvalue));
            for (int place = 0; place < placeCount; place++) {
                axis[place] += factor * squared[landmark][place];
            }
            for (int other = 0; other < vector.length; other++) {
                products[landmark][other] -= eigenvalue * vector[landmark] * vector[other];
            }
        }
        return axis;
    }

    /** Power iteration. Returns zeros where nothing but rounding noise is left in the matrix. */
    private static double[] leadingEigenvector(double[][] matrix) {
        double[] vector = new double[matrix.length];
        Arrays.setAll(vector, index -> 1.0 / (index + 1));
        for (int iteration = 0; iteration < POWER_ITERATIONS; iteration++) {
            double[] next = times(matrix, vector);
            double length = Math.sqrt(dot(next, next));
            Arrays.setAll(vector, index -> length > 0 ? next[index] / length : 0);
        }
        // True eigenvectors of a double-centred matrix sum to zero.
        return Math.abs(Arrays.stream(vector).sum()) < 1e-6 ? vector : new double[matrix.length];
    }

    private static double[] times(double[][] matrix, double[] vector) {
        return Arrays.stream(matrix).mapToDouble(row -> dot(row, vector)).toArray();
    }

    private static double dot(double[] left, double[] right) {
        double sum = 0;
        for (int index = 0; index < left.length; index++) {
            sum += left[index] * right[index];
        }
        return sum;
    }
}
