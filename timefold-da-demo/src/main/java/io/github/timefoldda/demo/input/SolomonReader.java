package io.github.timefoldda.demo.input;

import io.github.timefoldda.demo.instance.Customer;
import io.github.timefoldda.demo.instance.Instance;
import io.github.timefoldda.demo.instance.MetricDistances;
import io.github.timefoldda.demo.instance.Rounding;
import io.github.timefoldda.demo.instance.Truck;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Reads the text layout of Solomon's instances, which Gehring and Homberger's share. */
final class SolomonReader {

    private static final int COLUMNS = 7;
    private static final Pattern FLEET_LABELS = Pattern.compile("VEHICLES?|NUMBER|CAPACITY|:");

    private final Source source;
    private final List<Row> fleetRows = new ArrayList<>();
    private final List<Row> nodes = new ArrayList<>();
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
        int count = fleetRows.get(0).whole(0, "the number of vehicles", 1, Limits.VEHICLES);
        Row last = fleetRows.get(fleetRows.size() - 1);
        double[] capacity = {last.bound(last.size() - 1, "the capacity")};
        return IntStream.rangeClosed(1, count)
                .mapToObj(number -> Truck.plain(Integer.toString(number), 0, capacity, depot.opens(), depot.closes()))
                .toList();
    }

    private void scan() {
        boolean named = false;
        boolean inFleet = false;
        boolean inCustomers = false;
        for (Line line : source.lines()) {
            String text = line.upperCase();
            if (line.isComment() || text.equals("EOF")) {
                continue;
            }
            if (inFleet && text.startsWith("CUST") && nodes.isEmpty()) {
                inCustomers = true;
            } else if (inCustomers) {
                addNode(line);
            } else if (inFleet || startsFleet(line)) {
                inFleet = true;
                // The two numbers stand under their labels or, in some copies, beside them.
                Row row = line.withText(FLEET_LABELS.matcher(text).replaceAll(" "))
                        .toRow();
                if (row.size() > 0) {
                    fleetRows.add(row);
                }
            } else if (!named) {
                name = line.text();
                named = true;
            }
        }
    }

    static boolean startsFleet(Line line) {
        return line.upperCase().matches("VEHICLES?|VEHICLE\\s+NUMBER\\b.*");
    }

    private void addNode(Line line) {
        Row row = line.toRow();
        if (row.size() != COLUMNS) {
            throw line.error("a customer needs " + COLUMNS + " numbers, but this line has " + row.size()
                    + ". Maybe the file is cut short.");
        }
        if (row.whole(0, "the customer number", 0, Limits.VISITS) != nodes.size()) {
            throw line.error("expected customer " + nodes.size() + ", but found " + Source.show(row.values()[0])
                    + ". The depot is 0, and the customers follow in order.");
        }
        nodes.add(row);
    }
}
