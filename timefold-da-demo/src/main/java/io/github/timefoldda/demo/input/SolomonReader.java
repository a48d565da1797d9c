package io.github.timefoldda.demo.input;

import io.github.timefoldda.demo.instance.Customer;
import io.github.timefoldda.demo.instance.Instance;
import io.github.timefoldda.demo.instance.MetricDistances;
import io.github.timefoldda.demo.instance.Rounding;
import io.github.timefoldda.demo.instance.Truck;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Reads the text layout of Solomon's instances, which Gehring and Homberger's share. */
final class SolomonReader {

    private static final Pattern FLEET_LABELS = Pattern.compile("VEHICLES?|NUMBER|CAPACITY|:");

    private final Source source;
    private final List<Row> fleetRows = new ArrayList<>();
    private final List<Row> nodes = new ArrayList<>();
    private SolomonColumns columns = SolomonColumns.usual();
    private boolean capacityFirst;
    private String name;

    SolomonReader(Source source) {
        this.source = source;
        name = source.stem();
    }

    Instance read(@Nullable Rounding rounding) {
        scan();
        if (nodes.isEmpty()) {
            throw source.errorAtEnd("there is no row for the depot. Maybe the file is cut short.");
        }
        double[] x = new double[nodes.size()];
        double[] y = new double[nodes.size()];
        List<Customer> customers = new ArrayList<>();
        for (int node = 0; node < nodes.size(); node++) {
            Row row = nodes.get(node);
            String owner = "customer " + node;
            x[node] = row.finite(1, "a coordinate of " + owner);
            y[node] = row.finite(2, "a coordinate of " + owner);
            double[] demand = {row.amount(3, "the demand of " + owner)};
            double[] window = row.window(4, owner);
            double service = row.amount(6, "the service time of " + owner);
            customers.add(new Customer(Integer.toString(node), node, demand, window[0], window[1], service, null));
        }
        Customer depot = customers.remove(0);
        if (depot.demand()[0] > 0 || depot.serviceTime() > 0) {
            source.warn(
                    nodes.get(0).line(),
                    "customer 0 is the depot, so its demand and service time are not read. Maybe the depot's row is missing.");
        }
        MetricDistances distances =
                MetricDistances.euclidean(Objects.requireNonNullElse(rounding, Rounding.DIMACS), x, y);
        return Instance.of(name, distances, customers, fleet(depot));
    }

    private List<Truck> fleet(Customer depot) {
        if (fleetRows.stream().mapToInt(Row::size).sum() != 2) {
            throw (fleetRows.isEmpty() ? nodes : fleetRows)
                    .get(0)
                    .error("expected two numbers under VEHICLE: how many there are, and their capacity.");
        }
        Row both = new Row(
                source,
                fleetRows.get(0).line(),
                fleetRows.stream()
                        .flatMapToDouble(row -> Arrays.stream(row.values()))
                        .toArray());
        int count = both.whole(capacityFirst ? 1 : 0, "the number of vehicles", 1, Limits.VEHICLES);
        double[] capacity = {both.bound(capacityFirst ? 0 : 1, "the capacity")};
        return IntStream.rangeClosed(1, count)
                .mapToObj(number -> Truck.plain(Integer.toString(number), 0, capacity, depot.opens(), depot.closes()))
                .toList();
    }

    private void scan() {
        boolean named = false;
        boolean inFleet = false;
        boolean inCustomers = false;
        Line header = null;
        StringBuilder fleetText = new StringBuilder();
        for (Line line : source.lines()) {
            String text = line.upperCase();
            if (line.isComment() || text.equals("EOF")) {
                continue;
            }
            if (inFleet && nodes.isEmpty() && !line.isData() && (inCustomers || text.contains("CUST"))) {
                inCustomers = true;
                header = text.matches("CUSTOMERS?")
                        ? header
                        : header == null ? line : header.withText(header.text() + " " + line.text());
            } else if (inCustomers) {
                if (nodes.isEmpty() && header != null) {
                    columns = SolomonColumns.of(header);
                }
                addNode(line);
            } else if (inFleet || startsFleet(line)) {
                inFleet = true;
                fleetText.append(text);
                // The two numbers stand under their labels or, in some copies, beside them.
                Row row = line.withText(FLEET_LABELS.matcher(text).replaceAll(" "))
                        .toRow();
                if (row.size() > 0) {
                    fleetRows.add(row);
                }
            } else if (!named) {
                name = line.text();
                named = true;
            } else {
                source.warnOfTitle(line);
            }
        }
        capacityFirst =
                fleetText.indexOf("CAPACITY") >= 0 && fleetText.indexOf("CAPACITY") < fleetText.indexOf("NUMBER");
    }

    static boolean startsFleet(Line line) {
        return line.upperCase().matches("VEHICLES?|VEHICLE\\s+NUMBER\\b.*");
    }

    private void addNode(Line line) {
        Row typed = line.toRow();
        if (typed.size() != SolomonColumns.COUNT) {
            throw line.error("a customer needs " + SolomonColumns.COUNT + " numbers, but this line has " + typed.size()
                    + ". Maybe the file is cut short.");
        }
        Row row = columns.inUsualOrder(typed);
        if (row.whole(0, "the customer number", 0, Limits.VISITS) != nodes.size()) {
            throw line.error("expected customer " + nodes.size() + ", but found " + Source.show(row.values()[0])
                    + ". The depot is 0, and the customers follow in order.");
        }
        nodes.add(row);
    }
}
