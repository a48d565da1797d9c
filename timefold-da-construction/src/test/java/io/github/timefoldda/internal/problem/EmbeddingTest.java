package io.github.timefoldda.internal.problem;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Collections;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;

class EmbeddingTest {

    @Test
    void recoversAPlaneFromItsDistances() {
        int count = 200;
        double[] x = new Random(1).doubles(count, 0, 300).toArray();
        double[] y = new Random(2).doubles(count, 0, 100).toArray();
        Travel travel = (from, to) -> Math.hypot(x[from] - x[to], y[from] - y[to]);
        VisitSpec visit = new VisitSpec("visit", new double[0], 0, Double.POSITIVE_INFINITY, 0, VisitSpec.REQUIRED, 1);
        Problem problem = Problem.of(Collections.nCopies(count, visit), List.of(), List.of(), null, travel);

        Coordinates found = Embedding.of(problem, () -> false);

        double scale = distance(found, 0, 1) / travel.cost(0, 1);
        for (int place = 2; place < count; place++) {
            assertThat(distance(found, place - 1, place) / scale)
                    .isCloseTo(travel.cost(place - 1, place), within(0.01));
        }
    }

    private static double distance(Coordinates at, int from, int to) {
        return Math.hypot(at.x()[from] - at.x()[to], at.y()[from] - at.y()[to]);
    }
}
