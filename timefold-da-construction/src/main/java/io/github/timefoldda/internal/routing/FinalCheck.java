package io.github.timefoldda.internal.routing;

import io.github.timefoldda.internal.problem.WorkingProblem;
import io.github.timefoldda.internal.routing.prepare.PreparedRun;
import io.github.timefoldda.internal.routing.route.Routes;
import io.github.timefoldda.internal.routing.start.QuickFill;
import io.github.timefoldda.internal.routing.start.Repair;
import java.util.Arrays;

/** The last look at a plan: drives every route from start to end, and places what can still be placed. */
final class FinalCheck {

    private FinalCheck() {}

    static int[][] run(PreparedRun prepared, int[][] plan) {
        Routes routes = new Routes(prepared.problem(), plan);
        shedLateVisits(routes);
        Repair.run(prepared, routes);
        if (prepared.workers().wasStopped()) {
            QuickFill.run(prepared, routes);
        }
        shedLateVisits(routes);
        return routes.toArrays();
    }

    private static void shedLateVisits(Routes routes) {
        for (int vehicle = 0; vehicle < routes.problem().fleet().size(); vehicle++) {
            if (!routes.isFeasible(vehicle)) {
                shed(routes, vehicle);
            }
        }
    }

    /**
     * The constant-time checks add times in another order than a drive along the route does, so with fractional times
     * a route can end up late by a rounding error. A route that the user gave as infeasible is not ours to mend.
     */
    private static void shed(Routes routes, int vehicle) {
        WorkingProblem problem = routes.problem();
        int[] route = routes.route(vehicle);
        if (Arrays.stream(route).anyMatch(problem.visits()::isKept)) {
            return;
        }
        for (int index = route.length - 1; index >= 0 && !routes.isFeasible(vehicle); index--) {
            routes.remove(route[index]);
        }
    }
}
