package io.github.timefoldda.internal.binding;

import java.math.BigDecimal;
import java.time.Duration;
import java.time.format.DateTimeParseException;
import java.time.temporal.ChronoUnit;
import java.util.Collection;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** The value of a custom property, and the ways to read it. */
public record Text(String name, String value) {

    /** The value that turns a property off. */
    public static final String NONE = "none";

    private static final List<ChronoUnit> TIME_UNITS = List.of(
            ChronoUnit.NANOS,
            ChronoUnit.MICROS,
            ChronoUnit.MILLIS,
            ChronoUnit.SECONDS,
            ChronoUnit.MINUTES,
            ChronoUnit.HOURS,
            ChronoUnit.DAYS);
    private static final Pattern SHORT_DURATION = Pattern.compile("(\\d+(?:\\.\\d+)?) ?(ms|s|m|h)");

    public Text {
        value = Objects.requireNonNullElse(value, "").strip();
    }

    public static String spelling(Enum<?> choice) {
        return choice.name().toLowerCase(Locale.ROOT);
    }

    public static IllegalArgumentException unknownName(String kind, String name, Collection<String> names) {
        return new IllegalArgumentException(
                "The " + kind + " (" + name + ") is unknown.\nMaybe use one of " + String.join(", ", names) + ".");
    }

    public boolean is(String word) {
        return value.equalsIgnoreCase(word);
    }

    public double toNumber() {
        try {
            return new BigDecimal(value).doubleValue();
        } catch (NumberFormatException e) {
            throw error("is not a number", "write it like 2 or 0.5");
        }
    }

    public int toInt() {
        try {
            return Integer.parseInt(value);
        } catch (NumberFormatException e) {
            throw error("is not a whole number", "write it like 4, or use auto");
        }
    }

    public boolean toBoolean() {
        if (!is("true") && !is("false")) {
            throw error("is not a truth value", "use true or false");
        }
        return is("true");
    }

    public Duration toDuration() {
        Matcher matcher = SHORT_DURATION.matcher(value.toLowerCase(Locale.ROOT));
        if (matcher.matches()) {
            double nanosPerUnit =
                    switch (matcher.group(2)) {
                        case "ms" -> 1e6;
                        case "s" -> 1e9;
                        case "m" -> 60e9;
                        default -> 3600e9;
                    };
            return Duration.ofNanos(Math.round(Double.parseDouble(matcher.group(1)) * nanosPerUnit));
        }
        try {
            return Duration.parse(value);
        } catch (DateTimeParseException e) {
            throw error("is not a duration with a unit", "write it like 500ms, 2s, 1m or PT2S");
        }
    }

    public ChronoUnit toTimeUnit() {
        return is("milliseconds") ? ChronoUnit.MILLIS : toChoice(TIME_UNITS);
    }

    public <Choice_ extends Enum<Choice_>> Choice_ toChoice(List<Choice_> choices) {
        List<String> spellings = choices.stream().map(Text::spelling).toList();
        return choices.stream()
                .filter(choice -> is(choice.name()))
                .findFirst()
                .orElseThrow(() -> error("is not a known choice", "use one of " + String.join(", ", spellings)));
    }

    public IllegalArgumentException error(String fault, String fix) {
        return new IllegalArgumentException("The " + name + " (" + value + ") " + fault + ".\nMaybe " + fix + ".");
    }
}
