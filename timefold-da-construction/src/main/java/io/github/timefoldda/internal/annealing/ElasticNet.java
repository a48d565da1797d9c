package io.github.timefoldda.internal.annealing;

import io.github.timefoldda.internal.geometry.Buckets;
import io.github.timefoldda.internal.geometry.Ordering;
import io.github.timefoldda.internal.geometry.Shortlist;
import java.util.Arrays;
import java.util.function.BooleanSupplier;

/**
 * Orders points as a short path between two anchors. A chain of beads is annealed like any other set of centroids,
 * while its links hold it together with a tension that falls with the temperature. In the end every point has drawn a
 * bead to itself, and the chain gives the order.
 */
public final class ElasticNet {

    /** How much work an order is worth. */
    public enum Effort {
        /** A net that starts small and gains beads where it is crowded. Near-linear in the points. */
        QUICK,
        /** The published net, with all its beads from the start. A long tour gets the growing net, cooled slowly. */
        CAREFUL
    }

    /** With fewer beads, near points have to share one, and their order is left to chance. */
    private static final double BEADS_PER_POINT = 2.5;
    /** The stiffness of the full net's links at the start. From 1 to 6, tours of ten stay within 0.5% of optimal. */
    private static final double TENSION = 3;
    /** The published net costs the square of its size. Beyond this the growing net is as good, and far cheaper. */
    private static final int MAX_FOR_FULL_NET = 64;
    /** The first loop's radius, in standard deviations of the points. */
    private static final double FIRST_RADIUS = 0.3;
    /** A link gains a bead only once its squared length exceeds this many temperatures: points could not tell before. */
    private static final double RESOLUTION = 2;
    /** A bead this many temperatures further than the nearest has a weight below 1e-3. */
    private static final double RELEVANT_TEMPERATURES = 8;
    /** Keeps the stiffness of a collapsed link finite, as a share of the temperature. */
    private static final double SHORTEST_LINK = 0.01;

    private final Points points;
    private final Settings settings;
    private final BeadChain chain;
    private final Associations associations;
    private final GibbsPass pass;
    private final Shortlist nearest;
    /** Per bead, how many different places hold it as their likeliest. */
    private final int[] crowd;
    /** Per bead, the last point that claimed it or was offered it. */
    private final int[] lastPoint;

    private final int[] newNumber;
    private double variance;

    private ElasticNet(Points points, Anchor start, Anchor end, Settings settings) {
        this.points = points;
        this.settings = settings;
        int limit = settings.beadLimit();
        chain = new BeadChain(limit, start, end);
        associations = new Associations(points.count(), settings.candidateCount());
        pass = new GibbsPass(points, chain.beads, associations, new Prices(Capacities.none(), limit));
        nearest = new Shortlist(settings.candidateCount());
        crowd = new int[limit];
        lastPoint = new int[limit];
        newNumber = new int[limit];
    }

    /**
     * Returns every point's number once, in the order from start to end. The same input gives the same order.
     *
     * @param points a heavier point draws the chain earlier. Many points are ordered faster if near ones have near
     *     numbers.
     * @param stopped asked before every pass over the points; once it is true, the coarser order so far is returned,
     *     or the points' own order if that is shorter
     */
    public static int[] order(Points points, Anchor start, Anchor end, Effort effort, BooleanSupplier stopped) {
        if (points.count() < 2) {
            return new int[points.count()];
        }
        ElasticNet net = new ElasticNet(withUnitMeanWeight(points), start, end, Settings.of(effort, points.count()));
        net.coil();
        boolean formed = net.anneal(stopped);
        int[] order = net.readOrder();
        int[] given = Buckets.of(new int[order.length], 1)[0];
        return formed || length(points, order) <= length(points, given) ? order : given;
    }

    private static double length(Points points, int[] order) {
        double length = 0;
        for (int rank = 1; rank < order.length; rank++) {
            int from = order[rank - 1];
            length += Math.sqrt(
                    points.squaredDistance(order[rank], points.x()[from], points.y()[from], points.time()[from]));
        }
        return length;
    }

    private static Points withUnitMeanWeight(Points points) {
        double mean = Arrays.stream(points.weight()).sum() / points.count();
        double[] weight = new double[points.count()];
        Arrays.setAll(weight, point -> points.weight()[point] / mean);
        return new Points(points.x(), points.y(), points.time(), points.halfWindow(), weight);
    }

    private void coil() {
        Anchor centre = new Anchor(mean(points.x()), mean(points.y()), mean(points.time()));
        double inSpace = variance(points.x(), centre.x()) + variance(points.y(), centre.y());
        double inTime = variance(points.time(), centre.time());
        variance = inSpace + inTime;
        chain.coil(settings.firstBeads(), centre, FIRST_RADIUS * Math.sqrt(inSpace), FIRST_RADIUS * Math.sqrt(inTime));
        associations.includeAll(chain.beads.count);
    }

    /** Returns false if it was stopped. */
    private boolean anneal(BooleanSupplier stopped) {
        double frozen = Math.max(Double.MIN_NORMAL, settings.lastTemperature() * variance);
        double temperature = settings.firstTemperature() * variance;
        while (temperature > frozen) {
            for (int round = 0; round < settings.passes(); round++) {
                if (stopped.getAsBoolean()) {
                    return false;
                }
                pass.run(temperature);
                tighten(temperature);
                chain.relax(pass);
            }
            boolean resolved = countCrowds() <= settings.crowdedShare() * points.count();
            temperature *= settings.rate();
            if ((resolved && settings.grows()) || temperature <= frozen) {
                return true;
            }
            grow(temperature);
            for (int point = 0; point < points.count(); point++) {
                renewCandidates(point, temperature);
            }
            // A stop before the next pass must find each point's likeliest bead first in its list.
            Arrays.fill(associations.probability, 0);
        }
        return true;
    }

    /**
     * The published tension falls with the root of the temperature. A growing net spreads it over the beads that it
     * has so far, and adds a pull in proportion to the local mass, which keeps a long tour smooth at every scale.
     */
    private void tighten(double temperature) {
        int count = chain.beads.count;
        double tension = TENSION * Math.sqrt(temperature / variance) * count / (BEADS_PER_POINT * points.count());
        for (int link = 0; link <= count; link++) {
            double mass = (pass.mass[Math.max(0, link - 1)] + pass.mass[Math.min(link, count - 1)]) / 2;
            double length = Math.sqrt(chain.squaredLength(link) / temperature + SHORTEST_LINK);
            chain.stiffness[link] = tension + settings.smoothing() * Math.max(1, mass) / length;
        }
    }

    /** Returns how many points share their likeliest bead with one at another place. */
    private int countCrowds() {
        Arrays.fill(crowd, 0, chain.beads.count, 0);
        int crowded = 0;
        for (int point = 0; point < points.count(); point++) {
            int bead = associations.candidate(point, associations.likeliestRank(point));
            if (crowd[bead] == 0 || !coincide(point, lastPoint[bead])) {
                crowded += crowd[bead]++ > 0 ? 1 : 0;
                lastPoint[bead] = point;
            }
        }
        return crowded;
    }

    private boolean coincide(int point, int other) {
        return points.squaredDistance(point, points.x()[other], points.y()[other], points.time()[other]) == 0;
    }

    private void grow(double temperature) {
        int count = chain.beads.count;
        int added = 0;
        newNumber[0] = 0;
        for (int bead = 1; bead < count; bead++) {
            if (count + added < chain.beads.limit()
                    && crowd[bead - 1] + crowd[bead] > 1
                    && chain.squaredLength(bead) > RESOLUTION * temperature) {
                added++;
            }
            newNumber[bead] = bead + added;
        }
        chain.spread(newNumber);
        Arrays.fill(lastPoint, 0, chain.beads.count, -1);
    }

    /** Chooses among the point's candidates and their neighbours on the chain. */
    private void renewCandidates(int point, double temperature) {
        Centroids beads = chain.beads;
        nearest.clear();
        for (int rank = 0; rank < associations.size[point]; rank++) {
            int known = newNumber[associations.candidate(point, rank)];
            for (int bead = Math.max(0, known - 1); bead <= Math.min(beads.count - 1, known + 1); bead++) {
                if (lastPoint[bead] != point) {
                    lastPoint[bead] = point;
                    nearest.offer(bead, points.squaredDistance(point, beads.x[bead], beads.y[bead], beads.time[bead]));
                }
            }
        }
        double limit = nearest.key(0) + RELEVANT_TEMPERATURES * temperature;
        int size = 0;
        for (; size < nearest.size() && nearest.key(size) <= limit; size++) {
            associations.centroid[point * associations.width + size] = nearest.item(size);
        }
        associations.size[point] = size;
    }

    private int[] readOrder() {
        int[] bead = associations.harden();
        double[] ahead = new double[bead.length];
        for (int point = 0; point < bead.length; point++) {
            ahead[point] = chain.ahead(bead[point], points.x()[point], points.y()[point], points.time()[point]);
        }
        int[] order = Ordering.of(ahead);
        double[] beadOfRank = new double[order.length];
        for (int rank = 0; rank < order.length; rank++) {
            beadOfRank[rank] = bead[order[rank]];
        }
        return Ordering.sorted(order, beadOfRank);
    }

    private double mean(double[] axis) {
        double sum = 0;
        for (int point = 0; point < axis.length; point++) {
            sum += points.weight()[point] * axis[point];
        }
        return sum / axis.length;
    }

    private static double variance(double[] axis, double mean) {
        double sum = 0;
        for (double value : axis) {
            sum += (value - mean) * (value - mean);
        }
        return sum / axis.length;
    }

    /**
     * One kind of net. Temperatures are shares of the points' variance.
     *
     * @param smoothing the pull of a link per unit of mass, beyond the published tension
     * @param crowdedShare a growing net is done once no more than this share of the points lacks a bead of its own
     */
    private record Settings(
            int firstBeads,
            int beadLimit,
            int candidateCount,
            double firstTemperature,
            double lastTemperature,
            double rate,
            int passes,
            double smoothing,
            double crowdedShare) {

        /** Measured on uniform and clustered tours of 10 to 100,000 points, for length against time. */
        static Settings of(Effort effort, int pointCount) {
            int grownLimit = 3 * pointCount + 16;
            if (effort == Effort.QUICK) {
                return new Settings(8, grownLimit, 8, 0.5, 1e-12, 0.6, 3, 0.25, 0.1);
            }
            if (pointCount > MAX_FOR_FULL_NET) {
                return new Settings(12, grownLimit, 12, 1, 1e-12, 0.85, 5, 0.25, 0.02);
            }
            int beadCount = (int) (BEADS_PER_POINT * pointCount) + 2;
            return new Settings(beadCount, beadCount, beadCount, 1, 1e-5, 0.9, 5, 0, 0);
        }

        boolean grows() {
            return firstBeads < beadLimit;
        }
    }
}
