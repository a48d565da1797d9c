package io.github.timefoldda.internal.routing.route;

import io.github.timefoldda.internal.problem.Fleet;
import io.github.timefoldda.internal.problem.Visits;
import io.github.timefoldda.internal.problem.WorkingProblem;
import io.github.timefoldda.internal.routing.rule.CapacityRule;
import io.github.timefoldda.internal.routing.rule.Links;
import io.github.timefoldda.internal.routing.rule.Rules;
import io.github.timefoldda.internal.routing.run.Seam;
import java.util.Arrays;
import java.util.stream.IntStream;

/**
 * A plan under construction: which visit follows which, what that costs, and what else would fit. A node is a visit, or
 * the start or end of a vehicle.
 */
public final class Routes {

    /** The cost of a leg in which nothing may be inserted: it makes any detour infinite. */
    static final double SEALED = Double.NEGATIVE_INFINITY;

    private final WorkingProblem problem;
    private final Visits visits;
    private final Fleet fleet;
    private final Rules rules;
    private final IdleVehicles idle;
    final Lateness lateness;
    private final int[] size;

    private final Links links;
    private final CapacityRule loads;
    /** Per side of a node, the cost of the leg there. */
    private final double[] legAt;

    private final double[] unitCost;

    private final Seam.Action linking = this::link;
    private final Seam.Action unlinking = this::unlink;
    private final Seam.Action crossing = this::crossOver;
    private final Seam.Action settling = (first, second) -> chargeLateness();

    private double cost;
    private double shortfall;

    /** Starts with the given routes, one per vehicle, whether they are feasible or not. */
    public Routes(WorkingProblem problem, int[][] routes) {
        this.problem = problem;
        visits = problem.visits();
        fleet = problem.fleet();
        links = new Links(problem);
        rules = new Rules(problem, links);
        loads = rules.capacity();
        idle = new IdleVehicles(fleet);
        lateness = new Lateness(rules, fleet.size());
        size = new int[fleet.size()];
        legAt = new double[2 * links.stop.length];
        Arrays.fill(legAt, SEALED);
        unitCost = new double[fleet.size()];
        for (int vehicle = 0; vehicle < routes.length; vehicle++) {
            unitCost[vehicle] = fleet.vehicle(vehicle).unitCost();
            lay(vehicle, routes[vehicle]);
        }
        recount();
    }

    private void lay(int vehicle, int[] route) {
        int last = start(vehicle);
        for (int visit : route) {
            board(visit, vehicle);
            connect(last, visit);
            last = visit;
        }
        connect(last, end(vehicle));
        links.rankAfter(start(vehicle));
        int rank = 0;
        for (int node = start(vehicle); node != end(vehicle); node = next(node)) {
            if (rank++ < fleet.vehicle(vehicle).pinnedCount() || Double.isInfinite(costToNext(node))) {
                legAt[behind(node)] = SEALED;
                legAt[before(next(node))] = SEALED;
            }
        }
    }

    /** Sums the cost and the shortfall afresh, which sheds the rounding errors of many small changes. */
    public void recount() {
        settle();
        cost = 0;
        shortfall = 0;
        for (int vehicle = 0; vehicle < size.length; vehicle++) {
            cost += costOf(vehicle);
        }
        for (int visit = 0; visit < visits.count(); visit++) {
            if (!isPlaced(visit)) {
                chargeAbsence(visit, 1);
            }
        }
    }

    public WorkingProblem problem() {
        return problem;
    }

    /** Fixed costs, travel, the prizes forgone and any fines. Pinned legs, which no plan changes, are left out. */
    public double cost() {
        settle();
        return cost;
    }

    /** Brings the fines for lateness up to date. */
    public void settle() {
        if (lateness.isStale()) {
            Seam.cross(settling, 0, 0);
        }
    }

    private void chargeLateness() {
        cost += lateness.settle();
    }

    /** The summed priority of the required visits that are on no route. It outranks the cost. */
    public double shortfall() {
        return shortfall;
    }

    public Quality quality() {
        return new Quality(shortfall, cost());
    }

    public double costOf(int vehicle) {
        return costInTime(vehicle) + lateness.fine(vehicle);
    }

    private double costInTime(int vehicle) {
        double travel = 0;
        for (int node = start(vehicle); node != end(vehicle); node = next(node)) {
            travel += Math.max(0, costToNext(node));
        }
        return size[vehicle] == 0
                ? 0
                : fleet.vehicle(vehicle).fixedCost()
                        + unitCost[vehicle] * travel
                        + loads.fine(vehicle, loads.room[vehicle]);
    }

    /** What the vehicle pays for its overload and its lateness, as of the last {@link #settle}. */
    public double fineOf(int vehicle) {
        return loads.fine(vehicle, loads.room[vehicle]) + lateness.fine(vehicle);
    }

    /** As {@link #fineOf}, for lateness alone. */
    public double lateFineOf(int vehicle) {
        return lateness.fine(vehicle);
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
        return idle.any(type);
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

    /** Sets the fines per unit of overload and of lateness, or {@link Rules#FORBIDDEN}. A {@link #recount} must follow. */
    public void setFines(int vehicle, double perOverload, double perLateness) {
        boolean wasStrict = rules.latePrice(vehicle) == Rules.FORBIDDEN;
        settle();
        loads.price[vehicle] = perOverload;
        rules.fineLateness(vehicle, perLateness);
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
        Seam.cross(linking, visit, after);
    }

    private void link(int visit, int after) {
        int vehicle = vehicleOf(after);
        int next = next(after);
        double saved = costToNext(after);
        noteChange(vehicle, after, next);
        board(visit, vehicle);
        double added = connect(after, visit) + connect(visit, next);
        links.rankBetweenNeighbours(visit);
        chargeAbsence(visit, -1);
        chargeTravel(vehicle, added - saved);
    }

    /** In constant time, and without a check. */
    public void remove(int visit) {
        removeBetween(previous(visit), next(visit));
    }

    /** Removes all visits between two nodes of a route, without a check. */
    void removeBetween(int before, int after) {
        Seam.cross(unlinking, before, after);
    }

    private void unlink(int before, int after) {
        int vehicle = vehicleOf(before);
        double saved = costToNext(before);
        noteChange(vehicle, before, after);
        for (int visit = next(before); visit != after; visit = next(visit)) {
            saved += costToNext(visit);
            alight(visit, vehicle);
            legAt[before(visit)] = SEALED;
            legAt[behind(visit)] = SEALED;
            chargeAbsence(visit, 1);
        }
        chargeTravel(vehicle, connect(before, after) - saved);
    }

    /** Half-way through a change a leg may have no road, and an infinite cost cannot be taken back by subtracting it. */
    private void chargeTravel(int vehicle, double added) {
        cost += unitCost[vehicle] * added;
        if (Double.isNaN(cost)) {
            recount();
        }
    }

    /** Removes the visit, and its partner unless that is kept. */
    public void removeWithPartner(int visit) {
        remove(visit);
        if (visits.isFreePair(visit) && isPlaced(visits.partner(visit))) {
            remove(visits.partner(visit));
        }
    }

    /** Exchanges all that follows two nodes of different routes. */
    void swapTails(int first, int second) {
        Seam.cross(crossing, first, second);
    }

    private void crossOver(int first, int second) {
        int firstVehicle = vehicleOf(first);
        int secondVehicle = vehicleOf(second);
        double others = cost - costInTime(firstVehicle) - costInTime(secondVehicle);
        int firstTail = next(first);
        int secondTail = next(second);
        noteChange(firstVehicle, first, end(firstVehicle));
        noteChange(secondVehicle, second, end(secondVehicle));
        attach(first, secondTail, secondVehicle);
        attach(second, firstTail, firstVehicle);
        cost = others + costInTime(firstVehicle) + costInTime(secondVehicle);
    }

    private void attach(int head, int tail, int formerVehicle) {
        int vehicle = vehicleOf(head);
        int last = head;
        for (int node = tail; isVisit(node); node = next(node)) {
            alight(node, formerVehicle);
            board(node, vehicle);
            if (last == head || !links.isUniform()) {
                connect(last, node);
            }
            last = node;
        }
        connect(last, end(vehicle));
        links.rankAfter(head);
    }

    /** Empties a vehicle that has no kept visits. */
    public void clear(int vehicle) {
        removeBetween(start(vehicle), end(vehicle));
    }

    /** Sets the totals back to those of an earlier state that the routes have returned to. */
    void restoreTotals(double earlierShortfall, double earlierCost) {
        shortfall = earlierShortfall;
        cost = earlierCost;
    }

    /** Sets a vehicle's size back to that of an earlier state that its route has returned to. */
    void restoreSize(int vehicle, int earlier) {
        if (earlier > 0 && size[vehicle] == 0) {
            idle.remove(vehicle);
        } else if (earlier == 0 && size[vehicle] > 0) {
            idle.add(vehicle);
        }
        size[vehicle] = earlier;
    }

    private void noteChange(int vehicle, int before, int after) {
        rules.forget(vehicle, before, after);
        lateness.noteChange(vehicle, before);
    }

    private void board(int visit, int vehicle) {
        links.vehicleOf[visit] = vehicle;
        cost += loads.change(visit, vehicle, 1);
        if (size[vehicle]++ == 0) {
            idle.remove(vehicle);
            cost += fleet.vehicle(vehicle).fixedCost();
        }
    }

    private void alight(int visit, int vehicle) {
        links.vehicleOf[visit] = size.length;
        cost += loads.change(visit, vehicle, -1);
        if (--size[vehicle] == 0) {
            idle.add(vehicle);
            cost -= fleet.vehicle(vehicle).fixedCost();
        }
    }

    private double connect(int from, int to) {
        double leg = links.connect(from, to);
        legAt[behind(from)] = leg;
        legAt[before(to)] = leg;
        return leg;
    }

    private void chargeAbsence(int visit, int sign) {
        if (visits.isRequired(visit)) {
            shortfall += sign * visits.shortfall(visit);
        } else {
            cost += sign * visits.prize(visit);
        }
    }
}
