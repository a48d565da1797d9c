package io.github.timefoldda.internal.routing;

import static org.assertj.core.api.Assertions.assertThat;

import io.github.timefoldda.internal.problem.Problem;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

/** A grid that needs 300 routes, which is more than one annealing takes. */
class DistrictsTest {

    private static final int VISITS = 3000;
    private static final int CAPACITY = 10;

    private final Grid grid = new Grid(VISITS).fleet(330, CAPACITY);
    private final Problem problem = grid.build();

    private Plan run(int threadCount, ClusterObserver observer) {
        return new Engine(problem, new Options(false, 0, null, threadCount, null, null, null), () -> false, observer)
                .run();
    }

    /** Each visit takes its share of a full van there and back, which no plan can beat. */
    @Test
    void theFirstPlanIsCloseToTheLowerBoundOnAnyNumberOfThreads() {
        double bound = IntStream.range(0, VISITS)
                .mapToDouble(visit -> 2 * grid.cost(VISITS, visit) / CAPACITY)
                .sum();

        Plan plan = run(1, null);

        new Oracle(problem).verify(plan);
        assertThat(new Oracle(problem).shortfall(plan.routes())).isZero();
        assertThat(plan.cost() / bound).isBetween(1.0, 1.13);
        assertThat(run(3, null).routes()).isDeepEqualTo(plan.routes());
    }

    @Test
    void anObserverSeesTheClustersMultiplyAsTheTemperatureFalls() {
        List<Double> temperatures = new ArrayList<>();
        List<Integer> counts = new ArrayList<>();

        run(1, (temperature, count, clusters) -> {
            temperatures.add(temperature);
            counts.add(count);
            assertThat(Arrays.stream(clusters).max().orElseThrow()).isLessThan(count);
        });

        assertThat(temperatures).isSortedAccordingTo(Comparator.reverseOrder()).doesNotHaveDuplicates();
        assertThat(counts).isSorted().startsWith(1, 2);
        assertThat(counts.get(counts.size() - 1)).isGreaterThanOrEqualTo(VISITS / CAPACITY);
    }
}
