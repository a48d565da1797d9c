package io.github.timefoldda.internal.routing.rule;

import io.github.timefoldda.internal.problem.Fleet;
import io.github.timefoldda.internal.problem.Vehicle;
import io.github.timefoldda.internal.problem.Visits;
import io.github.timefoldda.internal.problem.WorkingProblem;
import io.github.timefoldda.internal.routing.Plan;
import java.util.Arrays;

/**
 * A vehicle has room for all that it takes from its start. The order of its visits plays no part. A search may let a
 * vehicle be overloaded in the scarcest dimension, for a penalty.
 */
public final class CapacityRule implements RouteRule {

    /** Lets 0.1 and 0.2 fit into 0.3, and is too small to admit one more whole unit below a capacity of 1e13. */
    private static final double ROUNDING_ALLOWANCE = 1e-13;

    /** The scarcest dimension, open for hot loops to read. One extra entry refuses all for the visits on no route. */
    public final double[] room;

    public final double[] demand;

    /** Per vehicle, the penalty per unit of overload. */
    public final double[] price;

    private final Links links;
    /** Per node, the scarcest demand of its route up to and including it, for the vehicles that are summed up. */
    private final double[] demandUpTo;

    private final boolean[] isSummed;
    private final Visits visits;
    private final int scarcest;
    private final double[] emptyRoom;
    private final Fleet fleet;
    /** Per dimension; the scarcest is {@link #room}. */
    private final double[][] rooms;

    CapacityRule(WorkingProblem problem, Links links) {
        this.links = links;
        demandUpTo = new double[links.nodeCount];
        isSummed = new boolean[problem.fleet().size()];
        visits = problem.visits();
        fleet = problem.fleet();
        scarcest = problem.source().scarcestDimension();
        demand = new double[visits.count()];
        for (int visit = 0; visit < demand.length && visits.dimensionCount() > 0; visit++) {
            demand[visit] = visits.demand(visit, scarcest);
        }
        price = new double[fleet.size() + 1];
        Arrays.fill(price, Rules.FORBIDDEN);
        rooms = new double[Math.max(1, visits.dimensionCount())][fleet.size() + 1];
        room = rooms[scarcest];
        room[fleet.size()] = Double.NEGATIVE_INFINITY;
        for (int vehicle = 0; vehicle < fleet.size(); vehicle++) {
            for (int dimension = 0; dimension < visits.dimensionCount(); dimension++) {
                roomIn(dimension)[vehicle] = limit(fleet.vehicle(vehicle), dimension);
            }
        }
        emptyRoom = room.clone();
    }

    static double limit(Vehicle vehicle, int dimension) {
        double capacity = vehicle.capacity().get(dimension);
        return capacity + Math.min(Math.abs(capacity) * ROUNDING_ALLOWANCE, 0.5);
    }

    @Override
    public Plan.Reason reason() {
        return Plan.Reason.CAPACITY;
    }

    @Override
    public boolean accepts(Trip trip) {
        for (int dimension = 0; dimension < visits.dimensionCount(); dimension++) {
            double left = limit(fleet.vehicle(trip.vehicle), dimension);
            for (int index = 0; index < trip.size; index++) {
                left -= visits.demand(trip.node[index], dimension);
            }
            if (left < 0 && isStrict(trip.vehicle, dimension)) {
                return false;
            }
        }
        return true;
    }

    public double[] roomIn(int dimension) {
        return rooms[dimension];
    }

    private boolean isStrict(int vehicle, int dimension) {
        return dimension != scarcest || price[vehicle] == Rules.FORBIDDEN;
    }

    boolean admits(int vehicle, int visit) {
        for (int dimension = 0; rooms.length > 1 && dimension < rooms.length; dimension++) {
            if (dimension != scarcest && visits.demand(visit, dimension) > rooms[dimension][vehicle]) {
                return false;
            }
        }
        return demand[visit] <= room[vehicle]
                || (price[vehicle] != Rules.FORBIDDEN && demand[visit] <= emptyRoom[vehicle]);
    }

    /** What the vehicle pays with this much room left. An overload that the user gave costs nothing. */
    public double penalty(int vehicle, double left) {
        return left < 0 && price[vehicle] != Rules.FORBIDDEN ? -left * price[vehicle] : 0;
    }

    /** What more load, or less, adds to the vehicle's penalty; infinite if it may not take it. */
    public double surcharge(int vehicle, double load) {
        double left = room[vehicle];
        if (load <= left && left >= 0) {
            return 0;
        }
        return price[vehicle] == Rules.FORBIDDEN
                ? (load <= left ? 0 : Rules.FORBIDDEN)
                : penalty(vehicle, left - load) - penalty(vehicle, left);
    }

    /** The scarcest demand of the visits that follow one node of a route, up to and including another. */
    public double demandAfter(int head, int last) {
        int vehicle = links.vehicleOf[head];
        if (!isSummed[vehicle]) {
            sumUp(vehicle);
        }
        return demandUpTo[last] - demandUpTo[head];
    }

    private void sumUp(int vehicle) {
        double sum = 0;
        for (int node = links.next[links.start(vehicle)]; node < demand.length; node = links.next[node]) {
            sum += demand[node];
            demandUpTo[node] = sum;
        }
        isSummed[vehicle] = true;
    }

    /** Notes that the vehicle's route is about to change. */
    void forget(int vehicle) {
        isSummed[vehicle] = false;
    }

    /** Loads the visit for a sign of 1, unloads it for -1, and returns what that adds to the penalty. */
    public double change(int visit, int vehicle, int sign) {
        for (int dimension = 0; rooms.length > 1 && dimension < rooms.length; dimension++) {
            rooms[dimension][vehicle] -= dimension == scarcest ? 0 : sign * visits.demand(visit, dimension);
        }
        double before = room[vehicle];
        room[vehicle] -= sign * demand[visit];
        return penalty(vehicle, room[vehicle]) - penalty(vehicle, before);
    }
}
