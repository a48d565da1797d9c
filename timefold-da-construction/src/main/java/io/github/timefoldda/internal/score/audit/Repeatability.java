package io.github.timefoldda.internal.score.audit;

import io.github.timefoldda.internal.score.draft.Candidate;
import io.github.timefoldda.internal.score.draft.Draft;
import io.github.timefoldda.internal.score.draft.Levels;
import java.util.function.Consumer;
import java.util.stream.IntStream;

/** Finds a score that differs for the same routes, which is a fault of the model. It takes four scores. */
public final class Repeatability {
    private static final int ROUTE_COUNT = 3;

    private Repeatability() {}

    /** Takes a few routes apart and puts them back, the last first. Returns the plan with the score that it has then. */
    public static Candidate rescore(Draft draft, Candidate plan, Consumer<String> warn) {
        draft.load(plan.routes());
        int[] vehicles = IntStream.range(0, draft.vehicleCount())
                .filter(vehicle -> draft.route(vehicle).length > draft.fixedRoute(vehicle).length)
                .limit(ROUTE_COUNT)
                .toArray();
        for (int vehicle : vehicles) {
            draft.set(vehicle, draft.fixedRoute(vehicle));
        }
        Levels again = draft.scoreUnguarded();
        for (int index = vehicles.length - 1; index >= 0; index--) {
            draft.set(vehicles[index], plan.routes()[vehicles[index]]);
            again = draft.scoreUnguarded();
        }
        draft.commit();
        if (!again.isBelow(plan.score(), again.count()) && !plan.score().isBelow(again, again.count())) {
            return plan;
        }
        warn.accept("The same routes got two scores (" + plan.score() + " and " + again
                + "), so the solver may lose its best plan.\nMaybe a shadow variable or a constraint depends on the order"
                + " of changes, or on the clock. The environmentMode FULL_ASSERT finds which.");
        return draft.candidate(again);
    }
}
