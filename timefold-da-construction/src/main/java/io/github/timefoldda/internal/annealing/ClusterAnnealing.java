package io.github.timefoldda.internal.annealing;

import java.util.Arrays;
import java.util.Comparator;
import java.util.function.BooleanSupplier;
import java.util.stream.IntStream;

/**
 * Clusters points by deterministic annealing. One centroid starts at the mean; as the temperature falls, each centroid
 * splits along its widest axis when it becomes unstable, until there are enough. Call {@link #cool} until it returns
 * false.
 *
 * <p>With capacities, a centroid stands for a group of clusters that still coincide, and a split halves the group.
 * Without, any centroid may split, and all weigh the same.
 */
public final class ClusterAnnealing {

    /** Coincident centroids never part on their own. They are set apart by this many standard deviations each. */
    private static final double NUDGE = 0.3;
    /** At this share of the first temperature, clusters that have not split consist of coincident points. */
    private static final double FROZEN = 1e-9;
    /** Loads this close to their capacities let a waiting centroid move without upsetting them. */
    private static final double ROUGHLY_MET = 0.01;
    /** How often per temperature a waiting centroid moves at least, so that it keeps up with the cooling. */
    private static final int FORCED_MOVES = 5;
    /** The final balance may take as many passes as this many temperatures. */
    private static final int BALANCING = 20;
    /** Over more passes than this, prices drift so far that the candidates no longer hold the best centroids. */
    private static final int PASSES_PER_RENEWAL = 12;

    private final Points points;
    private final Capacities capacities;
    private final Cooling cooling;
    private final Centroids centroids;
    private final Associations associations;
    private final Prices prices;
    private final GibbsPass pass;
    private final CandidateSearch search;
    /** With capacities: the clusters that each centroid stands for. */
    private final int[][] group;

    private final double frozenTemperature;
    private final double overdueTemperature;
    private double temperature;

    /** Starts just above the first split. There must be at least one point and one cluster. */
    public ClusterAnnealing(Points points, int clusterCount, Capacities capacities, Cooling cooling) {
        this.points = points;
        this.capacities = capacities;
        this.cooling = cooling;
        centroids = new Centroids(clusterCount);
        associations = new Associations(points.count(), Math.min(clusterCount, cooling.candidateCount()));
        prices = new Prices(capacities, clusterCount);
        pass = new GibbsPass(points, centroids, associations, prices);
        search = new CandidateSearch(centroids, associations, pass);
        group = new int[clusterCount][];

        centroids.add(mean(points.x()), mean(points.y()), mean(points.time()));
        setGroup(0, IntStream.range(0, clusterCount).toArray());
        associations.includeAll(1);
        temperature = 1;
        settle(() -> false);
        double critical =
                Spread.of(Spread.moments(points, centroids, associations), 0).criticalTemperature();
        temperature = (critical > 0 ? critical : 1) / Math.sqrt(cooling.rate());
        frozenTemperature = temperature * FROZEN;
        // K clusters on a line have formed by 1/K² of the first temperature. Far below, prices move too slowly to share
        // out what a late split leaves.
        overdueTemperature = isCapacitated() ? temperature / clusterCount / clusterCount : frozenTemperature;
    }

    /** Lowers the temperature by one step and settles there. Returns false, and does nothing, once it is done. */
    public boolean cool() {
        return cool(() -> false);
    }

    /** As {@link #cool()}, but settles no further once told to stop. */
    public boolean cool(BooleanSupplier stopped) {
        boolean complete = centroids.count == centroids.limit();
        if (complete && (temperature < frozenTemperature || softness() < cooling.finalSoftness())) {
            return false;
        }
        temperature *= cooling.rate();
        int[] offspring = noOffspring();
        splitUnstable(offspring);
        search.renew(offspring, temperature, stopped);
        settle(stopped);
        return true;
    }

    /** Holds the centroids still and settles the prices alone, so that the final loads meet the capacities. */
    public void balance(BooleanSupplier stopped) {
        for (int round = 0; round < BALANCING * cooling.maxPasses() && !stopped.getAsBoolean(); round++) {
            associate(round, stopped);
            if (prices.adjust(centroids.count, temperature) < cooling.tolerance()) {
                return;
            }
        }
    }

    public double temperature() {
        return temperature;
    }

    public Centroids centroids() {
        return centroids;
    }

    public Associations associations() {
        return associations;
    }

    /** The cluster, as numbered in the capacities, that a centroid has become by the end. */
    public int clusterOf(int centroid) {
        return isCapacitated() ? group[centroid][0] : centroid;
    }

    private boolean isCapacitated() {
        return capacities.typeCount() > 0;
    }

    private void settle(BooleanSupplier stopped) {
        double tolerance = cooling.tolerance();
        for (int round = 0; round < cooling.maxPasses(); round++) {
            associate(round, stopped);
            double loadError = prices.adjust(centroids.count, temperature);
            double squaredMove = mayMove(round, loadError) ? pass.moveCentroids() : Double.POSITIVE_INFINITY;
            if ((loadError < tolerance && squaredMove < tolerance * tolerance * temperature)
                    || stopped.getAsBoolean()) {
                return;
            }
        }
    }

    private void associate(int round, BooleanSupplier stopped) {
        if (round % PASSES_PER_RENEWAL == PASSES_PER_RENEWAL - 1) {
            search.renew(noOffspring(), temperature, stopped);
        }
        pass.run(temperature);
    }

    private int[] noOffspring() {
        int[] offspring = new int[centroids.limit()];
        Arrays.fill(offspring, -1);
        return offspring;
    }

    /**
     * Moving centroids and prices at once circles around the capacities. So until the loads are met, centroids move only
     * now and then, and the last passes are left to the prices.
     */
    private boolean mayMove(int round, double loadError) {
        if (loadError < cooling.tolerance()) {
            return true;
        }
        int patience = Math.max(1, cooling.maxPasses() / FORCED_MOVES);
        return round < cooling.maxPasses() - patience && (loadError < ROUGHLY_MET || round % patience == patience - 1);
    }

    private void splitUnstable(int[] offspring) {
        double[] moments = Spread.moments(points, centroids, associations);
        Twins twins = new Twins(centroids, moments, temperature);
        twins.survey();
        twins.shake();
        Spread[] spreads = new Spread[centroids.count];
        Integer[] unstable = new Integer[centroids.count];
        int unstableCount = 0;
        for (int centroid = 0; centroid < spreads.length; centroid++) {
            if (!isCapacitated() || group[centroid].length > 1) {
                spreads[centroid] = Spread.of(moments, centroid);
                if ((spreads[centroid].criticalTemperature() > temperature && !twins.isStillParting(centroid))
                        || isOverdue()) {
                    unstable[unstableCount++] = centroid;
                }
            }
        }
        Arrays.sort(unstable, 0, unstableCount, Comparator.comparingDouble(centroid -> -spreads[centroid].variance()));
        for (int rank = 0;
                rank < unstableCount && (centroids.count < centroids.limit() || (!isCapacitated() && twins.hasSpare()));
                rank++) {
            int child = centroids.count < centroids.limit() ? centroids.count++ : twins.takeSpare();
            offspring[unstable[rank]] = child;
            split(unstable[rank], child, spreads[unstable[rank]]);
        }
    }

    /** Whether clusters are to be split although they are stable. */
    private boolean isOverdue() {
        return centroids.count < centroids.limit() && temperature < overdueTemperature;
    }

    private void split(int parent, int child, Spread spread) {
        double nudge = NUDGE * Math.sqrt(spread.variance());
        centroids.x[child] = centroids.x[parent] + nudge * spread.x();
        centroids.y[child] = centroids.y[parent] + nudge * spread.y();
        centroids.time[child] = centroids.time[parent] + nudge * spread.time();
        centroids.x[parent] -= nudge * spread.x();
        centroids.y[parent] -= nudge * spread.y();
        centroids.time[parent] -= nudge * spread.time();
        if (isCapacitated()) {
            int[] clusters = group[parent];
            setGroup(parent, everyOther(clusters, 0));
            setGroup(child, everyOther(clusters, 1));
            prices.inherit(parent, child);
        }
    }

    private void setGroup(int centroid, int[] clusters) {
        group[centroid] = clusters;
        centroids.multiplicity[centroid] = isCapacitated() ? clusters.length : 1;
        prices.setCapacity(centroid, capacities.capacity(), clusters);
    }

    private static int[] everyOther(int[] clusters, int first) {
        int[] half = new int[(clusters.length + 1 - first) / 2];
        Arrays.setAll(half, index -> clusters[first + 2 * index]);
        return half;
    }

    private double softness() {
        double sum = 0;
        for (int point = 0; point < points.count(); point++) {
            sum += 1 - associations.probability(point, associations.likeliestRank(point));
        }
        return sum / points.count();
    }

    private double mean(double[] values) {
        double sum = 0;
        double weight = 0;
        for (int point = 0; point < values.length; point++) {
            sum += points.weight()[point] * values[point];
            weight += points.weight()[point];
        }
        return sum / weight;
    }
}
