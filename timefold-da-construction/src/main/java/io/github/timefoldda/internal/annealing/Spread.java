package io.github.timefoldda.internal.annealing;

import java.util.Arrays;

/**
 * The direction in which a cluster is widest, as a unit vector, and its variance along it.
 *
 * @param variance the largest eigenvalue of the cluster's covariance
 */
record Spread(double variance, double x, double y, double time) {

    /** Squaring the matrix this often raises it to the power 1024, which leaves only the largest eigenvalue. */
    private static final int SQUARINGS = 10;

    private static final int MOMENTS = 7;

    /** Below this temperature the centroid is unstable, and the cluster splits. */
    double criticalTemperature() {
        return 2 * variance;
    }

    /** The weight and second moments of every cluster, from which {@link #of} finds one cluster's spread. */
    static double[] moments(Points points, Centroids centroids, Associations associations) {
        double[] moments = new double[centroids.count * MOMENTS];
        for (int point = 0; point < points.count(); point++) {
            for (int rank = 0; rank < associations.size[point]; rank++) {
                int centroid = associations.candidate(point, rank);
                double share = associations.probability(point, rank) * points.weight()[point];
                double dx = points.x()[point] - centroids.x[centroid];
                double dy = points.y()[point] - centroids.y[centroid];
                double dt = points.timeOffset(point, centroids.time[centroid]);
                int at = centroid * MOMENTS;
                moments[at] += share * dx * dx;
                moments[at + 1] += share * dy * dy;
                moments[at + 2] += share * dt * dt;
                moments[at + 3] += share * dx * dy;
                moments[at + 4] += share * dx * dt;
                moments[at + 5] += share * dy * dt;
                moments[at + 6] += share;
            }
        }
        return moments;
    }

    /** Of all points in the plane, each with the same weight. */
    static Spread ofAll(Points points) {
        double x = Arrays.stream(points.x()).average().orElse(0);
        double y = Arrays.stream(points.y()).average().orElse(0);
        double[] moments = new double[MOMENTS];
        for (int point = 0; point < points.count(); point++) {
            double dx = points.x()[point] - x;
            double dy = points.y()[point] - y;
            moments[0] += dx * dx;
            moments[1] += dy * dy;
            moments[3] += dx * dy;
        }
        moments[6] = points.count();
        return of(moments, 0);
    }

    static Spread of(double[] moments, int centroid) {
        int at = centroid * MOMENTS;
        Symmetric scatter = new Symmetric(
                moments[at], moments[at + 1], moments[at + 2], moments[at + 3], moments[at + 4], moments[at + 5]);
        if (!(scatter.trace() > Double.MIN_NORMAL)) {
            return new Spread(0, 1, 0, 0);
        }
        Symmetric power = scatter;
        for (int squaring = 0; squaring < SQUARINGS; squaring++) {
            power = power.normalized().squared();
        }
        Spread axis = power.longestColumn();
        return new Spread(scatter.along(axis) / moments[at + 6], axis.x, axis.y, axis.time);
    }

    private record Symmetric(double xx, double yy, double tt, double xy, double xt, double yt) {

        double trace() {
            return xx + yy + tt;
        }

        Symmetric normalized() {
            double scale = 1 / trace();
            return new Symmetric(xx * scale, yy * scale, tt * scale, xy * scale, xt * scale, yt * scale);
        }

        Symmetric squared() {
            return new Symmetric(
                    xx * xx + xy * xy + xt * xt,
                    xy * xy + yy * yy + yt * yt,
                    xt * xt + yt * yt + tt * tt,
                    xx * xy + xy * yy + xt * yt,
                    xx * xt + xy * yt + xt * tt,
                    xy * xt + yy * yt + yt * tt);
        }

        Spread longestColumn() {
            return xx >= yy && xx >= tt ? unit(xx, xy, xt) : yy >= tt ? unit(xy, yy, yt) : unit(xt, yt, tt);
        }

        double along(Spread axis) {
            return xx * axis.x * axis.x
                    + yy * axis.y * axis.y
                    + tt * axis.time * axis.time
                    + 2 * (xy * axis.x * axis.y + xt * axis.x * axis.time + yt * axis.y * axis.time);
        }

        private static Spread unit(double x, double y, double time) {
            double length = Math.sqrt(x * x + y * y + time * time);
            return new Spread(0, x / length, y / length, time / length);
        }
    }
}
