package io.github.timefoldda.internal.annealing;

import io.github.timefoldda.internal.geometry.Buckets;
import io.github.timefoldda.internal.geometry.Ordering;
import java.util.Arrays;
import java.util.function.BooleanSupplier;
import java.util.stream.IntStream;

/**
 * Clusters points by deterministic annealing. One centroid starts at the mean; as the temperature falls, each centroid
 * splits along its widest axis when it becomes unstable, until there are enough. Call {@link #cool} until it returns
 * false.
 *
 * <p>With capacities, a centroid stands for a group of clusters that still coincide, and a split shares the group out by the load on each side.
 * Without, any centroid may split, and all weigh the same. Clusters that admit different points never coincide, so
 * each crew starts with a centroid of its own.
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
    private final Admission admission;
    private final TemperatureSchedule cooling;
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
    public ClusterAnnealing(Points points, int clusterCount, Capacities capacities, TemperatureSchedule cooling) {
        this(points, clusterCount, capacities, Admission.OPEN, cooling, Threads.ONE);
    }

    /** As above, on several threads and with clusters that may refuse points. The latter needs capacities. */
    public ClusterAnnealing(
            Points points,
            int clusterCount,
            Capacities capacities,
            Admission admission,
            TemperatureSchedule cooling,
            Threads threads) {
        this.points = points;
        this.admission = admission;
        this.capacities = capacities;
        this.cooling = cooling;
        centroids = new Centroids(clusterCount);
        associations = new Associations(points.count(), Math.min(clusterCount, cooling.candidateCount()));
        Slices slices = Slices.of(points.count(), threads);
        prices = new Prices(capacities, clusterCount, slices);
        pass = new GibbsPass(points, centroids, associations, prices, slices);
        search = new CandidateSearch(points, centroids, associations, admission, pass, slices);
        group = new int[clusterCount][];

        centroids.add(mean(points.x()), mean(points.y()), mean(points.time()));
        setGroup(0, Buckets.of(new int[clusterCount], 1)[0]);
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
        if (admission.crewCount() > 1) {
            divideIntoCrews();
        }
    }

    private void divideIntoCrews() {
        int[] crewOfCluster = new int[centroids.limit()];
        for (int cluster = 0; cluster < crewOfCluster.length; cluster++) {
            crewOfCluster[cluster] = admission.crewOf(cluster);
        }
        int[][] clustersOfCrew = Buckets.of(crewOfCluster, admission.crewCount());
        for (int crew = 0; crew < clustersOfCrew.length; crew++) {
            int centroid = crew == 0 ? 0 : centroids.add(centroids.x[0], centroids.y[0], centroids.time[0]);
            centroids.crew[centroid] = crew;
            setGroup(centroid, clustersOfCrew[crew]);
        }
        for (int point = 0; point < points.count(); point++) {
            int[] crews = admission.someCrews(point);
            associations.size[point] = Math.min(crews.length, associations.width);
            System.arraycopy(crews, 0, associations.centroid, point * associations.width, associations.size[point]);
        }
        settle(() -> false);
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

    /**
     * Ends an annealing that has capacities and all its clusters, and returns each point's centroid, as {@link Packing}
     * chooses it.
     */
    public int[] pack() {
        search.rank(noOffspring(), Double.POSITIVE_INFINITY, () -> false);
        int[] clusterOfCentroid = new int[centroids.count];
        for (int centroid = 0; centroid < centroids.count; centroid++) {
            clusterOfCentroid[centroid] = clusterOf(centroid);
        }
        return new Packing(points, associations, pass, capacities, temperature).run(clusterOfCentroid);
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
        Spread[] spreads = new Spread[centroids.count];
        double[] narrowness = new double[centroids.count];
        for (int centroid = 0; centroid < spreads.length; centroid++) {
            spreads[centroid] = Spread.of(moments, centroid);
            narrowness[centroid] = -spreads[centroid].variance();
        }
        Twins twins = new Twins(centroids, spreads, temperature);
        twins.survey(admission.crewCount());
        twins.shake();
        boolean overdue = isOverdue();
        double[] sharesAhead = isCapacitated() ? sharesAhead(spreads) : new double[spreads.length];
        for (int parent : Ordering.of(narrowness)) {
            boolean unstable = spreads[parent].criticalTemperature() > temperature && !twins.isStillParting(parent);
            boolean hasChild = isCapacitated()
                    ? group[parent].length > 1
                    : centroids.count < centroids.limit() || twins.hasSpare();
            if ((unstable || overdue) && hasChild) {
                offspring[parent] = centroids.count < centroids.limit() ? centroids.count++ : twins.takeSpare();
                split(parent, offspring[parent], spreads[parent], sharesAhead[parent]);
            }
        }
    }

    /** Per centroid, the share of its load that lies ahead of it on its widest axis. */
    private double[] sharesAhead(Spread[] spreads) {
        double[] ahead = new double[spreads.length];
        double[] total = new double[spreads.length];
        for (int point = 0; point < points.count(); point++) {
            for (int rank = 0; rank < associations.size[point]; rank++) {
                int centroid = associations.candidate(point, rank);
                Spread axis = spreads[centroid];
                double offset = axis.x() * (points.x()[point] - centroids.x[centroid])
                        + axis.y() * (points.y()[point] - centroids.y[centroid])
                        + axis.time() * points.timeOffset(point, centroids.time[centroid]);
                double load = associations.probability(point, rank) * prices.sizeOf(point);
                total[centroid] += load;
                ahead[centroid] += offset > 0 ? load : offset == 0 ? load / 2 : 0;
            }
        }
        Arrays.setAll(ahead, centroid -> total[centroid] > 0 ? ahead[centroid] / total[centroid] : 0.5);
        return ahead;
    }

    /** Whether clusters are to be split although they are stable. */
    private boolean isOverdue() {
        return centroids.count < centroids.limit() && temperature < overdueTemperature;
    }

    private void split(int parent, int child, Spread spread, double share) {
        double nudge = NUDGE * Math.sqrt(spread.variance());
        centroids.crew[child] = centroids.crew[parent];
        centroids.x[child] = centroids.x[parent] + nudge * spread.x();
        centroids.y[child] = centroids.y[parent] + nudge * spread.y();
        centroids.time[child] = centroids.time[parent] + nudge * spread.time();
        centroids.x[parent] -= nudge * spread.x();
        centroids.y[parent] -= nudge * spread.y();
        centroids.time[parent] -= nudge * spread.time();
        if (isCapacitated()) {
            int[] clusters = group[parent];
            int count = Math.max(1, Math.min(clusters.length - 1, (int) Math.round(share * clusters.length)));
            // Loads that are only drawn to proportions settle better in equal halves.
            setGroup(
                    parent,
                    capacities.proportional() ? everyOther(clusters, 0) : District.evenly(clusters, count, false));
            setGroup(
                    child,
                    capacities.proportional() ? everyOther(clusters, 1) : District.evenly(clusters, count, true));
            prices.inherit(parent, child);
        }
    }

    private void setGroup(int centroid, int[] clusters) {
        group[centroid] = clusters;
        centroids.multiplicity[centroid] = isCapacitated() ? clusters.length : 1;
        prices.setCapacity(centroid, capacities.capacity(), clusters);
    }

    private static int[] everyOther(int[] clusters, int first) {
        return IntStream.iterate(first, index -> index < clusters.length, index -> index + 2)
                .map(index -> clusters[index])
                .toArray();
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
