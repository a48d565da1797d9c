package io.github.timefoldda.demo.input;

import io.github.timefoldda.demo.instance.Customer;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Reads a spreadsheet with one row per stop. The stops are nodes 1 and up, in the order of their rows. */
final class OrderSheet {

    static final String NO_PLACES =
            "no header names a latitude and a longitude. Each stop needs a row with both in degrees: addresses are"
                    + " not looked up. Maybe name them with --column lat=HEADER --column lon=HEADER, or --column coordinates=HEADER for one cell.";

    private static final String LOADS =
            "demand|weight|wt|volume|load|quantity|qty|amount|units|size|pallets?|parcels?|packages?|boxes|crates|kg|lbs?|m3";

    private static final Column LOAD =
            Column.of("demand", "load", "(?:total|order|delivery|gross)?(?:" + LOADS + ")", Column.Values.AMOUNT);
    private static final Column RETURNS = Column.of(
            "returns",
            "load that is taken back to the depot",
            "return(?:s|ed)?|(?:return|pickup)(?:" + LOADS + ")|empties",
            Column.Values.AMOUNT);

    /** Other formats may speak of a latitude and a longitude in a remark. */
    private static final Pattern OTHER_FORMAT = Pattern.compile("(?im)\\A\\s*+[{<]|^\\h*+\\w+_section\\h*+:?\\h*+$");

    /** The demo's own list of stops has these. */
    private static final List<String> OF_A_PLAN = List.of("vehicle", "stop", "type", "arrival", "servicestart");

    private final Sheet sheet;
    private final PlaceColumns places;
    private final OrderLabels labels;
    private final OrderLinks links;
    private final WindowColumns windows;
    private final List<Heading> loads;
    private final @Nullable Heading returns;
    private final ServiceColumn service;
    private final List<Order> orders = new ArrayList<>();
    private @Nullable Order depot;

    /** Finds the columns. */
    OrderSheet(Sheet sheet, PlanDay day) {
        this.sheet = sheet;
        if (sheet.headings().stream().map(Heading::key).toList().containsAll(OF_A_PLAN)) {
            throw sheet.error(
                    "this is a plan that the demo wrote. Maybe give the file of orders that it was made from.");
        }
        PlaceColumns found = PlaceColumns.ofOrders(sheet);
        if (found == null) {
            throw sheet.error(NO_PLACES);
        }
        places = found;
        labels = new OrderLabels(sheet);
        links = new OrderLinks(sheet, labels);
        windows = WindowColumns.ofVisits(sheet, day);
        List<Heading> handedBack = sheet.columns().candidates(RETURNS);
        loads = sheet.columns().candidates(LOAD).stream()
                .filter(column -> sheet.isFilled(column) && !handedBack.contains(column))
                .map(column -> sheet.columns().bind(column, LOAD))
                .toList();
        if (loads.size() > Limits.DIMENSIONS) {
            throw sheet.error("there are more load columns than the limit of " + Limits.DIMENSIONS
                    + ". Maybe choose some, as in " + sheet.toRead(loads.get(0), "demand") + ".");
        }
        returns = loads.size() == 1 ? sheet.columns().one(RETURNS) : null;
        if (returns != null) {
            LoadUnit.requireSame(sheet, returns, loads.get(0), RETURNS.name());
        }
        service = new ServiceColumn(sheet);
    }

    /** Null unless a header near the top names a latitude and a longitude. */
    static @Nullable Sheet find(Source source, ColumnChoices choices) {
        if (OTHER_FORMAT.matcher(Sheet.head(source)).find()) {
            return null;
        }
        Sheet plain = Sheet.find(source, choices, headings -> PlaceColumns.areNamedIn(headings, Heading.Fit.EXACT));
        return plain != null
                ? plain
                : Sheet.find(source, choices, headings -> PlaceColumns.areNamedIn(headings, Heading.Fit.GUESSED));
    }

    void readRows() {
        for (Sheet.SheetRow row : sheet.rows()) {
            if (isTotal(row)) {
                sheet.source().warn(row.line(), "this row is taken for a total, and is not read.");
            } else {
                add(order(row));
            }
        }
        service.warnOfUnlikely(orders);
    }

    /** A customer may be called Total too, but has a place of its own and not the sum of all others. */
    private boolean isTotal(Sheet.SheetRow row) {
        if (!Sheet.saysTotal(row)) {
            return places.isBlank(row)
                    && row.equals(sheet.rows().get(sheet.rows().size() - 1))
                    && sumsTheLoads(row);
        }
        Cell cell = places.first(row);
        if (cell.text().chars().noneMatch(Character::isDigit)) {
            return true;
        }
        double sum =
                orders.stream().mapToDouble(order -> order.place().latitude()).sum();
        return orders.size() > 1
                && Line.isNumber(cell.text().replace(',', '.'))
                && Math.abs(cell.degrees(Integer.MAX_VALUE) - sum) < 0.01;
    }

    /** With one order above it, or a name of its own, it may as well be an order that lacks its place. */
    private boolean sumsTheLoads(Sheet.SheetRow row) {
        double[] stated = loadsOf(row);
        return (orders.size() > 1 || labels.of(row).name().isEmpty())
                && Arrays.stream(stated).anyMatch(load -> load != 0)
                && IntStream.range(0, stated.length)
                        .allMatch(load -> stated[load] == 0
                                || Math.abs(stated[load]
                                                - orders.stream()
                                                        .mapToDouble(order -> order.loads()[load])
                                                        .sum())
                                        < 0.01);
    }

    private Order order(Sheet.SheetRow row) {
        Cell back = sheet.cell(row, returns).withoutUnit();
        return new Order(
                row,
                labels.of(row),
                places.read(row),
                loadsOf(row),
                back.isBlank() ? 0 : back.amount(),
                windows.read(row),
                service.read(row));
    }

    private double[] loadsOf(Sheet.SheetRow row) {
        return loads.stream()
                .mapToDouble(column -> load(sheet.cell(row, column).withoutUnit()))
                .toArray();
    }

    private static double load(Cell cell) {
        return cell.isBlank() ? 0 : cell.number();
    }

    private void add(Order order) {
        boolean named = Stream.of(order.name(), order.id()).anyMatch("depot"::equalsIgnoreCase) && !order.hasLoad();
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

    /** Where each customer comes from. */
    List<Reading.Origin> origins() {
        return orders.stream().map(Order::origin).toList();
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
                    order,
                    "a load is negative outside a pair. Maybe put what is taken back in a column \"returns\", or name the link with --column pair=HEADER.");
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
