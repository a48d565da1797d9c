package io.github.timefoldda.internal.routing.route;

import io.github.timefoldda.internal.problem.Fleet;
import io.github.timefoldda.internal.problem.Visits;
import io.github.timefoldda.internal.problem.WorkingProblem;
import io.github.timefoldda.internal.routing.rule.CapacityRule;
import io.github.timefoldda.internal.routing.rule.Links;
import io.github.timefoldda.internal.routing.rule.Rules;
import java.util.Arrays;
import java.util.stream.IntStream;

/**
 * A plan under construction: which visit follows which, what that costs, and what else would fit. A node is a visit, or
 * the start or end of a vehicle.
 */
public final class Routes {

    private final WorkingProblem problem;
    private final Visits visits;
    private final Fleet fleet;
    private final Rules rules;
    final Linker linker;
    private final Lateness lateness;
    private final int[] size;

    private final Links links;
    private final CapacityRule loads;
    /** Per side of a node, the cost of the leg there. */
    private final double[] legAt;

    private final double[] unitCost;

    /** Starts with the given routes, one per vehicle, whether they are feasible or not. */
    public Routes(WorkingProblem problem, int[][] routes) {
        this.problem = problem;
        visits = problem.visits();
        fleet = problem.fleet();
        links = new Links(problem);
        rules = new Rules(problem, links);
        loads = rules.capacity();
        size = new int[fleet.size()];
        legAt = new double[2 * links.stop.length];
        unitCost = new double[fleet.size()];
        linker = new Linker(problem, links, rules, size, legAt, unitCost);
        lateness = linker.lateness;
        for (int vehicle = 0; vehicle < routes.length; vehicle++) {
            unitCost[vehicle] = fleet.vehicle(vehicle).unitCost();
            linker.lay(vehicle, routes[vehicle]);
        }
        recount();
    }

    /** Sums the cost and the shortfall afresh, which sheds the rounding errors of many small changes. */
    public void recount() {
        linker.recount();
    }

    public WorkingProblem problem() {
        return problem;
    }

    /** Fixed costs, travel, the prizes forgone and any penalties. Pinned legs, which no plan changes, are left out. */
    public double cost() {
        linker.settle();
        return linker.cost;
    }

    /** Brings the penalties for lateness up to date. */
    public void settle() {
        linker.settle();
    }

    /** The summed priority of the required visits that are on no route. It outranks the cost. */
    public double shortfall() {
        return linker.shortfall;
    }

    public Quality quality() {
        return new Quality(shortfall(), cost());
    }

    public double costOf(int vehicle) {
        return linker.costOf(vehicle);
    }

    /** What the vehicle pays for its overload and its lateness, as of the last {@link #settle}. */
    public double penaltyOf(int vehicle) {
        return loads.penalty(vehicle, loads.room[vehicle]) + lateness.penalty(vehicle);
    }

    /** As {@link #penaltyOf}, for lateness alone. */
    public double latePenaltyOf(int vehicle) {
        return lateness.penalty(vehicle);
    }

    /** What the plan would save without the visit, its prize aside. */
    public double detourOf(int visit) {
        int vehicle = vehicleOf(visit);
        int before = previous(visit);
        return size[vehicle] == 1
                ? costOf(vehicle)
                : unitCost[vehicle] * (costToNext(before) + costToNext(visit) - legCost(before, next(visit)));
    }

    /** For hot loops to read. Only this class changes them. */
    public Links links() {
        return links;
    }

    public Rules rules() {
        return rules;
    }

    public double unitCost(int vehicle) {
        return unitCost[vehicle];
    }

    public int start(int vehicle) {
        return links.start(vehicle);
    }

    public int end(int vehicle) {
        return links.end(vehicle);
    }

    public int next(int node) {
        return links.next[node];
    }

    public int previous(int node) {
        return links.previous[node];
    }

    public boolean isVisit(int node) {
        return node < links.visitCount;
    }

    public boolean isPlaced(int node) {
        return links.vehicleOf[node] < size.length;
    }

    public int vehicleOf(int node) {
        return links.vehicleOf[node];
    }

    public int size(int vehicle) {
        return size[vehicle];
    }

    /** An empty vehicle of the type, or -1. */
    public int idleVehicle(int type) {
        return linker.idle.any(type);
    }

    public double room(int vehicle, int dimension) {
        return loads.roomIn(dimension)[vehicle];
    }

    public double earliestDeparture(int node) {
        return rules.earliestDeparture(node);
    }

    public double latestArrival(int node) {
        return rules.latestArrival(node);
    }

    /** By the travel of the vehicle that has the first node, or else the second, or else the problem's. */
    public double legCost(int from, int to) {
        return links.cost(vehicleOf(isPlaced(from) ? from : to), from, to);
    }

    /** The travel cost of the leg that leaves the node, or negative infinity if that leg may not change. */
    public double costToNext(int node) {
        return legAt[behind(node)];
    }

    /** The side of a node that its route leaves by. */
    public static int behind(int node) {
        return 2 * node;
    }

    /** The side of a node that its route arrives by. */
    public static int before(int node) {
        return 2 * node + 1;
    }

    /** Per side of a node, the cost of the leg there, or negative infinity if there is none that may change. For hot loops to read. */
    public double[] legsBySide() {
        return legAt;
    }

    public int[] route(int vehicle) {
        int[] route = new int[size[vehicle]];
        for (int rank = 0, node = next(start(vehicle)); rank < route.length; node = next(node)) {
            route[rank++] = node;
        }
        return route;
    }

    public int[][] toArrays() {
        int[][] routes = new int[size.length][];
        Arrays.setAll(routes, this::route);
        return routes;
    }

    public int[] unplaced() {
        return IntStream.range(0, visits.count())
                .filter(visit -> !isPlaced(visit))
                .toArray();
    }

    /** Whether the vehicle has room for the visit and may serve it. */
    public boolean admits(int vehicle, int visit) {
        return rules.admits(vehicle, visit);
    }

    /** Whether the rules that depend on the order allow the visit, without a partner, after the node. */
    public boolean allows(int visit, int after) {
        return rules.allows(visit, after);
    }

    /** Whether the route up to one node could go on with what follows from the other. Without a triangle inequality, even a shortcut may not. */
    public boolean canJoin(int from, int to) {
        return (!isVisit(from) && !isVisit(to))
                || (legCost(from, to) < Double.POSITIVE_INFINITY && rules.joins(from, to));
    }

    /** Sets the penalties per unit of overload and of lateness, or {@link Rules#FORBIDDEN}. A {@link #recount} must follow. */
    public void setPenalties(int vehicle, double perOverload, double perLateness) {
        boolean wasStrict = rules.latePrice(vehicle) == Rules.FORBIDDEN;
        settle();
        loads.price[vehicle] = perOverload;
        rules.penalizeLateness(vehicle, perLateness);
        if (wasStrict || perLateness == Rules.FORBIDDEN) {
            lateness.set(vehicle, 0);
            lateness.noteChange(vehicle, start(vehicle));
        }
    }

    /** How late a vehicle is that may be, as of the last {@link #settle}. */
    public double lateness(int vehicle) {
        return lateness.of(vehicle);
    }

    /** Checks a whole route against every rule. */
    public boolean isFeasible(int vehicle) {
        return size[vehicle] == 0 || rules.hold(vehicle);
    }

    /** In constant time, and without a check. */
    public void insert(int visit, int after) {
        linker.insert(visit, after);
    }

    /** In constant time, and without a check. */
    public void remove(int visit) {
        linker.removeBetween(previous(visit), next(visit));
    }

    /** Removes the visit, and its partner unless that is kept. */
    public void removeWithPartner(int visit) {
        remove(visit);
        if (visits.isFreePair(visit) && isPlaced(visits.partner(visit))) {
            remove(visits.partner(visit));
        }
    }

    /** Empties a vehicle that has no kept visits. */
    public void clear(int vehicle) {
        linker.removeBetween(start(vehicle), end(vehicle));
    }
}
