package io.github.timefoldda.internal.judge;

import io.github.timefoldda.internal.model.Checkpoint;
import io.github.timefoldda.internal.model.Costs;
import io.github.timefoldda.internal.routing.Plan;
import java.util.BitSet;
import java.util.List;
import java.util.function.Consumer;

/**
 * Looks ahead where a written plan leaves out visits that must be assigned. If the next phase could only place them with a
 * violation, and Timefold's default would have had none, the plan is completed or replaced.
 */
public final class Leftovers {

    private Leftovers() {}

    /** Leaves the plan that it returns written. */
    public static Plan settle(WorkingRoutes routes, Plan plan, Levels score, Consumer<String> warn) {
        if (plan.unplaced().isEmpty() || !DefaultConstruction.isAffordable(routes.problem())) {
            return plan;
        }
        int[][] complete;
        try {
            if (DefaultConstruction.complete(routes, false, score)
                    || !DefaultConstruction.rebuild(routes, false, score)) {
                routes.write(plan.routes());
                return plan;
            }
            complete = routes.snapshot();
        } catch (Checkpoint.Terminated e) {
            routes.write(plan.routes());
            return new Plan(plan.routes(), plan.cost(), plan.unplaced(), plan.times(), true);
        }
        routes.write(plan.routes());
        boolean isOurs = squeezeIn(routes);
        complete = isOurs ? routes.snapshot() : complete;
        routes.write(complete);
        warn.accept(
                plan.unplaced().size() + " visits did not fit, although your score has room for them, so the plan was "
                        + (isOurs ? "reworked" : "rebuilt as Timefold's default would")
                        + ".\nMaybe a capacity, a window or dueTimeBounds is stricter than your score has it.");
        double cost = Costs.of(routes.problem(), complete, new BitSet());
        return new Plan(complete, cost, List.of(), plan.times(), routes.isTerminated());
    }

    private static boolean squeezeIn(WorkingRoutes routes) {
        Screen screen = new Screen(routes);
        try {
            new ScoreInsertion(routes, screen, new HiddenRules(routes, screen)).placeAll(routes.missing());
            return routes.missing().isEmpty();
        } catch (Checkpoint.Terminated e) {
            return false;
        }
    }
}
