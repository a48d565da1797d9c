package io.github.timefoldda.demo.instance;

import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import org.jspecify.annotations.Nullable;

/** Distances that are computed from coordinates when asked for, so that memory stays linear. */
public final class MetricDistances implements Distances {

    public static final double QUICKSTART_KILOMETRES_PER_HOUR = 50;

    private static final double EARTH_DIAMETER_METRES = 2 * 6_371_000;
    private static final double TSPLIB_EARTH_RADIUS_KM = 6378.388;
    /** TSPLIB's published optima rest on this short value of pi. */
    private static final double TSPLIB_PI = 3.141592;

    /** Up to here, about 130 km, four terms of the arcsine's series are exact in a double, and many times faster. */
    private static final double SMALL_SINE = 0.01;

    private final Metric metric;
    private final Rounding rounding;
    private final Coordinates coordinates;
    private final double kilometresPerHour;
    /** Lengths are rounded to this fraction of a unit. */
    private final int parts;
    /** Three numbers per node. On the globe they are a point of the unit sphere. */
    private final double[] points;

    /**
     * Keeps the arrays.
     *
     * @param x on the globe, the longitude in degrees
     * @param y on the globe, the latitude in degrees
     * @param z null in two dimensions
     * @param rounding ignored unless the metric {@linkplain Metric#takesRounding() takes one}
     */
    public MetricDistances(Metric metric, Rounding rounding, double[] x, double[] y, double @Nullable [] z) {
        this(metric, rounding, x, y, z, QUICKSTART_KILOMETRES_PER_HOUR, 1);
    }

    private MetricDistances(
            Metric metric,
            Rounding rounding,
            double[] x,
            double[] y,
            double @Nullable [] z,
            double kilometresPerHour,
            int parts) {
        this.kilometresPerHour = kilometresPerHour;
        this.parts = parts;
        this.metric = metric;
        this.rounding = rounding;
        Coordinates.Kind flat = z == null ? Coordinates.Kind.PLANE : Coordinates.Kind.SKETCH;
        coordinates = new Coordinates(x, y, metric.isOnGlobe() ? Coordinates.Kind.GLOBE : flat);
        points = new double[3 * x.length];
        double radiansPerDegree = (metric == Metric.GEO ? TSPLIB_PI : Math.PI) / 180;
        for (int node = 0; node < x.length; node++) {
            if (metric.isOnGlobe()) {
                double longitude = x[node] * radiansPerDegree;
                double latitude = y[node] * radiansPerDegree;
                points[3 * node] = StrictMath.cos(latitude) * StrictMath.cos(longitude);
                points[3 * node + 1] = StrictMath.cos(latitude) * StrictMath.sin(longitude);
                points[3 * node + 2] = StrictMath.sin(latitude);
            } else {
                points[3 * node] = x[node] * parts;
                points[3 * node + 1] = y[node] * parts;
                points[3 * node + 2] = z == null ? 0 : z[node] * parts;
            }
        }
    }

    public static MetricDistances euclidean(Rounding rounding, double[] x, double[] y) {
        return new MetricDistances(Metric.EUCLIDEAN, rounding, x, y, null);
    }

    /** Whole seconds of driving along the great circle. */
    public static MetricDistances driving(double[] longitudes, double[] latitudes, double kilometresPerHour) {
        return new MetricDistances(
                Metric.DRIVING_SECONDS, Rounding.NEAREST, longitudes, latitudes, null, kilometresPerHour, 1);
    }

    /** Along the great circle, to the nearest whole one. */
    public static double kilometres(double fromLatitude, double fromLongitude, double toLatitude, double toLongitude) {
        // At one kilometre a second.
        return driving(new double[] {fromLongitude, toLongitude}, new double[] {fromLatitude, toLatitude}, 3600)
                .between(0, 1);
    }

    /** Rounds as the metric does, but to a fraction of a unit: with 10 parts, to tenths. Not for the globe. */
    public static MetricDistances inParts(Metric metric, int parts, double[] x, double[] y, double @Nullable [] z) {
        return new MetricDistances(metric, Rounding.NEAREST, x, y, z, QUICKSTART_KILOMETRES_PER_HOUR, parts);
    }

    @Override
    public double between(int fromNode, int toNode) {
        if (fromNode == toNode) {
            return 0;
        }
        int from = 3 * fromNode;
        int to = 3 * toNode;
        return length(points[from] - points[to], points[from + 1] - points[to + 1], points[from + 2] - points[to + 2]);
    }

    private double length(double dx, double dy, double dz) {
        double squared = dx * dx + dy * dy + dz * dz;
        return metric == Metric.EUCLIDEAN && parts == 1
                ? rounding.apply(Math.sqrt(squared))
                : otherLength(dx, dy, dz, squared) / parts;
    }

    /** Apart from {@link #length}, which thereby stays small enough to be inlined. */
    private double otherLength(double dx, double dy, double dz, double squared) {
        return switch (metric) {
            case EUCLIDEAN -> rounding.apply(Math.sqrt(squared));
            case MANHATTAN -> rounding.apply(Math.abs(dx) + Math.abs(dy) + Math.abs(dz));
            case MAXIMUM -> rounding.apply(Math.max(Math.abs(dx), Math.max(Math.abs(dy), Math.abs(dz))));
            case CEILING -> Math.ceil(Math.sqrt(squared));
            case FLOOR -> Math.floor(Math.sqrt(squared));
            case ATT -> Math.ceil(Math.sqrt(squared / 10));
            case GEO -> Math.floor(2 * TSPLIB_EARTH_RADIUS_KM * halfAngle(squared) + 1);
            case DRIVING_SECONDS -> {
                double metres = Math.floor(EARTH_DIAMETER_METRES * halfAngle(squared) + 0.5);
                yield Math.floor(metres / kilometresPerHour * 3.6 + 0.5);
            }
        };
    }

    private static double halfAngle(double squaredChord) {
        double sine = Math.sqrt(squaredChord) / 2;
        if (sine > SMALL_SINE) {
            return StrictMath.asin(Math.min(1, sine));
        }
        double square = squaredChord / 4;
        return sine + sine * square * (1.0 / 6 + square * (3.0 / 40 + square * (15.0 / 336)));
    }

    boolean isStraightInPlane() {
        return metric == Metric.EUCLIDEAN && parts == 1 && coordinates.kind() == Coordinates.Kind.PLANE;
    }

    @Override
    public double longest() {
        DoubleSummaryStatistics[] axes = new DoubleSummaryStatistics[3];
        Arrays.setAll(axes, axis -> new DoubleSummaryStatistics());
        for (int i = 0; i < points.length; i++) {
            axes[i % 3].accept(points[i]);
        }
        return points.length == 0 ? 0 : length(extent(axes[0]), extent(axes[1]), extent(axes[2]));
    }

    private static double extent(DoubleSummaryStatistics axis) {
        return axis.getMax() - axis.getMin();
    }

    @Override
    public int nodeCount() {
        return points.length / 3;
    }

    @Override
    public int decimals() {
        return rounding() == null ? FixedPoint.decimalsOf(1.0 / parts) : rounding.decimals();
    }

    @Override
    public boolean hasUnreachablePairs() {
        return false;
    }

    @Override
    public @Nullable Rounding rounding() {
        return metric.takesRounding() && parts == 1 ? rounding : null;
    }

    @Override
    public Coordinates coordinates() {
        return coordinates;
    }
}
