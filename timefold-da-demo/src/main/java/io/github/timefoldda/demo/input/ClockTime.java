package io.github.timefoldda.demo.input;

import java.text.Normalizer;
import java.util.List;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Times of day as people type them, in seconds since midnight. The next morning is 24:00 and later. */
public final class ClockTime {

    static final double MINUTE = 60;
    static final double HOUR = 3600;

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

    /** The ends of a range such as 8:00-17:00. */
    public static List<String> ends(String range) {
        return List.of(DASH.split(range.strip(), -1));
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
            default -> null;
        };
    }
}
