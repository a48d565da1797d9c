package io.github.timefoldda.internal.routing;

import static org.assertj.core.api.Assertions.assertThat;

import io.github.timefoldda.internal.problem.Coordinates;
import io.github.timefoldda.internal.problem.PairSpec;
import io.github.timefoldda.internal.problem.Problem;
import io.github.timefoldda.internal.problem.VehicleSpec;
import io.github.timefoldda.internal.problem.VisitSpec;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Orders between one hub and its customers, written as pairs for a few vans, and as plain visits with a van per trip. */
class HubTest {

    private static final int ORDERS = 80;
    private static final int CAPACITY = 40;

    private final Random random = new Random(7);
    private final double[] x = random.ints(ORDERS, -500, 500).asDoubleStream().toArray();
    private final double[] y = random.ints(ORDERS, -500, 500).asDoubleStream().toArray();
    private final int[] loads = random.ints(ORDERS, 1, 10).toArray();

    @ParameterizedTest
    @CsvSource({"1, false", "3, false", "3, true"})
    void pairsCostNoMoreThanPlainTrips(int vanCount, boolean areCollected) {
        Problem pairs = problem(2 * ORDERS, vanCount)
                .visits(IntStream.range(0, 2 * ORDERS)
                        .mapToObj(visit -> visit(visit, 0))
                        .toList())
                .pairs(IntStream.range(0, ORDERS)
                        .mapToObj(order -> areCollected
                                ? PairSpec.of(order, ORDERS + order, loads[order])
                                : PairSpec.of(ORDERS + order, order, loads[order]))
                        .toList())
                .build();
        Problem trips = problem(ORDERS, ORDERS)
                .visits(IntStream.range(0, ORDERS)
                        .mapToObj(visit -> visit(visit, loads[visit]))
                        .toList())
                .build();

        Plan plan = run(pairs);

        new Oracle(pairs).verify(plan);
        assertThat(new Oracle(pairs).shortfall(plan.routes())).isZero();
        assertThat(plan.cost()).isLessThan(1.01 * run(trips).cost());
    }

    private static VisitSpec visit(int label, double demand) {
        return VisitSpec.builder(label).demand(demand).build();
    }

    /** All places beyond the customers lie at the hub. */
    private Problem.Builder problem(int visitCount, int vanCount) {
        double[] east = Arrays.copyOf(x, visitCount + 1);
        double[] north = Arrays.copyOf(y, visitCount + 1);
        VehicleSpec van = VehicleSpec.builder("van", visitCount, visitCount)
                .capacity(CAPACITY)
                .build();
        return Problem.builder((from, to) -> Math.rint(Math.hypot(east[from] - east[to], north[from] - north[to])))
                .vehicles(Collections.nCopies(vanCount, van))
                .depotLabels(List.of("hub"))
                .coordinates(new Coordinates(east, north));
    }

    private static Plan run(Problem problem) {
        return new Engine(problem, new Options(false, 1, null, 1, null, null, null), () -> false, null).run();
    }
}
