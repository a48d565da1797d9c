package io.github.timefoldda.demo.input;

import io.github.timefoldda.demo.instance.Truck;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Reads the vehicles of a VRPLIB file. */
final class VrplibFleet {

    private static final String ALLOWED = "VEHICLES_ALLOWED_CLIENTS";

    private final VrplibDocument document;
    private final Numbering nodes;
    private final Set<Integer> depots;
    private final VrplibVisits visits;
    private final @Nullable Line countHeader;
    private final int count;

    /** The first of the depots is home to every vehicle that names none. */
    VrplibFleet(VrplibDocument document, Numbering nodes, Set<Integer> depots, VrplibVisits visits) {
        this.document = document;
        this.nodes = nodes;
        this.depots = depots;
        this.visits = visits;
        countHeader = document.header("VEHICLES");
        count = countHeader == null ? 1 : countHeader.wholeNumber("VEHICLES", 1, Limits.VEHICLES);
    }

    /** Without VEHICLES, this gives one truck as the pattern for all. */
    List<Truck> read(boolean openRoutes) {
        Row[] capacities = table("CAPACITY", 1, Limits.DIMENSIONS);
        Row[] starts = table("VEHICLES_DEPOT", 1, 1);
        Row[] ends = table("VEHICLES_END_DEPOT", 1, 1);
        Row[] shifts = table("VEHICLES_TIME_WINDOW", 2, 2);
        Row[] durations = table("VEHICLES_MAX_DURATION", 1, 1);
        Row[] fixedCosts = table("VEHICLES_FIXED_COST", 1, 1);
        Row[] unitCosts = table("VEHICLES_UNIT_DISTANCE_COST", 1, 1);
        Row[] allowed = table(ALLOWED, 0, Integer.MAX_VALUE);
        if (allowed != null && (long) count * nodes.count() > Limits.ALLOWED_PAIRS) {
            throw allowed[0].error(ALLOWED + "_SECTION exceeds the limit of " + Limits.ALLOWED_PAIRS
                    + " pairs of a vehicle and a node.");
        }
        if (starts == null && ends == null && depots.size() > 1) {
            document.source().warn("there is no VEHICLES_DEPOT_SECTION, so every vehicle uses the first depot.");
        }
        double routeLimit = routeLimit();
        List<Truck> trucks = new ArrayList<>(count);
        for (int i = 0; i < count; i++) {
            String owner = "vehicle " + (i + 1);
            int start = starts == null ? depots.iterator().next() : depot(starts[i], owner);
            int end = ends != null ? end(ends[i], owner) : openRoutes ? Truck.OPEN_END : start;
            double[] shift = shift(shifts == null ? null : shifts[i], start, end, owner);
            double duration = durations == null ? routeLimit : durations[i].bound(0, "the duration of " + owner);
            trucks.add(new Truck(
                    Integer.toString(i + 1),
                    start,
                    end,
                    capacities == null ? new double[0] : capacity(capacities[i], capacities[0].size(), owner),
                    shift[0],
                    shift[1],
                    Math.min(routeLimit, duration),
                    fixedCosts == null ? 0 : fixedCosts[i].amount(0, "the fixed cost of " + owner),
                    unitCosts == null ? 1 : unitCosts[i].amount(0, "the distance cost of " + owner),
                    allowed == null ? null : allowedNodes(allowed[i], owner)));
        }
        return trucks;
    }

    private Row @Nullable [] table(String name, int leastColumns, int mostColumns) {
        VrplibDocument.Section section = document.section(name);
        if (section != null && countHeader == null) {
            throw section.title()
                    .error(section.name() + " needs the size of the fleet. Maybe add \"VEHICLES : "
                            + section.rows().size() + "\".");
        }
        return document.table(
                name,
                Numbering.of("vehicle", count, section == null ? List.of() : section.rows(), false),
                leastColumns,
                mostColumns);
    }

    /** The model bounds a route's duration. A limit on its length is the same thing only where nothing else takes time. */
    private double routeLimit() {
        boolean mayWait = visits.hasWindows();
        // By the convention of the instances that have it, DISTANCE bounds driving and service together.
        return Math.min(
                routeLimit("DISTANCE", mayWait, "time windows"),
                routeLimit(
                        "VEHICLES_MAX_DISTANCE", mayWait || visits.hasServiceTimes(), "time windows or service times"));
    }

    private double routeLimit(String name, boolean unsupported, String obstacle) {
        Row[] rows = document.table(name, new Numbering("vehicle", 1, 1), 1, 1);
        if (rows == null) {
            return Double.POSITIVE_INFINITY;
        }
        double limit = rows[0].bound(0, name);
        // Some collections write 0 or a huge number for no limit.
        if (limit == 0 || limit >= visits.longestRoute()) {
            return Double.POSITIVE_INFINITY;
        }
        if (unsupported) {
            throw rows[0].error(
                    name + " is not supported together with " + obstacle + ". Maybe use VEHICLES_MAX_DURATION.");
        }
        return limit;
    }

    /** An open route ends at -1, or at 0 where no node has that number. */
    private int end(Row row, String owner) {
        double number = row.values()[0];
        return number == -1 || (number == 0 && !nodes.hasZero()) ? Truck.OPEN_END : depot(row, owner);
    }

    private int depot(Row row, String owner) {
        int node = nodes.position(row, 0, "the depot of " + owner);
        if (!depots.contains(node)) {
            throw row.error("the depot of " + owner + " is " + nodes.label(node) + ", which is not in DEPOT_SECTION.");
        }
        return node;
    }

    private double[] shift(@Nullable Row own, int start, int end, String owner) {
        double opens = visits.window(start)[0];
        double closes = end == Truck.OPEN_END ? Double.POSITIVE_INFINITY : visits.window(end)[1];
        if (own != null) {
            double[] window = own.window(0, owner);
            opens = Math.max(opens, window[0]);
            closes = Math.min(closes, window[1]);
        }
        if (closes < opens) {
            String cause = owner + " must be back by " + Source.show(closes) + ", but cannot leave before "
                    + Source.show(opens) + ". Maybe check the windows of its depots.";
            throw own != null ? own.error(cause) : document.source().errorAtEnd(cause);
        }
        return new double[] {opens, closes};
    }

    private static double[] capacity(Row row, int dimensions, String owner) {
        if (row.size() != dimensions) {
            throw row.error(owner + " has " + row.size() + " capacities, but vehicle 1 has " + dimensions + ".");
        }
        double[] capacity = new double[dimensions];
        Arrays.setAll(capacity, dimension -> row.bound(dimension, "the capacity of " + owner));
        return capacity;
    }

    private BitSet allowedNodes(Row row, String owner) {
        BitSet allowed = new BitSet();
        String what = "a client of " + owner;
        for (int column = 0; column < row.size(); column++) {
            allowed.set(nodes.position(row, column, what));
        }
        return allowed;
    }
}
