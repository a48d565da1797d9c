package io.github.timefoldda.internal.routing;

import static org.assertj.core.api.Assertions.assertThat;

import io.github.timefoldda.internal.problem.Coordinates;
import io.github.timefoldda.internal.problem.Problem;
import io.github.timefoldda.internal.problem.VehicleSpec;
import io.github.timefoldda.internal.problem.VisitSpec;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

class EngineTest {

    private static Plan run(Problem problem, double effort, int threadCount) {
        return new Engine(problem, new Options(false, effort, null, threadCount, null, null, null), () -> false, null)
                .run();
    }

    static IntStream seeds() {
        return IntStream.range(0, 48);
    }

    @ParameterizedTest
    @MethodSource("seeds")
    void plansAreFeasibleAndThePolishNeverHarms(int seed) {
        Problem problem = RandomProblem.withRules(seed, 1 + 2 * seed, 1 + seed / 5);
        Oracle oracle = new Oracle(problem);
        Plan first = run(problem, 0, 1);
        Plan polished = run(problem, 0.05, 1);
        oracle.verify(first);
        oracle.verify(polished);
        assertThat(oracle.shortfall(polished.routes())).isLessThanOrEqualTo(oracle.shortfall(first.routes()));
        if (oracle.shortfall(polished.routes()) == oracle.shortfall(first.routes())) {
            assertThat(polished.cost()).isLessThanOrEqualTo(first.cost());
        }
    }

    @ParameterizedTest
    @ValueSource(ints = {0, 1, 2, 3, 4, 5})
    void theThreadCountDoesNotChangeThePlan(int seed) {
        Problem problem = RandomProblem.withRules(2 * seed, seed < 5 ? 300 : 2100, seed < 5 ? 20 : 140);
        Plan alone = run(problem, 0.02, 1);
        new Oracle(problem).verify(alone);
        assertThat(run(problem, 0.02, 3).routes()).isDeepEqualTo(alone.routes());
    }

    @ParameterizedTest
    @MethodSource("seeds")
    void keptVisitsKeepTheirVehicleOrderAndPins(int seed) {
        Problem fresh = RandomProblem.withRules(seed, 50, 5);
        int[][] earlier = run(fresh, 0, 1).routes();
        Random random = new Random(seed);
        List<VehicleSpec> vehicles = new ArrayList<>();
        for (int vehicle = 0; vehicle < earlier.length; vehicle++) {
            BitSet staying = new BitSet();
            Arrays.stream(earlier[vehicle])
                    .filter(visit -> random.nextBoolean())
                    .forEach(staying::set);
            fresh.pairs().forEach(pair -> staying.set(pair.delivery(), staying.get(pair.pickup())));
            int[] some = Arrays.stream(earlier[vehicle]).filter(staying::get).toArray();
            int[] kept = new Oracle(fresh).isFeasible(vehicle, some) ? some : earlier[vehicle];
            vehicles.add(keeping(
                    fresh.vehicle(vehicle), kept, vehicle == 0 ? VehicleSpec.PINNED : random.nextInt(kept.length + 1)));
        }
        Problem problem = RandomProblem.withVehicles(fresh, vehicles);
        Plan plan = run(problem, 0.1, 1);

        new Oracle(problem).verify(plan);
        assertThat(plan.routes()[0]).isEqualTo(vehicles.get(0).keptVisits());
        for (int vehicle = 1; vehicle < earlier.length; vehicle++) {
            VehicleSpec spec = vehicles.get(vehicle);
            int[] route = plan.routes()[vehicle];
            assertThat(Arrays.stream(route).filter(problem::isKept).toArray()).isEqualTo(spec.keptVisits());
            assertThat(Arrays.copyOf(route, spec.pinnedCount()))
                    .isEqualTo(Arrays.copyOf(spec.keptVisits(), spec.pinnedCount()));
        }
    }

    private static VehicleSpec keeping(VehicleSpec spec, int[] kept, int pinnedCount) {
        return spec.toBuilder().keptVisits(kept).pinnedCount(pinnedCount).build();
    }

    @ParameterizedTest
    @ValueSource(ints = {0, 3, 100, 350, 700, 1500, 3000, 6000, 12_000})
    void aRunThatIsStoppedInAnyStageHandsOverACompletePlan(int polls) {
        Problem problem = new Grid(300).windows(2000, 1000).fleet(30, 20).build();
        AtomicInteger asked = new AtomicInteger();
        Plan plan = new Engine(
                        problem,
                        new Options(false, 1000, null, 1, null, null, null),
                        () -> asked.getAndIncrement() >= polls,
                        null)
                .run();
        new Oracle(problem).verify(plan);
        assertThat(plan.terminatedEarly()).isTrue();
        assertThat(plan.unplaced()).isEmpty();
    }

    @Test
    void travelIsAskedOnTheCallingThreadAndNotForEveryPair() {
        Grid grid = new Grid(6000).fleet(400, 20);
        Plan plan = run(grid.build(), 0.1, 2);
        assertThat(plan.unplaced()).isEmpty();
        assertThat(grid.callers).containsExactly(Thread.currentThread());
        assertThat(grid.calls.get()).isLessThan(6000L * 800);
    }

    /** The shortest tour of a grid with an even side takes one step per point. */
    @Test
    void oneLongTourComesCloseToTheShortest() {
        Problem problem = new Grid(40 * 40 - 1).fleet(1, 2000).build();
        Plan plan = run(problem, 0.2, 2);
        new Oracle(problem).verify(plan);
        assertThat(plan.cost()).isBetween(1600.0 * Grid.STEP, 1.06 * 1600 * Grid.STEP);
    }

    @Test
    void longRoutesWithWindowsStayFeasibleWhenPolishedInPieces() {
        Problem problem = new Grid(1500).windows(60_000, 20_000).fleet(3, 600).build();
        Plan plan = run(problem, 0.1, 2);
        new Oracle(problem).verify(plan);
        assertThat(plan.unplaced()).isEmpty();
        assertThat(plan.cost()).isLessThan(run(problem, 0, 2).cost());
    }

    @Test
    void anOverbookedFleetServesTheHighPrioritiesEvenWithoutPolish() {
        Plan plan = run(new Grid(100).fleet(3, 10).urgent(30).build(), 0, 1);
        assertThat(Arrays.stream(plan.routes())
                        .flatMapToInt(Arrays::stream)
                        .sorted()
                        .toArray())
                .isEqualTo(IntStream.range(0, 30).toArray());
        assertThat(plan.unplaced()).allMatch(unplaced -> unplaced.reason() == Plan.Reason.FLEET_FULL);
    }

    @Test
    void anEndlessPolishThatIsStoppedIsNoWorseThanTheDefaultOne() {
        Problem problem = new Grid(30).windows(300, 100).fleet(6, 8).build();
        AtomicInteger polls = new AtomicInteger();
        Options usual = new Options(false, 1, null, 1, null, null, null);
        Plan finished = new Engine(problem, usual, () -> polls.incrementAndGet() < 0, null).run();
        polls.updateAndGet(count -> 4 * count);

        Options endless = new Options(false, 1e300, null, 1, null, null, null);
        Plan stopped = new Engine(problem, endless, () -> polls.decrementAndGet() < 0, null).run();

        assertThat(stopped.terminatedEarly()).isTrue();
        assertThat(stopped.cost()).isLessThanOrEqualTo(1.02 * finished.cost());
    }

    /** Each home lies in the middle of four visits, and the homes lie far apart. */
    @Test
    void inAFleetWithManyHomesEveryVehicleServesItsOwnStreet() {
        int homeCount = 100;
        int visitCount = 4 * homeCount;
        double open = Double.POSITIVE_INFINITY;
        double[] x = new double[visitCount + homeCount];
        double[] y = new double[x.length];
        List<VehicleSpec> vehicles = new ArrayList<>();
        for (int home = 0; home < homeCount; home++) {
            int place = visitCount + home;
            x[place] = 1000.0 * Math.floorDiv(home, 10);
            y[place] = 1000.0 * (home % 10);
            for (int corner = 0; corner < 4; corner++) {
                x[4 * home + corner] = x[place] + (corner < 2 ? -1 : 1);
                y[4 * home + corner] = y[place] + (corner % 2 == 0 ? -1 : 1);
            }
            vehicles.add(
                    new VehicleSpec(home, place, place, new double[] {6}, 0, open, open, 0, 1, null, new int[0], 0));
        }
        Problem problem = Problem.of(
                Collections.nCopies(
                        visitCount, new VisitSpec("visit", new double[] {1}, 0, open, 0, VisitSpec.REQUIRED, 1)),
                vehicles,
                Collections.nCopies(homeCount, "home"),
                new Coordinates(x, y),
                (from, to) -> Math.abs(x[from] - x[to]) + Math.abs(y[from] - y[to]));

        Plan plan = run(problem, 0.2, 2);

        new Oracle(problem).verify(plan);
        assertThat(plan.cost()).isEqualTo(10.0 * homeCount);
    }
}
