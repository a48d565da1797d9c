package io.github.timefoldda.internal.routing;

import io.github.timefoldda.internal.routing.move.ChainInsertion;
import io.github.timefoldda.internal.routing.move.Displacement;
import io.github.timefoldda.internal.routing.move.Shedding;
import io.github.timefoldda.internal.routing.prepare.PreparedRun;
import io.github.timefoldda.internal.routing.route.Routes;
import io.github.timefoldda.internal.routing.start.QuickFill;
import io.github.timefoldda.internal.routing.start.Repair;

/** The last look at a plan: drives every route from start to end, and places what can still be placed. */
final class FinalCheck {

    private FinalCheck() {}

    /** @param isPolished a polish has chosen whom to leave out, and that choice stands */
    static int[][] run(PreparedRun prepared, int[][] plan, boolean isPolished) {
        Routes routes = Shedding.run(prepared.problem(), plan);
        Repair.run(prepared, routes);
        ChainInsertion.run(routes, prepared.workers());
        if (prepared.workers().wasStopped()) {
            QuickFill.run(prepared, routes);
        }
        if (!isPolished) {
            Displacement.run(routes, prepared.neighbours());
        }
        return Shedding.run(prepared.problem(), routes.toArrays()).toArrays();
    }
}
