package io.github.timefoldda.demo.input;

import io.github.timefoldda.demo.input.VrplibDocument.Section;
import io.github.timefoldda.demo.instance.Customer;
import io.github.timefoldda.demo.instance.Distances;
import io.github.timefoldda.demo.instance.Instance;
import io.github.timefoldda.demo.instance.Rounding;
import io.github.timefoldda.demo.instance.Truck;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Reads VRPLIB and TSPLIB. */
final class VrplibReader {

    /** Backhauls, pickups, several trips, groups, precedences, other objectives, and files that hold no problem. */
    private static final Pattern UNSUPPORTED_TYPE = Pattern.compile(
            ".*VRPM?B.*|.*PD.*|MT.*|G(VRP|TSP).*|SOP|HCP|HPP|TOUR|CCVRP|MLP|TRP|CTSP|CARP|PVRP.*|EVRP.*");

    private final Source source;
    private final VrplibDocument document;
    private final String type;
    private final int size;
    private final Row @Nullable [] windows;

    VrplibReader(Source source) {
        this.source = source;
        document = new VrplibDocument(source);
        Line typeHeader = document.header("TYPE");
        // Some TSPLIB files put a remark after the type.
        type = typeHeader == null ? "" : typeHeader.upperCase().split("\\s", 2)[0];
        if (typeHeader != null && UNSUPPORTED_TYPE.matcher(type).matches()) {
            throw typeHeader.error("TYPE " + Source.quote(type) + " is not supported.");
        }
        Line dimension = document.header("DIMENSION");
        if (dimension == null) {
            throw source.errorAtEnd("DIMENSION is missing. Maybe the file is cut short.");
        }
        size = dimension.wholeNumber("DIMENSION", 1, Limits.VISITS);
        windows = document.table("TIME_WINDOW", "node", size, 2, 2);
    }

    Instance read(@Nullable Rounding rounding) {
        Distances distances = new VrplibDistances(document, size).read(type, rounding);
        Row[] demands = document.table("DEMAND", "node", size, 1, Limits.DIMENSIONS);
        Row[] services = document.table("SERVICE_TIME", "node", size, 1, 1);
        Row[] prizes = document.table("PRIZE", "node", size, 1, 1);
        Set<Integer> depots = depots();
        boolean hasService = services != null && Arrays.stream(services).anyMatch(row -> row.values()[0] > 0);
        List<Truck> fleet =
                new VrplibFleet(document, size, depots, this::window).read(type.startsWith("OVRP"), hasService);
        requireComplete();
        int dimensions = fleet.get(0).capacity().length;
        List<Customer> customers = new ArrayList<>();
        for (int node = 0; node < size; node++) {
            if (!depots.contains(node)) {
                String owner = "node " + (node + 1);
                double[] window = window(node);
                customers.add(new Customer(
                        Integer.toString(node),
                        node,
                        demands == null ? new double[dimensions] : demand(demands[node], dimensions, owner),
                        window[0],
                        window[1],
                        services == null ? 0 : services[node].amount(0, "the service time of " + owner),
                        prizes == null ? null : prizes[node].amount(0, "the prize of " + owner)));
            }
        }
        return document.has("VEHICLES") || isTour()
                ? Instance.of(name(), distances, customers, fleet)
                : Instance.withOpenFleet(name(), distances, customers, fleet.get(0));
    }

    private boolean isTour() {
        return type.contains("TSP");
    }

    private String name() {
        Line name = document.header("NAME");
        return name == null || name.text().isEmpty() ? source.stem() : name.text();
    }

    /** A file that is cut between two sections still parses. What its headers promise gives it away. */
    private void requireComplete() {
        requireIf(document.has("CAPACITY"), "DEMAND", "CAPACITY");
        requireIf(type.endsWith("TW"), "TIME_WINDOW", "TYPE " + type);
        requireIf(type.startsWith("PC"), "PRIZE", "TYPE " + type);
        requireIf(type.startsWith("CVRP") && document.has("DEMAND"), "CAPACITY", "TYPE " + type);
        if (!document.endsWithEof()) {
            boolean siteDependent = type.startsWith("SD");
            requireIf(siteDependent, "VEHICLES_ALLOWED_CLIENTS", "TYPE " + type + " without EOF");
            requireIf(!siteDependent && !isTour(), "DEPOT", "a file without EOF");
        }
    }

    private void requireIf(boolean needed, String name, String reason) {
        if (needed && !document.has(name)) {
            String missing = name.equals("CAPACITY") ? name : name + "_SECTION";
            throw source.errorAtEnd(missing + " is missing, which " + reason + " needs. Maybe the file is cut short.");
        }
    }

    private Set<Integer> depots() {
        Section section = document.section("DEPOT");
        if (section == null) {
            return Set.of(0);
        }
        Set<Integer> depots = new LinkedHashSet<>();
        for (Row row : section.rows()) {
            for (int column = 0; column < row.size(); column++) {
                if (row.values()[column] != -1) {
                    depots.add(row.whole(column, "a depot", 1, size) - 1);
                }
            }
        }
        if (depots.isEmpty()) {
            throw section.errorAtEnd("DEPOT_SECTION names no depot. Maybe the file is cut short.");
        }
        return depots;
    }

    private double[] window(int node) {
        return windows == null
                ? new double[] {0, Double.POSITIVE_INFINITY}
                : windows[node].window(0, "node " + (node + 1));
    }

    /** Where the vehicles have no capacity, demands are checked and then bind nothing. */
    private static double[] demand(Row row, int dimensions, String owner) {
        if (dimensions > 0 && row.size() != dimensions) {
            throw row.error(
                    owner + " has " + row.size() + " demands, but a vehicle has " + dimensions + " capacities.");
        }
        double[] demand = new double[row.size()];
        Arrays.setAll(demand, dimension -> row.amount(dimension, "the demand of " + owner));
        return Arrays.copyOf(demand, dimensions);
    }
}
