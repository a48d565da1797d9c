package io.github.timefoldda.demo.input;

import java.time.DateTimeException;
import java.time.Duration;
import java.time.LocalDateTime;
import java.time.OffsetDateTime;
import java.time.ZoneOffset;
import java.time.format.DateTimeFormatter;
import java.time.temporal.ChronoField;
import java.time.temporal.ChronoUnit;
import java.time.temporal.TemporalAccessor;
import java.time.temporal.ValueRange;

/** Turns the moments of a quickstart plan into seconds since midnight before the first vehicle departs, and back. */
final class QuickstartClock {

    private static final ValueRange YEARS = ValueRange.of(0, 9999);

    private final boolean withOffsets;
    private final OffsetDateTime midnight;

    QuickstartClock(JsonValue firstDeparture, String what) {
        TemporalAccessor first = parse(firstDeparture, what);
        withOffsets = first.isSupported(ChronoField.OFFSET_SECONDS);
        midnight = resolve(first).truncatedTo(ChronoUnit.DAYS);
    }

    double seconds(JsonValue moment, String what) {
        TemporalAccessor parsed = parse(moment, what);
        if (parsed.isSupported(ChronoField.OFFSET_SECONDS) != withOffsets) {
            throw moment.error(what + (withOffsets ? " has no" : " has a") + " time offset, unlike the first"
                    + " vehicle's departureTime. Maybe give every time an offset.");
        }
        return toSeconds(Duration.between(midnight, resolve(parsed)));
    }

    /** False also for what is no moment on this clock. */
    boolean isAtOrAfter(JsonValue moment, double seconds) {
        try {
            return seconds(moment, "a time") >= seconds;
        } catch (InputException e) {
            return false;
        }
    }

    String format(double seconds) {
        OffsetDateTime moment = midnight.plus(Duration.ofMillis(Math.round(seconds * 1000)));
        return (withOffsets ? DateTimeFormatter.ISO_OFFSET_DATE_TIME : DateTimeFormatter.ISO_LOCAL_DATE_TIME)
                .format(moment);
    }

    /** A number of seconds, or an ISO 8601 duration. */
    static double span(JsonValue span, String what) {
        if (span.isNumber()) {
            return span.amount(what);
        }
        try {
            Duration duration = Duration.parse(span.node().asText().strip());
            if (!duration.isNegative()) {
                return toSeconds(duration);
            }
            throw span.expected(what, "0 or more");
        } catch (DateTimeException | ArithmeticException e) {
            throw span.expected(what, "a number of seconds or a duration such as PT30M");
        }
    }

    private static double toSeconds(Duration duration) {
        return duration.toSeconds() + duration.toNanosPart() / 1e9;
    }

    private static TemporalAccessor parse(JsonValue moment, String what) {
        String text = moment.node().asText().strip().replace(' ', 'T');
        try {
            TemporalAccessor parsed = DateTimeFormatter.ISO_DATE_TIME.parse(text);
            YEARS.checkValidValue(parsed.get(ChronoField.YEAR), ChronoField.YEAR);
            return parsed;
        } catch (DateTimeException e) {
            throw moment.expected(what, "a date and time such as 2027-03-01T08:00:00");
        }
    }

    private static OffsetDateTime resolve(TemporalAccessor parsed) {
        return parsed.isSupported(ChronoField.OFFSET_SECONDS)
                ? OffsetDateTime.from(parsed)
                : LocalDateTime.from(parsed).atOffset(ZoneOffset.UTC);
    }
}
