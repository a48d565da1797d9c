package io.github.timefoldda.demo.input;

import io.github.timefoldda.demo.instance.Customer;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Reads a spreadsheet with one row per vehicle, or per kind of vehicle. */
final class FleetSheet {

    private static final Pattern NAME =
            Pattern.compile("(?:vehicle|van|truck)(?:name|id|type|no|number)?|name|id|type");
    private static final Column COUNT = Column.of(
            "count",
            "number of such vehicles",
            "count|number|numberofvehicles|vehicles|available",
            Column.Values.AMOUNT);
    private static final String CAPACITY = "(?:max)?(?:capacity|payload|load)";
    private static final Column DURATION = Column.of(
            "max hours", "longest working time", "max(?:imum)?(?:hours|minutes|duration|time)", Column.Values.DURATION);
    private static final Column FIXED_COST = Column.of(
            "fixed cost", "cost of using the vehicle", "fixedcosts?|costperday|daycost", Column.Values.AMOUNT);
    private static final Column DISTANCE_COST =
            Column.of("cost per km", "cost per km", "cost(?:per)?km|perkm|kmcost", Column.Values.AMOUNT);
    private static final Column SPEED =
            Column.of("speed", "speed in km/h", "(?:average|avg)?speed|kmh", Column.Values.AMOUNT);

    /** No fleet has this many of each of several kinds, so such numbers are painted on the vehicles. */
    private static final int LEAST_FLEET_NUMBER = 100;

    private final Sheet sheet;
    private final List<Heading> loads;
    private final List<@Nullable Heading> capacities = new ArrayList<>();
    private final @Nullable PlaceColumns homes;
    private final WindowColumns shifts;
    private final @Nullable Heading name;
    private final @Nullable Heading count;
    private final @Nullable Heading duration;
    private final @Nullable Heading fixedCost;
    private final @Nullable Heading distanceCost;

    /** Finds the columns. */
    FleetSheet(Source source, ColumnChoices choices, OrderSheet orders, PlanDay day) {
        Sheet found = Sheet.find(source, choices, FleetSheet::isHeader);
        if (found == null || found.rows().isEmpty()) {
            throw source.error(
                    1,
                    "no vehicle is listed. Maybe start with a header such as name,capacity,from,to and add a row for each vehicle,"
                            + " or name a column with --fleet-column capacity=HEADER.");
        }
        sheet = found;
        sheet.decimals().fallBackOn(orders.sheet().decimals());
        loads = orders.loads();
        Columns columns = sheet.columns();
        homes = PlaceColumns.ofHomes(sheet);
        loads.forEach(load -> capacities.add(capacityFor(load)));
        shifts = WindowColumns.ofShifts(sheet, day);
        duration = columns.one(DURATION);
        fixedCost = columns.one(FIXED_COST);
        distanceCost = columns.one(DISTANCE_COST);
        count = countColumn();
        name = columns.preferred("name", NAME.pattern(), "number");
    }

    /** "Number" may count vehicles or name one, and "vehicle number" names one. */
    private @Nullable Heading countColumn() {
        List<Heading> found = sheet.columns().candidates(COUNT);
        if (found.size() != 1
                || found.get(0).isChosen()
                || !found.get(0).words().contains("number")
                || found.get(0).words().contains("vehicles")) {
            return sheet.columns().one(COUNT);
        }
        Heading column = found.get(0);
        List<String> cells = sheet.texts(column);
        if (column.words().size() > 1) {
            return null;
        } else if (new HashSet<>(cells).size() < cells.size()) {
            return sheet.columns().bind(column, COUNT);
        }
        boolean areNames = cells.stream()
                        .allMatch(cell -> !cell.matches("\\d{1,9}") || Integer.parseInt(cell) >= LEAST_FLEET_NUMBER)
                || (cells.size() > 2
                        && IntStream.range(0, cells.size())
                                .allMatch(row -> cells.get(row).equals(Integer.toString(row + 1))));
        sheet.source()
                .warn(Source.quote(column.text()) + " may count vehicles or name them. It is read as "
                        + (areNames ? "names. If it counts them" : "counts. If it names them") + ", add "
                        + sheet.toRead(column, areNames ? "count" : "name") + ".");
        return areNames ? null : sheet.columns().bind(column, COUNT);
    }

    /** A name or a count makes a header only beside another column, since a title may say "Vehicles". */
    private static boolean isHeader(List<Heading> headings) {
        List<Heading> filled =
                headings.stream().filter(heading -> !heading.text().isEmpty()).toList();
        Pattern capacity = Pattern.compile(CAPACITY + "|(?:depot|home|start)?lat(?:itude)?");
        return filled.stream().anyMatch(heading -> heading.isChosen() || heading.matches(capacity))
                || (filled.size() > 1
                        && filled.stream()
                                .anyMatch(heading -> heading.matches(NAME)
                                        || heading.matches(COUNT.names())
                                        || heading.fit(capacity) == Heading.Fit.PADDED));
    }

    private @Nullable Heading capacityFor(Heading load) {
        String meaning = "capacity for " + Source.quote(load.text());
        String own = Stream.concat(
                        Stream.of(
                                load.key(),
                                load.whole(),
                                load.unit(),
                                Heading.of(0, load.text()).key()),
                        load.words().stream().filter(word -> word.matches("weight|volume")))
                .filter(word -> !word.isEmpty())
                .map(Pattern::quote)
                .collect(Collectors.joining("|", "(?:", ")"));
        Column plain = Column.of("capacity", meaning, CAPACITY, Column.Values.AMOUNT);
        Column named = Column.of(
                "max " + load.key(), meaning, "(?:max|capacity)?" + own + "(?:capacity|limit)?", Column.Values.AMOUNT);
        List<Heading> plainOnes = sheet.columns().candidates(plain);
        boolean isPlainBetter = loads.size() == 1
                && !plainOnes.isEmpty()
                && sheet.columns().candidates(named).stream()
                        .allMatch(other -> plainOnes.get(0).fit(plain.names()).compareTo(other.fit(named.names())) < 0);
        Heading column = sheet.columns().one(isPlainBetter ? plain : named);
        if (column != null) {
            LoadUnit.requireSame(sheet, column, load, isPlainBetter ? plain.name() : named.name());
        } else if (loads.size() > 1
                && plainOnes.stream()
                        .anyMatch(other ->
                                other.matches(plain.names()) && other.unit().isEmpty())) {
            throw sheet.error("the orders have " + loads.size()
                    + " loads, and a capacity does not say which it limits. Maybe add "
                    + sheet.toRead(plainOnes.get(0), named.name()) + ".");
        }
        return column;
    }

    Sheet sheet() {
        return sheet;
    }

    /** The fleet's one speed. A column of several is left unread, and is named as such. */
    @Nullable
    Double speed() {
        for (Heading column : sheet.columns().candidates(SPEED)) {
            List<Cell> cells =
                    sheet.rows().stream().map(row -> sheet.cell(row, column)).toList();
            if (column.unit().matches("|kmh")
                    && cells.stream().noneMatch(Cell::isBlank)
                    && cells.stream().map(Cell::number).distinct().count() == 1) {
                double speed = cells.get(0).number();
                if (speed < FleetOptions.SLOWEST || speed > FleetOptions.FASTEST) {
                    throw cells.get(0).error("must be from 1 to 1000 km/h.");
                }
                sheet.columns().bind(column, SPEED);
                return speed;
            }
        }
        return null;
    }

    /** The defaults fill what a row leaves blank. */
    List<VehicleKind> read(VehicleKind defaults) {
        List<VehicleKind> kinds = new ArrayList<>();
        long vehicles = 0;
        for (Sheet.SheetRow row : sheet.rows()) {
            if (Sheet.saysTotal(row)) {
                sheet.source().warn(row.line(), "this row is taken for a total, and is not read.");
                continue;
            }
            int number = count(sheet.cell(row, count));
            vehicles += number;
            if (vehicles > Limits.VEHICLES) {
                throw sheet.source()
                        .error(row.line(), "there are more vehicles than the limit of " + Limits.VEHICLES + ".");
            }
            kinds.add(kind(row, number, kinds.size() + 1, defaults));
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

    private VehicleKind kind(Sheet.SheetRow row, int number, int position, VehicleKind defaults) {
        Cell label = sheet.cell(row, name);
        Cell fixed = sheet.cell(row, fixedCost);
        Cell perKilometre = sheet.cell(row, distanceCost);
        return new VehicleKind(
                label.isBlank() ? "vehicle " + position : label.text(),
                number,
                home(row, defaults),
                IntStream.range(0, loads.size())
                        .mapToDouble(load -> capacity(row, load, defaults))
                        .toArray(),
                shift(row, defaults),
                maxDuration(row),
                fixed.isBlank() ? 0 : fixed.withoutUnit().amount(),
                distanceCost == null ? null : perKilometre.withoutUnit().amount());
    }

    private Place home(Sheet.SheetRow row, VehicleKind defaults) {
        if (homes != null && !homes.isBlank(row)) {
            return homes.read(row);
        }
        if (defaults.home() == null) {
            throw sheet.source()
                    .error(
                            row.line(),
                            "this vehicle has no home. Maybe give it a latitude and a longitude, name those with --fleet-column, or add --depot LAT,LON.");
        }
        return defaults.home();
    }

    private double capacity(Sheet.SheetRow row, int load, VehicleKind defaults) {
        Heading column = capacities.get(load);
        Cell cell = sheet.cell(row, column);
        double fallback = defaults.capacities()[load];
        return column == null || (cell.isBlank() && !Double.isNaN(fallback))
                ? fallback
                : cell.withoutUnit().amount();
    }

    private Customer.StatedWindow shift(Sheet.SheetRow row, VehicleKind defaults) {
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
            throw cell.error("has no unit. Maybe add " + cell.toRead("max hours") + ".");
        }
        return cell.seconds(unit == null ? ClockTime.HOUR : unit);
    }
}
