package io.github.timefoldda.internal.problem;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;

import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class ProblemTest {

    private static Problem.Builder threeVisits(PairSpec... pairs) {
        return Problem.builder((from, to) -> 1)
                .visits(Stream.of("Ann", "Bob", "Cy")
                        .map(name -> VisitSpec.builder(name).build())
                        .toList())
                .vehicles(List.of(VehicleSpec.builder("van", Problem.NOWHERE, Problem.NOWHERE)
                        .build()))
                .pairs(List.of(pairs));
    }

    private static void assertRejected(Problem.Builder builder, String... words) {
        assertThatIllegalArgumentException()
                .isThrownBy(builder::build)
                .withMessageContainingAll(words)
                .withMessageContaining("\nMaybe ");
    }

    @Test
    void badPairsAreRejectedByName() {
        assertRejected(threeVisits(PairSpec.of(-1, 1)), "Bob", "not in the plan");
        assertRejected(threeVisits(PairSpec.of(0, 1), PairSpec.of(0, 2)), "Ann", "Bob", "Cy", "as their pickup");
        assertRejected(threeVisits(PairSpec.of(0, 1), PairSpec.of(1, 0)), "Ann", "Bob", "cycle");
        assertRejected(threeVisits(PairSpec.of(2, 2)), "Cy", "cycle");
        assertRejected(threeVisits(PairSpec.of(0, 1), PairSpec.of(1, 2)), "Bob", "both a delivery and a pickup");
        assertRejected(
                threeVisits(PairSpec.of(0, 1))
                        .mapVehicles(van -> van.toBuilder().keptVisits(1).build()),
                "Ann",
                "Bob",
                "is on a route");
    }

    @Test
    void aBadSpeedOrWindowIsRejectedByName() {
        assertRejected(threeVisits().mapVehicles(van -> van.toBuilder().speed(0).build()), "van", "speed (0.0)");
        assertRejected(
                threeVisits()
                        .mapVisits(visit -> visit.toBuilder()
                                .windows(Windows.of(0, 100, 9, 8))
                                .build()),
                "Ann",
                "closes (8.0)");
    }

    @Test
    void windowsAreSortedAndMerged() {
        assertThat(Windows.of(50, 60, 0, 10, 10, 20, 2, 3)).hasToString("[0.0, 20.0, 50.0, 60.0]");
    }
}
