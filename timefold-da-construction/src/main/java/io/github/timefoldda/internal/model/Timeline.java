package io.github.timefoldda.internal.model;

import java.time.Duration;
import java.time.Instant;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.LocalTime;
import java.time.OffsetDateTime;
import java.time.OffsetTime;
import java.time.ZoneOffset;
import java.time.ZonedDateTime;
import java.time.temporal.ChronoField;
import java.time.temporal.ChronoUnit;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** Puts one model's moments and spans on a line of numbers, and refuses those that cannot share one. */
public final class Timeline {

    record Interval(double opens, double closes) {}

    private enum Kind {
        OFFSET,
        TIME_OF_DAY,
        OFFSET_TIME_OF_DAY,
        LOCAL_DATE_TIME,
        INSTANT
    }

    private record Moment(Kind kind, long seconds, int nanos) {}

    private static final long SECONDS_PER_DAY = 86_400;

    /** From the year 9000, and up to the year 1000, a date is a way to write "never". */
    private static final long END_OF_TIME = LocalDate.of(9000, 1, 1).toEpochDay() * SECONDS_PER_DAY;

    private static final long START_OF_TIME = LocalDate.of(1000, 1, 1).toEpochDay() * SECONDS_PER_DAY;

    private final ModelSpec spec;
    private final double unitNanos;
    private @Nullable Kind kind;
    private @Nullable Object firstMoment;
    private long originSeconds;
    private double earliest = Double.POSITIVE_INFINITY;
    private @Nullable String javaTimeExample;
    private @Nullable String numberExample;

    Timeline(ModelSpec spec) {
        this.spec = spec;
        unitNanos = nanos(Objects.requireNonNullElse(
                spec.timeUnit, Objects.requireNonNullElse(spec.travelTimeUnit, ChronoUnit.SECONDS)));
    }

    Interval interval(Owner owner, String name, @Nullable Object from, @Nullable Object to) {
        Interval interval = new Interval(opening(owner, name, from), closing(owner, name, to));
        if (interval.closes() < interval.opens()) {
            throw owner.error(
                    "a " + name + " that closes (" + to + ") before it opens (" + from + ")",
                    "its start and end are swapped, or it runs past midnight and needs a date");
        }
        return interval;
    }

    /** The start of an interval, or negative infinity if there is none. */
    private double opening(Owner owner, String name, @Nullable Object value) {
        if (value == null) {
            return Double.NEGATIVE_INFINITY;
        }
        return moment(owner, name, value instanceof LocalDate date ? date.atStartOfDay() : value);
    }

    /** The end of an interval, or positive infinity if there is none. A date includes its whole day. */
    private double closing(Owner owner, String name, @Nullable Object value) {
        if (value == null) {
            return Double.POSITIVE_INFINITY;
        }
        return moment(owner, name, value instanceof LocalDate date ? date.atTime(LocalTime.MAX) : value);
    }

    double span(Owner owner, Property property, double ifAbsent) {
        Object value = owner.value(property);
        if (value == null) {
            return ifAbsent;
        }
        String name = property.label();
        double span = amount(owner, name, value);
        if (span < 0) {
            throw owner.error("a " + name + " (" + value + ") that is negative", "correct the value");
        }
        return span;
    }

    /** When a vehicle without a shift start departs. Ask once every moment has been read. */
    double defaultDeparture() {
        if (kind == Kind.LOCAL_DATE_TIME || kind == Kind.INSTANT) {
            return earliest - toUnits(SECONDS_PER_DAY, 0);
        }
        return Math.min(0, earliest);
    }

    /** What turns the user's driving time into the unit of this line. */
    double travelTimeFactor() {
        return spec.travelTimeUnit == null ? 1 : nanos(spec.travelTimeUnit) / unitNanos;
    }

    /** Fails if a plain number met a time that has a unit, and nobody said what unit the number has. */
    void requireKnownUnits() {
        if (spec.timeUnit != null) {
            return;
        }
        if (numberExample != null && (javaTimeExample != null || spec.travelTimeUnit != null)) {
            throw unknownUnit(numberExample, Objects.requireNonNullElse(javaTimeExample, "driving time"));
        }
        if (javaTimeExample != null && spec.travelTimeUnit == null && !spec.secondsByConvention) {
            throw unknownUnit("driving time", javaTimeExample);
        }
    }

    private static IllegalArgumentException unknownUnit(String number, String time) {
        return new IllegalArgumentException("The " + number + " is a plain number, so it cannot be compared with the "
                + time + ".\nMaybe set timeUnit to the unit of your plain numbers, such as seconds or minutes."
                + " In customProperties, travelTimeUnit gives the driving time a unit of its own.");
    }

    private double moment(Owner owner, String name, Object value) {
        Moment moment = split(value);
        double position;
        if (moment == null) {
            position = amount(owner, name, value);
            if (Double.isFinite(position)) {
                requireKind(owner, name, value, Kind.OFFSET, 0);
            }
        } else if (moment.seconds() >= END_OF_TIME || moment.seconds() <= START_OF_TIME) {
            position = moment.seconds() * Double.POSITIVE_INFINITY;
        } else {
            noteJavaTime(name, value);
            boolean isDated = moment.kind() == Kind.LOCAL_DATE_TIME || moment.kind() == Kind.INSTANT;
            long midnight = Math.floorDiv(moment.seconds(), SECONDS_PER_DAY) * SECONDS_PER_DAY;
            requireKind(owner, name, value, moment.kind(), isDated ? midnight : 0);
            position = toUnits(moment.seconds() - originSeconds, moment.nanos());
        }
        if (Double.isFinite(position)) {
            earliest = Math.min(earliest, position);
        }
        return position;
    }

    /** A moment or a Duration in seconds, a number as it is, and NaN for anything else. */
    public static double toSeconds(Object value) {
        Moment moment = split(value);
        if (moment != null) {
            return moment.seconds() + moment.nanos() / 1e9;
        }
        return value instanceof Duration duration
                ? duration.getSeconds() + duration.getNano() / 1e9
                : value instanceof Number number ? number.doubleValue() : Double.NaN;
    }

    private static @Nullable Moment split(Object value) {
        if (value instanceof LocalDateTime time) {
            return new Moment(
                    Kind.LOCAL_DATE_TIME, time.toEpochSecond(ZoneOffset.UTC), time.get(ChronoField.NANO_OF_SECOND));
        } else if (value instanceof OffsetDateTime time) {
            return split(time.toInstant());
        } else if (value instanceof ZonedDateTime time) {
            return split(time.toInstant());
        } else if (value instanceof Instant time) {
            return new Moment(Kind.INSTANT, time.getEpochSecond(), time.getNano());
        } else if (value instanceof LocalTime time) {
            return new Moment(Kind.TIME_OF_DAY, time.toSecondOfDay(), (int) (time.toNanoOfDay() % 1_000_000_000));
        } else if (value instanceof OffsetTime time) {
            long seconds =
                    (long) time.toLocalTime().toSecondOfDay() - time.getOffset().getTotalSeconds();
            // One day later, so that no offset puts a moment before the default departure.
            return new Moment(Kind.OFFSET_TIME_OF_DAY, seconds + SECONDS_PER_DAY, time.getNano());
        }
        return null;
    }

    private double amount(Owner owner, String name, Object value) {
        if (value instanceof Duration duration) {
            if (duration.getSeconds() >= END_OF_TIME) {
                return Double.POSITIVE_INFINITY;
            }
            if (!duration.isZero()) {
                noteJavaTime(name, value);
            }
            return toUnits(duration.getSeconds(), duration.getNano());
        }
        if (!(value instanceof Number number) || Double.isNaN(number.doubleValue())) {
            throw owner.error(
                    "a " + name + " (" + value + ") of " + value.getClass() + " that is no time",
                    "give a number, a Duration or, for a moment, a java.time date or time");
        }
        double amount =
                isLimitOfItsType(number) ? number.doubleValue() * Double.POSITIVE_INFINITY : number.doubleValue();
        if (numberExample == null && amount != 0 && Double.isFinite(amount)) {
            numberExample = name + " (" + value + ")";
        }
        return amount;
    }

    private static boolean isLimitOfItsType(Number number) {
        return Math.abs(number.doubleValue()) >= (double) Long.MAX_VALUE
                || number.doubleValue() == Integer.MAX_VALUE
                || number.doubleValue() == Integer.MIN_VALUE;
    }

    private void noteJavaTime(String name, Object value) {
        if (javaTimeExample == null) {
            javaTimeExample = name + " (" + value + ")";
        }
    }

    private void requireKind(Owner owner, String name, Object value, Kind valueKind, long origin) {
        if (firstMoment == null) {
            kind = valueKind;
            firstMoment = value;
            originSeconds = origin;
        } else if (kind != valueKind) {
            throw owner.error(
                    "a " + name + " (" + value + ") that cannot be compared with another of the model's moments ("
                            + firstMoment + ")",
                    "convert them all to one type, in a getter or an adapter");
        }
    }

    private double toUnits(long seconds, int nanos) {
        return (seconds * 1e9 + nanos) / unitNanos;
    }

    private static double nanos(ChronoUnit unit) {
        Duration duration = unit.getDuration();
        return duration.getSeconds() * 1e9 + duration.getNano();
    }
}
