package io.github.timefoldda.internal.annealing;

import io.github.timefoldda.internal.geometry.Ordering;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;

/**
 * Some of the points, with the clusters that are to share them. Where density varies, prices cannot carry load across thousands of
 * clusters in a few passes. So a large annealing makes its first splits final, each at a whole number of vehicle loads.
 *
 * @param members indexes of points
 * @param clusters as numbered in the capacities
 */
@SuppressWarnings("ArrayRecordComponent") // A carrier that is never compared.
public record District(int[] members, int[] clusters) {

    /** The two centroids have parted and settled after so many temperatures, each this share of the last. */
    private static final int TEMPERATURES = 8;

    private static final double COOLING_RATE = 0.6;

    /** The points and capacities of this district alone. */
    public Points pointsOf(Points all) {
        return new Points(
                select(all.x(), members, 1),
                select(all.y(), members, 1),
                select(all.time(), members, 1),
                select(all.halfWindow(), members, 1),
                select(all.weight(), members, 1));
    }

    public Capacities capacitiesOf(Capacities all) {
        int types = all.typeCount();
        return new Capacities(
                types,
                select(all.demand(), members, types),
                select(all.capacity(), clusters, types),
                all.proportional());
    }

    private static double[] select(double[] values, int[] items, int width) {
        double[] selected = new double[items.length * width];
        for (int index = 0; index < items.length; index++) {
            System.arraycopy(values, items[index] * width, selected, index * width, width);
        }
        return selected;
    }

    /** The temperature at which it splits. */
    public double criticalTemperature(Points all) {
        return Spread.ofAll(pointsOf(all)).criticalTemperature();
    }

    /** Its two parts, which are equally full. It must have two clusters. */
    public List<District> split(Points all, Capacities ofAll) {
        Points points = pointsOf(all);
        Capacities capacities = capacitiesOf(ofAll);
        double[] sizes = shares(capacities.demand(), capacities.typeCount(), members.length);
        double[] rooms = shares(capacities.capacity(), capacities.typeCount(), clusters.length);
        double[] leanings = anneal(points);
        double ahead = 0;
        for (int point = 0; point < leanings.length; point++) {
            ahead += leanings[point] < 0 ? sizes[point] : 0;
        }
        int count = Math.max(1, Math.min(clusters.length - 1, (int) Math.round(ahead * clusters.length)));
        int[] ranks = IntStream.range(0, clusters.length).toArray();
        double room = Arrays.stream(evenly(ranks, count, true))
                .mapToDouble(rank -> rooms[rank])
                .sum();
        boolean[] isAhead = new boolean[members.length];
        for (int point : Ordering.of(leanings)) {
            isAhead[point] = room > sizes[point] / 2;
            room -= sizes[point];
        }
        return List.of(
                part(isAhead, false, evenly(clusters, count, false)),
                part(isAhead, true, evenly(clusters, count, true)));
    }

    private District part(boolean[] isAhead, boolean side, int[] ofSide) {
        return new District(
                IntStream.range(0, members.length)
                        .filter(index -> isAhead[index] == side)
                        .map(index -> members[index])
                        .toArray(),
                ofSide);
    }

    /** Each item's share of the total, as the mean over the types. */
    private static double[] shares(double[] amounts, int typeCount, int count) {
        double[] shares = new double[count];
        for (int type = 0; type < typeCount; type++) {
            double total = 0;
            for (int item = 0; item < count; item++) {
                total += amounts[item * typeCount + type];
            }
            for (int item = 0; item < count; item++) {
                shares[item] += (total > 0 ? amounts[item * typeCount + type] / total : 1.0 / count) / typeCount;
            }
        }
        return shares;
    }

    /** So many of the clusters, spread over all since they are ranked; or else the others. */
    static int[] evenly(int[] clusters, int count, boolean areChosen) {
        return IntStream.range(0, clusters.length)
                .filter(index ->
                        areChosen == ((index + 1L) * count / clusters.length > (long) index * count / clusters.length))
                .map(index -> clusters[index])
                .toArray();
    }

    /** Anneals two centroids in the plane. Returns for each point how much nearer the first is than the second, squared. */
    private static double[] anneal(Points points) {
        Spread axis = Spread.ofAll(points);
        double x = Arrays.stream(points.x()).average().orElse(0);
        double y = Arrays.stream(points.y()).average().orElse(0);
        double reach = Math.sqrt(axis.variance());
        double[] centroids = {x - reach * axis.x(), y - reach * axis.y(), x + reach * axis.x(), y + reach * axis.y()};
        double[] leanings = new double[points.count()];
        double temperature = axis.criticalTemperature();
        for (int step = 0; step < TEMPERATURES && temperature > 0; step++) {
            temperature *= COOLING_RATE;
            settle(points, centroids, temperature, leanings);
        }
        return leanings;
    }

    private static void settle(Points points, double[] centroids, double temperature, double[] leanings) {
        double[] sums = new double[6];
        for (int point = 0; point < leanings.length; point++) {
            double x = points.x()[point];
            double y = points.y()[point];
            leanings[point] = (centroids[0] - centroids[2]) * (2 * x - centroids[0] - centroids[2])
                    + (centroids[1] - centroids[3]) * (2 * y - centroids[1] - centroids[3]);
            double odds = FastExp.ofNegative(Math.abs(leanings[point]) / temperature);
            double first = (leanings[point] > 0 ? 1 : odds) / (1 + odds);
            sums[0] += first * x;
            sums[1] += first * y;
            sums[2] += (1 - first) * x;
            sums[3] += (1 - first) * y;
            sums[4] += first;
            sums[5] += 1 - first;
        }
        for (int index = 0; index < centroids.length; index++) {
            centroids[index] = sums[4 + index / 2] > 0 ? sums[index] / sums[4 + index / 2] : centroids[index];
        }
    }
}
