package io.github.timefoldda.demo.input;

import io.github.timefoldda.demo.instance.Customer;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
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
    private final int size;
    private final Row @Nullable [] windows;
    private final Row @Nullable [] demands;
    private final Row @Nullable [] services;
    private final Row @Nullable [] prizes;
    private final Row @Nullable [] exchanges;
    private final double longestRoute;
    private final boolean timedExchanges;

    VrplibVisits(VrplibDocument document, int size, double longestLeg) {
        this.document = document;
        this.size = size;
        windows = document.table("TIME_WINDOW", "node", size, 2, 2);
        demands = document.table("DEMAND", "node", size, 1, Limits.DIMENSIONS);
        services = document.table("SERVICE_TIME", "node", size, 1, 1);
        prizes = document.table("PRIZE", "node", size, 1, 1);
        exchanges = document.table(EXCHANGES, "node", size, DELIVERY + 1, DELIVERY + 1);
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
            return exchanges[node].window(OPENS, owner(node));
        }
        return windows == null ? new double[] {0, Double.POSITIVE_INFINITY} : windows[node].window(0, owner(node));
    }

    private double service(int node) {
        double own = exchanges == null ? 0 : exchanges[node].amount(SERVICE, "the service time of " + owner(node));
        return own > 0 || services == null ? own : services[node].amount(0, "the service time of " + owner(node));
    }

    List<Customer> read(Set<Integer> depots, int dimensions, boolean paired) {
        if (exchanges != null && dimensions > 1) {
            throw exchanges[0].error(
                    EXCHANGES + "_SECTION has one load, but a vehicle has " + dimensions + " capacities.");
        }
        List<Customer> customers = new ArrayList<>();
        PairColumns pairs = new PairColumns();
        for (int node = 0; node < size; node++) {
            if (depots.contains(node)) {
                continue;
            }
            if (exchanges == null) {
                customers.add(customer(node, demand(node, dimensions)));
            } else if (paired) {
                pairs.add(node + 1, customer(node, new double[dimensions]), exchanges[node], PAIR_DEMAND);
            } else {
                customers.add(exchanging(node, exchanges[node], dimensions));
            }
        }
        return paired ? pairs.customers() : customers;
    }

    private Customer exchanging(int node, Row row, int dimensions) {
        double[] delivered = {row.amount(DELIVERY, "the delivery of " + owner(node))};
        double[] collected = {row.amount(PICKUP, "the pickup of " + owner(node))};
        return customer(node, Arrays.copyOf(delivered, dimensions)).collecting(Arrays.copyOf(collected, dimensions));
    }

    private Customer customer(int node, double[] demand) {
        double[] window = window(node);
        Double prize = prizes == null ? null : prizes[node].amount(0, "the prize of " + owner(node));
        return new Customer(Integer.toString(node), node, demand, window[0], window[1], service(node), prize);
    }

    /** Where the vehicles have no capacity, demands are checked and then bind nothing. */
    private double[] demand(int node, int dimensions) {
        if (demands == null) {
            return new double[dimensions];
        }
        Row row = demands[node];
        if (dimensions > 0 && row.size() != dimensions) {
            throw row.error(
                    owner(node) + " has " + row.size() + " demands, but a vehicle has " + dimensions + " capacities.");
        }
        double[] demand = new double[row.size()];
        Arrays.setAll(demand, dimension -> row.amount(dimension, "the demand of " + owner(node)));
        return Arrays.copyOf(demand, dimensions);
    }

    private String owner(int node) {
        return "node " + (node + 1);
    }
}
