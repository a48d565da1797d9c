package io.github.timefoldda.internal.routing.rule;

import io.github.timefoldda.internal.problem.Fleet;
import io.github.timefoldda.internal.problem.Vehicle;
import io.github.timefoldda.internal.problem.Visits;
import io.github.timefoldda.internal.problem.WorkingProblem;
import io.github.timefoldda.internal.routing.Plan;

/** A vehicle has room for all that it takes from its start. The order of its visits plays no part. */
public final class CapacityRule implements RouteRule {

    /** Lets 0.1 and 0.2 fit into 0.3, and is too small to admit one more whole unit below a capacity of 1e13. */
    private static final double ROUNDING_ALLOWANCE = 1e-13;

    /** The first dimension, open for hot loops to read. One extra entry refuses all for the visits on no route. */
    public final double[] room;

    public final double[] demand;

    private final Visits visits;
    private final Fleet fleet;
    private final double[][] furtherRoom;

    CapacityRule(WorkingProblem problem) {
        visits = problem.visits();
        fleet = problem.fleet();
        demand = new double[visits.count()];
        for (int visit = 0; visit < demand.length && visits.dimensionCount() > 0; visit++) {
            demand[visit] = visits.demand(visit, 0);
        }
        room = new double[fleet.size() + 1];
        room[fleet.size()] = Double.NEGATIVE_INFINITY;
        furtherRoom = new double[Math.max(0, visits.dimensionCount() - 1)][fleet.size()];
        for (int vehicle = 0; vehicle < fleet.size(); vehicle++) {
            for (int dimension = 0; dimension < visits.dimensionCount(); dimension++) {
                roomIn(dimension)[vehicle] = limit(fleet.vehicle(vehicle), dimension);
            }
        }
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
            if (left < 0) {
                return false;
            }
        }
        return true;
    }

    public double[] roomIn(int dimension) {
        return dimension == 0 ? room : furtherRoom[dimension - 1];
    }

    boolean admits(int vehicle, int visit) {
        for (int further = 0; further < furtherRoom.length; further++) {
            if (visits.demand(visit, further + 1) > furtherRoom[further][vehicle]) {
                return false;
            }
        }
        return demand[visit] <= room[vehicle];
    }

    /** Loads the visit for a sign of 1, and unloads it for -1. */
    public void change(int visit, int vehicle, int sign) {
        room[vehicle] -= sign * demand[visit];
        for (int further = 0; further < furtherRoom.length; further++) {
            furtherRoom[further][vehicle] -= sign * visits.demand(visit, further + 1);
        }
    }
}
