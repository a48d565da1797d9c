package io.github.timefoldda.internal.routing;

import static org.assertj.core.api.Assertions.assertThat;

import io.github.timefoldda.internal.problem.PairSpec;
import io.github.timefoldda.internal.problem.Problem;
import io.github.timefoldda.internal.problem.VehicleSpec;
import io.github.timefoldda.internal.problem.VisitSpec;
import io.github.timefoldda.internal.routing.Plan.Reason;
import java.util.List;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

/** Visits 0, 1 and 2 and then the depot lie on a line, ten apart, and 0 is the pickup of 1. */
class DiagnosisTest {

    private static final PairSpec PAIR = PairSpec.of(0, 1, 5);

    private static VehicleSpec.Builder van() {
        return VehicleSpec.builder("van", 3, 3).capacity(5);
    }

    private static Plan plan(PairSpec pair, VehicleSpec.Builder van, UnaryOperator<VisitSpec.Builder> change) {
        Problem problem = Problem.builder((from, to) -> 10.0 * Math.abs(from - to))
                .visits(IntStream.range(0, 3)
                        .mapToObj(visit ->
                                change.apply(VisitSpec.builder(visit).demand(0)).build())
                        .toList())
                .vehicles(List.of(van.build()))
                .pairs(List.of(pair))
                .depotLabels(List.of("depot"))
                .build();
        Plan plan = new Engine(problem, new Options(false, 1, null, 1, null, null, null), () -> false, null).run();
        new Oracle(problem).verify(plan);
        return plan;
    }

    private static void assertPairIsLeftOut(Plan plan, Reason reason) {
        assertThat(plan.unplaced()).containsExactly(new Plan.Unplaced(0, reason), new Plan.Unplaced(1, reason));
    }

    @Test
    void bothVisitsOfAPairGetTheReasonOfTheRuleThatItBreaks() {
        assertPairIsLeftOut(plan(PAIR.withLoad(6), van(), visit -> visit), Reason.CAPACITY);
        assertPairIsLeftOut(plan(PAIR, van().maxStops(1), visit -> visit), Reason.ROUTE_LIMIT);
        assertPairIsLeftOut(plan(PAIR, van().maxDistance(59), visit -> visit), Reason.ROUTE_LIMIT);
        assertPairIsLeftOut(
                plan(PAIR, van().loadingTime(1).latestServiceStart(40), visit -> visit), Reason.TIME_WINDOW);
        assertPairIsLeftOut(plan(PAIR.withMaxRide(10), van().speed(0.5), visit -> visit), Reason.RIDE_TIME);
    }

    @Test
    void boundsAreInclusive() {
        Plan plan = plan(PAIR.withMaxRide(10), van().maxStops(3).maxDistance(60).latestServiceEnd(50), visit -> visit);

        assertThat(plan.unplaced()).isEmpty();
    }

    @Test
    void aPrizeIsBlamedOnlyIfThereIsRoom() {
        assertThat(plan(PAIR, van(), visit -> visit.prize(5)).unplaced())
                .extracting(Plan.Unplaced::reason)
                .containsOnly(Reason.NOT_WORTH_IT);
        assertThat(plan(PAIR, van().maxStops(2), visit -> visit.prize(500)).unplaced())
                .containsExactly(new Plan.Unplaced(2, Reason.FLEET_FULL));
    }

    @Test
    void theDeliveryOfAPinnedPickupComesBeforeAnyOtherVisitAndAtAnyPrice() {
        Plan plan = plan(
                PAIR,
                van().maxStops(2).keptVisits(0).pinnedCount(1),
                visit -> visit.build().label().equals(2) ? visit.priority(100) : visit.prize(0));

        assertThat(plan.routes()[0]).containsExactly(0, 1);
    }

    @Test
    void theDeliveryOfAPickupOnAPinnedVehicleHasNoVehicle() {
        Plan plan = plan(PAIR, van().keptVisits(0).pinnedCount(VehicleSpec.PINNED), visit -> visit);

        assertThat(plan.unplaced()).contains(new Plan.Unplaced(1, Reason.NO_ALLOWED_VEHICLE));
    }
}
