package io.github.timefoldda.internal.score.search;

import io.github.timefoldda.internal.score.draft.Draft;
import io.github.timefoldda.internal.score.draft.Groups;
import io.github.timefoldda.internal.score.draft.Stops;
import io.github.timefoldda.internal.score.forecast.Measures;
import io.github.timefoldda.internal.score.forecast.RouteForecast;
import java.util.ArrayList;
import java.util.List;

/**
 * Frees the helpers that a change has left without a job, as far as the description can tell. It learns how often the score
 * still needs them, and then frees them less often.
 */
final class HelperRemoval {

    /** Even a helper that is always needed is moved now and then. */
    private static final double LEAST_CHANCE = 0.1;

    private final Workspace space;
    private final Draft draft;
    private final RouteForecast trial;
    private final Odds needless = new Odds(1, 1);

    HelperRemoval(Workspace space) {
        this.space = space;
        draft = space.draft;
        trial = new RouteForecast(space.forecast);
    }

    /** For the routes that have changed since the last commit. Returns a bundle for each, that would bring it back. */
    List<Bundle> run() {
        if (!space.helpers.exist()) {
            return List.of();
        }
        List<Bundle> removed = new ArrayList<>();
        for (int index = 0; index < draft.changedCount(); index++) {
            int vehicle = draft.changedVehicle(index);
            for (int visit : draft.route(vehicle)) {
                if (space.helpers.has(visit) && remove(vehicle, visit)) {
                    int[] choices = Stops.with(space.helpers.sparesFor(visit, 2), 0, visit);
                    removed.add(new Bundle(choices, Groups.Kind.ONE_SERVED, space.groups, vehicle));
                }
            }
        }
        return removed;
    }

    private boolean remove(int vehicle, int helper) {
        RouteForecast before = space.plan.of(vehicle);
        boolean isAlone = Stops.filtered(before.route(), visit -> !space.helpers.has(visit)).length == 0;
        if (!isAlone && !space.dice.chance(Math.max(LEAST_CHANCE, needless.of(0) * needless.of(0)))) {
            return false;
        }
        int[] route = Stops.filtered(before.route(), visit -> visit != helper);
        space.countPositions(route.length);
        trial.of(vehicle, route);
        boolean isNeedless = trial.isReachable()
                && trial.overload() <= before.overload()
                && trial.measures()[Measures.BREACHES] <= before.measures()[Measures.BREACHES];
        if (isNeedless) {
            draft.set(vehicle, route);
        }
        return isNeedless;
    }

    /** Takes note whether the score has missed the helpers that were just removed. */
    void learn(boolean wereNeeded) {
        needless.record(0, !wereNeeded);
    }
}
