package io.github.timefoldda.demo.input;

import io.github.timefoldda.demo.instance.Customer;
import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The columns of a sheet that bound a time of day: one for each end, or one for both. */
final class WindowColumns {

    private static final String PREFIX = "(?:time|window|timewindow|tw|shift|delivery|deliver|available)?";
    private static final String SUFFIX = "(?:time|at|arrival|start)?";
    private static final String FROM =
            PREFIX + "(?:from|start|begin|opens?|opening|earliest|ready|notbefore|minstart|departure)" + SUFFIX;
    private static final String TO =
            PREFIX + "(?:to|until|till|end|closes?|closing|latest|due|duedate|deadline|notafter|by)" + SUFFIX;
    private static final String BOTH = "(?:time|delivery)?(?:window|slot)|shift|openinghours";
    private static final Column FINISH = Column.of(
            "finish by", "latest end of service", "(?:maxend|latestend|finishby|doneby)(?:time)?", Column.Values.TIME);

    private final Sheet sheet;
    private final PlanDay day;
    private final @Nullable Heading from;
    private final @Nullable Heading to;
    private final @Nullable Heading both;
    private final boolean boundsFinish;
    private final boolean holdsDayFractions;
    private final Set<String> doubtsNamed = new HashSet<>();

    private WindowColumns(Sheet sheet, PlanDay day, String start, String end, boolean mayBoundFinish) {
        this.sheet = sheet;
        this.day = day;
        Columns columns = sheet.columns();
        Column first = Column.of("from", start, FROM, Column.Values.TIME);
        Column last = Column.of("to", end, TO, Column.Values.TIME);
        Column range = Column.of("window", start + " and " + end, BOTH, Column.Values.TIME);
        Heading.Fit lastFit = bestFit(last);
        boolean isRange = bestFit(range).compareTo(bestFit(first)) < 0
                && bestFit(range).compareTo(lastFit) < 0
                && (!mayBoundFinish || bestFit(range).compareTo(bestFit(FINISH)) < 0);
        boundsFinish = !isRange && mayBoundFinish && bestFit(FINISH).compareTo(lastFit) < 0;
        both = isRange ? columns.one(range) : null;
        to = isRange ? null : columns.one(boundsFinish ? FINISH : last);
        from = isRange ? null : columns.one(first);
        List<Heading> ends = Stream.of(from, to).filter(Objects::nonNull).toList();
        holdsDayFractions = sheet.holdsDayFractions(ends);
        for (Sheet.SheetRow row : sheet.rows()) {
            ends.stream()
                    .map(column -> sheet.cell(row, column))
                    .filter(cell -> !cell.isBlank())
                    .forEach(day::see);
        }
    }

    private Heading.Fit bestFit(Column wanted) {
        return sheet.columns().candidates(wanted).stream()
                .map(heading -> heading.fit(wanted.names()))
                .findFirst()
                .orElse(Heading.Fit.NONE);
    }

    static WindowColumns ofVisits(Sheet sheet, PlanDay day) {
        return new WindowColumns(sheet, day, "earliest start of service", "latest start of service", true);
    }

    static WindowColumns ofShifts(Sheet sheet, PlanDay day) {
        return new WindowColumns(sheet, day, "start of the shift", "end of the shift", false);
    }

    Customer.StatedWindow read(Sheet.SheetRow row) {
        Cell first = sheet.cell(row, from);
        Cell last = sheet.cell(row, to);
        Cell range = sheet.cell(row, both);
        if (!range.isBlank()) {
            List<String> ends = ClockTime.ends(range.text());
            if (ends.size() != 2) {
                throw range.error("is not one window such as 8:00-12:00.");
            }
            first = range.with(ends.get(0));
            last = range.with(ends.get(1));
        } else if (!first.isBlank() && ClockTime.mayShareHalfDay(first.text(), last.text())) {
            doubt("half day", first, "is read as a time of the morning. Maybe add AM or PM to it.");
        }
        Double opens = time(first);
        Double closes = time(last);
        if (opens != null && closes != null && closes < opens) {
            closes = PlanDay.isDated(last) ? null : ClockTime.overMidnight(opens, closes);
            if (closes == null) {
                throw last.error("is before the start at " + ClockTime.format(opens)
                        + ". Maybe swap the two, or write 26:00 for 2:00 on the next day.");
            }
            doubt(
                    "midnight",
                    last,
                    "is read as " + ClockTime.format(closes)
                            + ", on the next day. A window that begins after midnight needs such hours too.");
        }
        return new Customer.StatedWindow(opens, closes, boundsFinish);
    }

    private @Nullable Double time(Cell cell) {
        if (cell.isBlank()) {
            return null;
        }
        String text = PlanDay.timeIn(cell);
        boolean isBare = text.matches("[\\d.,]++");
        Double unit = holdsDayFractions
                ? Double.valueOf(ClockTime.DAY)
                : ClockTime.secondsPer(cell.column().unit());
        if (isBare && unit != null && unit != ClockTime.HOUR && !PlanDay.isDated(cell)) {
            return Math.rint(unit * cell.amount());
        }
        Double time = ClockTime.parse(text);
        if (time == null) {
            String option = cell.toRead(cell.column().equals(from) ? "from (min)" : "to (min)");
            throw cell.error("is not clearly a time of day. Maybe write it as 8:30"
                    + (isBare ? ", or give a unit, as in " + option : "") + ".");
        }
        if (isBare) {
            doubt("hours", cell, "is read as " + ClockTime.format(time) + ", and other bare numbers likewise.");
        }
        return day.midnightOf(cell) + time;
    }

    /** Warns once of each kind. */
    private void doubt(String kind, Cell cell, String doubt) {
        if (doubtsNamed.add(kind)) {
            cell.warn(doubt);
        }
    }
}
