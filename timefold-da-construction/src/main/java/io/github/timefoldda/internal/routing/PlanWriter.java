package io.github.timefoldda.internal.routing;

import io.github.timefoldda.internal.problem.Legs;
import io.github.timefoldda.internal.problem.Vehicle;
import io.github.timefoldda.internal.problem.Visits;
import io.github.timefoldda.internal.problem.WorkingProblem;
import io.github.timefoldda.internal.routing.prepare.PreparedRun;
import io.github.timefoldda.internal.routing.route.Routes;
import java.util.ArrayList;
import java.util.List;

/** Turns a working problem's routes into a {@link Plan} in the user's own numbering. */
final class PlanWriter {

    private PlanWriter() {}

    static Plan write(PreparedRun prepared, int[][] routes, Plan.Times times) {
        WorkingProblem problem = prepared.problem();
        boolean stopped = prepared.workers().wasStopped();
        Routes placed = new Routes(problem, routes);
        Diagnosis diagnosis = new Diagnosis(placed, prepared.neighbours(), stopped);
        List<Plan.Unplaced> unplaced = new ArrayList<>();
        for (int visit : prepared.visitOfOrigin()) {
            if (!placed.isPlaced(visit)) {
                unplaced.add(new Plan.Unplaced(problem.visits().origin(visit), diagnosis.explain(visit)));
            }
        }
        return new Plan(byOrigin(problem, routes), cost(problem, routes), List.copyOf(unplaced), times, stopped);
    }

    static int[][] byOrigin(WorkingProblem problem, int[][] routes) {
        int[][] renumbered = new int[routes.length][];
        for (int vehicle = 0; vehicle < routes.length; vehicle++) {
            renumbered[vehicle] = new int[routes[vehicle].length];
            for (int index = 0; index < routes[vehicle].length; index++) {
                renumbered[vehicle][index] = problem.visits().origin(routes[vehicle][index]);
            }
        }
        return renumbered;
    }

    /** All routes, their pinned legs included, and the prizes forgone. */
    static double cost(WorkingProblem problem, int[][] routes) {
        Visits visits = problem.visits();
        boolean[] placed = new boolean[visits.count()];
        double cost = 0;
        for (int vehicle = 0; vehicle < routes.length; vehicle++) {
            cost += cost(problem, problem.fleet().vehicle(vehicle), routes[vehicle]);
            for (int visit : routes[vehicle]) {
                placed[visit] = true;
            }
        }
        for (int visit = 0; visit < placed.length; visit++) {
            cost += placed[visit] || visits.isRequired(visit) ? 0 : visits.prize(visit);
        }
        return cost;
    }

    private static double cost(WorkingProblem problem, Vehicle vehicle, int[] route) {
        if (route.length == 0) {
            return 0;
        }
        Legs legs = problem.legs().profile(vehicle.profile());
        double travel = 0;
        int stop = vehicle.start();
        for (int visit : route) {
            travel += legs.cost(stop, visit);
            stop = visit;
        }
        travel += legs.cost(stop, vehicle.end());
        return vehicle.fixedCost() + (vehicle.unitCost() == 0 ? 0 : vehicle.unitCost() * travel);
    }
}
