package io.github.timefoldda.internal.routing.prepare;

import static org.assertj.core.api.Assertions.assertThat;

import io.github.timefoldda.internal.problem.Coordinates;
import io.github.timefoldda.internal.problem.Problem;
import io.github.timefoldda.internal.problem.VehicleSpec;
import io.github.timefoldda.internal.problem.VisitSpec;
import io.github.timefoldda.internal.routing.run.Workers;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.List;
import java.util.Random;
import java.util.concurrent.atomic.AtomicLong;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** The sizes lie on both sides of the one up to which all travel is asked. */
class NeighbourSearchTest {

    private final Workers workers = new Workers(1, () -> false);
    private final AtomicLong calls = new AtomicLong();

    /** Visit k lies at address k modulo their count, and needs skill k modulo theirs. */
    private Problem problem(int visitCount, int addressCount, int skillCount) {
        Random random = new Random(1);
        double[] x = random.doubles(visitCount + 1, 0, 1000).toArray();
        double[] y = random.doubles(x.length, 0, 1000).toArray();
        for (int visit = addressCount; visit < visitCount; visit++) {
            x[visit] = x[visit % addressCount];
            y[visit] = y[visit % addressCount];
        }
        List<VehicleSpec> vehicles = IntStream.range(0, skillCount)
                .mapToObj(skill -> {
                    BitSet allowed = new BitSet();
                    IntStream.iterate(skill, visit -> visit < visitCount, visit -> visit + skillCount)
                            .forEach(allowed::set);
                    return VehicleSpec.builder(skill, visitCount, visitCount)
                            .allowedVisits(allowed)
                            .build();
                })
                .toList();
        return Problem.of(
                IntStream.range(0, visitCount)
                        .mapToObj(visit -> VisitSpec.builder(visit).build())
                        .toList(),
                vehicles,
                List.of("depot"),
                new Coordinates(x, y),
                (from, to) -> {
                    calls.incrementAndGet();
                    return Math.hypot(x[from] - x[to], y[from] - y[to]);
                });
    }

    private static int[] successors(PreparedRun prepared, int origin) {
        return Arrays.stream(prepared.neighbours().successors()[prepared.visitOfOrigin()[origin]])
                .map(prepared.problem().visits()::origin)
                .toArray();
    }

    @ParameterizedTest
    @ValueSource(ints = {800, 2400})
    void theNeighboursAreTheNearestThatShareAVehicle(int visitCount) {
        Problem problem = problem(visitCount, visitCount, 40);

        PreparedRun prepared = Preparation.run(problem, workers);

        for (int origin = 0; origin < visitCount; origin += 37) {
            int visit = origin;
            assertThat(successors(prepared, visit))
                    .isEqualTo(IntStream.range(0, visitCount)
                            .filter(other -> other != visit && other % 40 == visit % 40)
                            .boxed()
                            .sorted(Comparator.comparingDouble(
                                    other -> problem.travel().cost(visit, other)))
                            .limit(16)
                            .mapToInt(Integer::intValue)
                            .toArray());
        }
    }

    @ParameterizedTest
    @ValueSource(ints = {800, 2400})
    void ordersAtOneAddressLeaveRoomForOtherAddresses(int visitCount) {
        PreparedRun prepared = Preparation.run(problem(visitCount, 20, 1), workers);

        BitSet listed = new BitSet();
        for (int visit = 0; visit < visitCount; visit++) {
            int[] successors = successors(prepared, visit);
            assertThat(Arrays.stream(successors).map(other -> other % 20).distinct())
                    .hasSize(4)
                    .startsWith(visit % 20);
            Arrays.stream(successors).forEach(listed::set);
        }
        assertThat(listed.cardinality()).isEqualTo(visitCount);
    }

    @Test
    void aPlaceFarAwayDoesNotMakeATownOneAddress() {
        Problem town = problem(800, 800, 1);
        int[] before = successors(Preparation.run(town, workers), 1);
        town.coordinates().x()[0] = 1e6;

        assertThat(successors(Preparation.run(town, workers), 1)).isEqualTo(before);
    }

    @Test
    void slicesGiveTheSameListsForAFewLegsPerVisit() {
        PreparedRun prepared = Preparation.run(problem(2400, 2400, 3), workers);
        NeighbourSearch search = new NeighbourSearch(prepared.problem(), prepared.layout(), prepared.crews());

        int slices = 1;
        while (!search.advance(500, workers)) {
            slices++;
        }

        assertThat(slices).isEqualTo(5);
        assertThat(search.result().predecessors())
                .isDeepEqualTo(prepared.neighbours().predecessors());
        assertThat(calls.get()).isLessThan(2 * 50 * 2400);
    }
}
