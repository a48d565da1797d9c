package io.github.timefoldda.demo.report;

import io.github.timefoldda.demo.instance.Coordinates;
import io.github.timefoldda.demo.instance.Distances;
import java.util.Arrays;
import java.util.Comparator;
import java.util.DoubleSummaryStatistics;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * Where the nodes are drawn: whole numbers from 0, with y upwards and one scale for both axes.
 *
 * @param estimated whether the file has no coordinates, so that these only approximate its distances
 * @param perLength how long a leg of length 1 is drawn. Roads are not straight, so this is a mean.
 * @param trueToScale whether legs are drawn in proportion to their lengths, but for their rounding
 * @param perKilometre on the globe, how long a kilometre is drawn
 */
@SuppressWarnings("ArrayRecordComponent") // A carrier that is never compared.
record Layout(
        int[] x,
        int[] y,
        boolean estimated,
        double perLength,
        boolean trueToScale,
        @Nullable Double perKilometre) {

    /** Finer than a pixel at the deepest zoom. */
    static final int EXTENT = 1_000_000;

    private static final double KILOMETRES_PER_DEGREE = 111.195;

    /** The mean error, as a share of the lengths, that nobody sees on a scale bar. */
    private static final double UNSEEN_ERROR = 0.03;

    static Layout of(Distances distances) {
        Coordinates at = distances.coordinates();
        if (at == null) {
            double[] x = axis(distances, new double[distances.nodeCount()]);
            return scaled(distances, x, axis(distances, x));
        }
        return scaled(distances, at.kind() == Coordinates.Kind.GLOBE ? eastings(at) : at.x(), at.y());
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

    private static Layout scaled(Distances distances, double[] x, double[] y) {
        DoubleSummaryStatistics xs = Arrays.stream(x).summaryStatistics();
        DoubleSummaryStatistics ys = Arrays.stream(y).summaryStatistics();
        double span = Math.max(xs.getMax() - xs.getMin(), ys.getMax() - ys.getMin());
        int[] right = onGrid(x, xs.getMin(), span);
        int[] up = onGrid(y, ys.getMin(), span);
        // The legs from node 0 stand for all.
        int[] reached = IntStream.range(1, x.length)
                .filter(node -> Double.isFinite(distances.between(0, node)))
                .toArray();
        IntToDoubleFunction drawn = node -> Math.hypot(right[node] - right[0], up[node] - up[0]);
        double allDrawn = Arrays.stream(reached).mapToDouble(drawn).sum();
        double allDriven = Arrays.stream(reached)
                .mapToDouble(node -> distances.between(0, node))
                .sum();
        double perLength = allDrawn > 0 && allDriven > 0 ? allDrawn / allDriven : 1;
        double error = Arrays.stream(reached)
                .mapToDouble(node -> Math.abs(drawn.applyAsDouble(node) - perLength * distances.between(0, node)))
                .sum();
        Coordinates at = distances.coordinates();
        boolean onGlobe = at != null && at.kind() == Coordinates.Kind.GLOBE && span > 0;
        return new Layout(
                right,
                up,
                at == null,
                perLength,
                error <= UNSEEN_ERROR * allDrawn,
                onGlobe ? EXTENT / (span * KILOMETRES_PER_DEGREE) : null);
    }

    private static int[] onGrid(double[] values, double least, double span) {
        return Arrays.stream(values)
                .mapToInt(value -> span == 0 ? 0 : (int) Math.round((value - least) / span * EXTENT))
                .toArray();
    }
}
