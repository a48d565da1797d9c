package io.github.timefoldda.demo.input;

import io.github.timefoldda.demo.instance.Instance;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.TreeMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * A plan in VRPLIB's {@code .sol} layout: route k belongs to vehicle k, and nodes count from 0.
 *
 * @param routes one per vehicle, as positions in the instance's customers
 * @param statedCost what the file's Cost line says; publishers scale it in different ways
 */
public record PlanFile(List<List<Integer>> routes, @Nullable Double statedCost) {

    private static final Pattern ROUTE = Pattern.compile("ROUTE\\s*+#?+\\s*+(\\d++)\\s*+:(.*)");
    private static final Pattern COST = Pattern.compile("COST\\s*+:?+\\s*+(\\d++(?:\\.\\d++)?)");
    private static final int DEPOT = -1;
    private static final int TAKEN = -2;

    /** The {@code .sol} file of the same name, if there is one. */
    public static Optional<Path> beside(Path instanceFile) {
        String stem = String.valueOf(instanceFile.getFileName()).replaceFirst("\\.[^.]*$", "");
        return Optional.of(instanceFile.resolveSibling(stem + ".sol")).filter(Files::isRegularFile);
    }

    /** Throws {@link InputException} if the file is not a plan for the instance. */
    public static PlanFile read(Path file, Instance instance) {
        return parse(Source.read(file), instance);
    }

    static PlanFile parse(Source source, Instance instance) {
        int[] customerAt = new int[instance.distances().nodeCount()];
        Arrays.fill(customerAt, DEPOT);
        for (int customer = 0; customer < instance.customers().size(); customer++) {
            customerAt[instance.customers().get(customer).node()] = customer;
        }
        int mostVehicles =
                instance.fleetIsOpen() ? Limits.VEHICLES : instance.fleet().size();
        TreeMap<Integer, List<Integer>> byNumber = new TreeMap<>();
        Double statedCost = null;
        for (Line line : source.lines()) {
            Matcher route = ROUTE.matcher(line.upperCase());
            Matcher cost = COST.matcher(line.upperCase());
            if (route.matches()) {
                List<Integer> stops = stops(line.withText(route.group(2)).toRow(), customerAt);
                int number = line.withText(route.group(1)).wholeNumber("the route number", 1, mostVehicles);
                if (byNumber.put(number, stops) != null) {
                    throw line.error("route " + number + " is given twice.");
                }
            } else if (cost.matches()) {
                statedCost = Double.valueOf(cost.group(1));
            } else if (!line.isComment() && (line.isData() || line.upperCase().matches("ROUTE\\b.*"))) {
                throw line.error("expected \"Route #1: 4 7 2\", but found " + Source.quote(line.text()) + ".");
            }
        }
        if (byNumber.isEmpty() && statedCost == null) {
            throw source.error(1, "there is no line such as \"Route #1: 4 7 2\". Maybe this is not a .sol file.");
        }
        List<List<Integer>> routes = new ArrayList<>();
        for (int number = 1; !byNumber.isEmpty() && number <= byNumber.lastKey(); number++) {
            routes.add(byNumber.getOrDefault(number, List.of()));
        }
        return new PlanFile(List.copyOf(routes), statedCost);
    }

    private static List<Integer> stops(Row row, int[] customerAt) {
        List<Integer> stops = new ArrayList<>(row.size());
        for (int column = 0; column < row.size(); column++) {
            int node = row.whole(column, "a node", 0, customerAt.length - 1);
            if (customerAt[node] < 0) {
                throw row.error("node " + node + (customerAt[node] == DEPOT ? " is a depot." : " is served twice."));
            }
            stops.add(customerAt[node]);
            customerAt[node] = TAKEN;
        }
        return List.copyOf(stops);
    }
}
