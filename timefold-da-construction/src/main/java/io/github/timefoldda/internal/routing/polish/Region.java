package io.github.timefoldda.internal.routing.polish;

import io.github.timefoldda.internal.problem.Fleet;
import io.github.timefoldda.internal.problem.Legs;
import io.github.timefoldda.internal.problem.Vehicle;
import io.github.timefoldda.internal.problem.Visits;
import io.github.timefoldda.internal.problem.WorkingProblem;
import io.github.timefoldda.internal.routing.move.NearLegs;
import io.github.timefoldda.internal.routing.prepare.Neighbours;
import io.github.timefoldda.internal.routing.route.Routes;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Queue;

/** Some parts of a plan as a small problem of their own, which one thread polishes without regard to the rest. */
final class Region {

    private final WorkingProblem whole;
    private final List<Part> routeParts = new ArrayList<>();
    /** The region's visits, by their numbers in the whole problem. */
    private final int[] members;
    /** Shared by all regions: each visit's number in its own. */
    private final int[] rank;

    /** Enters the region's visits in {@code rank}. All regions must be made before any is used. */
    Region(WorkingProblem whole, List<Part> parts, int[] rank) {
        this.whole = whole;
        this.rank = rank;
        int size = 0;
        for (Part part : parts) {
            size += part.visits.length;
        }
        members = new int[size];
        for (Part part : parts) {
            size -= part.visits.length;
            System.arraycopy(part.visits, 0, members, size, part.visits.length);
            if (part.vehicle != null) {
                routeParts.add(part);
            }
        }
        Arrays.sort(members);
        for (int member = 0; member < members.length; member++) {
            rank[members[member]] = member;
        }
    }

    boolean hasFreeVisits() {
        for (int member : members) {
            if (!whole.visits().isKept(member)) {
                return true;
            }
        }
        return false;
    }

    Neighbours neighbours(Neighbours ofWhole) {
        return members.length == rank.length ? ofWhole : ofWhole.within(members, rank);
    }

    NearLegs nearLegs(NearLegs ofWhole) {
        return members.length == rank.length ? ofWhole : ofWhole.within(members, rank);
    }

    /** The number in the whole fleet of one of the region's vehicles, or -1 if it drives only a piece of a route. */
    int wholeVehicle(int vehicle) {
        return routeParts.get(vehicle).anchored ? -1 : routeParts.get(vehicle).vehicleNumber;
    }

    /** May take over the memory of one of the spent travel tables. */
    Routes toRoutes(Queue<Legs> spentTables) {
        int[][] routes = new int[routeParts.size()][];
        for (int vehicle = 0; vehicle < routes.length; vehicle++) {
            routes[vehicle] = renumber(routeParts.get(vehicle).visits, rank);
        }
        return new Routes(toProblem(spentTables), routes);
    }

    /** Writes the routes back to the parts. */
    void accept(int[][] routes) {
        for (int vehicle = 0; vehicle < routeParts.size(); vehicle++) {
            routeParts.get(vehicle).visits = renumber(routes[vehicle], members);
        }
    }

    /** Hands in the travel table of the region's problem, if that has one of its own. */
    void release(WorkingProblem problem, Queue<Legs> spentTables) {
        if (problem.legs() != whole.legs()) {
            spentTables.add(problem.legs());
        }
    }

    private WorkingProblem toProblem(Queue<Legs> spentTables) {
        boolean[] kept = new boolean[members.length];
        for (int member = 0; member < members.length; member++) {
            kept[member] = whole.visits().isKept(members[member]);
        }
        Vehicle[] vehicles = new Vehicle[routeParts.size()];
        int[] kinds = new int[vehicles.length];
        for (int vehicle = 0; vehicle < vehicles.length; vehicle++) {
            Part part = routeParts.get(vehicle);
            vehicles[vehicle] = Objects.requireNonNull(part.vehicle);
            kinds[vehicle] = part.anchored ? ~vehicle : whole.fleet().typeOf(part.vehicleNumber);
            if (part.anchored) {
                kept[rank[part.visits[0]]] = true;
            }
        }
        Visits visits = whole.visits().select(members, rank, kept);
        if (whole.legs().isComplete()
                || (members.length == rank.length && whole.legs().hasTable())) {
            int[] stops = renumber(members, whole.stopOfVisit());
            return new WorkingProblem(whole.source(), visits, stops, new Fleet(vehicles, kinds), whole.legs());
        }
        Legs legs = whole.legs().select(renumberStops(vehicles), spentTables.poll());
        int[] ownStops = new int[members.length];
        Arrays.setAll(ownStops, member -> member);
        return new WorkingProblem(whole.source(), visits, ownStops, new Fleet(vehicles, kinds), legs);
    }

    /** Numbers the vehicles' starts and ends after the members, and returns all these stops by their old numbers. */
    private int[] renumberStops(Vehicle[] vehicles) {
        Map<Integer, Integer> ends = new HashMap<>();
        int[] stops = Arrays.copyOf(members, members.length + 2 * vehicles.length);
        for (int vehicle = 0; vehicle < vehicles.length; vehicle++) {
            Vehicle kind = vehicles[vehicle];
            vehicles[vehicle] = kind.between(number(kind.start(), ends, stops), number(kind.end(), ends, stops));
        }
        return Arrays.copyOf(stops, members.length + ends.size());
    }

    private int number(int stop, Map<Integer, Integer> ends, int[] stops) {
        int unused = members.length + ends.size();
        int number = Objects.requireNonNullElse(ends.putIfAbsent(stop, unused), unused);
        stops[number] = stop;
        return number;
    }

    private static int[] renumber(int[] visits, int[] numbers) {
        int[] renumbered = new int[visits.length];
        for (int index = 0; index < visits.length; index++) {
            renumbered[index] = numbers[visits[index]];
        }
        return renumbered;
    }
}
