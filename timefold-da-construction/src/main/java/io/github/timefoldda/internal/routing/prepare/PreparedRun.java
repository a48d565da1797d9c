package io.github.timefoldda.internal.routing.prepare;

import io.github.timefoldda.internal.problem.Layout;
import io.github.timefoldda.internal.problem.WorkingProblem;
import io.github.timefoldda.internal.routing.run.Workers;
import java.util.Arrays;

/**
 * What every stage of one run reads, and none changes.
 *
 * @param visitOfOrigin for each visit of the user's problem, its number in the working problem
 */
@SuppressWarnings("ArrayRecordComponent") // A carrier that is never compared.
public record PreparedRun(
        WorkingProblem problem,
        Layout layout,
        Crews crews,
        Neighbours neighbours,
        Workers workers,
        int[] visitOfOrigin) {

    public PreparedRun(WorkingProblem problem, Layout layout, Crews crews, Neighbours neighbours, Workers workers) {
        this(problem, layout, crews, neighbours, workers, problem.visitOfOrigin());
    }

    /** A plan of the user's problem in the working numbers. A route that lacks its kept visits is replaced by those. */
    public int[][] inWorkingNumbers(int[][] plan) {
        int[][] routes = problem.keptRoutes();
        for (int vehicle = 0; vehicle < routes.length; vehicle++) {
            int[] route = Arrays.stream(plan[vehicle])
                    .map(origin -> visitOfOrigin[origin])
                    .toArray();
            int[] kept = Arrays.stream(route).filter(problem.visits()::isKept).toArray();
            if (Arrays.equals(kept, routes[vehicle])
                    && !problem.fleet().vehicle(vehicle).isClosed()) {
                routes[vehicle] = route;
            }
        }
        return routes;
    }
}
