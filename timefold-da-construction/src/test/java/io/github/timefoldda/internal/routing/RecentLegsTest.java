package io.github.timefoldda.internal.routing;

import static org.assertj.core.api.Assertions.assertThat;

import io.github.timefoldda.internal.problem.Legs;
import io.github.timefoldda.internal.problem.Problem;
import io.github.timefoldda.internal.problem.RecentLegs;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** On problems that are too large for a table. */
class RecentLegsTest {

    private static final int VISIT_COUNT = 2100;

    private static RecentLegs legsOf(Problem problem) {
        return new RecentLegs(new Legs(problem, IntStream.range(0, VISIT_COUNT).toArray()));
    }

    @ParameterizedTest
    @ValueSource(longs = {1, 2, 3, 4, 5, 6})
    void answersAsTheTravelDoes(long seed) {
        Problem problem = RandomProblem.of(seed, VISIT_COUNT, 3);
        RecentLegs legs = legsOf(problem);
        Random random = new Random(seed);
        for (int asked = 0; asked < 30_000; asked++) {
            int from = random.nextInt(150);
            int to = 150 + random.nextInt(150);

            // Adding 0 drops the sign of a free leg.
            assertThat(legs.ask(from, to, false) + 0.0)
                    .isEqualTo(problem.travel().cost(from, to));
            if (problem.isTimed()) {
                assertThat(legs.ask(from, to, true) + 0.0)
                        .isEqualTo(problem.travel().time(from, to));
            }
        }
    }

    @Test
    void theLegsOfOneRouteAreSeldomAskedTwice() {
        Grid grid = new Grid(VISIT_COUNT).fleet(3, VISIT_COUNT);
        RecentLegs legs = legsOf(grid.build());
        grid.calls.set(0);

        for (int asked = 0; asked < 10 * 40 * 40; asked++) {
            legs.ask(asked / 40 % 40, asked % 40, false);
        }

        assertThat(grid.calls.get()).isBetween(40L * 39, 2L * 40 * 40);
    }
}
