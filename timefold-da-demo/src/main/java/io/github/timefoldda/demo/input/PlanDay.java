package io.github.timefoldda.demo.input;

import java.time.DateTimeException;
import java.time.LocalDate;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The day that the orders and their fleet plan. Times with a date count from the midnight before the earliest. */
final class PlanDay {

    private static final Pattern DATED = Pattern.compile(
            "(?:((\\d{1,4})[-./](\\d{1,2})[-./](\\d{1,4}))(?:T|,? ))?(.+?)(?:(?<=:\\d\\d|\\.\\d{3}) ?(Z|UTC|[-+]\\d\\d(?::?\\d\\d)?))?");

    private @Nullable Cell first;
    private @Nullable Cell withOffset;

    /** Every time must be seen before any is read. */
    void see(Cell cell) {
        Matcher parts = parts(cell);
        if (parts.group(6) != null && parts.group(1) == null && parts.group(6).startsWith("-")) {
            throw cell.error(
                    "is not one time of day. If the column holds both ends, add " + cell.toRead("window") + ".");
        }
        if (parts.group(6) != null) {
            withOffset = withOffset == null ? cell : withOffset;
            if (!offset(withOffset).equals(offset(cell))) {
                throw cell.error("has another offset than " + Source.quote(withOffset.text())
                        + ". Maybe give all times in one zone.");
            }
        }
        if (parts.group(1) != null && ClockTime.parse(parts.group(5)) != null) {
            first = first == null || follows(first, cell) || (isOnDay(cell, first) && clock(cell) < clock(first))
                    ? cell
                    : first;
        }
    }

    /** The cell's text without its date and its offset. */
    static String timeIn(Cell cell) {
        return parts(cell).group(5);
    }

    static boolean isDated(Cell cell) {
        return parts(cell).group(1) != null;
    }

    /** The seconds from the plan's first midnight to the cell's. A plan spans less than a day. */
    double midnightOf(Cell cell) {
        if (first == null || !isDated(cell) || isOnDay(cell, first)) {
            return 0;
        }
        if (!follows(cell, first) || clock(cell) >= clock(first)) {
            throw cell.error(
                    "is on another day than " + Source.quote(first.text()) + ". Maybe plan one day at a time.");
        }
        return ClockTime.DAY;
    }

    private static Matcher parts(Cell cell) {
        Matcher parts = DATED.matcher(cell.text());
        if (!parts.matches()) {
            throw cell.error("is not clearly a time of day.");
        }
        return parts;
    }

    private static String offset(Cell cell) {
        String digits = parts(cell).group(6).replace(":", "").replaceAll("Z|UTC", "+00");
        return digits.length() == 3 ? digits + "00" : digits;
    }

    private static double clock(Cell cell) {
        return Objects.requireNonNullElse(ClockTime.parse(timeIn(cell)), 0.0);
    }

    private static boolean isOnDay(Cell cell, Cell other) {
        return parts(cell).group(1).equals(parts(other).group(1)) || isDaysAfter(cell, other, 0);
    }

    private static boolean follows(Cell later, Cell earlier) {
        return isDaysAfter(later, earlier, 1);
    }

    /** With the day or with the month first, but both dates alike. */
    private static boolean isDaysAfter(Cell later, Cell earlier, int days) {
        return Stream.of(true, false).anyMatch(isDayFirst -> {
            LocalDate from = date(earlier, isDayFirst);
            return from != null && from.plusDays(days).equals(date(later, isDayFirst));
        });
    }

    private static @Nullable LocalDate date(Cell cell, boolean isDayFirst) {
        Matcher parts = parts(cell);
        int[] numbers = IntStream.rangeClosed(2, 4)
                .map(group -> Integer.parseInt(parts.group(group)))
                .toArray();
        try {
            return parts.group(2).length() == 4
                    ? LocalDate.of(numbers[0], numbers[1], numbers[2])
                    : LocalDate.of(2000 + numbers[2] % 100, numbers[isDayFirst ? 1 : 0], numbers[isDayFirst ? 0 : 1]);
        } catch (DateTimeException e) {
            return null;
        }
    }
}
