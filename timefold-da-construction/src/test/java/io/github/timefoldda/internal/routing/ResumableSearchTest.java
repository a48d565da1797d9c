package io.github.timefoldda.internal.routing;

import static org.assertj.core.api.Assertions.assertThat;

import io.github.timefoldda.internal.problem.Problem;
import io.github.timefoldda.internal.problem.VehicleSpec;
import java.util.Arrays;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

class ResumableSearchTest {

    static IntStream seeds() {
        return IntStream.range(0, 24);
    }

    /** Deals most visits out at random, whatever the rules say. */
    private static int[][] anyPlan(Problem problem, long seed) {
        Random random = new Random(seed);
        int[] vehicleOf =
                random.ints(problem.visitCount(), -1, problem.vehicleCount()).toArray();
        return IntStream.range(0, problem.vehicleCount())
                .mapToObj(vehicle -> IntStream.range(0, vehicleOf.length)
                        .filter(visit -> vehicleOf[visit] == vehicle)
                        .toArray())
                .toArray(int[][]::new);
    }

    private static ResumableSearch after(int slices, Problem problem, int[][] start, int threadCount) {
        ResumableSearch search = new ResumableSearch(problem, start, threadCount);
        for (int slice = 0; slice < slices; slice++) {
            search.advance();
        }
        return search;
    }

    @ParameterizedTest
    @MethodSource("seeds")
    void anyPlanIsMendedAndThenOnlyImproves(int seed) {
        Problem problem = RandomProblem.withRules(seed, 40, 4);
        Oracle oracle = new Oracle(problem);
        int[][] start = anyPlan(problem, seed);
        ResumableSearch search = new ResumableSearch(problem, start, 1);
        while (!search.isReady()) {
            assertThat(search.bestRoutes()).isSameAs(start);
            search.advance();
        }
        assertThat(search.startBrokeRules())
                .isEqualTo(!IntStream.range(0, start.length)
                        .allMatch(vehicle -> oracle.isFeasible(vehicle, start[vehicle])));

        for (int slice = 0; slice < 15; slice++) {
            double[] before = {search.bestShortfall(), search.bestCost()};
            boolean improved = search.advance();
            double[] after = {oracle.shortfall(search.bestRoutes()), oracle.cost(search.bestRoutes())};

            oracle.verify(search.bestRoutes());
            assertThat(after).containsExactly(search.bestShortfall(), search.bestCost());
            assertThat(Integer.signum(Arrays.compare(after, before))).isEqualTo(improved ? -1 : 0);
        }
    }

    @Test
    void onlyPinnedVisitsStay() {
        Problem free = new Grid(60).fleet(3, 40).build();
        int[][] start = anyPlan(free, 1);
        int[] pinnedCounts = {VehicleSpec.PINNED, 3, 0};
        Problem problem = RandomProblem.withVehicles(
                free,
                IntStream.range(0, 3)
                        .mapToObj(vehicle -> free.vehicle(vehicle).toBuilder()
                                .keptVisits(start[vehicle])
                                .pinnedCount(pinnedCounts[vehicle])
                                .build())
                        .toList());

        int[][] routes = after(20, problem, start, 1).bestRoutes();

        assertThat(routes[0]).isEqualTo(start[0]);
        assertThat(routes[1]).startsWith(Arrays.copyOf(start[1], 3));
        assertThat(Arrays.stream(routes[2]).filter(problem::isKept).toArray()).isNotEqualTo(start[2]);
        assertThat(new Oracle(problem).shortfall(routes)).isZero();
    }

    @Test
    void theThreadCountDoesNotChangeThePlan() {
        Problem problem = new Grid(400).windows(2000, 1000).fleet(40, 15).build();
        int[][] start = anyPlan(problem, 2);
        ResumableSearch alone = after(35, problem, start, 1);

        assertThat(alone.bestCost()).isLessThan(new Oracle(problem).cost(start) / 2);
        assertThat(after(35, problem, start, 3).bestRoutes()).isDeepEqualTo(alone.bestRoutes());
    }

    @Test
    void aRestartForgetsTheBestPlan() {
        Problem problem = new Grid(60).fleet(3, 60).build();
        int[][] worse = {IntStream.range(0, 60).map(visit -> visit * 7 % 60).toArray(), {}, {}};
        ResumableSearch search = after(20, problem, worse, 1);

        search.restartFrom(worse);

        assertThat(search.advance()).isFalse();
        assertThat(search.bestRoutes()).isDeepEqualTo(worse);
        assertThat(search.bestCost()).isEqualTo(new Oracle(problem).cost(worse));
    }
}
