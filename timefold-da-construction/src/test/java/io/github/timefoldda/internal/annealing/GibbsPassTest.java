package io.github.timefoldda.internal.annealing;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class GibbsPassTest {

    private static final int POINTS = 150;
    private static final int CENTROIDS = 7;

    private final Associations associations = new Associations(POINTS, CENTROIDS);

    @ParameterizedTest
    @CsvSource({"3000, 0", "300, 0", "300, 20", "30, 20"})
    void associationsAreTheGibbsDistribution(double temperature, double maxHalfWindow) {
        Points points = Clouds.solid(new Random(1), POINTS, maxHalfWindow);
        Centroids centroids = onFirstPoints(points);

        Clouds.pass(points, centroids, associations).run(temperature);

        for (int point = 0; point < POINTS; point++) {
            double[] weights = new double[CENTROIDS];
            double sum = 0;
            for (int centroid = 0; centroid < CENTROIDS; centroid++) {
                weights[centroid] = Math.exp(-Clouds.distance(points, point, centroids, centroid) / temperature);
                sum += weights[centroid];
            }
            for (int rank = 0; rank < CENTROIDS; rank++) {
                assertThat(associations.probability(point, rank))
                        .isCloseTo(weights[associations.candidate(point, rank)] / sum, within(1e-6));
            }
        }
    }

    @ParameterizedTest
    @CsvSource({"3000, 0", "300, 0", "30, 0", "300, 20", "30, 20"})
    void freeEnergyDoesNotRiseAtAFixedTemperature(double temperature, double maxHalfWindow) {
        Points points = Clouds.solid(new Random(2), POINTS, maxHalfWindow);
        Centroids centroids = onFirstPoints(points);
        GibbsPass pass = Clouds.pass(points, centroids, associations);
        double first = Clouds.freeEnergy(points, centroids, temperature);

        double before = first;
        for (int round = 0; round < 60; round++) {
            pass.run(temperature);
            pass.moveCentroids();
            double after = Clouds.freeEnergy(points, centroids, temperature);
            assertThat(after).isLessThanOrEqualTo(before + 1e-10 * Math.abs(before));
            before = after;
        }
        assertThat(before).isLessThan(first - 0.01 * Math.abs(first));
    }

    @Test
    void nearAbsoluteZeroEachPointTakesItsNearestCentroid() {
        Points points = Clouds.solid(new Random(3), POINTS, 0);
        Centroids centroids = onFirstPoints(points);

        Clouds.pass(points, centroids, associations).run(1e-200);

        IntStream.range(0, POINTS).forEach(point -> {
            int rank = associations.likeliestRank(point);
            assertThat(associations.probability(point, rank)).isEqualTo(1);
            assertThat(Clouds.distance(points, point, centroids, associations.candidate(point, rank)))
                    .isEqualTo(IntStream.range(0, CENTROIDS)
                            .mapToDouble(centroid -> Clouds.distance(points, point, centroids, centroid))
                            .min()
                            .orElseThrow());
        });
    }

    private static Centroids onFirstPoints(Points points) {
        Centroids centroids = new Centroids(CENTROIDS);
        for (int point = 0; point < CENTROIDS; point++) {
            centroids.add(points.x()[point], points.y()[point], points.time()[point]);
        }
        return centroids;
    }
}
