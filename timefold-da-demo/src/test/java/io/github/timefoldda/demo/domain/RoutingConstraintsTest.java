package io.github.timefoldda.demo.domain;

import static io.github.timefoldda.demo.domain.Units.UNBOUNDED;

import ai.timefold.solver.core.api.score.stream.Constraint;
import ai.timefold.solver.core.api.score.stream.ConstraintFactory;
import ai.timefold.solver.test.api.score.stream.ConstraintVerifier;
import ai.timefold.solver.test.api.score.stream.SingleConstraintAssertion;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collections;
import java.util.List;
import java.util.function.BiFunction;
import org.junit.jupiter.api.Test;

/** One vehicle on a straight road, with its depot at 0. */
class RoutingConstraintsTest {

    private static final int ISLAND = 99;
    private static final Roads ROAD =
            (from, to) -> to.node() == ISLAND ? Roads.UNREACHABLE : Math.abs(from.node() - to.node());
    private static final ConstraintVerifier<RoutingConstraints, RoutePlan> VERIFIER =
            ConstraintVerifier.build(new RoutingConstraints(), RoutePlan.class, Vehicle.class, Visit.class);

    private final List<Visit> visits = new ArrayList<>();
    private final List<Visit> route = new ArrayList<>();
    private Location end = at(0);
    private long[] capacity = {100, 100};
    private TimeWindow shift = new TimeWindow(0, UNBOUNDED);
    private long maxDuration = UNBOUNDED;
    private Vehicle.Tariff tariff = new Vehicle.Tariff(0, 1);
    private BitSet allowed;

    @Test
    void capacityCountsTheExcessOfEveryDimension() {
        stopAt(1);
        stopAt(2);
        capacity = new long[] {6, 10};
        verify(RoutingConstraints::capacity).penalizesBy(0);
        capacity = new long[] {5, 7};
        verify(RoutingConstraints::capacity).penalizesBy(1 + 3);
    }

    @Test
    void theLoadIsJudgedWhereItIsHighest() {
        capacity = new long[] {7, 100};
        stopAt(1);
        stopAt(2);
        route.get(0).collect(new long[] {6, 0}); // It leaves with 6, and then holds 9 and 6.
        verify(RoutingConstraints::capacity).penalizesBy(2);
        Collections.reverse(route); // 6, 3 and 6.
        verify(RoutingConstraints::capacity).penalizesBy(0);
    }

    @Test
    void aParcelTakesRoomOnlyBetweenItsStopsAndThePickupComesFirst() {
        capacity = new long[] {6, 100};
        List.of(1, 2, 3).forEach(this::stopAt);
        route.get(1).collect(new long[] {3, 5});
        route.get(2).deliverFrom(route.get(1)); // 6, 3, 3 and 0.
        verify(RoutingConstraints::capacity).penalizesBy(0);
        verify(RoutingConstraints::pickupFirst).penalizesBy(0);
        verify(RoutingConstraints::pairTogether).penalizesBy(0);
        Collections.reverse(route);
        verify(RoutingConstraints::pickupFirst).penalizesBy(1);
    }

    @Test
    void aWindowBoundsTheStartOfServiceInclusively() {
        stopAt(10, 0, 10);
        verify(RoutingConstraints::timeWindow).penalizesBy(0);
    }

    @Test
    void waitingAndServiceDelayLaterVisits() {
        stopAt(10, 40, 50); // Leaves at 45.
        stopAt(20, 0, 52); // Arrives at 55, and leaves at 60.
        stopAt(21, 0, 51); // Arrives at 61.
        verify(RoutingConstraints::timeWindow).penalizesBy(3 + 10);
    }

    @Test
    void theShiftIncludesTheWayHomeUnlessTheRouteIsOpen() {
        shift = new TimeWindow(100, 120);
        stopAt(10);
        verify(RoutingConstraints::shiftEnd).penalizesBy(5);
        end = null;
        verify(RoutingConstraints::shiftEnd).penalizesBy(0);
    }

    @Test
    void aLateDepartureKeepsWaitingOutOfTheDuration() {
        maxDuration = 25;
        stopAt(10, 500, 600);
        verify(RoutingConstraints::maxDuration).penalizesBy(0);
    }

    @Test
    void waitingThatNoDepartureAvoidsCounts() {
        maxDuration = 100;
        stopAt(10, 0, 30); // So it departs by 20.
        stopAt(20, 200, 300); // So it is home at 225.
        verify(RoutingConstraints::maxDuration).penalizesBy(105);
    }

    @Test
    void eachVisitOnAForbiddenVehicleCounts() {
        allowed = new BitSet();
        allowed.set(2);
        List.of(1, 2, 3).forEach(this::stopAt);
        verify(RoutingConstraints::allowedVehicle).penalizesBy(2);
    }

    @Test
    void eachLegWithoutARoadCounts() {
        stopAt(ISLAND);
        stopAt(1);
        verify(RoutingConstraints::reachable).penalizesBy(1);
        end = at(ISLAND);
        verify(RoutingConstraints::reachable).penalizesBy(2);
    }

    @Test
    void aVisitLeftOutCostsItsPrizeOrElseFeasibility() {
        stopAt(1);
        visit(2, 0, UNBOUNDED, null);
        visit(3, 0, UNBOUNDED, 70L);
        route.add(visit(4, 0, UNBOUNDED, 900L));
        verify(RoutingConstraints::requiredVisit).penalizesBy(1);
        verify(RoutingConstraints::missedPrize).penalizesBy(70);
        verify(RoutingConstraints::serveAtAnyPrice).penalizes(2);
    }

    @Test
    void onlyAUsedVehicleCosts() {
        tariff = new Vehicle.Tariff(400, 1.5);
        end = at(4);
        verify(RoutingConstraints::fixedCost).penalizesBy(0);
        verify(RoutingConstraints::travelCost).penalizesBy(0);
        stopAt(10);
        verify(RoutingConstraints::fixedCost).penalizesBy(400);
        verify(RoutingConstraints::travelCost).penalizesBy(24);
    }

    private static Location at(int node) {
        return new Location(node, node, 0, ROAD);
    }

    private void stopAt(int node) {
        stopAt(node, 0, UNBOUNDED);
    }

    private void stopAt(int node, long opens, long closes) {
        route.add(visit(node, opens, closes, null));
    }

    /** Each has a demand of 3 and 5, and takes 5 to serve. */
    private Visit visit(int node, long opens, long closes, Long prize) {
        Visit visit = new Visit(
                visits.size(), "at " + node, at(node), new long[] {3, 5}, new TimeWindow(opens, closes), 5, prize);
        visits.add(visit);
        return visit;
    }

    private SingleConstraintAssertion verify(BiFunction<RoutingConstraints, ConstraintFactory, Constraint> constraint) {
        Vehicle van = new Vehicle(
                0, "van", at(0), end, capacity, new Vehicle.Hours(shift, maxDuration, true), tariff, allowed);
        van.getVisits().addAll(route);
        RoutePlan plan = new RoutePlan(List.of(van), visits);
        return VERIFIER.verifyThat(constraint).givenSolution(plan).settingAllShadowVariables();
    }
}
