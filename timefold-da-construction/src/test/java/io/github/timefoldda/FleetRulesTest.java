package io.github.timefoldda;

import static io.github.timefoldda.fixture.Line.at;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;

import io.github.timefoldda.fixture.Line;
import io.github.timefoldda.fixture.Line.Spot;
import java.time.Duration;
import java.util.Arrays;
import java.util.List;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;

/** Each rule of a route, by paths and by an adapter, on both sides of its bound. */
class FleetRulesTest {

    record Slot(Object start, Object end) {}

    record Roads(int slowness) {
        long between(Spot from, Spot to) {
            return slowness * from.timeTo(to);
        }

        Duration driveBetween(Spot from, Spot to) {
            return Duration.ofMinutes(between(from, to));
        }
    }

    static final class Stop {
        final Spot location;
        int kilos;
        int empties;
        int work;
        Integer closes;
        List<Slot> slots;
        Integer morningFrom;
        Integer morningTo;
        Integer eveningFrom;
        Integer eveningTo;

        Stop(int x) {
            location = at(x);
        }

        @Override
        public String toString() {
            return "stop-" + (int) location.x();
        }
    }

    static final class Truck {
        final Spot depot = at(0);
        final int limit;
        final Roads roads;
        Integer backBy;

        Truck(int limit) {
            this.limit = limit;
            roads = limit > 1 ? new Roads(limit) : null;
        }

        long ownTime(Spot from, Spot to) {
            return limit * from.timeTo(to);
        }

        @Override
        public String toString() {
            return "truck";
        }
    }

    private static DaResult<Truck, Stop> plan(String properties, Truck truck, Stop... stops) {
        return Line.<Truck, Stop>byPaths(properties).getPayload().plan("day", List.of(truck), List.of(stops));
    }

    private static Stream<Arguments> rule(
            int justEnough, int tooTight, String properties, Consumer<RoutingModel<Truck, Stop, Spot>> rule) {
        Consumer<RoutingModel<Truck, Stop, Spot>> service = model -> model.serviceTime(stop -> stop.work);
        return Stream.of(
                        Line.<Truck, Stop>byPaths(properties + " serviceTime=work"),
                        Line.<Truck, Stop>byAdapter(stop -> stop.location, service.andThen(rule)))
                .map(initializer -> Arguments.of(initializer, justEnough, tooTight));
    }

    /** The stops are at 10 and 30, and take 5 each, so the route drives 60 and lasts 70. The truck is due back at 130. */
    static Stream<Arguments> rules() {
        return Stream.of(
                        rule(2, 1, "maxStops=limit", model -> model.maxStops(truck -> truck.limit)),
                        rule(60, 59, "maxDistance=limit", model -> model.maxDistance(truck -> truck.limit)),
                        rule(
                                35,
                                34,
                                "latestServiceStart=limit",
                                model -> model.latestServiceStart(truck -> truck.limit)),
                        rule(40, 39, "latestServiceEnd=limit", model -> model.latestServiceEnd(truck -> truck.limit)),
                        rule(
                                60,
                                61,
                                "loadingTime=limit shiftEnd=backBy",
                                model -> model.loadingTime(truck -> truck.limit).shiftEnd(truck -> truck.backBy)),
                        rule(
                                7,
                                6,
                                "demand=kilos returned=empties capacity=limit",
                                model ->
                                        model.capacity(stop -> stop.kilos, stop -> stop.empties, truck -> truck.limit)),
                        rule(
                                2,
                                3,
                                "vehicleTravelTime=roads.between shiftEnd=backBy",
                                model -> model.vehicleTravelTime(truck -> truck.roads::between)
                                        .shiftEnd(truck -> truck.backBy)),
                        rule(
                                2,
                                3,
                                "vehicleTravel=ownTime shiftEnd=backBy",
                                model -> model.vehicleTravel(truck -> truck::ownTime)
                                        .shiftEnd(truck -> truck.backBy)),
                        rule(
                                2,
                                1,
                                "speed=limit dueTime=closes dueTimeBounds=start",
                                model -> model.speed(truck -> truck.limit)
                                        .window(stop -> null, stop -> stop.closes, DueTimeBounds.SERVICE_START)))
                .flatMap(both -> both);
    }

    @ParameterizedTest
    @MethodSource("rules")
    void eachRuleHoldsExactly(DaInitializer<Object, Truck, Stop> initializer, int justEnough, int tooTight) {
        Stop near = new Stop(10);
        Stop far = new Stop(30);
        near.work = 5;
        far.work = 5;
        far.closes = 20;
        near.kilos = 1;
        near.empties = 6;
        far.kilos = 4;
        far.empties = 1;
        List<Truck> trucks = List.of(new Truck(justEnough), new Truck(tooTight));
        trucks.forEach(truck -> truck.backBy = 130);

        assertThat(initializer
                        .plan("day", trucks.subList(0, 1), List.of(near, far))
                        .unplaced())
                .isEmpty();
        assertThat(initializer
                        .plan("day", trucks.subList(1, 2), List.of(near, far))
                        .unplaced())
                .hasSize(1);
    }

    @ParameterizedTest
    @CsvSource({
        "latestServiceEnd=backBy,60",
        "speed=limit shiftEnd=backBy,60",
        "vehicleTravelTime=roads.between latestServiceEnd=backBy,60",
        "vehicleTravel=roads.between,180"
    })
    void onlyItsOwnTravelChangesWhatAVehicleCosts(String properties, int cost) {
        Truck truck = new Truck(3);
        truck.backBy = 90;

        assertThat(plan(properties, truck, new Stop(30)).cost()).isEqualTo(cost);
    }

    @Test
    void aVehicleWithoutItsOwnTravelTakesTheCommonOne() {
        var result = Line.<Truck, Stop>byPaths("vehicleTravel=roads.between")
                .getPayload()
                .plan("day", List.of(new Truck(3), new Truck(1)), List.of(new Stop(30)));

        assertThat(result.cost()).isEqualTo(60);
    }

    @ParameterizedTest
    @CsvSource({"120,0", "119,1"})
    void aVehiclesDurationsAreConverted(int backBy, int unplaced) {
        Truck truck = new Truck(2);
        truck.backBy = backBy;

        assertThat(plan("vehicleTravelTime=roads.driveBetween shiftEnd=backBy timeUnit=minutes", truck, new Stop(30))
                        .unplaced())
                .hasSize(unplaced);
    }

    @Test
    void durationsAndNumbersDoNotMixInOneFleet() {
        var initializer = Line.<Truck, Stop>byPaths("vehicleTravelTime=roads.driveBetween shiftEnd=backBy")
                .getPayload();

        assertThatIllegalArgumentException()
                .isThrownBy(() -> initializer.plan("day", List.of(new Truck(2), new Truck(1)), List.of(new Stop(30))))
                .withMessageContaining("[driveBetween, timeTo], only some give a Duration");
    }

    record Shifted(Spot depot, int shiftEnd, int capacity) {}

    record Bin(Spot location, int demand) {}

    @Test
    void aConventionalNameThatTheUserGivesAnotherMeaningLosesItsOwn() {
        var result = Line.byPaths("latestServiceEnd=shiftEnd returned=demand")
                .getPayload()
                .plan("day", List.of(new Shifted(at(0), 30, 5)), List.of(new Bin(at(30), 5), new Bin(at(1), 6)));

        assertThat(result.unplaced())
                .containsExactly(new DaResult.Unplaced<>(new Bin(at(1), 6), UnplacedReason.CAPACITY));
    }

    /** The truck arrives at 30, works for 5, and must be back by the given time, which shows when it started. */
    static Stream<Arguments> windows() {
        return Stream.of(
                Arguments.of("start", 65, new int[] {0, 30, 50, 60}),
                Arguments.of("start", 85, new int[] {50, 60, 0, 29}),
                Arguments.of("end", 85, new int[] {0, 34, 50, 60}),
                Arguments.of("end", 65, new int[] {32, 40, 0, 33}),
                Arguments.of("end", 95, new int[] {40, 44, 60, 65}));
    }

    @ParameterizedTest
    @MethodSource("windows")
    void serviceStartsInTheFirstWindowThatHoldsIt(String bound, int backAt, int[] times) {
        Stop stop = new Stop(30);
        stop.work = 5;
        stop.slots = List.of(new Slot(times[0], times[1]), new Slot(times[2], times[3]));
        stop.morningFrom = times[0];
        stop.morningTo = times[1];
        stop.eveningFrom = times[2];
        stop.eveningTo = times[3];
        String rest = " serviceTime=work shiftEnd=backBy dueTimeBounds=" + bound;
        var bounds = bound.equals("end") ? DueTimeBounds.SERVICE_END : DueTimeBounds.SERVICE_START;
        Truck truck = new Truck(1);

        for (var initializer : List.of(
                Line.<Truck, Stop>byPaths("windows=slots" + rest),
                Line.<Truck, Stop>byPaths("readyTime=morningFrom,eveningFrom dueTime=morningTo,eveningTo" + rest),
                Line.<Truck, Stop>byAdapter(
                        each -> each.location,
                        model -> model.windows(each -> each.slots, Slot::start, Slot::end, bounds)
                                .serviceTime(each -> each.work)
                                .shiftEnd(each -> each.backBy)))) {
            for (int early = 0; early <= 1; early++) {
                truck.backBy = backAt - early;
                // The second stop has no window, and is served at no cost.
                assertThat(initializer
                                .getPayload()
                                .plan("day", List.of(truck), List.of(stop, new Stop(0)))
                                .unplaced())
                        .as(initializer.getName())
                        .hasSize(early);
            }
        }
    }

    static Stream<Arguments> badInput() {
        return Stream.of(
                Arguments.of("speed=limit", 0, null, "(truck) has a speed (0.0)"),
                Arguments.of("speed=limit", -2, null, "(truck) has a speed (-2.0)"),
                Arguments.of("speed=depot", 1, null, "not a number"),
                Arguments.of("maxStops=limit", -1, null, "(truck) has a maximum number of stops (-1"),
                Arguments.of("maxDistance=limit", -1, null, "(truck) has a maximum distance (-1"),
                Arguments.of("loadingTime=limit", -1, null, "(truck) has a loading time (-1)"),
                Arguments.of("vehicleTravel=roads", 2, null, "takes two locations"),
                Arguments.of("returned=empties", 1, null, "do not pair up"),
                Arguments.of("readyTime=morningFrom dueTime=morningTo,eveningTo", 1, null, "do not pair up"),
                Arguments.of("windows=location", 1, null, "set the custom property readyTime"),
                Arguments.of("windows=slots", 1, new Slot(9, 8), "(stop-30) has a time window that closes (8)"),
                Arguments.of("windows=slots", 1, null, "(stop-30) has a time window that is null"));
    }

    @ParameterizedTest(name = "{3}")
    @MethodSource("badInput")
    void badInputNamesItsOwner(String properties, int limit, Slot slot, String message) {
        Stop stop = new Stop(30);
        stop.slots = Arrays.asList(new Slot(0, 1), slot);

        assertThatIllegalArgumentException()
                .isThrownBy(() -> plan(properties, new Truck(limit), stop))
                .withMessageContainingAll(message, "\nMaybe ");
    }
}
