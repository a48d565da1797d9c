package io.github.timefoldda.internal.routing;

import static org.assertj.core.api.Assertions.assertThat;

import io.github.timefoldda.internal.problem.Problem;
import io.github.timefoldda.internal.problem.Travel;
import io.github.timefoldda.internal.problem.VehicleSpec;
import io.github.timefoldda.internal.problem.VisitSpec;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.IntStream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** On each kind of awkward input, the plan serves every required visit and costs little more than a planted one. */
class AwkwardInputsTest {

    private static Options options(double polishEffort) {
        return new Options(false, polishEffort, null, 1, null, null, null);
    }

    private static void assertMatchesThePlantedPlan(PlantedProblem planted, double polishEffort, double factor) {
        Problem problem = planted.problem();
        Oracle oracle = new Oracle(problem);
        int[][] known = planted.routes();
        assertThat(IntStream.range(0, known.length)).allMatch(vehicle -> oracle.isFeasible(vehicle, known[vehicle]));
        assertThat(Arrays.stream(known).flatMapToInt(Arrays::stream).distinct()).hasSize(problem.visitCount());

        Plan plan = new Engine(problem, options(polishEffort), () -> false, null).run();

        oracle.verify(plan);
        assertThat(oracle.shortfall(plan.routes())).as("shortfall").isZero();
        assertThat(plan.cost() / oracle.cost(known)).as("cost over the planted").isLessThan(factor);
    }

    @ParameterizedTest
    @ValueSource(ints = {3, 4, 12})
    void aOneWayRingIsDrivenWhereTheShortCutsAreTooSlow(int visitCount) {
        Travel ring = (from, to) -> to == (from + 1) % (visitCount + 1) ? 10 : 1000;
        VehicleSpec van = VehicleSpec.builder("van", visitCount, visitCount)
                .shiftEnd(10 * (visitCount + 2))
                .build();
        Problem problem = Problem.builder(ring)
                .visits(IntStream.range(0, visitCount)
                        .mapToObj(visit -> VisitSpec.builder(visit).build())
                        .toList())
                .vehicles(List.of(van))
                .depotLabels(List.of("depot"))
                .build();

        Plan plan = new Engine(problem, new Options(false, 1, null, 1, null, null, null), () -> false, null).run();

        assertThat(plan.routes()[0]).isEqualTo(IntStream.range(0, visitCount).toArray());
    }

    /** On both sides of the size up to which all travel is asked. With many overlapping skills, the first plan leaves a few visits out. */
    @ParameterizedTest
    @CsvSource({"1, 600, 10, false, 0", "2, 600, 10, true, 0", "3, 3000, 40, false, 0", "4, 3000, 40, true, 1"})
    void skillsMixedOverOneCity(long seed, int visitCount, int skillCount, boolean overlap, double effort) {
        assertMatchesThePlantedPlan(PlantedProblem.mixedSkills(seed, visitCount, skillCount, overlap), effort, 1.03);
    }

    /** Which orders go together is dictated by their sizes, so the planted plan is hard to match in cost. */
    @ParameterizedTest
    @ValueSource(longs = {1, 2, 3})
    void noVehicleToSpare(long seed) {
        assertMatchesThePlantedPlan(PlantedProblem.noVehicleToSpare(seed), 1, 1.25);
    }

    @ParameterizedTest
    @ValueSource(longs = {1, 2, 3})
    void cheapVansThatHoldTheDemandExactly(long seed) {
        assertMatchesThePlantedPlan(PlantedProblem.vansThatJustSuffice(seed), 1, 1.05);
    }

    /** With 60 vans, the usual spare room would be one more vehicle. */
    @ParameterizedTest
    @ValueSource(ints = {6, 60})
    void theFirstPlanKeepsNoDearTruckForSpareRoom(int vanCount) {
        Problem vans = new Grid(10 * vanCount).fleet(vanCount + 1, 10).build();
        List<VehicleSpec> fleet = new ArrayList<>(vans.vehicles());
        fleet.set(vanCount, fleet.get(vanCount).toBuilder().fixedCost(1e6).build());

        Plan plan = new Engine(RandomProblem.withVehicles(vans, fleet), options(0), () -> false, null).run();

        assertThat(plan.unplaced()).isEmpty();
        assertThat(plan.routes()[vanCount]).isEmpty();
    }

    @ParameterizedTest
    @ValueSource(longs = {1, 2, 3})
    void prizesWithAFixedCost(long seed) {
        assertMatchesThePlantedPlan(PlantedProblem.prizesWithAFixedCost(seed), 1, 1.02);
    }

    @ParameterizedTest
    @CsvSource({"1, 0", "2, 0", "3, 1"})
    void manyOrdersAtOneAddress(long seed, int scatter) {
        assertMatchesThePlantedPlan(PlantedProblem.manyOrdersAtOneAddress(seed, scatter), 1, 1.02);
    }

    @ParameterizedTest
    @ValueSource(longs = {1, 2, 3})
    void visitsReachableOnlyThroughOthers(long seed) {
        assertMatchesThePlantedPlan(PlantedProblem.reachableOnlyThroughOthers(seed), 1, 1.05);
    }

    @ParameterizedTest
    @ValueSource(longs = {1, 2, 3})
    void skillsWithWindows(long seed) {
        assertMatchesThePlantedPlan(PlantedProblem.skillsWithWindows(seed), 1, 1.02);
    }

    /** Polls of the termination stand in for the clock. */
    @ParameterizedTest
    @CsvSource({"1, 1", "2, 2", "3, 6"})
    void aStopAtAnyMomentOfTheFirstPlan(long seed, int routeCount) {
        PlantedProblem planted = PlantedProblem.longRoutes(seed, routeCount);
        Problem problem = planted.problem();
        Oracle oracle = new Oracle(problem);
        AtomicInteger polls = new AtomicInteger();
        Engine engine = new Engine(problem, options(0), () -> polls.incrementAndGet() < 0, null);
        int prepared = 0;
        while (!engine.hasPlan()) {
            prepared = polls.get();
            engine.advance(Engine.LONG_SLICE, false);
        }

        double earliest = Double.NaN;
        for (int last = prepared; last < polls.get(); last += 1 + (last - prepared) / 6) {
            AtomicInteger left = new AtomicInteger(last);
            Plan plan = new Engine(problem, options(0), () -> left.decrementAndGet() < 0, null).run();

            oracle.verify(plan);
            assertThat(plan.unplaced()).isEmpty();
            earliest = last == prepared ? plan.cost() : earliest;
            assertThat(plan.cost()).as("stopped at poll %d", last).isLessThan(1.2 * earliest);
        }
        assertThat(earliest).isLessThan(1.5 * oracle.cost(planted.routes()));
    }
}
