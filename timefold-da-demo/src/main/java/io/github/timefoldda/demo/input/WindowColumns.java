package io.github.timefoldda.demo.input;

import io.github.timefoldda.demo.instance.Customer;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** The columns of a sheet that bound a time of day: one for each end, or one for both. */
final class WindowColumns {

    private static final String PREFIX = "(?:time|window|timewindow|tw|shift|delivery|deliver|available)?";
    private static final String SUFFIX = "(?:time|at|arrival|start)?";
    private static final Pattern FROM = Pattern.compile(
            PREFIX + "(?:from|start|begin|opens?|opening|earliest|ready|notbefore|minstart|departure)" + SUFFIX);
    private static final Pattern TO = Pattern.compile(
            PREFIX + "(?:to|until|till|end|closes?|closing|latest|due|duedate|deadline|notafter|by)" + SUFFIX);
    private static final Pattern BOTH = Pattern.compile("(?:time|delivery)?(?:window|slot)|shift|openinghours");
    private static final Pattern FINISH = Pattern.compile("(?:maxend|latestend|finishby|doneby)(?:time)?");
    private static final Pattern DATED = Pattern.compile("(\\d{1,4}[-./]\\d{1,2}[-./]\\d{1,4})[T ](.+)");

    private final Sheet sheet;
    private final @Nullable Heading from;
    private final @Nullable Heading to;
    private final @Nullable Heading finish;
    private final @Nullable Heading both;
    private @Nullable String date;
    private boolean hoursNoted;

    private WindowColumns(Sheet sheet, String start, String end, boolean mayBoundFinish) {
        this.sheet = sheet;
        from = sheet.column(start, FROM);
        to = sheet.column(end, TO);
        finish = to == null && mayBoundFinish ? sheet.column("latest end of service", FINISH) : null;
        both = from == null && to == null && finish == null ? sheet.column(start + " and " + end, BOTH) : null;
    }

    static WindowColumns ofVisits(Sheet sheet) {
        return new WindowColumns(sheet, "earliest start of service", "latest start of service", true);
    }

    static WindowColumns ofShifts(Sheet sheet) {
        return new WindowColumns(sheet, "start of the shift", "end of the shift", false);
    }

    Customer.StatedWindow read(Sheet.SheetRow row) {
        Cell first = sheet.cell(row, from);
        Cell last = sheet.cell(row, finish != null ? finish : to);
        Cell range = sheet.cell(row, both);
        if (!range.isBlank()) {
            List<String> ends = ClockTime.ends(range.text());
            if (ends.size() != 2) {
                throw range.error("is not one window such as 8:00-12:00.");
            }
            first = range.with(ends.get(0));
            last = range.with(ends.get(1));
        }
        Double opens = time(first);
        Double closes = time(last);
        if (opens != null && closes != null && closes < opens) {
            throw last.error("is before the start at " + ClockTime.format(opens)
                    + ". Maybe swap the two, or write 26:00 for 2:00 on the next day.");
        }
        return new Customer.StatedWindow(opens, closes, finish != null);
    }

    private @Nullable Double time(Cell cell) {
        if (cell.isBlank()) {
            return null;
        }
        String text = cell.text();
        Matcher dated = DATED.matcher(text);
        if (dated.matches()) {
            if (date != null && !date.equals(dated.group(1))) {
                throw cell.error("is on another day than " + date
                        + ". Maybe plan one day at a time, or write 26:00 for 2:00 on the next day.");
            }
            date = dated.group(1);
            text = dated.group(2);
        }
        Double time = ClockTime.parse(text);
        if (time == null) {
            throw cell.error("is not clearly a time of day. Maybe write it as 8:30, or format the column as a time.");
        }
        if (!hoursNoted && text.matches("[\\d.,]++")) {
            hoursNoted = true;
            sheet.source()
                    .warn(
                            cell.line(),
                            Source.quote(text) + " in " + Source.quote(cell.column()) + " is read as "
                                    + ClockTime.format(time) + ", and other bare numbers likewise.");
        }
        return time;
    }
}
