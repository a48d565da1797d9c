package io.github.timefoldda.internal.routing.polish;

import io.github.timefoldda.internal.problem.Fleet;
import io.github.timefoldda.internal.problem.Legs;
import io.github.timefoldda.internal.problem.Vehicle;
import io.github.timefoldda.internal.problem.Visits;
import io.github.timefoldda.internal.problem.WorkingProblem;
import io.github.timefoldda.internal.routing.prepare.Neighbours;
import io.github.timefoldda.internal.routing.route.Routes;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Some parts of a plan as a small instance of their own, which one thread polishes without regard to the rest. */
final class Region {

    private final WorkingProblem whole;
    private final List<Part> routeParts;
    /** The region's visits, by their numbers in the whole instance. */
    private final int[] members;
    /** Shared by all regions: each visit's number in its own. */
    private final int[] rank;

    /** Enters the region's visits in {@code rank}. All regions must be made before any is used. */
    Region(WorkingProblem whole, List<Part> parts, int[] rank) {
        this.whole = whole;
        this.rank = rank;
        routeParts = parts.stream().filter(part -> part.vehicle != null).toList();
        members = new int[parts.stream().mapToInt(part -> part.visits.length).sum()];
        int size = 0;
        for (Part part : parts) {
            System.arraycopy(part.visits, 0, members, size, part.visits.length);
            size += part.visits.length;
        }
        Arrays.sort(members);
        for (int member = 0; member < members.length; member++) {
            rank[members[member]] = member;
        }
    }

    boolean hasFreeVisits() {
        return Arrays.stream(members).anyMatch(member -> !whole.visits().isKept(member));
    }

    Neighbours neighbours(Neighbours ofWhole) {
        return ofWhole.within(members, rank);
    }

    /** May take over the memory of an earlier region's travel table. */
    Routes toRoutes(@Nullable Legs spent) {
        int[][] routes = new int[routeParts.size()][];
        Arrays.setAll(routes, vehicle -> renumber(routeParts.get(vehicle).visits, rank));
        return new Routes(toInstance(spent), routes);
    }

    /** Writes the routes back to the parts. */
    void accept(Routes routes) {
        for (int vehicle = 0; vehicle < routeParts.size(); vehicle++) {
            routeParts.get(vehicle).visits = renumber(routes.route(vehicle), members);
        }
    }

    private WorkingProblem toInstance(@Nullable Legs spent) {

        boolean[] kept = new boolean[members.length];
        for (int member = 0; member < members.length; member++) {

            kept[member] = whole.visits().isKept(members[member]);
        }
        List<Vehicle> vehicles = new ArrayList<>();
        for (Part part : routeParts) {
            vehicles.add(Objects.requireNonNull(part.vehicle));
            if (part.anchored) {
                kept[rank[part.visits[0]]] = true;
            }
        }
        Visits visits = whole.visits().select(members, rank, kept);
        return whole.legs().isComplete()
                ? new WorkingProblem(whole.source(), visits, members, new Fleet(vehicles), whole.legs())
                : withOwnTable(visits, vehicles, spent);
    }

    private WorkingProblem withOwnTable(Visits visits, List<Vehicle> vehicles, @Nullable Legs spent) {
        Map<Integer, Integer> ends = new LinkedHashMap<>();
        for (Vehicle vehicle : vehicles) {
            ends.putIfAbsent(vehicle.start(), members.length + ends.size());
            ends.putIfAbsent(vehicle.end(), members.length + ends.size());
        }
        vehicles.replaceAll(vehicle -> vehicle.between(
                Objects.requireNonNull(ends.get(vehicle.start())), Objects.requireNonNull(ends.get(vehicle.end()))));
        int[] stops = IntStream.concat(
                        Arrays.stream(members), ends.keySet().stream().mapToInt(Integer::intValue))
                .toArray();
        return new WorkingProblem(
                whole.source(),
                visits,
                IntStream.range(0, members.length).toArray(),
                new Fleet(vehicles),
                whole.legs().select(stops, spent));
    }

    private static int[] renumber(int[] visits, int[] numbers) {
        int[] renumbered = new int[visits.length];
        for (int index = 0; index < visits.length; index++) {
            renumbered[index] = numbers[visits[index]];
        }
        return renumbered;
    }
}
