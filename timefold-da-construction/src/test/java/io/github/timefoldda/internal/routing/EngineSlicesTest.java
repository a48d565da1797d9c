package io.github.timefoldda.internal.routing;

import static org.assertj.core.api.Assertions.assertThat;

import io.github.timefoldda.internal.problem.Problem;
import io.github.timefoldda.internal.problem.VehicleSpec;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.function.BooleanSupplier;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

/** The engine as the moves drive it: in short slices, from any plan, and on after a stop. */
class EngineSlicesTest {

    private static final long STEPS = 2000;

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

    private static Engine engine(Problem problem, int threadCount, BooleanSupplier terminated) {
        return new Engine(problem, new Options(false, 1, null, threadCount, null, null, null), terminated, null);
    }

    private static Engine startedFrom(int[][] start, Engine engine) {
        engine.startFrom(start);
        while (!engine.hasPlan()) {
            engine.advance(STEPS, true);
        }
        return engine;
    }

    private static int[][] after(int slices, Engine engine) {
        for (int slice = 0; slice < slices; slice++) {
            engine.advance(STEPS, true);
        }
        return engine.best();
    }

    @ParameterizedTest
    @MethodSource("seeds")
    void anyPlanIsMendedAndThenOnlyImprovesAlsoAcrossStops(int seed) {
        Problem problem = RandomProblem.withRules(seed, 40, 4);
        Oracle oracle = new Oracle(problem);
        Random stops = new Random(seed);
        Engine engine =
                startedFrom(anyPlan(problem, seed), engine(problem, 1, () -> seed % 2 == 0 && stops.nextInt(400) == 0));

        for (int slice = 0; slice < 15; slice++) {
            double[] before = {oracle.shortfall(engine.best()), oracle.cost(engine.best())};
            boolean improved = engine.advance(STEPS, true);
            double[] after = {oracle.shortfall(engine.best()), oracle.cost(engine.best())};

            oracle.verify(engine.best());
            assertThat(Integer.signum(Arrays.compare(after, before))).isEqualTo(improved ? -1 : 0);
        }
    }

    @Test
    void pinnedVisitsStayWhateverThePlanSays() {
        Problem free = new Grid(60).fleet(3, 40).build();
        int[][] start = anyPlan(free, 1);
        Problem problem = RandomProblem.withVehicles(
                free,
                List.of(
                        free.vehicle(0).toBuilder()
                                .keptVisits(start[0])
                                .pinnedCount(VehicleSpec.PINNED)
                                .build(),
                        free.vehicle(1).toBuilder()
                                .keptVisits(Arrays.copyOf(start[1], 3))
                                .pinnedCount(3)
                                .build(),
                        free.vehicle(2)));

        int[][] routes = after(20, startedFrom(start, engine(problem, 1, () -> false)));

        assertThat(routes[0]).isEqualTo(start[0]);
        assertThat(routes[1]).startsWith(Arrays.copyOf(start[1], 3));
        assertThat(new Oracle(problem).shortfall(routes)).isZero();
    }

    @Test
    void theThreadCountDoesNotChangeThePlan() {
        Problem problem = new Grid(400).windows(2000, 1000).fleet(40, 15).build();
        int[][] start = anyPlan(problem, 2);

        int[][] alone = after(35, startedFrom(start, engine(problem, 1, () -> false)));

        assertThat(new Oracle(problem).cost(alone)).isLessThan(new Oracle(problem).cost(start) / 2);
        assertThat(after(35, startedFrom(start, engine(problem, 3, () -> false))))
                .isDeepEqualTo(alone);
    }

    @Test
    void aRestartForgetsTheBestPlan() {
        Problem problem = new Grid(60).fleet(3, 60).build();
        int[][] worse = {IntStream.range(0, 60).map(visit -> visit * 7 % 60).toArray(), {}, {}};
        Engine engine = startedFrom(worse, engine(problem, 1, () -> false));
        assertThat(after(20, engine)[0]).isNotEqualTo(worse[0]);

        assertThat(startedFrom(worse, engine).best()).isDeepEqualTo(worse);
    }

    @Test
    void theSizeOfTheSlicesDoesNotChangeThePolishedPlan() {
        Problem problem = new Grid(150).windows(2000, 1000).fleet(15, 15).build();
        Options brief = new Options(false, 0.1, null, 2, null, null, null);
        Engine sliced = new Engine(problem, brief, () -> false, null);
        while (!sliced.isPolished()) {
            sliced.advance(100, false);
        }

        assertThat(sliced.checkedBest())
                .isDeepEqualTo(
                        new Engine(problem, brief, () -> false, null).run().routes());
    }

    /** Above 2,000 places each region has a travel table of its own. */
    @ParameterizedTest
    @ValueSource(ints = {800, 2400})
    void afterItsBudgetThePolishGainsInSliceAfterSlice(int visitCount) {
        Problem problem = new Grid(visitCount)
                .windows(4000, 1000)
                .fleet(visitCount / 8, 15)
                .build();
        Oracle oracle = new Oracle(problem);
        Engine engine = new Engine(problem, new Options(false, 0.05, null, 2, null, null, null), () -> false, null);
        double polished = engine.run().cost();

        long gainCount = IntStream.range(0, 20)
                .filter(slice -> engine.advance(4 * STEPS, true))
                .count();

        oracle.verify(engine.best());
        assertThat(oracle.cost(engine.best())).isLessThan(polished);
        assertThat(gainCount).isGreaterThan(8);
    }
}
