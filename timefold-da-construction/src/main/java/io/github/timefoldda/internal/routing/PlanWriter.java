package io.github.timefoldda.internal.routing;

import io.github.timefoldda.internal.problem.Vehicle;
import io.github.timefoldda.internal.problem.Visits;
import io.github.timefoldda.internal.problem.WorkingProblem;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;

/** Turns an instance's routes into a {@link Plan} in the problem's own numbering. */
final class PlanWriter {

    private PlanWriter() {}

    static Plan write(WorkingProblem problem, int[][] routes, Plan.Times times, boolean terminatedEarly) {
        Visits visits = problem.visits();
        boolean[] placed = new boolean[visits.count()];
        int[][] renumbered = new int[routes.length][];
        double cost = 0;
        for (int vehicle = 0; vehicle < routes.length; vehicle++) {
            renumbered[vehicle] =
                    Arrays.stream(routes[vehicle]).map(visits::origin).toArray();
            cost += cost(problem, problem.fleet().vehicle(vehicle), routes[vehicle]);
            for (int visit : routes[vehicle]) {
                placed[visit] = true;
            }
        }
        Diagnosis diagnosis = new Diagnosis(problem, terminatedEarly);
        List<Plan.Unplaced> unplaced = new ArrayList<>();
        for (int visit = 0; visit < placed.length; visit++) {
            if (!placed[visit]) {
                unplaced.add(new Plan.Unplaced(visits.origin(visit), diagnosis.explain(visit)));
                cost += visits.isRequired(visit) ? 0 : visits.prize(visit);
            }
        }
        unplaced.sort(Comparator.comparingInt(Plan.Unplaced::visit));
        return new Plan(renumbered, cost, List.copyOf(unplaced), times, terminatedEarly);
    }

    private static double cost(WorkingProblem problem, Vehicle vehicle, int[] route) {
        if (route.length == 0) {
            return 0;
        }
        double travel = 0;
        int stop = vehicle.start();
        for (int visit : route) {
            travel += problem.legs().cost(stop, visit);
            stop = visit;
        }
        travel += problem.legs().cost(stop, vehicle.end());
        return vehicle.fixedCost() + (vehicle.unitCost() == 0 ? 0 : vehicle.unitCost() * travel);
    }
}
