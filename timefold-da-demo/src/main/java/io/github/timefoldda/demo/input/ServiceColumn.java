package io.github.timefoldda.demo.input;

import java.util.Comparator;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The column of a sheet of orders that says how long a stop takes, if there is one. */
final class ServiceColumn {

    private static final Column SERVICE = Column.of(
            "service",
            "time of service",
            "(?:service|stop|visit|unload(?:ing)?|dwell|stay)(?:time|duration)|service|dwell|stay|duration|min(?:ute)?s(?:(?:of|for)?service)?|servicemin(?:ute)?s",
            Column.Values.DURATION);

    /** A service this long, in a column that names no unit, was more likely typed in seconds. */
    private static final double SUSPECT_SERVICE = 5 * ClockTime.HOUR;

    private final Sheet sheet;
    private final @Nullable Heading column;
    private final double unit;

    ServiceColumn(Sheet sheet) {
        this.sheet = sheet;
        column = sheet.columns().one(SERVICE);
        unit = column == null ? ClockTime.MINUTE : unitOf(column);
    }

    private double unitOf(Heading found) {
        Double seconds = ClockTime.secondsPer(
                sheet.holdsDayFractions(List.of(found)) ? "day" : found.unit().isEmpty() ? "min" : found.unit());
        if (seconds == null) {
            throw sheet.error("the unit of " + Source.quote(found.text())
                    + " is not known. Maybe give it as (min), (s) or (h), as in " + sheet.toRead(found, "service (min)")
                    + ".");
        }
        String name = seconds == 1
                ? "seconds"
                : seconds == ClockTime.MINUTE ? "minutes" : seconds == ClockTime.HOUR ? "hours" : "days";
        sheet.columns().bind(found, name + " of service");
        return seconds;
    }

    /** In seconds. */
    double read(Sheet.SheetRow row) {
        Cell cell = sheet.cell(row, column);
        double seconds = cell.isBlank() ? 0 : cell.seconds(unit);
        return unit == ClockTime.DAY ? Math.rint(seconds) : seconds;
    }

    /** Where the header names no unit, the values must suit minutes. */
    void warnOfUnlikely(List<Order> orders) {
        Order longest =
                orders.stream().max(Comparator.comparingDouble(Order::service)).orElse(null);
        if (column == null || !column.unit().isEmpty() || longest == null || longest.service() == 0) {
            return;
        }
        if (longest.service() >= SUSPECT_SERVICE) {
            sheet.source()
                    .warn(
                            longest.row().line(),
                            "the service takes " + Source.show(longest.service() / ClockTime.MINUTE)
                                    + " minutes. If these are seconds, add " + sheet.toRead(column, "service (s)")
                                    + ".");
        } else if (longest.service() < ClockTime.MINUTE) {
            sheet.source()
                    .warn(
                            longest.row().line(),
                            "no service takes a minute. If these are hours, add " + sheet.toRead(column, "service (h)")
                                    + ".");
        }
    }
}
