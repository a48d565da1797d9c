package io.github.timefoldda.demo.input;

import java.text.Normalizer;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Times of day as people type them, in seconds since midnight. The next morning is 24:00 and later. */
public final class ClockTime {

    static final double MINUTE = 60;
    static final double HOUR = 3600;
    static final double DAY = 24 * HOUR;

    private static final int LAST_HOUR = 47;
    private static final Pattern TIME = Pattern.compile(
            "(?i)(\\d{1,2})(?:[:hu]([0-5]\\d)(?::([0-5]\\d)(?:\\.0++)?)?|[.,]0{1,2}| ?[hu])? ?(?:([ap])\\.?m\\.?)?");
    private static final Pattern DASH = Pattern.compile("(?i) ?[-\u2013\u2014] ?| to ");

    private ClockTime() {}

    /** Null unless it is one of 8:00, 8:00:00, 8h00, 8 and 8 am. 8.30 may be half past or 8:18, and is not read. */
    public static @Nullable Double parse(String text) {
        Matcher time =
                TIME.matcher(Normalizer.normalize(text, Normalizer.Form.NFKC).strip());
        if (!time.matches()) {
            return null;
        }
        int hour = Integer.parseInt(time.group(1));
        String half = time.group(4);
        if (hour > (half != null ? 12 : time.group(2) == null ? 24 : LAST_HOUR)) {
            return null;
        }
        if (half != null) {
            hour = hour % 12 + (half.equalsIgnoreCase("p") ? 12 : 0);
        }
        return hour * HOUR + part(time, 2) * MINUTE + part(time, 3);
    }

    private static int part(Matcher time, int group) {
        return time.group(group) == null ? 0 : Integer.parseInt(time.group(group));
    }

    /** The ends of a range such as 8:00-17:00. In 2:00-4:00 PM, the end that lacks AM or PM gets the one that keeps it short. */
    public static List<String> ends(String range) {
        List<String> ends = List.of(DASH.split(range.strip(), -1));
        if (ends.size() == 2 && mayShareHalfDay(ends.get(0), ends.get(1))) {
            return List.of(nearest(ends.get(0), ends.get(1), -1), ends.get(1));
        }
        return ends.size() == 2 && mayShareHalfDay(ends.get(1), ends.get(0))
                ? List.of(ends.get(0), nearest(ends.get(1), ends.get(0), 1))
                : ends;
    }

    /** Whether the first could be in either half of the day, while the other says which it is in. */
    static boolean mayShareHalfDay(String bare, String other) {
        return parse(other) != null && other.matches("(?i).*m\\.?") && parse(bare + " am") != null;
    }

    /** @param direction 1 if the bare time follows the other, and -1 if it precedes it */
    private static String nearest(String bare, String other, int direction) {
        double anchor = Objects.requireNonNull(parse(other));
        double morning = Objects.requireNonNull(parse(bare + " am"));
        double apart = (direction * (morning - anchor) + DAY) % DAY;
        return bare + (apart > 0 && apart <= DAY / 2 ? " am" : " pm");
    }

    /** The end on the next day, or null if that makes more than a night, so that the two are more likely swapped. */
    static @Nullable Double overMidnight(double start, double end) {
        return end + DAY - start <= DAY / 2 && end + DAY > start ? end + DAY : null;
    }

    /** To the nearest minute. */
    public static String format(double seconds) {
        long minutes = Math.round(Math.abs(seconds) / MINUTE);
        return String.format(Locale.ROOT, "%s%02d:%02d", seconds < 0 ? "-" : "", minutes / 60, minutes % 60);
    }

    /** Null for a word that is no unit of time. */
    static @Nullable Double secondsPer(String unit) {
        return switch (unit.toLowerCase(Locale.ROOT)) {
            case "s", "sec", "secs", "second", "seconds" -> 1.0;
            case "min", "mins", "minute", "minutes" -> MINUTE;
            case "h", "hr", "hrs", "hour", "hours", "hmm", "hhmm", "hhmmss" -> HOUR;
            case "day", "days" -> DAY;
            default -> null;
        };
    }
}
