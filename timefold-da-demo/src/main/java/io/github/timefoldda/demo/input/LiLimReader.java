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

/** Reads Li and Lim's pickup-and-delivery instances: a line for the fleet, and then one per node. */
final class LiLimReader {

    private static final int COLUMNS = 9;
    private static final Pattern FLEET = Pattern.compile("\\d++(?:\\s++[\\d.]++){1,2}");

    private final Source source;

    LiLimReader(Source source) {
        this.source = source;
    }

    /** Whether these two lines in a row are the fleet and the depot. */
    static boolean starts(Line first, Line second) {
        return FLEET.matcher(first.text()).matches()
                && second.isData()
                && second.text().split("\\s+", COLUMNS + 1).length == COLUMNS;
    }

    Instance read(Line fleetLine, @Nullable Rounding rounding) {
        List<Row> nodes = nodesAfter(fleetLine);
        double[] x = new double[nodes.size()];
        double[] y = new double[nodes.size()];
        PairColumns pairs = new PairColumns();
        for (int node = 0; node < nodes.size(); node++) {
            Row row = nodes.get(node);
            String owner = "node " + node;
            x[node] = row.finite(1, "a coordinate of " + owner);
            y[node] = row.finite(2, "a coordinate of " + owner);
            double[] window = row.window(4, owner);
            double service = row.amount(6, "the service time of " + owner);
            if (node > 0) {
                pairs.add(
                        node,
                        new Customer(Integer.toString(node), node, new double[1], window[0], window[1], service, null),
                        row,
                        3);
            } else if (row.values()[3] != 0 || service != 0) {
                source.warn("the demand and the service time of the depot, node 0, are not read.");
            }
        }
        MetricDistances distances =
                MetricDistances.euclidean(Objects.requireNonNullElse(rounding, Rounding.EXACT), x, y);
        return Instance.of(source.stem(), distances, pairs.customers(), fleet(fleetLine.toRow(), nodes.get(0)));
    }

    private List<Row> nodesAfter(Line fleetLine) {
        List<Row> nodes = new ArrayList<>();
        for (Line line : source.lines()) {
            if (line.number() < fleetLine.number() && !line.isComment()) {
                source.warnOfTitle(line);
            }
            if (line.number() <= fleetLine.number()
                    || line.isComment()
                    || line.upperCase().equals("EOF")) {
                continue;
            }
            Row row = line.toRow();
            if (row.size() != COLUMNS) {
                throw line.error("a node needs " + COLUMNS + " numbers, but this line has " + row.size()
                        + ". Maybe the file is cut short.");
            }
            if (row.whole(0, "the node number", 0, Limits.VISITS) != nodes.size()) {
                throw line.error("expected node " + nodes.size() + ", but found " + Source.show(row.values()[0])
                        + ". The depot is 0, and the others follow in order.");
            }
            nodes.add(row);
        }
        return nodes;
    }

    private List<Truck> fleet(Row row, Row depot) {
        int count = row.whole(0, "the number of vehicles", 1, Limits.VEHICLES);
        double[] capacity = {row.bound(1, "the capacity")};
        // The published files write 0 or 1, and mean the same by both.
        if (row.size() > 2 && row.values()[2] != 0 && row.values()[2] != 1) {
            source.warn(
                    "the speed " + Source.show(row.values()[2]) + " is not read: a leg takes as long as it is long.");
        }
        double[] shift = depot.window(4, "the depot");
        return IntStream.rangeClosed(1, count)
                .mapToObj(number -> Truck.plain(Integer.toString(number), 0, capacity, shift[0], shift[1]))
                .toList();
    }
}
