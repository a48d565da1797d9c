package io.github.timefoldda.demo.input;

import io.github.timefoldda.demo.input.VrplibDocument.Section;
import io.github.timefoldda.demo.instance.Customer;
import io.github.timefoldda.demo.instance.Distances;
import io.github.timefoldda.demo.instance.Instance;
import io.github.timefoldda.demo.instance.Measures;
import io.github.timefoldda.demo.instance.Rounding;
import io.github.timefoldda.demo.instance.Truck;
import io.github.timefoldda.demo.output.Escape;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Reads VRPLIB and TSPLIB. */
final class VrplibReader {

    /** Backhauls, other kinds of pickups, several trips, groups, precedences, other objectives, and files that hold no problem. */
    private static final Pattern UNSUPPORTED_TYPE = Pattern.compile(
            ".*VRPM?B.*|.*PD.*|MT.*|G(VRP|TSP).*|SOP|HCP|HPP|TOUR|CCVRP|MLP|TRP|CTSP|CARP|PVRP.*|EVRP.*");

    /** Open, asymmetric, capacitated, distance-bound, mixed-fleet, multi-depot, prize-collecting or site-dependent. */
    private static final Pattern KNOWN_TYPE = Pattern.compile("O?(?:[ACDH]|HF|FSM|MD|PC|SD){0,4}(?:VRP|TSP)(?:TW)?");

    private static final Set<String> PAIR_TYPES = Set.of("PDP", "PDPTW");
    private static final Set<String> RETURN_TYPES = Set.of("VRPSPD", "VRPSPDTW", "VRPMPD", "VRPMPDTW", "MVRPB");

    private final Source source;
    private final VrplibDocument document;
    private final String type;
    private final Numbering nodes;

    VrplibReader(Source source) {
        this.source = source;
        document = new VrplibDocument(source);
        Line typeHeader = document.header("TYPE");
        // Some TSPLIB files put a remark after the type.
        type = typeHeader == null ? "" : typeHeader.upperCase().split("\\s", 2)[0];
        if (typeHeader != null
                && !hasExchanges()
                && UNSUPPORTED_TYPE.matcher(type).matches()) {
            throw typeHeader.error("TYPE " + Source.quote(type) + " is not supported.");
        }
        if (typeHeader != null && !hasExchanges() && !KNOWN_TYPE.matcher(type).matches()) {
            source.warn(
                    typeHeader.number(),
                    "TYPE " + Source.quote(type) + " is not known. Only the file's sections are read.");
        }
        Line dimension = document.header("DIMENSION");
        if (dimension == null) {
            throw source.errorAtEnd("DIMENSION is missing. Maybe the file is cut short.");
        }
        nodes = document.nodes(dimension.wholeNumber("DIMENSION", 1, Limits.VISITS));
    }

    Instance read(@Nullable Rounding rounding) {
        Distances distances = new VrplibDistances(document, nodes).read(type, rounding);
        VrplibVisits visits = new VrplibVisits(document, nodes, type, distances.longest());
        Set<Integer> depots = depots();
        List<Truck> fleet = new VrplibFleet(document, nodes, depots, visits).read(type.startsWith("OVRP"));
        requireComplete(visits);
        List<Customer> customers = visits.read(depots, fleet.get(0).capacity().length, PAIR_TYPES.contains(type));
        Instance instance = document.has("VEHICLES") || isTour()
                ? Instance.of(name(), distances, customers, fleet)
                : Instance.withOpenFleet(name(), distances, customers, fleet.get(0));
        return instance.measuredIn(measures(instance));
    }

    private Measures measures(Instance instance) {
        Line stated = document.header("EDGE_WEIGHT_UNIT_OF_MEASUREMENT");
        Line weightType = document.header("EDGE_WEIGHT_TYPE");
        String unit = weightType != null && weightType.upperCase().equals("GEO") ? "km" : "";
        if (stated != null) {
            unit = stated.upperCase().matches("S|SECS?|SECONDS?") ? Measures.SECONDS : Escape.oneLine(stated.text());
        }
        if (stated != null && instance.isTimed() && stated.upperCase().matches("K?M|MI|MILES")) {
            source.warn(
                    stated.number(),
                    "the distances are in " + unit + ", and each takes one unit of time to drive."
                            + " Maybe give the matrix in the unit of the windows.");
        }
        boolean costIsLength = instance.customers().stream().allMatch(customer -> customer.prize() == null)
                && instance.fleet().stream().allMatch(truck -> truck.fixedCost() == 0 && truck.unitCost() == 1);
        return costIsLength ? Measures.in(unit) : Measures.in(unit).withUnnamedCost();
    }

    private boolean hasExchanges() {
        return PAIR_TYPES.contains(type) || RETURN_TYPES.contains(type);
    }

    private boolean isTour() {
        return type.contains("TSP");
    }

    private String name() {
        Line name = document.header("NAME");
        return name == null || name.text().isEmpty() ? source.stem() : name.text();
    }

    /** A file that is cut between two sections still parses. What its headers promise gives it away. */
    private void requireComplete(VrplibVisits visits) {
        requireIf(hasExchanges(), VrplibVisits.EXCHANGES, "TYPE " + type);
        Section exchanges = document.section(VrplibVisits.EXCHANGES);
        if (exchanges != null && !hasExchanges()) {
            throw exchanges
                    .title()
                    .error(exchanges.name()
                            + " needs a TYPE that says what its columns mean. Maybe write VRPSPD or PDPTW.");
        }
        requireIf(document.has("CAPACITY") && !hasExchanges(), "DEMAND", "CAPACITY");
        requireIf(type.endsWith("TW") && !hasExchanges() && !visits.hasWindows(), "TIME_WINDOW", "TYPE " + type);
        requireIf(type.startsWith("PC"), "PRIZE", "TYPE " + type);
        requireIf(type.startsWith("CVRP") && document.has("DEMAND"), "CAPACITY", "TYPE " + type);
        if (type.startsWith("SD") && !document.has("VEHICLES_ALLOWED_CLIENTS")) {
            source.warn("TYPE " + type + " is not read: no vehicle lists its clients, and a delivery is never split.");
        }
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
                    depots.add(nodes.position(row, column, "a depot"));
                }
            }
        }
        if (depots.isEmpty()) {
            throw section.errorAtEnd("DEPOT_SECTION names no depot. Maybe the file is cut short.");
        }
        return depots;
    }
}
