package io.github.timefoldda.internal.routing.route;

import static org.assertj.core.api.Assertions.assertThat;

import io.github.timefoldda.internal.problem.Problem;
import io.github.timefoldda.internal.problem.WorkingProblem;
import io.github.timefoldda.internal.routing.Oracle;
import io.github.timefoldda.internal.routing.RandomProblem;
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
    void tailSwapsAndReversalsKeepRoutesFeasibleAndCanBeTakenBack() {
        int swaps = 0;
        int reversals = 0;
        for (int seed = 0; seed < 96; seed++) {
            plan(seed);
            Journal journal = new Journal(routes);
            Random random = new Random(seed);
            for (int step = 0; step < 100; step++) {
                int[][] before = routes.toArrays();
                int node = anyNode(random);
                journal.begin();
                if (step % 2 == 0) {
                    swaps += new TailSwap(routes, journal).tryAt(node, anyNode(random), 1000) ? 1 : 0;
                } else if (routes.isVisit(node)) {
                    reversals += new Reversal(routes, journal).improveFrom(node, 50) ? 1 : 0;
                }
                verify();
                if (step % 4 == 0) {
                    journal.rollBack();
                    assertThat(routes.toArrays()).isDeepEqualTo(before);
                    verify();
                }
            }
        }
        assertThat(swaps).isGreaterThan(100);
        assertThat(reversals).isGreaterThan(100);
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
