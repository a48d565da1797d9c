package io.github.timefoldda.internal.routing.route;

import io.github.timefoldda.internal.problem.Visits;
import io.github.timefoldda.internal.problem.WorkingProblem;
import java.util.Arrays;
import java.util.List;

/** The room left in each vehicle, per capacity dimension. */
final class CapacityRule {

    /** Lets 0.1 and 0.2 fit into 0.3, and is too small to admit one more whole unit below a capacity of 1e13. */
    private static final double ROUNDING_ALLOWANCE = 1e-13;

    private final Visits visits;
    /** The first dimension, apart for the hot loop. One extra entry refuses all for the visits on no route. */
    final double[] room;

    final double[] demand;
    private final double[][] furtherRoom;

    CapacityRule(WorkingProblem problem) {
        visits = problem.visits();
        int vehicleCount = problem.fleet().size();
        demand = new double[visits.count()];
        Arrays.setAll(demand, visit -> visits.dimensionCount() == 0 ? 0 : visits.demand(visit, 0));
        room = new double[vehicleCount + 1];
        room[vehicleCount] = Double.NEGATIVE_INFINITY;
        furtherRoom = new double[Math.max(0, visits.dimensionCount() - 1)][vehicleCount];
        for (int vehicle = 0; vehicle < vehicleCount; vehicle++) {
            List<Double> capacity = problem.fleet().vehicle(vehicle).capacity();
            for (int dimension = 0; dimension < capacity.size(); dimension++) {
                roomIn(dimension)[vehicle] = capacity.get(dimension) + allowance(capacity.get(dimension));
            }
        }
    }

    private static double allowance(double capacity) {
        return Math.min(Math.abs(capacity) * ROUNDING_ALLOWANCE, 0.5);
    }

    double[] roomIn(int dimension) {
        return dimension == 0 ? room : furtherRoom[dimension - 1];
    }

    boolean fits(int visit, int vehicle) {
        for (int further = 0; further < furtherRoom.length; further++) {
            if (visits.demand(visit, further + 1) > furtherRoom[further][vehicle]) {
                return false;
            }
        }
        return demand[visit] <= room[vehicle];
    }

    boolean isOverloaded(int vehicle) {
        for (double[] left : furtherRoom) {
            if (left[vehicle] < 0) {
                return true;
            }
        }
        return room[vehicle] < 0;
    }

    /** CapacityRule the visit for a sign of 1, and unloads it for -1. */
    void change(int visit, int vehicle, int sign) {
        room[vehicle] -= sign * demand[visit];
        for (int further = 0; further < furtherRoom.length; further++) {
            furtherRoom[further][vehicle] -= sign * visits.demand(visit, further + 1);
        }
    }
}
