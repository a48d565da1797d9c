package io.github.timefoldda.internal.routing.start;

import static org.assertj.core.api.Assertions.assertThat;

import io.github.timefoldda.internal.annealing.Admission;
import io.github.timefoldda.internal.annealing.Capacities;
import io.github.timefoldda.internal.annealing.Points;
import io.github.timefoldda.internal.annealing.Threads;
import java.util.Arrays;
import java.util.Random;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class AnnealingClustererTest {

    private static final int CAPACITY = 50;

    /** The outskirts are frozen long before the centre has split, and their prices must move all the same. */
    @Test
    void loadsMeetTheCapacitiesWhereDensityVariesWidely() {
        Points points = cloud(8000, 100);

        int[] sizes = sizes(cluster(points, 163, Admission.OPEN, false), 163);

        assertThat(overflow(sizes)).isLessThan(8000 / 20);
    }

    @Test
    void theOrderInWhichSlicesRunChangesNothing() {
        Points points = cloud(8000, 1);
        AtomicInteger mostSlices = new AtomicInteger();
        Threads backwards = (count, task) -> {
            mostSlices.accumulateAndGet(count, Math::max);
            IntStream.range(0, count).parallel().forEach(index -> task.accept(count - 1 - index));
        };

        assertThat(cluster(points, 9, Admission.OPEN, false, backwards))
                .isEqualTo(cluster(points, 9, Admission.OPEN, false));
        assertThat(mostSlices).hasValueGreaterThan(1);
    }

    @Test
    void aTightFleetIsFilledFromTheOutsideIn() {
        Points points = cloud(3000, 1);

        int[] clusters = cluster(points, 62, Admission.OPEN, true);

        int[] sizes = sizes(clusters, 62);
        assertThat(overflow(sizes)).isLessThan(3000 / 200);
        assertThat(roomDriven(points, clusters))
                .isLessThan(0.7 * roomDriven(points, cluster(points, 62, Admission.OPEN, false)));
    }

    /** Each cluster's spare room, times the distance to its farthest point. */
    private static double roomDriven(Points points, int[] clusters) {
        int[] sizes = sizes(clusters, 62);
        double[] reach = new double[sizes.length];
        for (int point = 0; point < clusters.length; point++) {
            reach[clusters[point]] = Math.max(reach[clusters[point]], Math.hypot(points.x()[point], points.y()[point]));
        }
        return IntStream.range(0, sizes.length)
                .mapToDouble(cluster -> Math.max(0, CAPACITY - sizes[cluster]) * reach[cluster])
                .sum();
    }

    /** Seven crews of six clusters. A point is admitted by one crew or by two. */
    @Test
    void everyPointJoinsAClusterThatAdmitsIt() {
        Admission admission = new Admission() {
            @Override
            public int crewCount() {
                return 7;
            }

            @Override
            public int crewOf(int cluster) {
                return cluster % 7;
            }

            @Override
            public boolean admits(int crew, int point) {
                return Arrays.stream(someCrews(point)).anyMatch(own -> own == crew);
            }

            @Override
            public int[] someCrews(int point) {
                return point % 3 == 0 ? new int[] {point % 7, (point + 2) % 7} : new int[] {point % 7};
            }
        };

        int[] clusters = cluster(cloud(2000, 1), 42, admission, false);

        assertThat(IntStream.range(0, 2000)).allMatch(point -> admission.admits(clusters[point] % 7, point));
        assertThat(overflow(sizes(clusters, 42))).isLessThan(2000 / 20);
    }

    private static Points cloud(int count, double densityRange) {
        Random random = new Random(1);
        Points points = new Points(
                new double[count], new double[count], new double[count], new double[count], filled(count, 1));
        for (int point = 0; point < count; point++) {
            double spread = StrictMath.pow(densityRange, random.nextDouble());
            points.x()[point] = spread * random.nextGaussian();
            points.y()[point] = spread * random.nextGaussian();
        }
        return points;
    }

    private static int[] cluster(Points points, int count, Admission admission, boolean tight) {
        return cluster(points, count, admission, tight, Threads.ONE);
    }

    private static int[] cluster(Points points, int count, Admission admission, boolean tight, Threads threads) {
        Capacities capacities = new Capacities(1, points.weight(), filled(count, CAPACITY), false);
        return new AnnealingClusterer()
                .cluster(new Clusterer.Task(points, count, capacities, admission, tight, threads), () -> false);
    }

    private static double[] filled(int count, double value) {
        double[] values = new double[count];
        Arrays.fill(values, value);
        return values;
    }

    private static int[] sizes(int[] clusters, int count) {
        int[] sizes = new int[count];
        Arrays.stream(clusters).forEach(cluster -> sizes[cluster]++);
        return sizes;
    }

    private static int overflow(int[] sizes) {
        return Arrays.stream(sizes).map(size -> Math.max(0, size - CAPACITY)).sum();
    }
}
