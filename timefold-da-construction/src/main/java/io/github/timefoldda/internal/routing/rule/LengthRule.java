package io.github.timefoldda.internal.routing.rule;

import io.github.timefoldda.internal.problem.Fleet;
import io.github.timefoldda.internal.problem.Vehicle;
import io.github.timefoldda.internal.problem.VehicleSpec;
import io.github.timefoldda.internal.problem.WorkingProblem;
import io.github.timefoldda.internal.routing.Plan;

/** A route has no more stops, and is no longer, than its vehicle allows. */
final class LengthRule extends SummedRule {

    private final Fleet fleet;
    private final int[] stopsBefore;
    private final int[] stopsAfter;
    private final double[] distanceBefore;
    private final double[] distanceAfter;

    LengthRule(WorkingProblem problem, Links links) {
        super(links);
        fleet = problem.fleet();
        stopsBefore = new int[links.nodeCount];
        stopsAfter = new int[links.nodeCount];
        distanceBefore = new double[links.nodeCount];
        distanceAfter = new double[links.nodeCount];
    }

    static boolean isUsedBy(Fleet fleet) {
        for (int type = 0; type < fleet.typeCount(); type++) {
            if (bounds(fleet.vehicle(fleet.member(type, 0)))) {
                return true;
            }
        }
        return false;
    }

    static boolean bounds(Vehicle vehicle) {
        return vehicle.maxStops() != VehicleSpec.ANY_STOPS || Double.isFinite(vehicle.maxDistance());
    }

    @Override
    public Plan.Reason reason() {
        return Plan.Reason.ROUTE_LIMIT;
    }

    @Override
    boolean extendHead(int vehicle, int head, double cost, double time, int visit, int into) {
        stopsBefore[into] = stopsBefore[head] + 1;
        distanceBefore[into] = distanceBefore[head] + cost;
        return true;
    }

    @Override
    void extendTail(int vehicle, int visit, int next) {
        stopsAfter[visit] = stopsAfter[next] + 1;
        distanceAfter[visit] = distanceAfter[next] + links.costToNext[visit];
    }

    @Override
    boolean joins(int vehicle, int head, double cost, double time, int tail) {
        Vehicle kind = fleet.vehicle(vehicle);
        return stopsBefore[head] + stopsAfter[tail] <= kind.maxStops()
                && distanceBefore[head] + cost + distanceAfter[tail] <= kind.maxDistance();
    }
}
