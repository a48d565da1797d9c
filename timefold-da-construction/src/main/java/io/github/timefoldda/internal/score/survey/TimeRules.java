package io.github.timefoldda.internal.score.survey;

import io.github.timefoldda.internal.binding.Candidates;
import io.github.timefoldda.internal.binding.Quantity;
import io.github.timefoldda.internal.binding.Text;
import io.github.timefoldda.internal.binding.TravelFunction;
import io.github.timefoldda.internal.model.Property;
import java.time.temporal.ChronoUnit;
import java.util.ArrayList;
import java.util.Collections;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Lists the time rules that a model's types and values allow, the likeliest first. What has a name is not in question. */
final class TimeRules {
    /** Bounds the work on a model with dozens of numbers. */
    private static final int MAX_COUNT = 60_000;

    private static final List<ChronoUnit> UNITS =
            List.of(ChronoUnit.SECONDS, ChronoUnit.MINUTES, ChronoUnit.MILLIS, ChronoUnit.HOURS);
    private static final List<Property> MEMBERS = List.of(
            Property.READY_TIME, Property.DUE_TIME, Property.SERVICE_TIME, Property.SHIFT_START, Property.SHIFT_END);

    private final Candidates model;
    private final List<SampleLegs> drives;
    private final Map<Property, List<@Nullable Quantity>> choices = new EnumMap<>(Property.class);
    private final List<TimeRule> rules = new ArrayList<>();

    private TimeRules(Candidates model, List<SampleLegs> drives) {
        this.model = model;
        this.drives = drives;
        MEMBERS.forEach(property -> choices.put(property, choicesFor(property)));
    }

    /** @param drives what may be the driving time */
    static List<TimeRule> candidates(Candidates model, List<SampleLegs> drives) {
        // The user has described times that a rule of ours cannot follow.
        if (model.isSet(
                Property.WINDOWS,
                Property.SPEED,
                Property.LOADING_TIME,
                Property.MAX_DURATION,
                Property.LATEST_SERVICE_START,
                Property.LATEST_SERVICE_END)) {
            return List.of();
        }
        TimeRules found = new TimeRules(model, drives);
        found.addWindows();
        return found.rules;
    }

    private List<@Nullable Quantity> choicesFor(Property property) {
        Text setting = model.setting(property);
        List<@Nullable Quantity> named = new ArrayList<>(model.named(property));
        if (!named.isEmpty() || (setting != null && !setting.is(Text.NONE))) {
            return named;
        }
        List<Quantity> unnamed = model.isNamed(property) ? List.of() : model.unnamed(property);
        unnamed.stream().filter(quantity -> quantity.looksLike(property)).forEach(named::add);
        named.add(null);
        unnamed.stream().filter(quantity -> !quantity.looksLike(property)).forEach(named::add);
        return named;
    }

    private List<@Nullable Quantity> choices(Property property) {
        return Objects.requireNonNull(choices.get(property));
    }

    private void addWindows() {
        for (Quantity due : choices(Property.DUE_TIME)) {
            for (Quantity ready : choices(Property.READY_TIME)) {
                for (Quantity service : choices(Property.SERVICE_TIME)) {
                    boolean isSpan =
                            service == null || (!service.isMoment() && !service.equals(ready) && !service.equals(due));
                    if (isSpan && isInterval(ready, due) && isMostlyBelow(service, due)) {
                        addShifts(ready, due, service);
                    }
                }
            }
        }
    }

    private void addShifts(@Nullable Quantity ready, @Nullable Quantity due, @Nullable Quantity service) {
        List<@Nullable Quantity> ends = choices(Property.SHIFT_END);
        // A nameless shift end beside a due time waits until the rest is known.
        for (Quantity end :
                due == null || !ends.contains(null) ? ends : Collections.<@Nullable Quantity>singletonList(null)) {
            for (Quantity start : choices(Property.SHIFT_START)) {
                TimeRule.Times times = new TimeRule.Times(ready, due, service, start, end);
                if (rules.size() < MAX_COUNT && isPlausible(times)) {
                    add(times);
                }
            }
        }
    }

    /** The rule with each other member as the end of the shift, if it has none. */
    static List<TimeRule> withShiftEnds(TimeRule rule, Candidates model) {
        TimeRule.Times times = rule.times();
        return times.shiftEnd() != null || model.isNamed(Property.SHIFT_END)
                ? List.of()
                : model.unnamed(Property.SHIFT_END).stream()
                        .map(end -> new TimeRule.Times(
                                times.ready(), times.due(), times.service(), times.shiftStart(), end))
                        .filter(TimeRules::isPlausible)
                        .map(ended -> new TimeRule(ended, rule.dueBoundsEnd(), rule.driving()))
                        .toList();
    }

    private static boolean isPlausible(TimeRule.Times times) {
        long kindCount = Stream.of(times.ready(), times.due(), times.shiftStart(), times.shiftEnd())
                .filter(Objects::nonNull)
                .map(moment -> moment.isMoment() ? moment.type() : Number.class)
                .distinct()
                .count();
        return kindCount == 1
                && (times.due() != null || times.shiftEnd() != null)
                && isInterval(times.shiftStart(), times.shiftEnd())
                && isMostlyBelow(times.shiftStart(), times.due())
                && isMostlyBelow(times.ready(), times.shiftEnd())
                && isMostlyBelow(times.service(), times.shiftEnd());
    }

    /** True also where the two cannot be compared. */
    private static boolean isMostlyBelow(@Nullable Quantity low, @Nullable Quantity high) {
        return low == null || high == null || low.isNumber() != high.isNumber() || low.mean() < high.mean();
    }

    private static boolean isInterval(@Nullable Quantity from, @Nullable Quantity to) {
        return from == null
                || to == null
                || (!from.equals(to)
                        && IntStream.range(0, from.values().length)
                                .noneMatch(index -> from.values()[index] > to.values()[index]));
    }

    private void add(TimeRule.Times times) {
        for (SampleLegs legs : drives) {
            for (TimeRule.Driving driving : drivings(times, legs)) {
                boundsOf(times).forEach(boundsEnd -> rules.add(new TimeRule(times, boundsEnd, driving)));
            }
        }
    }

    private List<Boolean> boundsOf(TimeRule.Times times) {
        Text setting = model.setting(Property.DUE_TIME_BOUNDS);
        Quantity due = times.due();
        if (setting != null || due == null || times.service() == null) {
            return List.of(setting != null && setting.is("end"));
        }
        return switch (due.path()) {
            case "maxEndTime" -> List.of(true);
            case "maxStartTime" -> List.of(false);
            default -> List.of(true, false);
        };
    }

    private List<TimeRule.Driving> drivings(TimeRule.Times times, SampleLegs legs) {
        TravelFunction travel = legs.travel();
        boolean isTime = travel.givesDuration()
                || model.isSet(Property.TRAVEL, Property.TRAVEL_TIME)
                || travel.toString().matches("(?i).*time.*");
        boolean hasNumbers = times.stream().anyMatch(Quantity::isNumber);
        boolean hasUnits = travel.givesDuration() || !times.stream().allMatch(Quantity::isNumber);
        boolean isSettled = isTime && model.isNamed(Property.DUE_TIME) && model.isGeometryNamed();
        List<TimeRule.Driving> drivings = new ArrayList<>();
        for (ChronoUnit numberUnit : units(Property.TIME_UNIT, hasNumbers && hasUnits ? UNITS : UNITS.subList(0, 1))) {
            List<ChronoUnit> ofLegs = travel.givesDuration()
                            || (hasUnits && travel.isNamedAsSeconds() && !model.isSet(Property.TIME_UNIT))
                    ? List.of(ChronoUnit.SECONDS)
                    : !hasUnits || (isSettled && model.isSet(Property.TIME_UNIT))
                            ? List.of(numberUnit)
                            : Stream.concat(Stream.of(numberUnit), UNITS.subList(0, 3).stream())
                                    .distinct()
                                    .toList();
            for (ChronoUnit legUnit : units(Property.TRAVEL_TIME_UNIT, ofLegs)) {
                drivings.add(new TimeRule.Driving(legs, legs.typical(), numberUnit, legUnit, 1, 0));
            }
            if ((!isTime || (!isSettled && !hasUnits))
                    && legs.typical() > 0
                    && !model.isSet(Property.TRAVEL_TIME, Property.TRAVEL_TIME_UNIT)) {
                double slowest = horizon(times, numberUnit) / (legs.typical() * TimeRule.seconds(numberUnit));
                drivings.add(new TimeRule.Driving(legs, legs.typical(), numberUnit, numberUnit, slowest, slowest));
            }
        }
        return drivings;
    }

    private List<ChronoUnit> units(Property property, List<ChronoUnit> otherwise) {
        Text setting = model.setting(property);
        return setting == null ? otherwise : List.of(setting.toTimeUnit());
    }

    /** In seconds: no leg of a feasible route takes longer. Of dates it is a day. */
    private static double horizon(TimeRule.Times times, ChronoUnit numberUnit) {
        Quantity bound = Objects.requireNonNull(times.due() == null ? times.shiftEnd() : times.due());
        return bound.isMoment()
                ? TimeRule.seconds(ChronoUnit.DAYS)
                : Math.max(
                                1e-9,
                                bound.stream()
                                        .filter(value -> value < Integer.MAX_VALUE)
                                        .max()
                                        .orElse(0))
                        * (bound.isNumber() ? TimeRule.seconds(numberUnit) : 1);
    }
}
