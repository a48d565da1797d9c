package io.github.timefoldda.demo.input;

import io.github.timefoldda.demo.instance.Customer;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Reads a spreadsheet with one row per vehicle, or per kind of vehicle. */
final class FleetSheet {

    private static final String HOME = "(?:depot|home|start)?";
    private static final Pattern NAME = Pattern.compile("(?:vehicle|van|truck)(?:name|id|type)?|name|id|type");
    private static final Pattern COUNT = Pattern.compile("count|number|numberofvehicles|vehicles|available");
    private static final Pattern LATITUDE = Pattern.compile(HOME + Place.LATITUDE);
    private static final Pattern LONGITUDE = Pattern.compile(HOME + Place.LONGITUDE);
    private static final Pattern CAPACITY = Pattern.compile("(?:max)?(?:capacity|payload|load)");
    private static final Pattern DURATION = Pattern.compile("max(?:imum)?(?:hours|minutes|duration|time)");
    private static final Pattern FIXED_COST = Pattern.compile("fixedcosts?|costperday|daycost");
    private static final Pattern DISTANCE_COST = Pattern.compile("cost(?:per)?km|perkm|kmcost");
    private static final Pattern SPEED = Pattern.compile("(?:average|avg)?speed|kmh");

    private final Sheet sheet;
    private final VehicleKind defaults;
    private final List<Heading> loads;
    private final List<@Nullable Heading> capacities = new ArrayList<>();
    private final WindowColumns shifts;
    private final @Nullable Heading name;
    private final @Nullable Heading count;
    private final @Nullable Heading latitude;
    private final @Nullable Heading longitude;
    private final @Nullable Heading duration;
    private final @Nullable Heading fixedCost;
    private final @Nullable Heading distanceCost;

    /** The defaults fill what a row leaves blank. */
    FleetSheet(Source source, List<Heading> loads, VehicleKind defaults) {
        Sheet found = Sheet.find(source, FleetSheet::isHeader);
        if (found == null || found.rows().isEmpty()) {
            throw source.error(
                    1,
                    "no vehicle is listed. Maybe start with a header such as name,capacity,from,to, and add a row for each vehicle.");
        }
        sheet = found;
        this.loads = loads;
        this.defaults = defaults;
        latitude = sheet.column("latitude of the vehicle's home", LATITUDE);
        longitude = sheet.column("longitude of the vehicle's home", LONGITUDE);
        if ((latitude == null) != (longitude == null)) {
            throw sheet.error("a home needs both a latitude and a longitude.");
        }
        if (latitude != null) {
            sheet.learnDecimalMark(latitude);
        }
        loads.forEach(load -> capacities.add(capacityFor(load)));
        shifts = WindowColumns.ofShifts(sheet);
        count = sheet.column("number of such vehicles", COUNT);
        duration = sheet.column("longest working time", DURATION);
        fixedCost = sheet.column("cost of using the vehicle", FIXED_COST);
        distanceCost = sheet.column("cost per km", DISTANCE_COST);
        name = sheet.preferred("name", "name", NAME.pattern());
    }

    /** A name or a count makes a header only beside another column, since a title may say "Vehicles". */
    private static boolean isHeader(List<Heading> headings) {
        List<Heading> filled =
                headings.stream().filter(heading -> !heading.text().isEmpty()).toList();
        return filled.stream().anyMatch(heading -> heading.matches(CAPACITY) || heading.matches(LATITUDE))
                || (filled.size() > 1
                        && filled.stream().anyMatch(heading -> heading.matches(NAME) || heading.matches(COUNT)));
    }

    private @Nullable Heading capacityFor(Heading load) {
        String meaning = "capacity for " + Source.quote(load.text());
        String own = "(?:" + Pattern.quote(load.key()) + "|" + Pattern.quote(load.whole())
                + (load.unit().isEmpty() ? "" : "|" + Pattern.quote(load.unit())) + ")";
        Heading column = sheet.column(meaning, Pattern.compile("(?:max|capacity)?" + own + "(?:capacity|limit)?"));
        if (column == null && loads.size() == 1) {
            column = sheet.column(meaning, CAPACITY);
        }
        if (column == null
                && loads.size() > 1
                && sheet.unbound(CAPACITY).stream()
                        .anyMatch(plain -> plain.unit().isEmpty())) {
            throw sheet.error("the orders have " + loads.size()
                    + " loads, and a capacity does not say which it limits. Maybe call it \"max " + load.key() + "\".");
        }
        if (column != null
                && !column.unit().isEmpty()
                && !load.unit().isEmpty()
                && !column.unit().equals(load.unit())
                && !column.unit().equals(load.key())) {
            throw sheet.error(Source.quote(column.text()) + " and the orders' " + Source.quote(load.text())
                    + " have different units. Maybe convert one.");
        }
        return column;
    }

    Sheet sheet() {
        return sheet;
    }

    /** The fleet's one speed. A column of several is left unread, and is named as such. */
    @Nullable
    Double speed() {
        for (Heading column : sheet.unbound(SPEED)) {
            List<Cell> cells =
                    sheet.rows().stream().map(row -> sheet.cell(row, column)).toList();
            if (column.unit().matches("|kmh")
                    && cells.stream().noneMatch(Cell::isBlank)
                    && cells.stream().map(Cell::number).distinct().count() == 1) {
                double speed = cells.get(0).number();
                if (speed < FleetOptions.SLOWEST || speed > FleetOptions.FASTEST) {
                    throw cells.get(0).error("must be from 1 to 1000 km/h.");
                }
                sheet.bind(column, "speed in km/h");
                return speed;
            }
        }
        return null;
    }

    List<VehicleKind> read() {
        List<VehicleKind> kinds = new ArrayList<>();
        long vehicles = 0;
        for (Sheet.SheetRow row : sheet.rows()) {
            if (row.cells().stream()
                    .anyMatch(cell -> OrderSheet.TOTAL.matcher(cell.strip()).matches())) {
                sheet.source().warn(row.line(), "this row is taken for a total, and is not read.");
                continue;
            }
            int number = count(sheet.cell(row, count));
            vehicles += number;
            if (vehicles > Limits.VEHICLES) {
                throw sheet.source()
                        .error(row.line(), "there are more vehicles than the limit of " + Limits.VEHICLES + ".");
            }
            kinds.add(kind(row, number, kinds.size() + 1));
        }
        if (vehicles == 0) {
            throw sheet.error("no vehicle is listed.");
        }
        return kinds;
    }

    private static int count(Cell cell) {
        double count = cell.isBlank() ? 1 : cell.amount();
        if (count != Math.rint(count)) {
            throw cell.error("must be a whole number.");
        }
        return (int) count;
    }

    private VehicleKind kind(Sheet.SheetRow row, int number, int position) {
        Cell label = sheet.cell(row, name);
        Cell fixed = sheet.cell(row, fixedCost);
        Cell perKilometre = sheet.cell(row, distanceCost);
        return new VehicleKind(
                label.isBlank() ? "vehicle " + position : label.text(),
                number,
                home(row),
                IntStream.range(0, loads.size())
                        .mapToDouble(load -> capacity(row, load))
                        .toArray(),
                shift(row),
                maxDuration(row),
                fixed.isBlank() ? 0 : fixed.amount(),
                distanceCost == null ? null : perKilometre.amount());
    }

    private Place home(Sheet.SheetRow row) {
        Cell north = sheet.cell(row, latitude);
        Cell east = sheet.cell(row, longitude);
        if (!north.isBlank() || !east.isBlank()) {
            return Place.of(north, east);
        }
        if (defaults.home() == null) {
            throw sheet.source()
                    .error(
                            row.line(),
                            "this vehicle has no home. Maybe give it a latitude and a longitude, or add --depot LAT,LON.");
        }
        return defaults.home();
    }

    private double capacity(Sheet.SheetRow row, int load) {
        Heading column = capacities.get(load);
        Cell cell = sheet.cell(row, column);
        double fallback = defaults.capacities()[load];
        return column == null || (cell.isBlank() && !Double.isNaN(fallback))
                ? fallback
                : cell.without(column.unit()).amount();
    }

    private Customer.StatedWindow shift(Sheet.SheetRow row) {
        Customer.StatedWindow own = shifts.read(row);
        Double from = own.from() != null ? own.from() : defaults.shift().from();
        Double to = own.to() != null ? own.to() : defaults.shift().to();
        if (from != null && to != null && to < from) {
            throw sheet.source()
                    .error(
                            row.line(),
                            "with --shift, this vehicle's shift ends before it starts. Maybe give it both ends.");
        }
        return new Customer.StatedWindow(from, to, false);
    }

    private double maxDuration(Sheet.SheetRow row) {
        Cell cell = sheet.cell(row, duration);
        if (duration == null || cell.isBlank()) {
            return Double.POSITIVE_INFINITY;
        }
        Double unit = ClockTime.secondsPer(duration.unit());
        if (unit == null && !cell.text().contains(":")) {
            throw cell.error("has no unit. Maybe call the column \"max hours\".");
        }
        return cell.seconds(unit == null ? ClockTime.HOUR : unit);
    }
}
