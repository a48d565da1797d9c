package io.github.timefoldda.internal.routing;

import io.github.timefoldda.internal.problem.Instance;
import io.github.timefoldda.internal.routing.core.Groundwork;
import io.github.timefoldda.internal.routing.core.Routes;
import io.github.timefoldda.internal.routing.start.QuickFill;
import io.github.timefoldda.internal.routing.start.Repair;
import java.util.Arrays;

/** The last look at a plan: drives every route from start to end, and places what can still be placed. */
final class FinalCheck {

    private FinalCheck() {}

    static int[][] run(Groundwork ground, int[][] plan) {
        Routes routes = new Routes(ground.instance(), plan);
        shedLateVisits(routes);
        Repair.run(ground, routes);
        if (ground.workers().wasStopped()) {
            QuickFill.run(ground, routes);
        }
        shedLateVisits(routes);
        return routes.toArrays();
    }

    private static void shedLateVisits(Routes routes) {
        for (int vehicle = 0; vehicle < routes.instance().fleet().size(); vehicle++) {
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
        Instance instance = routes.instance();
        int[] route = routes.route(vehicle);
        if (Arrays.stream(route).anyMatch(instance.visits()::isKept)) {
            return;
        }
        for (int index = route.length - 1; index >= 0 && !routes.isFeasible(vehicle); index--) {
            routes.remove(route[index]);
        }
    }
}
