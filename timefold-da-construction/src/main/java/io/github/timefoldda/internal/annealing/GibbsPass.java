package io.github.timefoldda.internal.annealing;

/** The kernel of every annealing here: associates points with centroids, and sums what pulls on each centroid. */
public final class GibbsPass {

    private final Points points;
    private final Centroids centroids;
    private final Associations associations;
    private final Prices prices;
    private final Slices slices;

    /** Whether all points lie at time 0. */
    private final boolean flatPoints;

    /** Whether the centroids do too, in this pass. Most annealings are flat, and skip the time axis. */
    private boolean flat;

    /** Per centroid, the weight associated with it in the last pass. */
    final double[] mass;
    /** Per centroid, the weighted sum of the offsets from it to its points. */
    final double[] pullX;

    final double[] pullY;
    final double[] pullTime;

    public GibbsPass(Points points, Centroids centroids, Associations associations, Prices prices) {
        this(points, centroids, associations, prices, Slices.whole(points.count()));
    }

    /** The prices must have the same slices. */
    GibbsPass(Points points, Centroids centroids, Associations associations, Prices prices, Slices slices) {
        this.slices = slices;
        this.points = points;
        this.centroids = centroids;
        this.associations = associations;
        this.prices = prices;
        flatPoints = isZero(points.time(), points.count());
        mass = new double[slices.count() * centroids.limit()];
        pullX = new double[mass.length];
        pullY = new double[mass.length];
        pullTime = new double[mass.length];
    }

    /** Sets every association to its Gibbs weight at this temperature, and sums masses, pulls and loads. */
    public void run(double temperature) {
        double[][] sums = {mass, pullX, pullY, pullTime};
        for (double[] each : sums) {
            slices.clear(each, centroids.count);
        }
        prices.clearLoads(centroids.count);
        flat = flatPoints && isZero(centroids.time, centroids.count);
        if (slices.count() == 1) {
            run(0, 1 / temperature);
            return;
        }
        slices.threads().forEach(slices.count(), slice -> run(slice, 1 / temperature));
        for (double[] each : sums) {
            slices.fold(each, centroids.count);
        }
        prices.foldLoads(centroids.count);
    }

    private void run(int slice, double coldness) {
        int offset = slice * centroids.limit();
        int last = slices.begin(slice + 1);
        for (int point = slices.begin(slice); point < last; point++) {
            int first = point * associations.width;
            int end = first + associations.size[point];
            double normalizer = 1;
            if (end - first == 1) {
                associations.probability[first] = 1;
            } else {
                normalizer = 1 / weigh(first, end, storeEnergies(point, first, end), coldness);
            }
            accumulate(point, first, end, normalizer, offset);
        }
    }

    private static boolean isZero(double[] values, int count) {
        for (int index = 0; index < count; index++) {
            if (values[index] != 0) {
                return false;
            }
        }
        return true;
    }

    /** Moves each centroid to the weighted mean of its points, and returns the largest squared move. */
    public double moveCentroids() {
        double largest = 0;
        for (int centroid = 0; centroid < centroids.count; centroid++) {
            if (mass[centroid] > 0) {
                double dx = pullX[centroid] / mass[centroid];
                double dy = pullY[centroid] / mass[centroid];
                double dt = pullTime[centroid] / mass[centroid];
                centroids.x[centroid] += dx;
                centroids.y[centroid] += dy;
                centroids.time[centroid] += dt;
                largest = Math.max(largest, dx * dx + dy * dy + dt * dt);
            }
        }
        return largest;
    }

    /** The squared distance plus the price. */
    double energy(int point, int centroid) {
        return points.squaredDistance(point, centroids.x[centroid], centroids.y[centroid], centroids.time[centroid])
                + prices.charge(point, centroid);
    }

    /** Parks the energies in the probability slots, and returns the lowest. */
    private double storeEnergies(int point, int first, int end) {
        double x = points.x()[point];
        double y = points.y()[point];
        double lowest = Double.POSITIVE_INFINITY;
        for (int slot = first; slot < end; slot++) {
            int centroid = associations.centroid[slot];
            double dx = x - centroids.x[centroid];
            double dy = y - centroids.y[centroid];
            double dt = flat ? 0 : points.timeOffset(point, centroids.time[centroid]);
            double energy = dx * dx + dy * dy + dt * dt + prices.charge(point, centroid);
            associations.probability[slot] = energy;
            lowest = energy < lowest ? energy : lowest;
        }
        return lowest;
    }

    /** Turns parked energies into unnormalized weights, and returns their sum. The lowest cannot underflow. */
    private double weigh(int first, int end, double lowest, double coldness) {
        double[] probability = associations.probability;
        double sum = 0;
        for (int slot = first; slot < end; slot++) {
            probability[slot] = centroids.multiplicity[associations.centroid[slot]]
                    * FastExp.ofNegative((probability[slot] - lowest) * coldness);
            sum += probability[slot];
        }
        return sum;
    }

    private void accumulate(int point, int first, int end, double normalizer, int offset) {
        double x = points.x()[point];
        double y = points.y()[point];
        double weight = points.weight()[point];
        for (int slot = first; slot < end; slot++) {
            int centroid = associations.centroid[slot];
            double probability = associations.probability[slot] * normalizer;
            associations.probability[slot] = probability;
            double share = probability * weight;
            mass[offset + centroid] += share;
            pullX[offset + centroid] += share * (x - centroids.x[centroid]);
            pullY[offset + centroid] += share * (y - centroids.y[centroid]);
            if (!flat) {
                pullTime[offset + centroid] += share * points.timeOffset(point, centroids.time[centroid]);
            }
            prices.addLoad(point, offset + centroid, probability);
        }
    }
}
