package io.github.timefoldda.internal.routing.paper;

import static java.lang.Double.NEGATIVE_INFINITY;
import static java.lang.Double.POSITIVE_INFINITY;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import io.github.timefoldda.internal.problem.Coordinates;
import io.github.timefoldda.internal.problem.PairSpec;
import io.github.timefoldda.internal.problem.Problem;
import io.github.timefoldda.internal.problem.VehicleSpec;
import io.github.timefoldda.internal.problem.VisitSpec;
import io.github.timefoldda.internal.routing.Engine;
import io.github.timefoldda.internal.routing.Options;
import io.github.timefoldda.internal.routing.Oracle;
import io.github.timefoldda.internal.routing.Plan;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.List;
import java.util.Random;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class PublishedMethodTest {

    private static final Options PUBLISHED = options(1, null, null);
    private static final double[] NO_LOAD = {};

    @Test
    void placesEveryVisitEvenIfLateAndUsesEveryVehicle() {
        Town town = new Town(60, visit -> window(visit, 5, 6)).withVehicles(6);

        Plan plan = town.plan(PUBLISHED);

        assertThat(placed(plan)).isEqualTo(IntStream.range(0, 60).toArray());
        assertThat(sizes(plan)).doesNotContain(0);
        assertThat(plan.times().polish()).isEqualTo(Duration.ZERO);
        assertThat(town.plan(options(3, null, null)).routes()).isDeepEqualTo(plan.routes());
        assertThat(Arrays.stream(sizes(town.plan(options(1, null, 4)))).filter(size -> size > 0))
                .hasSize(4);
    }

    @Test
    void aHighVelocityOrdersByTimeAndNoneIgnoresIt() {
        Town timed = new Town(30, visit -> window(visit, 10 * visit, 10 * visit + 20)).withVehicles(3);
        Town untimed = new Town(30, PublishedMethodTest::plain).withVehicles(3);

        for (int[] route : timed.plan(options(1, 1000.0, null)).routes()) {
            assertThat(route)
                    .isEqualTo(
                            IntStream.range(route[0], route[0] + route.length).toArray());
        }
        assertThat(timed.plan(options(1, 0.0, null)).routes())
                .isDeepEqualTo(untimed.plan(PUBLISHED).routes());
    }

    @Test
    void loadsFollowTheCapacitiesOfEachType() {
        double[][] capacities = {{10, 40}, {20, 0}, {30, 20}};
        Town town = new Town(120, visit -> loaded(visit, visit % 2 == 0 ? new double[] {1, 0} : new double[] {0, 1}));
        Arrays.stream(capacities).forEach(capacity -> town.add(capacity, null, new int[0], 0));

        int[][] routes = town.plan(PUBLISHED).routes();

        for (int vehicle = 0; vehicle < 3; vehicle++) {
            double odd = Arrays.stream(routes[vehicle])
                    .filter(visit -> visit % 2 == 1)
                    .count();
            assertThat(new double[] {routes[vehicle].length - odd, odd})
                    .containsExactly(capacities[vehicle], within(1.0));
        }
    }

    @Test
    void priorityDrawsTheClusters() {
        // On a line, equal weights cut in the middle. Two heavy visits at one end take a centroid each.
        IntFunction<Integer> shorterRoute = weight -> {
            Town town = new Town(
                    20,
                    visit -> new VisitSpec(
                            visit,
                            NO_LOAD,
                            0,
                            POSITIVE_INFINITY,
                            0,
                            VisitSpec.REQUIRED,
                            visit == 0 || visit == 4 ? weight : 1));
            Arrays.setAll(town.x, place -> place);
            Arrays.fill(town.y, 0);
            return Arrays.stream(sizes(town.withVehicles(2).plan(PUBLISHED)))
                    .min()
                    .orElseThrow();
        };
        assertThat(shorterRoute.apply(1)).isEqualTo(10);
        assertThat(shorterRoute.apply(10_000)).isLessThanOrEqualTo(3);
    }

    @Test
    void keepsPinsRoutesAndAllowedVehicles() {
        Town town = new Town(40, PublishedMethodTest::plain);
        BitSet low = new BitSet();
        low.set(0, 20);
        BitSet notLast = new BitSet();
        notLast.set(0, 39);
        town.add(NO_LOAD, null, new int[] {3, 1, 2}, VehicleSpec.PINNED);
        town.add(NO_LOAD, notLast, new int[] {9, 4, 7}, 2);
        town.add(NO_LOAD, low, new int[0], 0);

        for (Options options : List.of(PUBLISHED, options(1, null, 1))) {
            Plan plan = town.plan(options);

            assertThat(plan.routes()[0]).containsExactly(3, 1, 2);
            assertThat(plan.routes()[1]).startsWith(9, 4, 7);
            assertThat(Arrays.stream(plan.routes()[2])).allMatch(low::get);
            assertThat(placed(plan)).isEqualTo(IntStream.range(0, 39).toArray());
            assertThat(plan.unplaced()).containsExactly(new Plan.Unplaced(39, Plan.Reason.NO_ALLOWED_VEHICLE));
        }
    }

    @Test
    void givesEachClusterToTheNearerDepotAndDrivesNoMissingRoad() {
        double[] x = {-9, -10, -11, 9, 10, 11, 20, -20};
        List<VisitSpec> visits =
                IntStream.range(0, 6).mapToObj(PublishedMethodTest::plain).toList();
        for (List<Integer> depots : List.of(List.of(6, 7), List.of(7, 6))) {
            Problem problem = Problem.of(
                    visits,
                    depots.stream()
                            .map(depot -> vehicle(depot, NO_LOAD, null, new int[0], 0))
                            .toList(),
                    List.of("east", "west"),
                    new Coordinates(x, new double[8]),
                    (from, to) -> to == 4 ? POSITIVE_INFINITY : Math.abs(x[from] - x[to]));

            Plan plan = new Engine(problem, PUBLISHED, () -> false, null).run();

            assertThat(plan.routes()[depots.indexOf(6)]).containsExactlyInAnyOrder(3, 5);
            assertThat(plan.routes()[depots.indexOf(7)]).containsExactlyInAnyOrder(0, 1, 2);
            assertThat(plan.unplaced()).containsExactly(new Plan.Unplaced(4, Plan.Reason.UNREACHABLE));
        }
    }

    @Test
    void handsOverACompletePlanWheneverItIsStopped() {
        Town town = new Town(100, PublishedMethodTest::plain).withVehicles(5);
        int[] polls = {0};
        new Engine(town.problem(), PUBLISHED, () -> ++polls[0] < 0, null).run();

        for (int limit = polls[0] - 1; limit > 0; limit = limit * 2 / 3) {
            int[] left = {limit};
            Plan plan = new Engine(town.problem(), PUBLISHED, () -> left[0]-- <= 0, null).run();

            assertThat(plan.terminatedEarly()).isTrue();
            assertThat(placed(plan)).isEqualTo(IntStream.range(0, 100).toArray());
        }
    }

    @ParameterizedTest
    @ValueSource(ints = {0, 1, 2, 30})
    void copesWithFewVisitsAndWithAllAtOnePoint(int visitCount) {
        Town town = new Town(visitCount, PublishedMethodTest::plain).withVehicles(4);
        Arrays.fill(town.x, 0, visitCount, 7);
        Arrays.fill(town.y, 0, visitCount, 7);

        assertThat(placed(town.plan(PUBLISHED))).hasSize(visitCount);
        assertThat(new Town(visitCount, PublishedMethodTest::plain)
                        .plan(PUBLISHED)
                        .unplaced())
                .hasSize(visitCount);
    }

    @Test
    void copesWithExtremeNumbers() {
        Town town = new Town(
                        60,
                        visit -> new VisitSpec(
                                visit,
                                NO_LOAD,
                                visit,
                                visit == 0 ? Double.MAX_VALUE : 99,
                                0,
                                VisitSpec.REQUIRED,
                                visit % 2 == 0 ? Double.MAX_VALUE : Double.MIN_VALUE))
                .withVehicles(20);

        assertThat(placed(town.plan(options(1, Double.MAX_VALUE, null)))).hasSize(60);
    }

    @Test
    void showsTheClustersSplittingAsItCools() {
        List<Double> temperatures = new ArrayList<>();
        List<Integer> counts = new ArrayList<>();
        Problem problem =
                new Town(40, PublishedMethodTest::plain).withVehicles(5).problem();

        new Engine(problem, PUBLISHED, () -> false, (temperature, clusterCount, clusterOfVisit) -> {
                    temperatures.add(temperature);
                    counts.add(clusterCount);
                })
                .run();

        assertThat(temperatures).isSortedAccordingTo(Comparator.reverseOrder());
        assertThat(counts).isSorted().startsWith(1).endsWith(5);
    }

    /** Visit k is delivered at k + 30, and the first pickup is on the second vehicle already. */
    @Test
    void aDeliveryFollowsItsPickupOnTheSameVehicle() {
        Town town = new Town(60, PublishedMethodTest::plain);
        List<VehicleSpec> vehicles = IntStream.range(0, 4)
                .mapToObj(number -> vehicle(60, NO_LOAD, null, number == 1 ? new int[] {0} : new int[0], 0))
                .toList();
        Problem problem = Problem.builder(
                        (from, to) -> Math.ceil(Math.hypot(town.x[from] - town.x[to], town.y[from] - town.y[to])))
                .visits(town.visits)
                .vehicles(vehicles)
                .depotLabels(List.of("depot"))
                .pairs(IntStream.range(0, 30)
                        .mapToObj(pickup -> PairSpec.of(pickup, pickup + 30))
                        .toList())
                .build();

        Plan plan = new Engine(problem, PUBLISHED, () -> false, null).run();

        new Oracle(problem).verify(plan);
        assertThat(plan.unplaced()).isEmpty();
        assertThat(plan.routes()[1]).startsWith(0).contains(30);
    }

    private static Options options(int threadCount, Double velocity, Integer clusterCount) {
        return new Options(true, 1, null, threadCount, velocity, null, clusterCount);
    }

    private static VisitSpec plain(int visit) {
        return loaded(visit, NO_LOAD);
    }

    private static VisitSpec loaded(int visit, double[] demand) {
        return new VisitSpec(visit, demand, NEGATIVE_INFINITY, POSITIVE_INFINITY, 0, VisitSpec.REQUIRED, 1);
    }

    private static VisitSpec window(int visit, double opens, double closes) {
        return new VisitSpec(visit, NO_LOAD, opens, closes, 0, VisitSpec.REQUIRED, 1);
    }

    private static VehicleSpec vehicle(int depot, double[] capacity, BitSet allowed, int[] kept, int pinnedCount) {
        return new VehicleSpec(
                "van",
                depot,
                depot,
                capacity,
                0,
                POSITIVE_INFINITY,
                POSITIVE_INFINITY,
                0,
                1,
                allowed,
                kept,
                pinnedCount);
    }

    private static int[] placed(Plan plan) {
        return Arrays.stream(plan.routes())
                .flatMapToInt(Arrays::stream)
                .sorted()
                .toArray();
    }

    private static int[] sizes(Plan plan) {
        return Arrays.stream(plan.routes()).mapToInt(route -> route.length).toArray();
    }

    /** Visits at random places, and one depot. */
    private static final class Town {

        final double[] x;
        final double[] y;
        private final List<VisitSpec> visits;
        private final List<VehicleSpec> vehicles = new ArrayList<>();

        Town(int visitCount, IntFunction<VisitSpec> visit) {
            Random random = new Random(1);
            x = random.doubles(visitCount + 1, -100, 100).toArray();
            y = random.doubles(visitCount + 1, -100, 100).toArray();
            visits = IntStream.range(0, visitCount).mapToObj(visit).toList();
        }

        void add(double[] capacity, BitSet allowed, int[] kept, int pinnedCount) {
            vehicles.add(vehicle(visits.size(), capacity, allowed, kept, pinnedCount));
        }

        Town withVehicles(int count) {
            IntStream.range(0, count).forEach(vehicle -> add(NO_LOAD, null, new int[0], 0));
            return this;
        }

        Problem problem() {
            return Problem.of(
                    visits,
                    vehicles,
                    List.of("depot"),
                    new Coordinates(x, y),
                    (from, to) -> Math.hypot(x[from] - x[to], y[from] - y[to]));
        }

        Plan plan(Options options) {
            return new Engine(problem(), options, () -> false, null).run();
        }
    }
}
