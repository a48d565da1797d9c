package io.github.timefoldda;

import static io.github.timefoldda.fixture.Line.at;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;

import ai.timefold.solver.core.api.domain.entity.PlanningEntity;
import ai.timefold.solver.core.api.domain.entity.PlanningPinToIndex;
import ai.timefold.solver.core.api.domain.lookup.PlanningId;
import ai.timefold.solver.core.api.domain.solution.PlanningEntityCollectionProperty;
import ai.timefold.solver.core.api.domain.valuerange.ValueRangeProvider;
import ai.timefold.solver.core.api.domain.variable.PlanningListVariable;
import io.github.timefoldda.fixture.Line;
import io.github.timefoldda.fixture.Line.Spot;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.junit.jupiter.api.Named;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;

/** The ways in which a model says which pickup goes with which delivery. */
class PairsTest {

    enum Kind {
        PICK_UP,
        DROP_OFF
    }

    static final class Shipment {
        Call from;
        Call copyOfFrom;

        @Override
        public String toString() {
            return "shipment of " + from;
        }
    }

    static final class Call {
        @PlanningId
        final int code;

        final Spot location;
        int demand;
        int handsBack;
        Integer longestRide;
        Integer closes;
        int work;
        Call source;
        Call target;
        Call partner;
        int sourceCode;
        Shipment shipment;
        Kind kind;

        Call(int x) {
            code = x;
            location = at(x);
        }

        @Override
        public String toString() {
            return "call-" + code;
        }
    }

    @PlanningEntity
    static final class Cab {
        final Spot depot = at(0);
        int capacity = 5;

        @PlanningListVariable
        List<Call> calls = new ArrayList<>();

        @PlanningPinToIndex
        int served;
    }

    static final class Shift {
        @PlanningEntityCollectionProperty
        final List<Cab> cabs = new ArrayList<>(List.of(new Cab()));

        @ValueRangeProvider
        final List<Call> calls = new ArrayList<>();

        Call add(int x) {
            calls.add(new Call(x));
            return calls.get(calls.size() - 1);
        }

        Call call(int x) {
            return calls.stream().filter(call -> call.code == x).findFirst().orElseThrow();
        }

        void pair(int from, int to, int load) {
            Call pickup = add(from);
            Call delivery = add(to);
            pickup.target = delivery;
            pickup.partner = delivery;
            pickup.kind = Kind.PICK_UP;
            pickup.demand = load;
            pickup.shipment = new Shipment();
            pickup.shipment.from = pickup;
            pickup.shipment.copyOfFrom = new Call(from);
            delivery.source = pickup;
            delivery.partner = pickup;
            delivery.sourceCode = from;
            delivery.kind = Kind.DROP_OFF;
            delivery.demand = -load;
            delivery.shipment = pickup.shipment;
        }

        List<Integer> route(int cab) {
            return cabs.get(cab).calls.stream().map(call -> call.code).toList();
        }
    }

    private final Shift shift = new Shift();

    private DaResult<Cab, Call> initialize(String properties) {
        return Line.<Cab, Call>byPaths(properties).getPayload().initialize(shift);
    }

    private static Named<?> adapter(Consumer<RoutingModel<Cab, Call, Spot>> link) {
        return Line.<Cab, Call>byAdapter(
                call -> call.location, model -> link.accept(model.capacity(call -> call.demand, cab -> cab.capacity)));
    }

    static Stream<Named<?>> links() {
        return Stream.of(
                Line.byPaths("pickup=source"),
                Line.byPaths("delivery=target"),
                Line.byPaths("pickup=source delivery=target"),
                Line.byPaths("pickup=sourceCode"),
                Line.byPaths("pickup=shipment.from"),
                Line.byPaths("pickup=shipment.copyOfFrom"),
                Line.byPaths("pickup=partner isPickup=kind"),
                Line.byPaths("order=shipment isPickup=kind"),
                adapter(model -> model.pickup(call -> call.source)),
                adapter(model -> model.delivery(call -> call.target)),
                adapter(model -> model.order(call -> call.shipment, call -> call.kind == Kind.PICK_UP)));
    }

    /** Both loads do not fit at once, so the cab doubles back: 0, 40, 20, 30, 10, 0, with the ordinary call on the way. */
    @ParameterizedTest
    @MethodSource("links")
    void everyLinkMakesTheSamePairs(DaInitializer<Object, Cab, Call> initializer) {
        shift.pair(40, 20, 3);
        shift.pair(30, 10, 3);
        shift.add(5);

        DaResult<Cab, Call> result = initializer.initialize(shift);

        assertThat(shift.route(0)).hasSize(5).containsSubsequence(40, 20, 30, 10);
        assertThat(result.cost()).isEqualTo(100);
    }

    /** Two loads that fit at once cost 80, and two that do not 100. */
    @ParameterizedTest
    @CsvSource({"3,0,-3,100", "3,0,3,100", "3,0,0,100", "0,0,3,100", "-3,0,3,100", "0,3,3,100", "2,0,-2,80", "0,2,2,80"
    })
    void theLoadMayBeOnEitherVisitWithAnySign(int pickupDemand, int pickupReturn, int deliveryDemand, int cost) {
        shift.pair(40, 20, 0);
        shift.pair(30, 10, 0);
        for (Call call : shift.calls) {
            call.demand = call.kind == Kind.PICK_UP ? pickupDemand : deliveryDemand;
            call.handsBack = call.kind == Kind.PICK_UP ? pickupReturn : 0;
        }

        DaResult<Cab, Call> result = initialize("pickup=source returned=handsBack");

        assertThat(result.unplaced()).isEmpty();
        assertThat(result.cost()).isEqualTo(cost);
    }

    @ParameterizedTest
    @CsvSource({"40,20,0", "40,19,2", "20,20,0", "20,19,2"})
    void eitherVisitMayGiveTheLongestRide(int giver, int longestRide, int unplaced) {
        shift.pair(40, 20, 1);
        shift.call(giver).longestRide = longestRide;

        assertThat(initialize("pickup=source maxRideTime=longestRide").unplaced())
                .hasSize(unplaced);
    }

    @Test
    void aWindowThatIsTooShortIsTheReasonForBothVisits() {
        shift.pair(40, 20, 1);
        shift.call(20).closes = 5;
        shift.call(20).work = 10;

        var result = initialize("pickup=source readyTime=handsBack dueTime=closes dueTimeBounds=end serviceTime=work");

        assertThat(result.unplaced())
                .extracting(DaResult.Unplaced::reason)
                .containsExactly(UnplacedReason.TIME_WINDOW, UnplacedReason.TIME_WINDOW);
    }

    @Test
    void aDeliveryFollowsItsPinnedPickup() {
        shift.pair(40, 20, 3);
        Cab second = new Cab();
        shift.cabs.add(second);
        second.calls.add(shift.call(40));
        second.served = 1;

        initialize("pickup=source");

        assertThat(shift.route(1)).containsExactly(40, 20);
    }

    static Stream<Arguments> badInput() {
        String byOrder = "order=shipment isPickup=kind";
        return Stream.of(
                bad("pickup=source", "call-20;call-40;not in the plan", shift -> shift.calls.remove(0)),
                bad("delivery=target", "call-40;call-20;not in the plan", shift -> shift.calls.remove(1)),
                bad("pickup=sourceCode", "call-20;(40);not in the plan", shift -> shift.calls.remove(0)),
                bad("pickup=shipment.from", "call-40;itself", shift -> shift.calls.remove(1)),
                bad(byOrder, "pickups [call-40];deliveries []", shift -> shift.calls.remove(1)),
                bad(byOrder, "deliveries [call-20, call-7]", shift -> shift.add(7).shipment = shift.call(40).shipment),
                bad("pickup=source", "call-20;call-7;call-40", shift -> shift.add(7).source = shift.call(40)),
                bad("pickup=partner", "call-20;call-40;cycle", shift -> {}),
                bad("pickup=source", "call-7;cycle", shift -> shift.add(7).source = shift.call(7)),
                bad(
                        "pickup=source",
                        "call-20;call-40;on a route",
                        shift -> shift.cabs.get(0).calls.add(shift.call(20))),
                bad("pickup=source demand=demand", "call-20;call-40;differs", shift -> shift.call(20).demand = -2),
                bad("order=shipment", "isPickup", shift -> {}),
                bad("order=shipment isPickup=code", "call-40;not a boolean", shift -> {}),
                bad("maxRideTime=longestRide", "nothing links", shift -> {}),
                bad("demand=demand", "call-20;negative;pickup", shift -> {}));
    }

    private static Arguments bad(String properties, String fragments, Consumer<Shift> damage) {
        return Arguments.of(properties, fragments, damage);
    }

    @ParameterizedTest(name = "{0}: {1}")
    @MethodSource("badInput")
    void badInputNamesTheVisitsAndWritesNothing(String properties, String fragments, Consumer<Shift> damage) {
        shift.pair(40, 20, 3);
        damage.accept(shift);
        List<Integer> before = shift.route(0);

        assertThatIllegalArgumentException()
                .isThrownBy(() -> initialize(properties))
                .withMessageContainingAll((fragments + ";\nMaybe ").split(";"));
        assertThat(shift.route(0)).isEqualTo(before);
    }
}
