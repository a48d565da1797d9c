package io.github.timefoldda.internal.model;

import io.github.timefoldda.internal.problem.Coordinates;

/**
 * Maps the globe to a plane in metres, keeping each point's distance and direction from the middle of them all. It works on
 * unit vectors, so the date line and the poles are nothing special, and with StrictMath, so every machine gets the same bits.
 */
final class Projection {

    private static final double EARTH_RADIUS_METRES = 6_371_000;

    private Projection() {}

    static Coordinates of(double[] longitudes, double[] latitudes) {
        int count = longitudes.length;
        double[][] points = new double[count][];
        double[] sum = new double[3];
        for (int i = 0; i < count; i++) {
            points[i] = unitVector(Math.toRadians(longitudes[i]), Math.toRadians(latitudes[i]));
            for (int axis = 0; axis < 3; axis++) {
                sum[axis] += points[i][axis];
            }
        }
        double longitude = StrictMath.atan2(sum[1], sum[0]);
        double latitude = StrictMath.atan2(sum[2], StrictMath.hypot(sum[0], sum[1]));
        double[] up = unitVector(longitude, latitude);
        double[] east = unitVector(longitude + Math.PI / 2, 0);
        double[] north = unitVector(longitude, latitude + Math.PI / 2);
        double[] x = new double[count];
        double[] y = new double[count];
        for (int i = 0; i < count; i++) {
            double eastward = dot(points[i], east);
            double northward = dot(points[i], north);
            double sine = Math.sqrt(eastward * eastward + northward * northward);
            double scale = sine == 0 ? 0 : EARTH_RADIUS_METRES * StrictMath.atan2(sine, dot(points[i], up)) / sine;
            x[i] = eastward * scale;
            y[i] = northward * scale;
        }
        return new Coordinates(x, y);
    }

    private static double[] unitVector(double longitude, double latitude) {
        double radius = StrictMath.cos(latitude);
        return new double[] {
            radius * StrictMath.cos(longitude), radius * StrictMath.sin(longitude), StrictMath.sin(latitude)
        };
    }

    private static double dot(double[] a, double[] b) {
        return a[0] * b[0] + a[1] * b[1] + a[2] * b[2];
    }
}
