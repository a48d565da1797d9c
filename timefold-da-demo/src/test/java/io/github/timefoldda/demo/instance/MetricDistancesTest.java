package io.github.timefoldda.demo.instance;

import static org.assertj.core.api.Assertions.assertThat;

import io.github.timefoldda.demo.domain.Location;
import io.github.timefoldda.demo.domain.Roads;
import io.github.timefoldda.demo.domain.Units;
import java.util.Random;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;

class MetricDistancesTest {

    private static final int NODES = 500;

    private final Random random = new Random(1);

    @ParameterizedTest
    @ValueSource(doubles = {0.01, 1, 80})
    void drivingFollowsTheHaversineFormulaAtFiftyKilometresAnHour(double degrees) {
        double[] longitudes =
                random.doubles(NODES, 179 - degrees, 179 + degrees).toArray();
        double[] latitudes = random.doubles(NODES, 5 - degrees, 5 + degrees).toArray();
        Distances distances =
                new MetricDistances(Metric.DRIVING_SECONDS, Rounding.NEAREST, longitudes, latitudes, null);
        for (int node = 1; node < NODES; node++) {
            double north = Math.sin(Math.toRadians(latitudes[node] - latitudes[0]) / 2);
            double east = Math.sin(Math.toRadians(longitudes[node] - longitudes[0]) / 2);
            double shrink = Math.cos(Math.toRadians(latitudes[0])) * Math.cos(Math.toRadians(latitudes[node]));
            long metres = Math.round(2 * 6_371_000 * Math.asin(Math.sqrt(north * north + shrink * east * east)));
            assertThat(distances.between(0, node)).isEqualTo((double) Math.round(metres / 50.0 * 3.6));
        }
    }

    @ParameterizedTest
    @EnumSource(Rounding.class)
    void theModelsRoadsAreTheFilesDistances(Rounding rounding) {
        double[] x = random.ints(NODES, -40, 40).asDoubleStream().toArray();
        double[] y = random.ints(NODES, -40, 40).asDoubleStream().toArray();
        Distances distances = MetricDistances.euclidean(rounding, x, y);
        for (Units units : new Units[] {new Units(1), new Units(10), new Units(1000)}) {
            Roads roads = RoadFactory.of(distances, units);
            for (int node = 0; node < NODES; node++) {
                assertThat(roads.length(
                                new Location(0, x[0], y[0], roads), new Location(node, x[node], y[node], roads)))
                        .isEqualTo(units.up(distances.between(0, node)));
            }
        }
    }
}
