package io.github.timefoldda.internal.annealing;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.Arrays;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class ClusterAnnealingTest {

    @ParameterizedTest
    @ValueSource(ints = {1, 2, 3})
    void theFirstSplitComesAtTwiceTheLargestEigenvalue(int seed) {
        Points points = Clouds.solid(new Random(seed), 200, 0);
        double critical = 2 * largestVariance(points);
        ClusterAnnealing annealing =
                new ClusterAnnealing(points, 2, Capacities.none(), new TemperatureSchedule(0.99, 50, 1e-3, 2, 0.01));

        while (annealing.centroids().count() == 1) {
            assertThat(annealing.temperature()).isGreaterThan(0.999 * critical);
            annealing.cool();
        }

        assertThat(annealing.temperature()).isBetween(0.989 * critical, 1.001 * critical);
        // The dynamics agree: two centroids set slightly apart merge just above that temperature, and part below it.
        assertThat(separationAfterSettling(points, 1.05 * critical)).isLessThan(1e-3);
        assertThat(separationAfterSettling(points, 0.95 * critical)).isGreaterThan(5);
    }

    @ParameterizedTest
    @ValueSource(ints = {1, 2, 3})
    void sparseAssociationsAgreeWithADensePass(int seed) {
        Points points = Clouds.flat(new Random(seed), 600);
        ClusterAnnealing annealing =
                new ClusterAnnealing(points, 30, Capacities.none(), new TemperatureSchedule(0.9, 200, 1e-4, 12, 0.05));
        finish(annealing);
        Associations sparse = annealing.associations();
        Associations dense = new Associations(points.count(), 30);

        Clouds.pass(points, annealing.centroids(), dense).run(annealing.temperature());

        int kept = 0;
        for (int point = 0; point < points.count(); point++) {
            kept += sparse.candidateCount(point);
            for (int rank = 0; rank < sparse.candidateCount(point); rank++) {
                assertThat(sparse.probability(point, rank))
                        .isCloseTo(dense.probability(point, sparse.candidate(point, rank)), within(0.005));
            }
        }
        assertThat(kept).isLessThan(4 * points.count());
    }

    /** Annealing is a heuristic: it finds groups that exist, and comes close where there are none. */
    @ParameterizedTest
    @CsvSource({"300, 0", "0, 0.05"})
    void smallCasesMatchTheBestOfAllPartitions(double separation, double allowedExcess) {
        Random random = new Random(4);
        double excess = 0;
        for (int round = 0; round < 30; round++) {
            Points points = Clouds.solid(random, 8, 0);
            Arrays.setAll(points.x(), point -> points.x()[point] + separation * (point % 3));
            double best = Double.POSITIVE_INFINITY;
            int[] labels = new int[8];
            for (int code = 0; code < Math.pow(3, 7); code++) {
                for (int point = 1, rest = code; point < 8; point++, rest /= 3) {
                    labels[point] = rest % 3;
                }
                best = Math.min(best, distortion(points, labels));
            }
            int[] annealed =
                    careful(points, 3, Capacities.none()).associations().harden();
            excess += (distortion(points, annealed) / best - 1) / 30;
        }
        assertThat(excess).isCloseTo(0, within(allowedExcess + 1e-9));
    }

    @Test
    void aWeightActsAsThatManyCopies() {
        Points once = Clouds.flat(new Random(5), 30);
        Points copied = Clouds.flat(
                IntStream.range(0, 40)
                        .mapToDouble(point -> once.x()[point % 30])
                        .toArray(),
                IntStream.range(0, 40)
                        .mapToDouble(point -> once.y()[point % 30])
                        .toArray());
        Arrays.fill(once.weight(), 0, 10, 2);

        assertThat(careful(copied, 4, Capacities.none()).associations().harden())
                .startsWith(careful(once, 4, Capacities.none()).associations().harden());
    }

    @Test
    void proportionalLoadsFollowTheCapacities() {
        Random random = new Random(6);
        double[] demand = random.doubles(200, 1, 9).toArray();
        double[] capacity = {1, 2, 3, 4, 10};

        double[] loads = loads(Clouds.flat(random, 200), new Capacities(1, demand, capacity, true));

        for (int cluster = 0; cluster < capacity.length; cluster++) {
            assertThat(loads[cluster])
                    .isCloseTo(Arrays.stream(demand).sum() * capacity[cluster] / 20, withinPercentage(1));
        }
    }

    @Test
    void anUpperBoundBindsOnlyWhereItIsReached() {
        double[] x = IntStream.range(0, 100)
                .mapToDouble(point -> point * 0.01 + (point < 70 ? 0 : 3))
                .toArray();
        Points points = Clouds.flat(x, new double[100]);

        assertThat(loads(points, new Capacities(1, points.weight(), new double[] {80, 80}, false)))
                .satisfies(loads -> assertThat(Math.max(loads[0], loads[1])).isCloseTo(70, within(1.0)));
        assertThat(loads(points, new Capacities(1, points.weight(), new double[] {60, 60}, false)))
                .satisfies(loads -> assertThat(Math.max(loads[0], loads[1])).isCloseTo(60, within(0.6)));
    }

    private static ClusterAnnealing careful(Points points, int clusterCount, Capacities capacities) {
        TemperatureSchedule cooling = CarefulCooling.of(points.count(), clusterCount, capacities.typeCount());
        return finish(new ClusterAnnealing(points, clusterCount, capacities, cooling));
    }

    private static ClusterAnnealing finish(ClusterAnnealing annealing) {
        for (int step = 0; annealing.cool(); step++) {
            assertThat(step).isLessThan(1000);
        }
        annealing.balance(() -> false);
        return annealing;
    }

    private static double[] loads(Points points, Capacities capacities) {
        double[] loads = new double[capacities.capacity().length];
        ClusterAnnealing annealing = careful(points, loads.length, capacities);
        Associations associations = annealing.associations();
        for (int point = 0; point < points.count(); point++) {
            for (int rank = 0; rank < associations.candidateCount(point); rank++) {
                loads[annealing.clusterOf(associations.candidate(point, rank))] +=
                        associations.probability(point, rank) * capacities.demand()[point];
            }
        }
        return loads;
    }

    private static double separationAfterSettling(Points points, double temperature) {
        Centroids pair = new Centroids(2);
        pair.add(50, 55, 25);
        pair.add(51, 55, 25);
        GibbsPass pass = Clouds.pass(points, pair, new Associations(points.count(), 2));
        for (int round = 0; round < 400; round++) {
            pass.run(temperature);
            pass.moveCentroids();
        }
        return Math.hypot(pair.x(0) - pair.x(1), pair.y(0) - pair.y(1));
    }

    /** Tries directions all over a hemisphere, instead of solving for an eigenvalue. */
    private static double largestVariance(Points points) {
        double total = Arrays.stream(points.weight()).sum();
        double largest = 0;
        double[] shadow = new double[points.count()];
        for (double turn = 0; turn < Math.PI; turn += 0.025) {
            for (double tilt = 0; tilt < Math.PI; tilt += 0.025) {
                double[] unit = {Math.sin(tilt) * Math.cos(turn), Math.sin(tilt) * Math.sin(turn), Math.cos(tilt)};
                Arrays.setAll(
                        shadow,
                        at -> unit[0] * points.x()[at] + unit[1] * points.y()[at] + unit[2] * points.time()[at]);
                largest = Math.max(largest, scatter(shadow, points.weight()) / total);
            }
        }
        return largest;
    }

    private static double distortion(Points points, int[] labels) {
        double sum = 0;
        double[] weights = new double[labels.length];
        for (int cluster = 0; cluster < 3; cluster++) {
            for (int point = 0; point < labels.length; point++) {
                weights[point] = labels[point] == cluster ? points.weight()[point] : 0;
            }
            sum += scatter(points.x(), weights) + scatter(points.y(), weights) + scatter(points.time(), weights);
        }
        return sum;
    }

    /** The weighted sum of squares around the weighted mean. */
    private static double scatter(double[] values, double[] weights) {
        double total = 0;
        double sum = 0;
        double squares = 0;
        for (int index = 0; index < values.length; index++) {
            total += weights[index];
            sum += weights[index] * values[index];
            squares += weights[index] * values[index] * values[index];
        }
        return total == 0 ? 0 : squares - sum * sum / total;
    }
}
