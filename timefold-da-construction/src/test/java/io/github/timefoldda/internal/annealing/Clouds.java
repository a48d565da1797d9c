package io.github.timefoldda.internal.annealing;

import java.util.Arrays;
import java.util.Random;

/** Points for the tests. */
final class Clouds {

    private Clouds() {}

    /** In the unit square, with equal weights and no time. */
    static Points flat(Random random, int count) {
        return flat(random.doubles(count).toArray(), random.doubles(count).toArray());
    }

    static Points flat(double[] x, double[] y) {
        double[] weight = new double[x.length];
        Arrays.fill(weight, 1);
        return new Points(x, y, new double[x.length], new double[x.length], weight);
    }

    /** In a sheared box in space and time, with unequal weights and windows of up to this half-width. */
    static Points solid(Random random, int count, double maxHalfWindow) {
        double[] x = random.doubles(count, 0, 100).toArray();
        return new Points(
                x,
                Arrays.stream(x)
                        .map(value -> 0.5 * value + random.nextDouble(60))
                        .toArray(),
                Arrays.stream(x)
                        .map(value -> -0.3 * value + random.nextDouble(80))
                        .toArray(),
                random.doubles(count).map(share -> share * maxHalfWindow).toArray(),
                random.doubles(count, 0.2, 5).toArray());
    }

    /** The squared distance to the nearest moment of the point's window, worked out apart from the product. */
    static double distance(Points points, int point, Centroids centroids, int centroid) {
        double opens = points.time()[point] - points.halfWindow()[point];
        double closes = points.time()[point] + points.halfWindow()[point];
        double time = centroids.time(centroid);
        return Math.pow(points.x()[point] - centroids.x(centroid), 2)
                + Math.pow(points.y()[point] - centroids.y(centroid), 2)
                + Math.pow(time - Math.max(opens, Math.min(closes, time)), 2);
    }

    /** The paper's equation 4. */
    static double freeEnergy(Points points, Centroids centroids, double temperature) {
        double energy = 0;
        for (int point = 0; point < points.count(); point++) {
            double sum = 0;
            for (int centroid = 0; centroid < centroids.count(); centroid++) {
                sum += Math.exp(-distance(points, point, centroids, centroid) / temperature);
            }
            energy -= temperature * points.weight()[point] * Math.log(sum);
        }
        return energy;
    }

    /** A dense pass without prices. */
    static GibbsPass pass(Points points, Centroids centroids, Associations associations) {
        associations.includeAll(centroids.count());
        return new GibbsPass(points, centroids, associations, new Prices(Capacities.none(), centroids.limit()));
    }
}
