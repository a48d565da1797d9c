package io.github.timefoldda;

import static io.github.timefoldda.fixture.Line.at;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;

import io.github.timefoldda.fixture.Line;
import io.github.timefoldda.fixture.Line.Spot;
import io.github.timefoldda.fixture.Log;
import java.math.BigDecimal;
import java.time.Duration;
import java.time.Instant;
import java.time.LocalDateTime;
import java.time.LocalTime;
import java.time.OffsetTime;
import java.time.ZoneId;
import java.time.ZoneOffset;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.LongFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Named;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;

/** Models without an adapter. Their locations lie on a line, so that the right plan is plain to see. */
@SuppressWarnings({"UnusedVariable", "UnusedMethod"}) // They are read by reflection.
class BindingTest {

    record Stop(Object location, Object demand, Object readyTime, Object dueTime, Object serviceTime) {
        Stop(Object location) {
            this(location, null, null, null, null);
        }
    }

    record Truck(Object depot, Object capacity, Object shiftStart) {
        Truck(Object depot) {
            this(depot, null, null);
        }
    }

    private static DaResult<Object, Object> plan(String properties, Object vehicle, Object... visits) {
        return Line.byPaths(properties).getPayload().plan("day", List.of(vehicle), List.of(visits));
    }

    static Stream<Arguments> clocks() {
        LocalDateTime dawn = LocalDateTime.of(2027, 3, 28, 1, 30);
        return Stream.of(
                clock("int", minute -> (int) minute),
                clock("negative long", minute -> minute - 1000),
                clock("minutes since 1970", minute -> 30_000_000.0 + minute),
                clock("BigDecimal", BigDecimal::valueOf),
                clock("Optional", Optional::of),
                clock("Duration", Duration::ofMinutes),
                clock("LocalTime", minute -> LocalTime.MIDNIGHT.plusMinutes(minute)),
                clock(
                        "OffsetTime",
                        minute -> OffsetTime.of(dawn.toLocalTime(), ZoneOffset.ofHours(9))
                                .plusMinutes(minute)),
                clock("LocalDateTime", dawn::plusMinutes),
                clock(
                        "OffsetDateTime",
                        minute -> dawn.plusMinutes(minute)
                                .atOffset(ZoneOffset.UTC)
                                .withOffsetSameInstant(ZoneOffset.ofHours((int) minute % 7))),
                clock(
                        "ZonedDateTime into summer time",
                        minute -> dawn.atZone(ZoneId.of("Europe/Berlin")).plusMinutes(minute)),
                clock("Instant", minute -> dawn.plusMinutes(minute).toInstant(ZoneOffset.UTC)));
    }

    private static Arguments clock(String name, LongFunction<Object> clock) {
        return Arguments.of(Named.of(name, clock));
    }

    @ParameterizedTest
    @MethodSource("clocks")
    void everyTimeTypeIsExactToTheMinute(LongFunction<Object> clock) {
        Truck truck = new Truck(at(0), null, clock.apply(0));
        Duration service = Duration.ofMinutes(7);
        Stop far = new Stop(at(40), null, clock.apply(45), clock.apply(45), service);
        Stop justInTime = new Stop(at(10), null, clock.apply(60), clock.apply(82), service);
        Stop justTooLate = new Stop(at(10), null, clock.apply(60), clock.apply(81), service);
        String properties = "timeUnit=minutes dueTimeBounds=start";

        assertThat(plan(properties, truck, justInTime, far).routes().get(0).visits())
                .containsExactly(far, justInTime);
        assertThat(plan(properties, truck, justTooLate, far).unplaced()).hasSize(1);
    }

    @ParameterizedTest
    @CsvSource({
        "dueTimeBounds=start,10,0",
        "dueTimeBounds=start,9,1",
        "dueTimeBounds=end,15,0",
        "dueTimeBounds=end,14,1",
        "dueTimeBounds=start timeUnit=seconds travelTimeUnit=minutes,600,0",
        "dueTimeBounds=start timeUnit=seconds travelTimeUnit=minutes,599,1",
        "dueTime=none,1,0"
    })
    void theDueTimeMeansWhatTheSettingsSay(String properties, int dueTime, int unplaced) {
        assertThat(plan(properties, new Truck(at(0)), new Stop(at(10), null, null, dueTime, 5))
                        .unplaced())
                .hasSize(unplaced);
    }

    @Test
    void theLimitsOfATypeAreNoBounds() {
        Truck truck = new Truck(at(0), Integer.MAX_VALUE, LocalDateTime.of(2027, 1, 1, 8, 0));
        Stop stop = new Stop(at(10), 1, LocalDateTime.MIN, LocalDateTime.MAX, Duration.ofHours(1));

        assertThat(plan("dueTimeBounds=end timeUnit=hours", truck, stop).unplaced())
                .isEmpty();
    }

    static Stream<Arguments> loads() {
        return Stream.of(
                Arguments.of(new BigDecimal("1.5"), 3.0),
                Arguments.of(new int[] {1, 5}, new long[] {9, 10}),
                Arguments.of(List.of(5, 1), List.of(10, 9)),
                Arguments.of(Map.of("frozen", 5), Map.of("dry", 9, "frozen", 10)));
    }

    @ParameterizedTest
    @MethodSource("loads")
    void twoOfThreeFitInEveryKindOfLoad(Object demand, Object capacity) {
        Object[] stops = IntStream.of(1, 2, 3)
                .mapToObj(x -> new Stop(at(x), demand, null, null, 0))
                .toArray();

        assertThat(plan("dueTime=none", new Truck(at(0), capacity, null), stops).unplaced())
                .hasSize(1);
    }

    static class Base {
        private final Optional<Spot> site = Optional.of(at(10));
        private final int kilos = 99;

        int getKilos() {
            return 4;
        }
    }

    static final class Special extends Base {
        private final Set<String> needs = Set.of("crane");
    }

    record Yard(Spot location) {}

    record Lorry(Yard depot, int payload, List<String> gear, Spot home, int fee, double rate) {}

    @Test
    void pathsFollowGettersBeforeFieldsAndFindWhatOnlyASubclassHas() {
        Base base = new Base();
        Special special = new Special();
        Lorry lorry = new Lorry(new Yard(at(0)), 8, List.of("ramp"), at(3), 100, 2);

        var result = plan(
                "location=site demand=kilos capacity=payload requiredSkills=needs skills=gear endLocation=home fixedCost=fee costPerDistance=rate",
                lorry,
                base,
                special);

        assertThat(result.unplaced())
                .containsExactly(new DaResult.Unplaced<>(special, UnplacedReason.NO_ALLOWED_VEHICLE));
        assertThat(result.cost()).isEqualTo(100 + 2 * (10 + 7));
    }

    static final class Shop {
        Spot getGPSPoint() {
            return at(10);
        }
    }

    @ParameterizedTest
    @CsvSource({"GPSPoint", "gPSPoint", "getGPSPoint()"})
    void aGetterWithAnAcronymAnswersToEitherSpelling(String path) {
        assertThat(plan("location=" + path, new Truck(at(0)), new Shop()).cost())
                .isEqualTo(20);
    }

    @Test
    void anOpenRouteEndsAtItsLastVisit() {
        assertThat(plan("endLocation=none dueTime=none", new Truck(at(0)), new Stop(at(10)))
                        .cost())
                .isEqualTo(10);
    }

    record Leg(long seconds) {}

    record Junction(int kilometre) {
        Leg getTravelTimeTo(Junction other) {
            return other.kilometre < 0 ? null : new Leg(60L * Math.abs(kilometre - other.kilometre));
        }
    }

    @Test
    void aTravelResultWithSecondsNeedsNoUnitAndNullIsUnreachable() {
        Truck truck = new Truck(new Junction(0), null, LocalTime.NOON);
        Stop inTime = new Stop(new Junction(30), null, null, LocalTime.of(12, 30), null);
        Stop late = new Stop(new Junction(31), null, null, LocalTime.of(12, 30), null);

        var result = plan("dueTimeBounds=start", truck, inTime, late, new Stop(new Junction(-1)));

        assertThat(result.unplaced())
                .extracting(DaResult.Unplaced::reason)
                .containsExactly(UnplacedReason.TIME_WINDOW, UnplacedReason.UNREACHABLE);
    }

    record Ranked(Spot location, int priority) {}

    @Test
    void theBindingIsLoggedOnceWithWhatWasNotBound() {
        var initializer = DaInitializer.byConvention(Map.of());
        try (Log log = new Log()) {
            for (int run = 0; run < 2; run++) {
                initializer.plan("day", List.of(new Truck(at(0))), List.of(new Ranked(at(1), 1)));
            }

            assertThat(log.lines())
                    .filteredOn(line -> line.startsWith("Bound"))
                    .singleElement()
                    .asString()
                    .containsSubsequence(
                            "location=location",
                            "travel=timeTo",
                            "Not found",
                            "demand",
                            "dueTime",
                            "would help",
                            "priority=priority");
        }
    }

    record Crossing(int x) {
        int distanceTo(Crossing other) {
            return Math.abs(x - other.x);
        }

        int getDrivingTimeTo(Crossing other) {
            return 2 * distanceTo(other);
        }
    }

    record Milestone(int x) {
        int distanceTo(Milestone other) {
            return Math.abs(x - other.x);
        }
    }

    record TwoHomes(Spot depot, Spot homeLocation) {}

    record Garaged(Spot garage) {}

    record OneWay(Spot startLocation) {}

    record Homeward(Spot endLocation) {}

    record Pin(double x, double y) {}

    record Weight(int kilos) {}

    static Stream<Arguments> unclearModels() {
        return Stream.of(
                Arguments.of(new TwoHomes(at(0), at(3)), new Stop(at(10)), 14, ""),
                Arguments.of(new Garaged(at(0)), new Stop(at(10)), 20, ""),
                Arguments.of(new OneWay(at(0)), new Stop(at(10)), 20, ""),
                Arguments.of(new Homeward(at(0)), new Stop(at(10)), 10, ""),
                Arguments.of(new Truck(new Crossing(0)), new Stop(new Crossing(10)), 40, ""),
                Arguments.of(new Truck(new Milestone(0)), new Stop(new Milestone(10), null, 0, 10, 0), 20, ""),
                Arguments.of(
                        new Truck(at(0), new Weight(5), null),
                        new Stop(at(10), new Weight(6), null, null, null),
                        0,
                        "CAPACITY"),
                Arguments.of(new Truck(new Pin(0, 0)), new Stop(new Pin(3, 4)), 10, "a straight line"),
                Arguments.of(
                        new Truck(at(0)), new Stop(at(10), null, null, LocalTime.NOON, null), 20, "taken as seconds"),
                Arguments.of(
                        new Truck(at(0)), new Stop(at(10), null, null, "noon", null), 20, "the windows are left out"),
                Arguments.of(
                        new Truck(at(0), 1, null),
                        new Stop(at(10), "heavy", null, null, null),
                        20,
                        "the loads are left out"));
    }

    @ParameterizedTest
    @MethodSource("unclearModels")
    void withoutAScoreTheLikeliestGuessCountsAndADoubtfulOneIsWarnedOf(
            Object vehicle, Object visit, int cost, String warning) {
        var result = plan("", vehicle, visit);

        assertThat(result.cost()).isEqualTo(cost);
        assertThat(result.warnings()).hasSize(warning.isEmpty() ? 0 : 1).allMatch(text -> text.contains(warning));
    }

    @Test
    void withoutAScoreALocationOnTheSolutionIsNotTakenForTheDepot() {
        var result = DaInitializer.byConvention(Map.of())
                .plan(new Garaged(at(0)), List.of("van"), List.of(new Stop(at(10)), new Stop(at(13))));

        assertThat(result.cost()).isEqualTo(3);
    }

    static Stream<Arguments> mistakes() {
        Truck truck = new Truck(at(0));
        Stop stop = new Stop(at(1));
        return Stream.of(
                Arguments.of("", new Truck("here"), new Stop("there"), "No travel was found"),
                Arguments.of(
                        "dueTime=dueTime shiftStart=shiftStart",
                        new Truck(at(0), null, Instant.EPOCH),
                        new Stop(at(1), null, null, LocalTime.NOON, null),
                        "cannot be compared"),
                Arguments.of("dueTime=dueTime", truck, new Stop(at(1), null, null, "noon", null), "is no time"),
                Arguments.of(
                        "demand=demand",
                        new Truck(at(0), 1, null),
                        new Stop(at(1), "heavy", null, null, null),
                        "not a number"),
                Arguments.of("", truck, new Stop(null), "no location"),
                Arguments.of("demand=weight", truck, stop, "use one of demand, dueTime, location"),
                Arguments.of("demand=demand,demand", truck, stop, "do not pair up"),
                Arguments.of("travel=roadTo", truck, stop, "[timeTo]"),
                Arguments.of("timeUnit=weeks dueTime=dueTime", truck, stop, "use one of nanos"),
                Arguments.of("skills=capacity", truck, stop, "Only one of requiredSkills and skills"),
                Arguments.of("dew=1", truck, stop, "(dew) is unknown"));
    }

    @ParameterizedTest(name = "{3}")
    @MethodSource("mistakes")
    void whatIsSetWronglyOrLeavesNothingToPlanByIsAnError(
            String properties, Object vehicle, Object visit, String message) {
        assertThatIllegalArgumentException()
                .isThrownBy(() -> plan(properties, vehicle, visit))
                .withMessageContainingAll(message, "\nMaybe ");
    }
}
