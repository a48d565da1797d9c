package io.github.timefoldda.demo.output;

import de.siegmar.fastcsv.writer.CsvWriter;
import io.github.timefoldda.demo.domain.Location;
import io.github.timefoldda.demo.domain.RouteClock;
import io.github.timefoldda.demo.domain.RoutePlan;
import io.github.timefoldda.demo.domain.Units;
import io.github.timefoldda.demo.domain.Vehicle;
import io.github.timefoldda.demo.domain.Visit;
import io.github.timefoldda.demo.input.ClockTime;
import io.github.timefoldda.demo.input.Reading;
import io.github.timefoldda.demo.input.SheetForm;
import io.github.timefoldda.demo.instance.Coordinates;
import io.github.timefoldda.demo.instance.Customer;
import io.github.timefoldda.demo.instance.Instance;
import java.io.IOException;
import java.io.StringWriter;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Writes each vehicle's stops in order, and then the visits that are left out, for a spreadsheet. */
public final class StopsCsv {

    /** Without it, Excel reads UTF-8 in the machine's code page. */
    private static final String BYTE_ORDER_MARK = "\uFEFF";

    private static final int DECIMALS = 4;
    private static final int COORDINATE_DECIMALS = 7;

    private final Instance instance;
    private final SheetForm form;
    private final List<Reading.Origin> origins;
    private final Units units;
    private final List<Map<String, String>> rows = new ArrayList<>();

    private StopsCsv(Instance instance, SheetForm form, List<Reading.Origin> origins) {
        this.origins = origins;
        this.instance = instance;
        this.form = form;
        units = instance.units();
    }

    public static String text(Instance instance, List<List<Integer>> routes, SheetForm form) {
        return text(instance, routes, form, List.of());
    }

    /** With the row of each visit's order, where the origins are one per visit. */
    public static String text(
            Instance instance, List<List<Integer>> routes, SheetForm form, List<Reading.Origin> origins) {
        StopsCsv sheet = new StopsCsv(instance, form, origins);
        RoutePlan plan = instance.newPlan(routes, instance.rules());
        plan.getVehicles().stream().filter(Vehicle::isUsed).forEach(sheet::addRoute);
        Set<Integer> served = routes.stream().flatMap(List::stream).collect(Collectors.toSet());
        plan.getVisits().stream()
                .filter(visit -> !served.contains(visit.getIndex()))
                .forEach(visit -> sheet.addVisit(visit, "not served"));
        return sheet.write();
    }

    private void addRoute(Vehicle vehicle) {
        int first = rows.size();
        RouteClock clock = RouteClock.startOf(vehicle, RouteClock.departureOf(vehicle));
        addRow(vehicle.getStart(), "start").put("departure", time(clock.time()));
        for (Visit visit : vehicle.getVisits()) {
            RouteClock before = clock;
            clock = clock.after(visit);
            Map<String, String> row = addVisit(
                    visit, visit.getPickup() != null ? "delivery" : visit.getDelivery() != null ? "pickup" : "visit");
            arrive(row, before, clock);
            row.put("service start", time(clock.time() - visit.getServiceDuration()));
            row.put("departure", time(clock.time()));
        }
        if (vehicle.getEnd() != null) {
            arrive(addRow(vehicle.getEnd(), "end"), clock, clock.atEndOf(vehicle));
        }
        for (int row = first; row < rows.size(); row++) {
            rows.get(row).put("vehicle", Escape.cell(vehicle.toString()));
            rows.get(row).put("stop", Integer.toString(row - first));
        }
        for (int dimension = 0; dimension < instance.dimensionCount(); dimension++) {
            long[] loads = vehicle.getLoads(dimension);
            for (int stop = 0; stop < loads.length; stop++) {
                rows.get(first + stop).put(loadColumn("on board", dimension), amount(loads[stop]));
            }
        }
    }

    private void arrive(Map<String, String> row, RouteClock before, RouteClock after) {
        double leg = units.toFile(after.arrival() - before.time());
        Double kilometres = instance.measures().kilometres(leg);
        row.put("arrival", time(after.arrival()));
        row.put(legColumn(), kilometres == null ? number(leg, DECIMALS) : number(kilometres, 1));
    }

    private Map<String, String> addVisit(Visit visit, String type) {
        Map<String, String> row = addRow(visit.getLocation(), type);
        Customer.StatedWindow window =
                instance.customers().get(visit.getIndex()).statedWindow();
        row.put("id", form.ids().isEmpty() ? "" : Escape.cell(form.ids().get(visit.getIndex())));
        row.put("name", Escape.cell(visit.toString()));
        row.put("from", window.from() == null ? "" : moment(window.from()));
        row.put("to", window.to() == null ? "" : moment(window.to()));
        for (int dimension = 0; dimension < instance.dimensionCount(); dimension++) {
            row.put(loadColumn("unload", dimension), amount(visit.getDemand(dimension)));
            row.put(loadColumn("load", dimension), amount(visit.getCollected(dimension)));
        }
        if (!origins.isEmpty()) {
            trace(visit, row);
        }
        return row;
    }

    private void trace(Visit visit, Map<String, String> row) {
        Reading.Origin origin = origins.get(visit.getIndex());
        Visit partner = visit.getPickup() != null ? visit.getPickup() : visit.getDelivery();
        row.put("row", Integer.toString(origin.row()));
        row.put(
                "partner row",
                partner == null
                        ? ""
                        : Integer.toString(origins.get(partner.getIndex()).row()));
        row.put("order", Escape.cell(origin.order()));
        row.put("address", Escape.cell(origin.address()));
    }

    private Map<String, String> addRow(Location location, String type) {
        Map<String, String> row = new HashMap<>(Map.of("type", type, "name", "depot"));
        for (String across : List.of("x", "longitude")) {
            row.put(across, number(location.x(), COORDINATE_DECIMALS));
        }
        for (String up : List.of("y", "latitude")) {
            row.put(up, number(location.y(), COORDINATE_DECIMALS));
        }
        rows.add(row);
        return row;
    }

    private List<String> columns() {
        List<String> columns = new ArrayList<>(List.of("vehicle", "stop", "type"));
        if (!form.ids().isEmpty()) {
            columns.add("id");
        }
        columns.addAll(List.of("name", "arrival", "service start", "departure", "from", "to"));
        for (int dimension = 0; dimension < instance.dimensionCount(); dimension++) {
            columns.add(loadColumn("unload", dimension));
            if (instance.hasRunningLoads()) {
                columns.add(loadColumn("load", dimension));
            }
            columns.add(loadColumn("on board", dimension));
        }
        columns.add(legColumn());
        Coordinates at = instance.distances().coordinates();
        if (at != null) {
            columns.addAll(at.kind() == Coordinates.Kind.GLOBE ? List.of("latitude", "longitude") : List.of("x", "y"));
        }
        Stream.of("row", "partner row", "order", "address")
                .filter(column -> rows.stream()
                        .anyMatch(row -> !row.getOrDefault(column, "").isEmpty()))
                .forEach(columns::add);
        return columns;
    }

    private String loadColumn(String what, int dimension) {
        List<String> names = instance.measures().loadNames();
        boolean named = names.stream().distinct().count() == instance.dimensionCount();
        return instance.dimensionCount() == 1
                ? what
                : what + " " + (named ? names.get(dimension) : Integer.toString(dimension + 1));
    }

    private String legColumn() {
        return instance.measures().kilometresPerHour() == null ? "distance" : "km";
    }

    private String write() {
        List<String> columns = columns();
        StringWriter text = new StringWriter().append(BYTE_ORDER_MARK);
        try (CsvWriter csv =
                CsvWriter.builder().fieldSeparator(form.separator()).build(text)) {
            csv.writeRecord(columns.stream().map(Escape::cell).toList());
            rows.forEach(row -> csv.writeRecord(
                    columns.stream().map(column -> row.getOrDefault(column, "")).toList()));
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return text.toString();
    }

    private String time(long parts) {
        return moment(units.toFile(parts));
    }

    private String moment(double time) {
        return instance.clock() ? ClockTime.format(time) : number(time, DECIMALS);
    }

    private String amount(long parts) {
        return number(units.toFile(parts), DECIMALS);
    }

    private String number(double value, int decimals) {
        String plain = Numbers.plain(value, decimals);
        return form.decimalComma() ? plain.replace('.', ',') : plain;
    }
}
