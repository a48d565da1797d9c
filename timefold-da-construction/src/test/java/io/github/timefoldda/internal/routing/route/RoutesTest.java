package io.github.timefoldda.internal.routing.route;

import static org.assertj.core.api.Assertions.assertThat;

import io.github.timefoldda.internal.problem.Problem;
import io.github.timefoldda.internal.problem.WorkingProblem;
import io.github.timefoldda.internal.routing.Oracle;
import io.github.timefoldda.internal.routing.RandomProblem;
import io.github.timefoldda.internal.routing.move.Exchange;
import io.github.timefoldda.internal.routing.move.Insertion;
import io.github.timefoldda.internal.routing.move.Reversal;
import io.github.timefoldda.internal.routing.move.TailSwap;
import io.github.timefoldda.internal.routing.prepare.Neighbours;
import java.util.Arrays;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** The constant-time checks and the running totals, against a drive along each route. */
class RoutesTest {

    private static final int VISIT_COUNT = 40;
    private static final int VEHICLE_COUNT = 4;

    private static final double ALLOWANCE = 100;

    private Oracle oracle;
    private Routes routes;

    static IntStream seeds() {
        return IntStream.range(0, 96);
    }

    /** Places what fits of the visits but a quarter, in the problem's own numbering. */
    private void plan(int seed) {
        Problem problem = RandomProblem.withRules(seed, VISIT_COUNT, VEHICLE_COUNT);
        oracle = new Oracle(problem);
        routes = new Routes(
                WorkingProblem.of(problem, IntStream.range(0, VISIT_COUNT).toArray()), new int[VEHICLE_COUNT][0]);
        Insertion insertion = new Insertion(routes, Neighbours.none(VISIT_COUNT));
        for (int visit = 0; visit < VISIT_COUNT; visit++) {
            insertion.begin(visit, Double.POSITIVE_INFINITY);
            insertion.offerRoute(visit / 8 % VEHICLE_COUNT);
            if (visit % 8 > 1 && routes.problem().visits().leads(visit) && insertion.isFound()) {
                insertion.apply();
            }
        }
    }

    @ParameterizedTest
    @MethodSource("seeds")
    void insertionFindsTheCheapestFeasiblePosition(int seed) {
        plan(seed);
        verifyInsertions();
    }

    private void verifyInsertions() {
        Insertion insertion = new Insertion(routes, Neighbours.none(VISIT_COUNT));
        for (int visit : routes.unplaced()) {
            for (int vehicle = 0; vehicle < VEHICLE_COUNT; vehicle++) {
                insertion.begin(visit, Double.POSITIVE_INFINITY);
                insertion.offerRoute(vehicle);
                assertThat(insertion.cost()).isEqualTo(cheapestByTrial(vehicle, visit));
            }
        }
    }

    private double cheapestByTrial(int vehicle, int visit) {
        int[] route = routes.route(vehicle);
        int partner = routes.problem().visits().partner(visit);
        return insertions(route, visit)
                .flatMap(longer -> partner < 0 ? Stream.of(longer) : insertions(longer, partner))
                .filter(longer -> oracle.isFeasible(vehicle, longer))
                .mapToDouble(longer -> oracle.cost(vehicle, longer) - oracle.cost(vehicle, route))
                .min()
                .orElse(Double.POSITIVE_INFINITY);
    }

    private static Stream<int[]> insertions(int[] route, int visit) {
        return IntStream.rangeClosed(0, route.length).mapToObj(index -> {
            int[] longer = Arrays.copyOf(route, route.length + 1);
            System.arraycopy(route, index, longer, index + 1, route.length - index);
            longer[index] = visit;
            return longer;
        });
    }

    @Test
    void movesKeepRoutesFeasibleAndAddLessThanTheirAllowance() {
        int[] made = new int[3];
        for (int seed = 0; seed < 96; seed++) {
            plan(seed);
            Journal journal = new Journal(routes);
            Random random = new Random(seed);
            for (int step = 0; step < 150; step++) {
                int[][] before = routes.toArrays();
                if (move(step % 3, journal, anyNode(random), anyNode(random), random)) {
                    made[step % 3]++;
                    assertThat(oracle.cost(routes.toArrays())).isLessThan(oracle.cost(before) + ALLOWANCE);
                } else {
                    assertThat(routes.toArrays()).isDeepEqualTo(before);
                }
                verify();
            }
        }
        assertThat(Arrays.stream(made).boxed()).allMatch(count -> count > 100);
    }

    private boolean move(int kind, Journal journal, int first, int second, Random random) {
        boolean twoRoutes = routes.vehicleOf(first) != routes.vehicleOf(second);
        if (kind == 0) {
            return twoRoutes && new TailSwap(routes, journal).tryAt(first, second, ALLOWANCE, ALLOWANCE);
        }
        if (kind == 1) {
            return routes.isVisit(first) && new Reversal(routes, journal).improveFrom(first, ALLOWANCE);
        }
        int firstTail = later(first, random.nextInt(3));
        int secondTail = later(second, random.nextInt(3));
        long[] rank = routes.links().rank;
        return !routes.problem().hasPairs()
                && (twoRoutes || rank[firstTail] <= rank[second] || rank[secondTail] <= rank[first])
                && new Exchange(routes, journal).tryBetween(first, firstTail, second, secondTail, ALLOWANCE, ALLOWANCE);
    }

    /** The node behind up to this many visits that follow the head. */
    private int later(int head, int count) {
        int node = routes.next(head);
        for (int passed = 0; passed < count && routes.isVisit(node); passed++) {
            node = routes.next(node);
        }
        return node;
    }

    @ParameterizedTest
    @MethodSource("seeds")
    void aRollbackLeavesRoutesThatAnswerAsBefore(int seed) {
        plan(seed);
        Journal journal = new Journal(routes);
        Random random = new Random(seed);
        int[][] before = routes.toArrays();
        for (int step = 0; step < 5; step++) {
            journal.begin();
            for (int change = 0; change < 8; change++) {
                changeAnything(journal, random);
                routes.earliestDeparture(anyNode(random));
                routes.latestArrival(routes.next(anyNode(random)));
            }
            journal.rollBack();
            assertThat(routes.toArrays()).isDeepEqualTo(before);
            verify();
            verifyInsertions();
        }
    }

    private void changeAnything(Journal journal, Random random) {
        int node = anyNode(random);
        int other = anyNode(random);
        int visit = random.nextInt(VISIT_COUNT);
        if (!routes.isPlaced(visit)) {
            journal.insert(visit, node);
        } else if (routes.vehicleOf(node) != routes.vehicleOf(other) && random.nextBoolean()) {
            journal.swapTails(node, other);
        } else {
            journal.removeBetween(node, later(node, 1 + random.nextInt(3)));
        }
    }

    private int anyNode(Random random) {
        int vehicle = random.nextInt(VEHICLE_COUNT);
        int index = random.nextInt(routes.size(vehicle) + 1);
        return index == 0 ? routes.start(vehicle) : routes.route(vehicle)[index - 1];
    }

    private void verify() {
        for (int vehicle = 0; vehicle < VEHICLE_COUNT; vehicle++) {
            assertThat(oracle.isFeasible(vehicle, routes.route(vehicle))).isTrue();
        }
        assertThat(routes.cost()).isEqualTo(oracle.cost(routes.toArrays()));
        assertThat(routes.shortfall()).isEqualTo(oracle.shortfall(routes.toArrays()));
    }
}
