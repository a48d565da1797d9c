package io.github.timefoldda.demo.input;

import io.github.timefoldda.demo.input.VrplibDocument.Section;
import io.github.timefoldda.demo.instance.Customer;
import io.github.timefoldda.demo.instance.Distances;
import io.github.timefoldda.demo.instance.Instance;
import io.github.timefoldda.demo.instance.Rounding;
import io.github.timefoldda.demo.instance.Truck;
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

    private static final Set<String> PAIR_TYPES = Set.of("PDP", "PDPTW");
    private static final Set<String> RETURN_TYPES = Set.of("VRPSPD", "VRPSPDTW", "VRPMPD", "VRPMPDTW");

    private final Source source;
    private final VrplibDocument document;
    private final String type;
    private final int size;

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
        Line dimension = document.header("DIMENSION");
        if (dimension == null) {
            throw source.errorAtEnd("DIMENSION is missing. Maybe the file is cut short.");
        }
        size = dimension.wholeNumber("DIMENSION", 1, Limits.VISITS);
    }

    Instance read(@Nullable Rounding rounding) {
        Distances distances = new VrplibDistances(document, size).read(type, rounding);
        VrplibVisits visits = new VrplibVisits(document, size, distances.longest());
        Set<Integer> depots = depots();
        List<Truck> fleet = new VrplibFleet(document, size, depots, visits).read(type.startsWith("OVRP"));
        requireComplete();
        List<Customer> customers = visits.read(depots, fleet.get(0).capacity().length, PAIR_TYPES.contains(type));
        return document.has("VEHICLES") || isTour()
                ? Instance.of(name(), distances, customers, fleet)
                : Instance.withOpenFleet(name(), distances, customers, fleet.get(0));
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
    private void requireComplete() {
        requireIf(hasExchanges(), VrplibVisits.EXCHANGES, "TYPE " + type);
        Section exchanges = document.section(VrplibVisits.EXCHANGES);
        if (exchanges != null && !hasExchanges()) {
            throw exchanges
                    .title()
                    .error(exchanges.name()
                            + " needs a TYPE that says what its columns mean. Maybe write VRPSPD or PDPTW.");
        }
        requireIf(document.has("CAPACITY") && !hasExchanges(), "DEMAND", "CAPACITY");
        requireIf(type.endsWith("TW") && !hasExchanges(), "TIME_WINDOW", "TYPE " + type);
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
}
