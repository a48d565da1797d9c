package io.github.timefoldda.internal.routing.route;

import io.github.timefoldda.internal.problem.Fleet;
import io.github.timefoldda.internal.problem.Legs;
import io.github.timefoldda.internal.problem.Visits;
import io.github.timefoldda.internal.problem.WorkingProblem;
import java.util.Arrays;
import java.util.stream.IntStream;

/**
 * A plan under construction: which visit follows which, what that costs, and what else would fit. A node is a visit, or
 * the start or end of a vehicle.
 */
public final class Routes {

    /** The cost of a leg in which nothing may be inserted: it makes any detour infinite. */
    private static final double SEALED = Double.NEGATIVE_INFINITY;

    private final WorkingProblem problem;
    private final Visits visits;
    private final Fleet fleet;
    private final Legs legs;
    private final boolean timed;
    private final TimeRule schedule;
    private final IdleVehicles idle;
    private final int[] size;

    private final Links links;
    private final CapacityRule loads;
    private final double[] costToNext;
    private final double[] unitCost;

    private double cost;
    private double shortfall;

    /** Starts with the given routes, one per vehicle, whether they are feasible or not. */
    public Routes(WorkingProblem problem, int[][] routes) {
        this.problem = problem;
        visits = problem.visits();
        fleet = problem.fleet();
        legs = problem.legs();
        timed = problem.isTimed();
        links = new Links(problem);
        schedule = new TimeRule(problem, links);
        loads = new CapacityRule(problem);
        idle = new IdleVehicles(fleet);
        size = new int[fleet.size()];
        costToNext = new double[links.stop.length];
        unitCost = new double[fleet.size()];
        for (int vehicle = 0; vehicle < routes.length; vehicle++) {
            unitCost[vehicle] = fleet.vehicle(vehicle).unitCost();
            lay(vehicle, routes[vehicle]);
        }
        recount();
    }

    private void lay(int vehicle, int[] route) {
        for (int visit : route) {
            links.connect(links.previous[end(vehicle)], visit);
            links.connect(visit, end(vehicle));
            board(visit, vehicle);
        }
        int rank = 0;
        for (int node = start(vehicle); node != end(vehicle); node = next(node)) {
            relink(node);
            if (rank++ < fleet.vehicle(vehicle).pinnedCount() || Double.isInfinite(costToNext[node])) {
                costToNext[node] = SEALED;
            }
        }
        refresh(vehicle);
    }

    /** Sums the cost and the shortfall afresh, which sheds the rounding errors of many small changes. */
    public void recount() {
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

    /** Fixed costs, travel and the prizes forgone. Pinned legs, which no plan changes, are left out. */
    public double cost() {
        return cost;
    }

    /** The summed priority of the required visits that are on no route. It outranks the cost. */
    public double shortfall() {
        return shortfall;
    }

    public Quality quality() {
        return new Quality(shortfall, cost);
    }

    public double costOf(int vehicle) {
        double travel = 0;
        for (int node = start(vehicle); node != end(vehicle); node = next(node)) {
            travel += Math.max(0, costToNext[node]);
        }
        return size[vehicle] == 0 ? 0 : fleet.vehicle(vehicle).fixedCost() + unitCost[vehicle] * travel;
    }

    /** What the plan would save without the visit, its prize aside. */
    public double detourOf(int visit) {
        int vehicle = vehicleOf(visit);
        int before = previous(visit);
        return size[vehicle] == 1
                ? costOf(vehicle)
                : unitCost[vehicle] * (costToNext[before] + costToNext[visit] - legCost(before, next(visit)));
    }

    /** The size of a local change. Legs from and to depots say nothing about it, and are left out. */
    public double meanLegCost() {
        double sum = 0;
        int count = 0;
        for (int visit = 0; visit < visits.count(); visit++) {
            if (isPlaced(visit) && isVisit(next(visit)) && costToNext[visit] != SEALED) {
                sum += unitCost[vehicleOf(visit)] * costToNext[visit];
                count++;
            }
        }
        return count == 0 ? 0 : sum / count;
    }

    /** The arrays that a hot loop reads directly. Only this class changes them. */
    @SuppressWarnings("ArrayRecordComponent") // A carrier that is never compared.
    public record Columns(
            int[] stop,
            int[] next,
            int[] previous,
            int[] vehicleOf,
            double[] demand,
            double[] room,
            double[] costToNext,
            double[] unitCost) {}

    public Columns columns() {
        return new Columns(
                links.stop,
                links.next,
                links.previous,
                links.vehicleOf,
                loads.demand,
                loads.room,
                costToNext,
                unitCost);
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
        return schedule.departure[node];
    }

    public double latestArrival(int node) {
        return schedule.latestArrival[node];
    }

    public double legCost(int from, int to) {
        return legs.cost(links.stop[from], links.stop[to]);
    }

    /** The travel cost of the leg that leaves the node, or negative infinity if that leg may not change. */
    public double costToNext(int node) {
        return costToNext[node];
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
        return loads.fits(visit, vehicle) && fleet.vehicle(vehicle).allows(visits.origin(visit));
    }

    /** Whether the route stays on time with the visit after the node. */
    public boolean isOnTimeWith(int visit, int after) {
        return !timed || schedule.allows(after, visit, next(after));
    }

    /** Whether the route up to one node could go on with what follows from the other. Without a triangle inequality, even a shortcut may not. */
    public boolean canJoin(int from, int to) {
        return (!isVisit(from) && !isVisit(to))
                || (legCost(from, to) < Double.POSITIVE_INFINITY && (!timed || schedule.allows(from, to)));
    }

    /** Whether the route meets its windows with the visits from the first to the last in reverse. Ignores durations. */
    public boolean isOnTimeReversed(int first, int last) {
        return !timed || schedule.allowsReversed(first, last);
    }

    /** Checks a whole refreshed route against everything but which visits the vehicle may serve. */
    public boolean isFeasible(int vehicle) {
        return size[vehicle] == 0
                || (!loads.isOverloaded(vehicle)
                        && (!timed || schedule.isOnTime(vehicle))
                        && costOf(vehicle) < Double.POSITIVE_INFINITY);
    }

    public void insert(int visit, int after) {
        link(visit, after);
        refreshBetween(after, next(visit));
    }

    public void remove(int visit) {
        int before = previous(visit);
        unlink(visit);
        refreshBetween(before, next(before));
    }

    /** Appends in constant time. Only further appends may be checked before the route is refreshed. */
    public void append(int visit, int vehicle) {
        int last = previous(end(vehicle));
        link(visit, last);
        if (timed) {
            schedule.extendHead(last, visit);
        }
    }

    /** Inserts and leaves the times stale until a refresh. */
    public void link(int visit, int after) {
        int vehicle = vehicleOf(after);
        double saved = costToNext[after];
        links.connect(visit, next(after));
        links.connect(after, visit);
        board(visit, vehicle);
        cost += unitCost[vehicle] * (relink(after) + relink(visit) - saved);
        chargeAbsence(visit, -1);
    }

    /** Removes and leaves the times stale until a refresh. */
    public void unlink(int visit) {
        int vehicle = vehicleOf(visit);
        int before = previous(visit);
        double saved = costToNext[before] + costToNext[visit];
        links.connect(before, next(visit));
        alight(visit, vehicle);
        cost += unitCost[vehicle] * (relink(before) - saved);
        chargeAbsence(visit, 1);
    }

    /** Exchanges all that follows two nodes of different routes, and leaves the times stale. Twice undoes it. */
    void swapTails(int first, int second) {
        int firstVehicle = vehicleOf(first);
        int secondVehicle = vehicleOf(second);
        double others = cost - costOf(firstVehicle) - costOf(secondVehicle);
        int firstTail = next(first);
        int secondTail = next(second);
        attach(first, secondTail, secondVehicle);
        attach(second, firstTail, firstVehicle);
        cost = others + costOf(firstVehicle) + costOf(secondVehicle);
    }

    private void attach(int head, int tail, int formerVehicle) {
        int vehicle = vehicleOf(head);
        int last = head;
        for (int node = tail; isVisit(node); node = next(node)) {
            links.connect(last, node);
            alight(node, formerVehicle);
            board(node, vehicle);
            last = node;
        }
        links.connect(last, end(vehicle));
        relink(head);
        relink(last);
    }

    /** Empties a vehicle that has no kept visits. */
    public void clear(int vehicle) {
        while (size[vehicle] > 0) {
            unlink(next(start(vehicle)));
        }
    }

    public void refresh(int vehicle) {
        if (timed) {
            schedule.refresh(vehicle);
        }
    }

    /** Refreshes the times after a change that lies between two nodes of one route. */
    public void refreshBetween(int from, int to) {
        if (timed) {
            schedule.refreshBetween(from, to);
        }
    }

    /** Sets the totals back to those of an earlier state that the routes have returned to. */
    public void restoreTotals(double earlierShortfall, double earlierCost) {
        shortfall = earlierShortfall;
        cost = earlierCost;
    }

    private void board(int visit, int vehicle) {
        links.vehicleOf[visit] = vehicle;
        loads.change(visit, vehicle, 1);
        if (size[vehicle]++ == 0) {
            idle.remove(vehicle);
            cost += fleet.vehicle(vehicle).fixedCost();
        }
    }

    private void alight(int visit, int vehicle) {
        links.vehicleOf[visit] = size.length;
        loads.change(visit, vehicle, -1);
        if (--size[vehicle] == 0) {
            idle.add(vehicle);
            cost -= fleet.vehicle(vehicle).fixedCost();
        }
    }

    private double relink(int node) {
        if (!isVisit(node) && !isVisit(next(node))) {
            costToNext[node] = 0; // An empty vehicle stays at home.
            return 0;
        }
        if (timed) {
            schedule.relink(node);
        }
        costToNext[node] = legCost(node, next(node));
        return costToNext[node];
    }

    private void chargeAbsence(int visit, int sign) {
        if (visits.isRequired(visit)) {
            shortfall += sign * visits.priority(visit);
        } else {
            cost += sign * visits.prize(visit);
        }
    }
}
