package io.github.timefoldda.internal.routing;

import static org.assertj.core.api.Assertions.assertThat;

import io.github.timefoldda.internal.problem.PairSpec;
import io.github.timefoldda.internal.problem.Problem;
import io.github.timefoldda.internal.problem.Travel;
import io.github.timefoldda.internal.problem.VehicleSpec;
import io.github.timefoldda.internal.problem.VisitSpec;
import io.github.timefoldda.internal.problem.Windows;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/**
 * One bus on a straight road, with visit {@code i} at kilometre {@code 10 * (i + 1)}. It has driven the pair 0-1, and picked up
 * 2 for 3. The pair 4-5 and the single visit 6 are waiting.
 */
class PastTest {

    private static final int DEPOT = 7;
    private static final double OPEN = Double.POSITIVE_INFINITY;

    private final List<VisitSpec> visits = new ArrayList<>(IntStream.range(0, DEPOT)
            .mapToObj(
                    visit -> VisitSpec.builder(visit).demand(0).window(0, 1000).build())
            .toList());
    private final List<PairSpec> pairs =
            new ArrayList<>(List.of(PairSpec.of(0, 1, 4), PairSpec.of(2, 3, 4), PairSpec.of(4, 5, 8)));
    private final VehicleSpec.Builder bus = VehicleSpec.builder("bus", DEPOT, Problem.NOWHERE)
            .capacity(10)
            .keptVisits(new int[] {0, 1, 2})
            .pinnedCount(3);
    private boolean lacksRoad;

    private int[] plan() {
        Travel road =
                (from, to) -> lacksRoad && from == 0 && to == 1 ? OPEN : 10.0 * Math.abs((from + 1) % 8 - (to + 1) % 8);
        Problem problem = Problem.builder(road)
                .visits(visits)
                .vehicles(List.of(bus.build()))
                .pairs(pairs)
                .depotLabels(List.of("depot"))
                .build();
        return new Engine(problem, new Options(false, 1, null, 1, null, null, null), () -> false, null)
                .run()
                .routes()[0];
    }

    private void close(int visit, double time) {
        visits.set(visit, visits.get(visit).toBuilder().window(0, time).build());
    }

    @ParameterizedTest
    @ValueSource(strings = {"nothing", "window", "ride", "load", "load aboard", "demand", "road"})
    void aBreachInThePastBarsNothing(String breach) {
        switch (breach) {
            case "window" -> close(1, 18);
            case "ride" -> pairs.set(0, pairs.get(0).withMaxRide(8));
            case "load" -> pairs.set(0, pairs.get(0).withLoad(12));
            case "load aboard" -> pairs.set(1, pairs.get(1).withLoad(12));
            case "demand" -> visits.set(0, visits.get(0).toBuilder().demand(15).build());
            case "road" -> lacksRoad = true;
            default -> {}
        }

        assertThat(plan()).containsExactly(0, 1, 2, 3, 4, 5, 6);
    }

    @Test
    void whatWouldAddABreachOfItsOwnStaysOut() {
        close(1, 18);
        close(6, 69);
        pairs.set(0, pairs.get(0).withLoad(12));
        pairs.set(2, pairs.get(2).withLoad(11));

        assertThat(plan()).containsExactly(0, 1, 2, 3);
    }

    @Test
    void aRouteThatIsShortEnoughInALaterWindowHasNothingToForgive() {
        visits.set(
                0,
                visits.get(0).toBuilder().windows(Windows.of(0, 20, 500, 600)).build());
        visits.set(1, visits.get(1).toBuilder().window(510, 1000).build());
        bus.maxDuration(60);

        assertThat(plan()).containsExactly(0, 1, 2, 3, 4, 5);
    }

    @Test
    void nothingMoreIsLoadedAtAStartThatWasOverloaded() {
        visits.set(0, visits.get(0).toBuilder().demand(15).build());
        visits.set(6, visits.get(6).toBuilder().demand(1).build());

        assertThat(plan()).containsExactly(0, 1, 2, 3, 4, 5);
    }

    @ParameterizedTest
    @ValueSource(strings = {"window", "shift", "stops", "distance", "duration", "last service"})
    void goodsAboardAreDeliveredAfterABreachEvenIfThatAddsToIt(String breach) {
        switch (breach) {
            case "window" -> IntStream.range(2, DEPOT).forEach(visit -> close(visit, 25));
            case "shift" -> bus.shiftEnd(25);
            case "stops" -> bus.maxStops(2);
            case "distance" -> bus.maxDistance(25);
            case "duration" -> bus.maxDuration(25);
            default -> bus.latestServiceStart(25);
        }

        assertThat(plan()).containsExactly(0, 1, 2, 3);
    }
}
