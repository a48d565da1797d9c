package io.github.timefoldda.internal.model;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import io.github.timefoldda.internal.problem.Coordinates;
import java.util.Random;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ProjectionTest {

    @ParameterizedTest
    @CsvSource({"0,0", "51,4", "-17,179.9", "70,-179.95", "89.6,30"})
    void aRegionKeepsItsGreatCircleDistancesAnywhere(double latitude, double longitude) {
        Random random = new Random(1);
        double[] latitudes = random.doubles(30, latitude - 0.4, latitude + 0.4).toArray();
        double[] longitudes = random.doubles(30, longitude - 0.4, longitude + 0.4)
                .map(degrees -> Math.IEEEremainder(degrees, 360))
                .toArray();

        Coordinates plane = Projection.of(longitudes, latitudes);

        for (int i = 1; i < 30; i++) {
            double expected = haversine(latitudes[0], longitudes[0], latitudes[i], longitudes[i]);
            assertThat(Math.hypot(plane.x()[i] - plane.x()[0], plane.y()[i] - plane.y()[0]))
                    .isCloseTo(expected, within(expected * 1e-4));
        }
    }

    private static double haversine(double fromLatitude, double fromLongitude, double toLatitude, double toLongitude) {
        double north = Math.sin(Math.toRadians(toLatitude - fromLatitude) / 2);
        double east = Math.sin(Math.toRadians(toLongitude - fromLongitude) / 2);
        double cosines = Math.cos(Math.toRadians(fromLatitude)) * Math.cos(Math.toRadians(toLatitude));
        return 2 * 6_371_000 * Math.asin(Math.sqrt(north * north + cosines * east * east));
    }
}
