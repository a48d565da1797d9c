package io.github.timefoldda.demo.input;

import io.github.timefoldda.demo.instance.Customer;
import io.github.timefoldda.demo.instance.Distances;
import io.github.timefoldda.demo.instance.Instance;
import io.github.timefoldda.demo.instance.Measures;
import io.github.timefoldda.demo.instance.MetricDistances;
import io.github.timefoldda.demo.instance.Truck;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Joins a sheet of orders and its fleet. Node 0 is the first home, the stops follow, then the other homes. */
final class SheetReader {

    /** Without a shift, vehicles leave at this hour, or earlier where a window needs it. */
    private static final double USUAL_START = 8 * ClockTime.HOUR;

    private static final double QUARTER_HOUR = 15 * ClockTime.MINUTE;

    private final Source source;
    private final FleetOptions options;
    private final OrderSheet orders;
    private final List<VehicleKind> kinds;
    private final double speed;
    private final Map<Place, Integer> homes = new LinkedHashMap<>();
    private final List<String> account = new ArrayList<>();
    private final List<String> notRead = new ArrayList<>();

    /** The fleet's source is null where the options describe it. */
    SheetReader(Sheet sheet, ReadRequest request, @Nullable Source fleetSource) {
        options = request.fleet();
        source = sheet.source();
        PlanDay day = new PlanDay();
        orders = new OrderSheet(sheet, day);
        FleetSheet fleet =
                fleetSource == null ? null : new FleetSheet(fleetSource, request.fleetColumns(), orders, day);
        account(sheet, "");
        orders.readRows();
        VehicleKind given = fromOptions();
        Double ownSpeed = options.speed();
        if (fleet == null) {
            if (given.home() == null) {
                throw sheet.error(
                        "the orders need a depot. Maybe add --depot LAT,LON with --vehicles N and --capacity LOAD, or --fleet FLEET.csv.");
            }
            kinds = List.of(given);
        } else {
            kinds = fleet.read(given);
            ownSpeed = ownSpeed != null ? ownSpeed : fleet.speed();
            account(fleet.sheet(), " (fleet)");
            source.adopt(fleet.sheet().source());
        }
        speed = Objects.requireNonNullElse(ownSpeed, MetricDistances.QUICKSTART_KILOMETRES_PER_HOUR);
        kinds.forEach(kind -> homes.putIfAbsent(
                kind.home(), homes.isEmpty() ? 0 : orders.orders().size() + homes.size()));
    }

    private void account(Sheet sheet, String owner) {
        account.addAll(sheet.columns().account());
        sheet.columns().notRead().forEach(column -> notRead.add(column + owner));
    }

    private VehicleKind fromOptions() {
        Order depot = orders.depot();
        Place home = options.depotPlace();
        Customer.StatedWindow shift = options.shiftWindow();
        if (depot != null && home != null && !home.equals(depot.place())) {
            source.warn(depot.row().line(), "this depot is not read, since --depot gives another.");
        } else if (depot != null) {
            home = depot.place();
            shift = options.shift() == null ? depot.window() : shift;
        }
        if (options.capacity() != null && orders.loads().isEmpty()) {
            source.warn(
                    "no column holds a load, so --capacity limits nothing. Maybe name it with --column demand=HEADER.");
        }
        return new VehicleKind(
                "",
                options.vehicles(),
                home,
                options.capacities(orders.sheet(), orders.loads()),
                shift,
                Double.POSITIVE_INFINITY,
                0,
                null);
    }

    Instance read() {
        Distances distances = distances();
        List<Customer> customers = orders.customers();
        warnOfUnlimitedLoads();
        boolean hasTariffs = kinds.stream().anyMatch(kind -> kind.fixedCost() > 0 || kind.costPerKilometre() != null);
        Map<Integer, Double> starts = new HashMap<>();
        List<Truck> fleet = new ArrayList<>();
        for (VehicleKind kind : kinds) {
            int home = Objects.requireNonNull(homes.get(kind.home()));
            double end = Objects.requireNonNullElse(kind.shift().to(), Double.POSITIVE_INFINITY);
            double start = kind.shift().from() != null
                    ? kind.shift().from()
                    : Math.min(end, starts.computeIfAbsent(home, node -> startInTime(node, customers, distances)));
            double[] capacity = Arrays.stream(kind.capacities())
                    .map(limit -> Double.isNaN(limit) ? Double.POSITIVE_INFINITY : limit)
                    .toArray();
            double unitCost =
                    hasTariffs ? Objects.requireNonNullElse(kind.costPerKilometre(), 1.0) * speed / ClockTime.HOUR : 1;
            int count = Objects.requireNonNullElse(kind.count(), 1);
            for (int number = 1; number <= count; number++) {
                String name = count == 1 && !kind.name().isEmpty() ? kind.name() : (kind.name() + " " + number).strip();
                fleet.add(new Truck(
                        name, home, home, capacity, start, end, kind.maxDuration(), kind.fixedCost(), unitCost, null));
            }
        }
        Instance instance = kinds.get(0).count() == null
                ? Instance.withOpenFleet(source.stem(), distances, customers, fleet.get(0))
                : Instance.of(source.stem(), distances, customers, fleet);
        Measures measures = Measures.driving(speed)
                .withLoadNames(orders.loads().stream().map(Heading::text).toList());
        describe(instance, hasTariffs);
        return instance.measuredIn(hasTariffs ? measures.withUnnamedCost() : measures);
    }

    private Distances distances() {
        List<Place> places = new ArrayList<>(homes.keySet());
        places.addAll(1, orders.orders().stream().map(Order::place).toList());
        return MetricDistances.driving(
                places.stream().mapToDouble(Place::longitude).toArray(),
                places.stream().mapToDouble(Place::latitude).toArray(),
                speed);
    }

    /** Early enough to be at any visit when its window opens, so that the missing shift takes nothing away. */
    private static double startInTime(int home, List<Customer> customers, Distances distances) {
        double start = USUAL_START;
        for (Customer customer : customers) {
            double wanted =
                    customer.statedWindow().from() != null ? customer.opens() : customer.closes() - ClockTime.HOUR;
            start = Math.min(start, wanted - distances.between(home, customer.node()));
        }
        return Math.max(0, Math.floor(start / QUARTER_HOUR) * QUARTER_HOUR);
    }

    private void warnOfUnlimitedLoads() {
        List<String> unlimited = IntStream.range(0, orders.loads().size())
                .filter(load -> Double.isNaN(kinds.get(0).capacities()[load]))
                .mapToObj(load -> orders.loads().get(load).text())
                .toList();
        if (!unlimited.isEmpty()) {
            source.warn("no capacity limits " + Source.quoteAll(unlimited)
                    + ", so a vehicle carries any amount. Maybe give one in --capacity.");
        }
    }

    private void describe(Instance instance, boolean hasTariffs) {
        String vehicles = instance.fleetIsOpen()
                ? "as many vehicles as needed (--vehicles)"
                : instance.fleet().size() + (instance.fleet().size() == 1 ? " vehicle" : " vehicles");
        account.add("Fleet: " + vehicles + ", from "
                + (homes.size() == 1 ? kinds.get(0).home() : homes.size() + " homes") + ".");
        double first =
                instance.fleet().stream().mapToDouble(Truck::shiftStart).min().orElseThrow();
        double last =
                instance.fleet().stream().mapToDouble(Truck::shiftEnd).max().orElseThrow();
        boolean early = first < USUAL_START
                && kinds.stream().allMatch(kind -> kind.shift().from() == null);
        account.add("Work: from " + ClockTime.format(first) + (early ? " (in time for the first window)" : "")
                + (Double.isFinite(last) ? " to " + ClockTime.format(last) : ", with no end (--shift)")
                + ". Travel: straight lines at " + Source.show(speed) + " km/h"
                + (options.speed() == null ? " (--speed)." : "."));
        if (hasTariffs) {
            account.add("Cost: the fixed cost of each vehicle used, and "
                    + (kinds.get(0).costPerKilometre() == null ? "1" : "its cost") + " per km.");
        }
        if (instance.hasPairs()) {
            account.add("Pairs: "
                    + instance.customers().stream().filter(Customer::hasPickup).count() + ".");
        }
    }

    /** How the sheets were understood, for the user to check. */
    List<String> account() {
        return List.copyOf(account);
    }

    /** Call it once the instance is read and checked. */
    Reading reading() {
        return new Reading(source.warnings(), List.copyOf(notRead), orders.origins());
    }

    SheetForm form() {
        List<String> ids = orders.orders().stream().map(Order::id).toList();
        boolean distinctFromNames = orders.orders().stream()
                .anyMatch(order -> !order.id().isEmpty() && !order.id().equals(order.name()));
        Sheet sheet = orders.sheet();
        return new SheetForm(
                sheet.hasSemicolonStyle() ? ';' : ',', sheet.decimals().isComma(), distinctFromNames ? ids : List.of());
    }
}
