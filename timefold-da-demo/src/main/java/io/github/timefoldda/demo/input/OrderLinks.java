package io.github.timefoldda.demo.input;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * Finds the pairs in a sheet of orders. A delivery names its pickup, a pickup names its delivery, or both share a key
 * and a type or the sign of the load tells them apart.
 */
final class OrderLinks {

    private static final Pattern TYPE = Pattern.compile("(?:stop|order|task)?(?:type|kind|action|role)");
    private static final Pattern PICKUP = Pattern.compile("pickup(?:id|name|stop|ref|at|from)?|pickedupat");
    private static final Pattern DELIVERY =
            Pattern.compile("delivery(?:id|stop|ref)?|deliver(?:ed)?(?:to|at)|dropoff(?:id|at)?");
    private static final Pattern KEY =
            Pattern.compile("(?:pair|link|shipment|partner)(?:id|no|number|ref)?|(?:paired|linked)(?:with|to)");
    private static final Pattern ORDER = Pattern.compile("order(?:id|no|nr|number|ref)?");

    /** What a row is. */
    enum Role {
        PICKUP,
        DELIVERY,
        DEPOT,
        UNSTATED;

        static @Nullable Role of(Cell cell) {
            return switch (cell.text().toLowerCase(Locale.ROOT).replaceAll("[ _-]", "")) {
                case "pickup", "p", "collect", "collection", "load" -> PICKUP;
                case "delivery", "d", "deliver", "drop", "dropoff", "unload" -> DELIVERY;
                case "depot" -> DEPOT;
                case "", "visit", "stop", "customer", "service" -> UNSTATED;
                default -> null;
            };
        }
    }

    private final Sheet sheet;
    private final @Nullable Heading type;
    private final @Nullable Heading pickup;
    private final @Nullable Heading delivery;
    private final @Nullable Heading key;
    private final Map<String, List<Integer>> byId = new HashMap<>();
    private final Map<String, List<Integer>> byName = new HashMap<>();
    private final Map<Integer, Integer> pickupOf = new HashMap<>();
    private final Map<Integer, Integer> deliveryOf = new HashMap<>();
    private boolean keyIsOrder;

    OrderLinks(Sheet sheet) {
        this.sheet = sheet;
        // A column of this name may also say what kind of shop a customer is.
        type = sheet.unbound(TYPE).stream()
                .filter(column -> sheet.rows().stream()
                        .map(row -> Role.of(sheet.cell(row, column)))
                        .anyMatch(role -> role != null && role != Role.UNSTATED))
                .findFirst()
                .map(column -> sheet.bind(column, "pickup, delivery or depot"))
                .orElse(null);
        pickup = sheet.column("id or name of this delivery's pickup", PICKUP);
        delivery = sheet.column("id or name of this pickup's delivery", DELIVERY);
        Heading shared = sheet.column("link between a pickup and its delivery", KEY);
        if (shared == null
                && pickup == null
                && delivery == null
                && sheet.rows().stream().anyMatch(row -> role(row) == Role.PICKUP)) {
            shared = sheet.column("link between a pickup and its delivery", ORDER);
            keyIsOrder = true;
        }
        key = shared;
    }

    Role role(Sheet.SheetRow row) {
        Cell cell = sheet.cell(row, type);
        Role role = Role.of(cell);
        if (role == null) {
            throw cell.error("is neither pickup, delivery nor depot.");
        }
        return role;
    }

    /** For each delivery, the position of its pickup. */
    Map<Integer, Integer> pickups(List<Order> orders) {
        Map<String, List<Integer>> byKey = new LinkedHashMap<>();
        for (int i = 0; i < orders.size(); i++) {
            index(byId, orders.get(i).id(), i);
            index(byName, orders.get(i).name(), i);
            Cell shared = sheet.cell(orders.get(i).row(), key);
            // Without any link, a pickup and a delivery of one id belong together.
            index(byKey, key == null && keyIsOrder ? orders.get(i).id() : shared.isBlank() ? "" : shared.text(), i);
        }
        for (int i = 0; i < orders.size(); i++) {
            Cell from = sheet.cell(orders.get(i).row(), pickup);
            Cell to = sheet.cell(orders.get(i).row(), delivery);
            if (namesARow(from)) {
                link(orders, find(from), i, from);
            }
            if (namesARow(to)) {
                link(orders, i, find(to), to);
            }
        }
        byKey.forEach((text, rows) -> linkByKey(orders, text, rows));
        return pickupOf;
    }

    private static void index(Map<String, List<Integer>> index, String text, int position) {
        if (!text.isEmpty()) {
            index.computeIfAbsent(text.toLowerCase(Locale.ROOT), absent -> new ArrayList<>())
                    .add(position);
        }
    }

    private boolean namesARow(Cell cell) {
        return !cell.isBlank() && (!cell.text().equals("0") || byId.containsKey("0") || byName.containsKey("0"));
    }

    private int find(Cell reference) {
        String text = reference.text().toLowerCase(Locale.ROOT);
        List<Integer> rows = byId.getOrDefault(text, byName.getOrDefault(text, List.of()));
        if (rows.size() != 1) {
            throw reference.error(
                    rows.isEmpty()
                            ? "is the id or name of no other row. If the column holds amounts, call it \"demand\" or \"returns\"."
                            : "names " + rows.size() + " rows. Maybe give each row its own id.");
        }
        return rows.get(0);
    }

    private void linkByKey(List<Order> orders, String text, List<Integer> rows) {
        int first = rows.get(0);
        Cell cell = sheet.cell(orders.get(first).row(), key);
        if (keyIsOrder
                && (rows.size() == 1
                        || rows.stream()
                                        .map(row -> role(orders.get(row).row()))
                                        .distinct()
                                        .count()
                                == 1)) {
            return;
        }
        if (key == null) {
            cell = new Cell(sheet, cell.line(), "id", text);
        }
        if (!namesARow(cell)) {
            return;
        }
        if (rows.size() > 2) {
            throw cell.error("stands in " + rows.size() + " rows, but a pair has one pickup and one delivery.");
        }
        if (rows.size() == 1 && !byId.containsKey(text) && !byName.containsKey(text)) {
            throw cell.error("stands in no other row. Maybe the other half of the pair is missing.");
        }
        int second = rows.size() == 2 ? rows.get(1) : find(cell);
        int lean = Integer.compare(lean(orders.get(first)), lean(orders.get(second)));
        if (lean == 0) {
            throw cell.error(
                    "links two rows, but nothing says which is the pickup. Maybe add a column \"type\" with pickup and delivery.");
        }
        link(orders, lean > 0 ? first : second, lean > 0 ? second : first, cell);
    }

    /** Above 0 for what looks like a pickup, and below for a delivery. */
    private int lean(Order order) {
        return switch (role(order.row())) {
            case PICKUP -> 1;
            case DELIVERY -> -1;
            default -> Arrays.stream(order.loads()).anyMatch(load -> load < 0) ? -1 : 0;
        };
    }

    private void link(List<Order> orders, int from, int to, Cell cell) {
        if (from == to) {
            throw cell.error("names its own row. Maybe name the other half of the pair.");
        }
        if (pickupOf.getOrDefault(to, from) != from
                || deliveryOf.getOrDefault(from, to) != to
                || pickupOf.containsKey(from)
                || deliveryOf.containsKey(to)) {
            throw cell.error(
                    "puts a stop into two pairs, or makes it both a pickup and a delivery. Maybe give that stop one row for each.");
        }
        if (role(orders.get(from).row()) == Role.DELIVERY || role(orders.get(to).row()) == Role.PICKUP) {
            throw cell.error("does not agree with the type of one of the two rows.");
        }
        pickupOf.put(to, from);
        deliveryOf.put(from, to);
    }
}
