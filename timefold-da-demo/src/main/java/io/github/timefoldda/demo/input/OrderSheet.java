package io.github.timefoldda.demo.input;

import io.github.timefoldda.demo.instance.Customer;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Reads a spreadsheet with one row per stop. The stops are nodes 1 and up, in the order of their rows. */
final class OrderSheet {

    private static final String LOADS =
            "demand|weight|volume|load|quantity|qty|amount|units|size|pallets?|parcels?|packages?|boxes|crates|kg|lbs?|m3";

    private static final Pattern LATITUDE = Pattern.compile(Place.LATITUDE);
    private static final Pattern LONGITUDE = Pattern.compile(Place.LONGITUDE);
    private static final Pattern LOAD = Pattern.compile("(?:total|order|delivery|gross)?(?:" + LOADS + ")");
    private static final Pattern RETURNS =
            Pattern.compile("return(?:s|ed)?|(?:return|pickup)(?:" + LOADS + ")|empties");
    private static final Pattern SERVICE = Pattern.compile(
            "(?:service|stop|visit|unload(?:ing)?)(?:time|duration)|service|duration|min(?:ute)?s(?:(?:of|for)?service)?|servicemin(?:ute)?s");
    static final Pattern TOTAL = Pattern.compile("(?i)(?:grand |sub)?(?:totals?|sum):?");

    /** A service this long, in a column that names no unit, was more likely typed in seconds. */
    private static final double SUSPECT_SERVICE = 5 * ClockTime.HOUR;

    private final Sheet sheet;
    private final Heading latitude;
    private final Heading longitude;
    private final OrderLinks links;
    private final WindowColumns windows;
    private final List<Heading> loads = new ArrayList<>();
    private final @Nullable Heading returns;
    private final @Nullable Heading service;
    private final double serviceUnit;
    private final @Nullable Heading id;
    private final @Nullable Heading name;
    private final List<Order> orders = new ArrayList<>();
    private @Nullable Order depot;

    OrderSheet(Sheet sheet) {
        this.sheet = sheet;
        latitude = required("latitude", LATITUDE);
        longitude = required("longitude", LONGITUDE);
        sheet.learnDecimalMark(latitude);
        links = new OrderLinks(sheet);
        windows = WindowColumns.ofVisits(sheet);
        sheet.unbound(LOAD).stream().filter(sheet::isFilled).forEach(column -> loads.add(sheet.bind(column, "load")));
        if (loads.size() > Limits.DIMENSIONS) {
            throw sheet.error("there are more load columns than the limit of " + Limits.DIMENSIONS + ".");
        }
        returns = loads.size() == 1 ? sheet.column("load that is taken back to the depot", RETURNS) : null;
        service = sheet.column("time of service", SERVICE);
        serviceUnit = service == null ? ClockTime.MINUTE : serviceUnit(service);
        name = sheet.preferred(
                "name",
                "name",
                "(?:customer|client|stop|location|company)name",
                "customer|client|company",
                "stop|location|place",
                "address");
        id = sheet.preferred(
                "id",
                "id",
                "(?:stop|visit|order)(?:id|no|nr|number)?",
                "no|nr|number|ref|reference|(?:customer|client)id");
        for (Sheet.SheetRow row : sheet.rows()) {
            if (isTotal(row)) {
                sheet.source().warn(row.line(), "this row is taken for a total, and is not read.");
            } else {
                add(order(row));
            }
        }
        orders.stream()
                .filter(order -> service != null && service.unit().isEmpty() && order.service() >= SUSPECT_SERVICE)
                .findFirst()
                .ifPresent(order -> sheet.source()
                        .warn(
                                order.row().line(),
                                "the service takes " + Source.show(order.service() / ClockTime.MINUTE)
                                        + " minutes. If these are seconds, call the column \"service (s)\"."));
    }

    /** Null unless a header near the top names a latitude and a longitude. */
    static @Nullable Sheet find(Source source) {
        String head = Sheet.head(source).toLowerCase(Locale.ROOT);
        // Other formats may speak of both in a remark.
        return !head.contains("lat") || head.stripLeading().startsWith("{") || head.contains("_section")
                ? null
                : Sheet.find(
                        source,
                        headings -> Stream.of(LATITUDE, LONGITUDE)
                                .allMatch(names -> headings.stream().anyMatch(heading -> heading.matches(names))));
    }

    private Heading required(String meaning, Pattern names) {
        Heading column = sheet.column(meaning, names);
        if (column == null) {
            throw sheet.error("no column holds a " + meaning + ".");
        }
        return column;
    }

    private double serviceUnit(Heading column) {
        Double unit = ClockTime.secondsPer(column.unit().isEmpty() ? "min" : column.unit());
        if (unit == null) {
            throw sheet.error(
                    "the unit of " + Source.quote(column.text()) + " is not known. Maybe write (min), (s) or (h).");
        }
        sheet.bind(column, (unit == 1 ? "seconds" : unit == ClockTime.MINUTE ? "minutes" : "hours") + " of service");
        return unit;
    }

    /** A customer may be called Total too, but has a place of its own and not the sum of all others. */
    private boolean isTotal(Sheet.SheetRow row) {
        if (row.cells().stream().noneMatch(cell -> TOTAL.matcher(cell.strip()).matches())) {
            return false;
        }
        Cell cell = sheet.cell(row, latitude);
        if (cell.isBlank() || TOTAL.matcher(cell.text()).matches()) {
            return true;
        }
        double sum =
                orders.stream().mapToDouble(order -> order.place().latitude()).sum();
        return orders.size() > 1 && Math.abs(cell.degrees(Integer.MAX_VALUE) - sum) < 0.01;
    }

    private Order order(Sheet.SheetRow row) {
        String ownId = sheet.cell(row, id).text();
        String ownName = sheet.cell(row, name).text();
        Cell back = sheet.cell(row, returns);
        Cell stay = sheet.cell(row, service);
        return new Order(
                row,
                ownId,
                !ownName.isEmpty() ? ownName : !ownId.isEmpty() ? ownId : "row " + row.line(),
                Place.of(sheet.cell(row, latitude), sheet.cell(row, longitude)),
                loads.stream()
                        .mapToDouble(column -> load(sheet.cell(row, column).without(column.unit())))
                        .toArray(),
                back.isBlank() ? 0 : back.amount(),
                windows.read(row),
                stay.isBlank() ? 0 : stay.seconds(serviceUnit));
    }

    private static double load(Cell cell) {
        return cell.isBlank() ? 0 : cell.number();
    }

    private void add(Order order) {
        boolean named = order.name().equalsIgnoreCase("depot") && !order.hasLoad();
        if (!named && links.role(order.row()) != OrderLinks.Role.DEPOT) {
            orders.add(order);
            return;
        }
        if (depot != null) {
            throw error(order, "this is a second depot. Maybe give each vehicle its home in a --fleet file.");
        }
        if (order.hasLoad() || order.service() > 0) {
            sheet.source()
                    .warn(
                            order.row().line(),
                            "this row is the depot, so its load and its time of service are not read.");
        }
        depot = order;
    }

    Sheet sheet() {
        return sheet;
    }

    List<Heading> loads() {
        return loads;
    }

    List<Order> orders() {
        return orders;
    }

    @Nullable
    Order depot() {
        return depot;
    }

    /** A visit without a start of its window opens at midnight. */
    List<Customer> customers() {
        Map<Integer, Integer> pickupOf = links.pickups(orders);
        Map<Integer, Integer> deliveryOf = new HashMap<>();
        pickupOf.forEach((delivery, pickup) -> deliveryOf.put(pickup, delivery));
        List<Customer> customers = new ArrayList<>();
        for (int i = 0; i < orders.size(); i++) {
            Integer pickup = pickupOf.get(i);
            Integer delivery = deliveryOf.get(i);
            customers.add(
                    pickup != null
                            ? customer(i, new double[loads.size()]).deliveringFrom(pickup(pickup, i))
                            : delivery != null ? pickup(i, delivery) : single(i));
        }
        return customers;
    }

    private Customer single(int position) {
        Order order = orders.get(position);
        if (Arrays.stream(order.loads()).anyMatch(load -> load < 0)) {
            throw error(
                    order, "a load is negative outside a pair. Maybe put what is taken back in a column \"returns\".");
        }
        if (links.role(order.row()) == OrderLinks.Role.PICKUP) {
            double[] goods = Arrays.stream(order.loads())
                    .map(load -> load + order.returns())
                    .toArray();
            return customer(position, new double[loads.size()]).collecting(goods);
        }
        Customer customer = customer(position, order.loads());
        return order.returns() > 0 ? customer.collecting(new double[] {order.returns()}) : customer;
    }

    /** The load of a pair stands in either row or in both, with any sign. */
    private Customer pickup(int position, int deliveryPosition) {
        Order pickup = orders.get(position);
        Order delivery = orders.get(deliveryPosition);
        if (pickup.returns() > 0 || delivery.returns() > 0) {
            throw error(
                    pickup.returns() > 0 ? pickup : delivery,
                    "a stop of a pair cannot hand goods back too. Maybe give those a row of their own.");
        }
        double[] goods = new double[loads.size()];
        for (int load = 0; load < goods.length; load++) {
            double on = Math.abs(pickup.loads()[load]);
            double off = Math.abs(delivery.loads()[load]);
            if (on > 0 && off > 0 && on != off) {
                throw error(
                        delivery,
                        "this delivery has a " + loads.get(load).text() + " of " + Source.show(off)
                                + ", but its pickup on line " + pickup.row().line() + " has " + Source.show(on)
                                + ". Maybe leave one of them empty.");
            }
            goods[load] = Math.max(on, off);
        }
        return customer(position, new double[goods.length]).collecting(goods);
    }

    private Customer customer(int position, double[] demand) {
        Order order = orders.get(position);
        Customer.StatedWindow window = order.window();
        double opens = Objects.requireNonNullElse(window.from(), 0.0);
        double closes = Objects.requireNonNullElse(window.to(), Double.POSITIVE_INFINITY)
                - (window.boundsEnd() ? order.service() : 0);
        if (closes < opens) {
            throw error(order, "the window is shorter than the service, which must end inside it.");
        }
        return new Customer(order.name(), position + 1, demand, opens, closes, order.service(), null).statedAs(window);
    }

    private InputException error(Order order, String cause) {
        return sheet.source().error(order.row().line(), cause);
    }
}
