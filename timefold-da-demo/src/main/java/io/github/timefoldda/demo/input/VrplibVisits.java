package io.github.timefoldda.demo.input;

import io.github.timefoldda.demo.instance.Customer;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Reads what a VRPLIB file says of each node: its loads, times and prize. */
final class VrplibVisits {

    static final String EXCHANGES = "PICKUP_AND_DELIVERY";

    // The columns of LKH's PICKUP_AND_DELIVERY_SECTION. In a file of pairs, the last two are node numbers.
    private static final int PAIR_DEMAND = 0;
    private static final int OPENS = 1;
    private static final int SERVICE = 3;
    private static final int PICKUP = 4;
    private static final int DELIVERY = 5;

    private final VrplibDocument document;
    private final Numbering nodes;
    private final int size;
    private final Map<Integer, String> names;
    private final Row @Nullable [] windows;
    private final Row @Nullable [] demands;
    private final Row @Nullable [] services;
    private final Row @Nullable [] prizes;
    private final Row @Nullable [] exchanges;
    private final double longestRoute;
    private final boolean timedExchanges;
    private boolean demandNamed;

    VrplibVisits(VrplibDocument document, Numbering nodes, String type, double longestLeg) {
        this.document = document;
        this.nodes = nodes;
        size = nodes.count();
        names = document.names(nodes);
        Row[] loads = document.table("DEMAND", nodes, 1, Limits.DIMENSIONS);
        // Timefold's examples list a window and a service time after the demand.
        if (loads != null
                && type.endsWith("TW")
                && !document.has("TIME_WINDOW")
                && !document.has("SERVICE_TIME")
                && Arrays.stream(loads).allMatch(row -> row.size() == 4)) {
            demands = columns(loads, 0, 1);
            windows = columns(loads, 1, 3);
            services = columns(loads, 3, 4);
        } else {
            demands = loads;
            windows = document.table("TIME_WINDOW", nodes, 2, 2);
            services = document.table("SERVICE_TIME", nodes, 1, 1);
        }
        prizes = document.table("PRIZE", nodes, 1, 1);
        exchanges = document.table(EXCHANGES, nodes, DELIVERY + 1, DELIVERY + 1);
        for (String other : List.of("TIME_WINDOW", "DEMAND", "PRIZE")) {
            if (exchanges != null && document.has(other)) {
                throw exchanges[0].error(EXCHANGES + "_SECTION is not supported together with " + other + ".");
            }
        }
        longestRoute = size * longestLeg
                + IntStream.range(0, size).mapToDouble(this::service).sum();
        // Files without windows fill these columns with 0 and a huge number.
        timedExchanges = exchanges != null
                && (document.has("VEHICLES_TIME_WINDOW")
                        || Arrays.stream(exchanges)
                                .anyMatch(row -> row.values()[OPENS] != 0 || row.values()[OPENS + 1] < longestRoute));
    }

    /** No route takes longer to drive and serve. */
    double longestRoute() {
        return longestRoute;
    }

    boolean hasWindows() {
        return windows != null || timedExchanges;
    }

    boolean hasServiceTimes() {
        return IntStream.range(0, size).anyMatch(node -> service(node) > 0);
    }

    double[] window(int node) {
        if (exchanges != null && timedExchanges) {
            return exchanges[node].window(OPENS, nodes.label(node));
        }
        return windows == null
                ? new double[] {0, Double.POSITIVE_INFINITY}
                : windows[node].window(0, nodes.label(node));
    }

    private double service(int node) {
        double own =
                exchanges == null ? 0 : exchanges[node].amount(SERVICE, "the service time of " + nodes.label(node));
        return own > 0 || services == null ? own : services[node].amount(0, "the service time of " + nodes.label(node));
    }

    List<Customer> read(Set<Integer> depots, int dimensions, boolean paired) {
        if (exchanges != null && dimensions > 1) {
            throw exchanges[0].error(
                    EXCHANGES + "_SECTION has one load, but a vehicle has " + dimensions + " capacities.");
        }
        if (dimensions == 0
                && (exchanges != null
                        || (demands != null && Arrays.stream(demands).anyMatch(row -> isPositive(row.values()))))) {
            document.source().warn("there is no CAPACITY, so the demands bind nothing. Maybe add one.");
        }
        List<Customer> customers = new ArrayList<>();
        PairColumns pairs = new PairColumns();
        for (int node = 0; node < size; node++) {
            if (depots.contains(node)) {
                warnOfWhatADepotLoses(node);
            } else if (exchanges == null) {
                customers.add(customer(node, demand(node, dimensions)));
            } else if (paired) {
                pairs.add(nodes.numberAt(node), customer(node, new double[dimensions]), exchanges[node], PAIR_DEMAND);
            } else {
                customers.add(exchanging(node, exchanges[node], dimensions));
            }
        }
        return paired ? pairs.customers() : customers;
    }

    private Customer exchanging(int node, Row row, int dimensions) {
        double[] delivered = {row.amount(DELIVERY, "the delivery of " + nodes.label(node))};
        double[] collected = {row.amount(PICKUP, "the pickup of " + nodes.label(node))};
        if (row.values()[PAIR_DEMAND] != 0 && !demandNamed) {
            demandNamed = true;
            document.source()
                    .warn(
                            row.line(),
                            "the second column of " + EXCHANGES + "_SECTION is not read: the last two are the loads.");
        }
        return customer(node, Arrays.copyOf(delivered, dimensions)).collecting(Arrays.copyOf(collected, dimensions));
    }

    private Customer customer(int node, double[] demand) {
        double[] window = window(node);
        Double prize = prizes == null ? null : prizes[node].amount(0, "the prize of " + nodes.label(node));
        return new Customer(name(node), node, demand, window[0], window[1], service(node), prize);
    }

    /** Where the vehicles have no capacity, demands are checked and then bind nothing. */
    private double[] demand(int node, int dimensions) {
        if (demands == null) {
            return new double[dimensions];
        }
        Row row = demands[node];
        if (dimensions > 0 && row.size() != dimensions) {
            throw row.error(nodes.label(node) + " has " + row.size() + " demands, but a vehicle has " + dimensions
                    + " capacities.");
        }
        double[] demand = new double[row.size()];
        Arrays.setAll(demand, dimension -> row.amount(dimension, "the demand of " + nodes.label(node)));
        return Arrays.copyOf(demand, dimensions);
    }

    /** Where nodes count from 1, a visit goes by its number in a plan, which counts from 0. */
    private String name(int node) {
        return names.getOrDefault(node, Long.toString(nodes.countsFromOne() ? node : nodes.numberAt(node)));
    }

    private void warnOfWhatADepotLoses(int node) {
        String cause = nodes.label(node) + " is a depot, so its ";
        if (demands != null && document.section("DEMAND") != null && isPositive(demands[node].values())) {
            document.source()
                    .warn(
                            demands[node].line(),
                            cause + "demand is not read."
                                    + (document.has("DEPOT")
                                            ? " Maybe DEPOT_SECTION names the wrong node."
                                            : " Maybe DEPOT_SECTION is missing."));
        }
        if (exchanges != null
                && isPositive(exchanges[node].values()[PICKUP], exchanges[node].values()[DELIVERY])) {
            document.source().warn(exchanges[node].line(), cause + "pickup and delivery are not read.");
        }
        if (document.header("SERVICE_TIME") == null && service(node) > 0) {
            document.source().warn(cause + "service time is not read. Maybe let its window open later.");
        }
        if (prizes != null && isPositive(prizes[node].values())) {
            document.source().warn(prizes[node].line(), cause + "prize is not read.");
        }
    }

    private static boolean isPositive(double... amounts) {
        return Arrays.stream(amounts).anyMatch(amount -> amount > 0);
    }

    private static Row[] columns(Row[] rows, int from, int to) {
        return Arrays.stream(rows)
                .map(row -> new Row(row.source(), row.line(), Arrays.copyOfRange(row.values(), from, to)))
                .toArray(Row[]::new);
    }
}
