package io.github.timefoldda.internal.routing;

import static org.assertj.core.api.Assertions.assertThat;

import io.github.timefoldda.internal.problem.Coordinates;
import io.github.timefoldda.internal.problem.PairSpec;
import io.github.timefoldda.internal.problem.Problem;
import io.github.timefoldda.internal.problem.VehicleSpec;
import io.github.timefoldda.internal.problem.VisitSpec;
import io.github.timefoldda.internal.routing.start.AnnealingClusterer;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.IntFunction;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Clustering, sequencing, repair and the quick fill, without a polish to cover for them. */
class FirstPlanTest {

    private static final Options UNPOLISHED = new Options(false, 0, null, 1, null, null, null);

    /** Visits at random in a square of side 1,000. Each home is a further place, and the first lies in the middle. */
    private static Problem town(int visitCount, int homeCount, IntFunction<VisitSpec> visit, List<VehicleSpec> fleet) {
        Random random = new Random(1);
        double[] x = random.doubles(visitCount + homeCount, 0, 1000).toArray();
        double[] y = random.doubles(x.length, 0, 1000).toArray();
        x[visitCount] = 500;
        y[visitCount] = 500;
        return Problem.of(
                IntStream.range(0, visitCount).mapToObj(visit).toList(),
                fleet,
                Collections.nCopies(homeCount, "home"),
                new Coordinates(x, y),
                (from, to) -> Math.ceil(Math.hypot(x[from] - x[to], y[from] - y[to])));
    }

    private static Plan completePlan(Problem problem, Options options, ClusterObserver observer) {
        Plan plan = new Engine(problem, options, () -> false, observer).run();
        new Oracle(problem).verify(plan);
        assertThat(plan.unplaced()).isEmpty();
        return plan;
    }

    private static Arguments limit(String name, UnaryOperator<VehicleSpec.Builder> limit) {
        return Arguments.of(name, limit);
    }

    /** Each lets a vehicle serve about 30 of the 300 visits. */
    static Stream<Arguments> limits() {
        return Stream.of(
                limit("returns", vehicle -> vehicle.capacity(60)),
                limit("stops", vehicle -> vehicle.maxStops(30)),
                limit("distance", vehicle -> vehicle.maxDistance(2000)),
                limit("shift", vehicle -> vehicle.shiftEnd(5000)),
                limit("last service", vehicle -> vehicle.latestServiceEnd(4600)),
                limit("loading", vehicle -> vehicle.loadingTime(5000).maxDuration(10_000)));
    }

    @ParameterizedTest
    @MethodSource("limits")
    void theFirstAnnealingMakesAsManyClustersAsTheLimitCallsFor(String name, UnaryOperator<VehicleSpec.Builder> limit) {
        VehicleSpec van =
                limit.apply(VehicleSpec.builder("van", 300, 300).capacity(1000)).build();
        Problem problem = town(
                300,
                1,
                visit -> VisitSpec.builder(visit)
                        .demand(1)
                        .returned(2)
                        .serviceTime(100)
                        .build(),
                Collections.nCopies(30, van));
        AtomicInteger first = new AtomicInteger();
        AnnealingClusterer annealing = new AnnealingClusterer();

        Plan plan = new Engine(problem, UNPOLISHED, () -> false, null, (task, stopped) -> {
                    first.compareAndSet(0, task.clusterCount());
                    return annealing.cluster(task, stopped);
                })
                .run();

        new Oracle(problem).verify(plan);
        assertThat(plan.unplaced()).isEmpty();
        assertThat(first.get()).isBetween(9, 13);
    }

    @ParameterizedTest
    @ValueSource(ints = {20, 1000})
    void aPairIsOnePointToTheAnnealing(int maxStops) {
        Problem problem = town(
                        400,
                        1,
                        visit -> VisitSpec.builder(visit).demand(0).build(),
                        Collections.nCopies(
                                25,
                                VehicleSpec.builder("van", 400, 400)
                                        .capacity(3)
                                        .maxStops(maxStops)
                                        .build()))
                .toBuilder()
                .pairs(IntStream.range(0, 200)
                        .mapToObj(pair -> PairSpec.of(pair, 200 + pair, 1))
                        .toList())
                .build();
        List<int[]> steps = new ArrayList<>();

        completePlan(problem, UNPOLISHED, (temperature, count, clusters) -> steps.add(clusters));

        assertThat(steps)
                .isNotEmpty()
                .allSatisfy(clusters -> assertThat(Arrays.copyOf(clusters, 200))
                        .doesNotContain(-1)
                        .isEqualTo(Arrays.copyOfRange(clusters, 200, 400)));
    }

    /** No two may serve the same visits, so no cluster can be handed to a nearer vehicle afterwards. */
    @Test
    void techniciansWithSkillsOfTheirOwnWorkNearTheirHomes() {
        Random random = new Random(2);
        List<VehicleSpec> free = new ArrayList<>();
        List<VehicleSpec> skilled = new ArrayList<>();
        for (int home = 1000; home < 1080; home++) {
            BitSet allowed = new BitSet();
            IntStream.range(0, 1000).filter(visit -> random.nextInt(10) > 0).forEach(allowed::set);
            VehicleSpec.Builder technician =
                    VehicleSpec.builder(home, home, home).capacity(20);
            free.add(technician.build());
            skilled.add(technician.allowedVisits(allowed).build());
        }
        IntFunction<VisitSpec> job = visit -> VisitSpec.builder(visit).demand(1).build();

        assertThat(completePlan(town(1000, 80, job, skilled), UNPOLISHED, null).cost())
                .isLessThan(1.3
                        * completePlan(town(1000, 80, job, free), UNPOLISHED, null)
                                .cost());
    }

    @Test
    void visitsOfDifferentDaysShareNoCluster() {
        List<VehicleSpec> shifts = IntStream.range(0, 20)
                .mapToObj(shift -> VehicleSpec.builder(shift, 400, 400)
                        .capacity(25)
                        .shiftStart(shift % 4 * 10_000)
                        .shiftEnd(shift % 4 * 10_000 + 5000)
                        .build())
                .toList();
        IntFunction<VisitSpec> job = visit -> VisitSpec.builder(visit)
                .demand(1)
                .window(visit % 4 * 10_000, visit % 4 * 10_000 + 5000)
                .build();
        List<int[]> steps = new ArrayList<>();

        completePlan(town(400, 1, job, shifts), UNPOLISHED, (temperature, count, clusters) -> steps.add(clusters));

        int[] clusters = steps.get(steps.size() - 1);
        assertThat(IntStream.range(0, 400)
                        .map(visit -> 4 * clusters[visit] + visit % 4)
                        .distinct())
                .hasSize((int) Arrays.stream(clusters).distinct().count());
    }

    @Test
    void theRepairAloneFillsEveryCrewOfALargePlan() {
        completePlan(
                PlantedProblem.mixedSkills(1, 12_000, 150, false).problem(),
                new Options(false, 0, null, 1, null, null, 0),
                null);
    }

    @Test
    void theQuickFillFindsEachVisitsCrew() {
        Problem problem = PlantedProblem.mixedSkills(1, 12_000, 150, false).problem();

        Plan plan = new Engine(problem, UNPOLISHED, () -> true, null).run();

        new Oracle(problem).verify(plan);
        assertThat(plan.unplaced()).isEmpty();
    }

    @ParameterizedTest
    @ValueSource(ints = {0, 1, 2, 3, 4, 5, 6, 7, 9, 10, 11})
    void everyRuleHoldsWheneverItIsStopped(int seed) {
        Problem problem = RandomProblem.withRules(seed, 60, 8);
        for (int last = 1; last < 4000; last += 1 + last / 2) {
            AtomicInteger left = new AtomicInteger(last);

            Plan plan = new Engine(problem, UNPOLISHED, () -> left.decrementAndGet() < 0, null).run();

            new Oracle(problem).verify(plan);
            assertThat(plan.unplaced()).hasSizeLessThan(60);
        }
    }
}
