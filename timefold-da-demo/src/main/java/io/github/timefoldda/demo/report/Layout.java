package io.github.timefoldda.demo.report;

import io.github.timefoldda.demo.instance.Coordinates;
import io.github.timefoldda.demo.instance.Distances;
import java.util.Arrays;
import java.util.Comparator;
import java.util.DoubleSummaryStatistics;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;

/**
 * Where the nodes are drawn: whole numbers from 0, with y upwards and one scale for both axes.
 *
 * @param estimated whether the file has no coordinates, so that these only approximate its distances
 */
@SuppressWarnings("ArrayRecordComponent") // A carrier that is never compared.
record Layout(int[] x, int[] y, boolean estimated) {

    /** Finer than a pixel at the deepest zoom. */
    static final int EXTENT = 1_000_000;

    static Layout of(Distances distances) {
        Coordinates at = distances.coordinates();
        if (at == null) {
            double[] x = axis(distances, new double[distances.nodeCount()]);
            return scaled(x, axis(distances, x), true);
        }
        return scaled(at.kind() == Coordinates.Kind.GLOBE ? eastings(at) : at.x(), at.y(), false);
    }

    /** Measured from the first node, which keeps a city on the date line in one piece. */
    private static double[] eastings(Coordinates globe) {
        double shrink =
                Math.cos(Math.toRadians(Arrays.stream(globe.y()).average().orElse(0)));
        return Arrays.stream(globe.x())
                .map(longitude -> shrink * Math.IEEEremainder(longitude - globe.x()[0], 360))
                .toArray();
    }

    /** Projects the nodes on the line between two that are far apart, beyond what an earlier axis explains. */
    private static double[] axis(Distances distances, double[] earlier) {
        double[] fromFirst = squaresFrom(distances, earlier, 0);
        double[] fromOne = squaresFrom(distances, earlier, largest(fromFirst));
        int other = largest(fromOne);
        double[] fromOther = squaresFrom(distances, earlier, other);
        double base = fromOne[other];
        return perNode(distances, node -> base == 0 ? 0 : (fromOne[node] - fromOther[node]) / (2 * Math.sqrt(base)));
    }

    private static double[] squaresFrom(Distances distances, double[] earlier, int pivot) {
        return perNode(distances, node -> {
            double shorter = Math.min(distances.between(pivot, node), distances.between(node, pivot));
            double length = Math.min(shorter, distances.longest());
            double explained = earlier[pivot] - earlier[node];
            return Math.max(0, length * length - explained * explained);
        });
    }

    private static double[] perNode(Distances distances, IntToDoubleFunction value) {
        return IntStream.range(0, distances.nodeCount()).mapToDouble(value).toArray();
    }

    private static int largest(double[] values) {
        return IntStream.range(0, values.length)
                .boxed()
                .max(Comparator.comparingDouble(node -> values[node]))
                .orElseThrow();
    }

    private static Layout scaled(double[] x, double[] y, boolean estimated) {
        DoubleSummaryStatistics xs = Arrays.stream(x).summaryStatistics();
        DoubleSummaryStatistics ys = Arrays.stream(y).summaryStatistics();
        double span = Math.max(xs.getMax() - xs.getMin(), ys.getMax() - ys.getMin());
        return new Layout(onGrid(x, xs.getMin(), span), onGrid(y, ys.getMin(), span), estimated);
    }

    private static int[] onGrid(double[] values, double least, double span) {
        return Arrays.stream(values)
                .mapToInt(value -> span == 0 ? 0 : (int) Math.round((value - least) / span * EXTENT))
                .toArray();
    }
}
