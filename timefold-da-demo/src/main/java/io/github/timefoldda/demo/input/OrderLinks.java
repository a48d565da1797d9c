package io.github.timefoldda.demo.input;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * Finds the pairs in a sheet of orders. A delivery names its pickup, a pickup names its delivery, or both share a key
 * and a type or the sign of the load tells them apart.
 */
final class OrderLinks {

    private static final Column TYPE = Column.of(
            "type", "pickup, delivery or depot", "(?:stop|order|task)?(?:type|kind|action|role)", Column.Values.TEXT);
    private static final Column PICKUP = Column.of(
            "pickup",
            "id or name of this delivery's pickup",
            "pickup(?:id|name|stop|ref|at|from)?|pickedupat",
            Column.Values.TEXT);
    private static final Column DELIVERY = Column.of(
            "delivery",
            "id or name of this pickup's delivery",
            "delivery(?:id|stop|ref)?|deliver(?:ed)?(?:to|at)|dropoff(?:id|at)?",
            Column.Values.TEXT);
    private static final Column KEY = Column.of(
            "pair",
            "link between a pickup and its delivery",
            "(?:pair|link|shipment|partner)(?:id|no|number|ref)?|(?:paired|linked)(?:with|to)",
            Column.Values.TEXT);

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
    private final boolean keyIsOrder;

    OrderLinks(Sheet sheet, OrderLabels labels) {
        this.sheet = sheet;
        // A column of this name may also say what kind of shop a customer is.
        type = sheet.columns().candidates(TYPE).stream()
                .filter(column -> column.isChosen()
                        || sheet.rows().stream()
                                .map(row -> Role.of(sheet.cell(row, column)))
                                .anyMatch(role -> role != null && role != Role.UNSTATED))
                .findFirst()
                .map(column -> sheet.columns().bind(column, TYPE))
                .orElse(null);
        pickup = linkColumn(PICKUP, labels, "returns");
        delivery = linkColumn(DELIVERY, labels, "demand");
        Heading shared = linkColumn(KEY, labels, null);
        keyIsOrder = shared == null
                && pickup == null
                && delivery == null
                && sheet.rows().stream().anyMatch(row -> Role.of(sheet.cell(row, type)) == Role.PICKUP);
        key = keyIsOrder ? labels.orderOrId() : shared;
        if (keyIsOrder && key != null) {
            sheet.columns().bind(key, "id, and " + KEY.meaning());
        }
    }

    /**
     * A column whose values lead to no other row is no link.
     *
     * @param amount what a column of this bare name is if it holds amounts; null for a key that two rows share
     */
    private @Nullable Heading linkColumn(Column wanted, OrderLabels labels, @Nullable String amount) {
        List<Heading> links = new ArrayList<>();
        for (Heading column : sheet.columns().candidates(wanted)) {
            List<String> cells = sheet.texts(column);
            boolean isShared = amount == null && new HashSet<>(cells).size() < cells.size();
            if (column.isChosen() || (column.matches(wanted.names()) && (isShared || namesOtherRows(column, labels)))) {
                links.add(column);
            } else {
                labels.offerAsId(column);
            }
        }
        if (links.size() > 1) {
            throw sheet.columns().ambiguous(wanted, links);
        }
        Heading link = links.isEmpty() ? null : sheet.columns().bind(links.get(0), wanted);
        if (link != null
                && amount != null
                && !link.isChosen()
                && link.whole().equals(wanted.name())
                && sheet.texts(link).stream().allMatch(Line::isNumber)) {
            sheet.source()
                    .warn("the numbers in " + Source.quote(link.text())
                            + " are read as ids of other rows, which makes pairs. If they are amounts, add "
                            + sheet.toRead(link, amount) + ".");
        }
        return link;
    }

    private boolean namesOtherRows(Heading column, OrderLabels labels) {
        Map<String, Sheet.SheetRow> rowByLabel = new HashMap<>();
        for (Sheet.SheetRow row : sheet.rows()) {
            OrderLabels.Label label = labels.of(row);
            rowByLabel.put(label.name().toLowerCase(Locale.ROOT), row);
            rowByLabel.put(label.id().toLowerCase(Locale.ROOT), row);
        }
        return sheet.rows().stream().anyMatch(row -> {
            Cell cell = sheet.cell(row, column);
            return !cell.isBlank()
                    && !rowByLabel
                            .getOrDefault(cell.text().toLowerCase(Locale.ROOT), row)
                            .equals(row);
        });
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
            index(byKey, shared.isBlank() ? "" : shared.text(), i);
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
                            ? "is the id or name of no other row. If the column holds amounts, add "
                                    + reference.toRead("demand") + "."
                            : "names " + rows.size() + " rows. Maybe give each row its own id.");
        }
        return rows.get(0);
    }

    private void linkByKey(List<Order> orders, String text, List<Integer> rows) {
        int first = rows.get(0);
        Cell cell = sheet.cell(orders.get(first).row(), key);
        if (keyIsOrder && !carriesGoods(rows.stream().map(orders::get).toList())) {
            return;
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

    /** The rows of one order are a pair only if they differ in type and in place. A drop and a collection at one door are not. */
    private boolean carriesGoods(List<Order> rows) {
        return rows.stream().map(order -> role(order.row())).distinct().count() > 1
                && rows.stream().map(Order::place).distinct().count() > 1;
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
