package io.github.timefoldda.internal.score.search;

import io.github.timefoldda.internal.score.draft.Draft;
import io.github.timefoldda.internal.score.draft.Groups;
import io.github.timefoldda.internal.score.draft.Levels;
import io.github.timefoldda.internal.score.draft.Stops;
import io.github.timefoldda.internal.score.forecast.Measures;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Completes a step by the forecast alone, and only asks the score if the whole looks worth keeping. Where the forecast is good,
 * most steps take no score at all.
 */
final class ForecastRepair {

    private final Workspace space;
    private final Draft draft;
    private final CostGuess costs;
    private final Placements placements;
    private final HelperRemoval helpers;
    private final InsertionBounds bounds;
    private double[] before = {};
    private double[] added = {};

    ForecastRepair(Workspace space, Placements placements, HelperRemoval helpers, InsertionBounds bounds) {
        this.space = space;
        this.placements = placements;
        this.helpers = helpers;
        this.bounds = bounds;
        draft = space.draft;
        costs = space.costs;
    }

    /** Before the step changes the draft. */
    void begin() {
        before = space.plan.measures();
    }

    /** What the step is expected to have lost so far. */
    double expectedLoss() {
        added = CostGuess.between(before, space.plan.measures());
        added[Measures.AFFINITY] = costs.addedAffinity();
        return costs.of(added);
    }

    /**
     * Inserts the bundles.
     *
     * @return the score that the draft is expected to have above the cost level, or null if the step was given up
     */
    @Nullable
    Levels insertAll(StepTerms terms) {
        helpers.run();
        List<Bundle> bundles = terms.bundles();
        Levels start = terms.start();
        Levels hope = start;
        for (Bundle newcomer : terms.newcomers()) {
            hope = hope.plus(1, space.rewards.of(newcomer));
        }
        double loss = expectedLoss();
        for (int index = 0; index < bundles.size(); index++) {
            Bundle bundle = bundles.get(index);
            boolean mayStayOut = draft.allowsUnassigned() && !terms.isForced(index);
            if (place(bundle, terms.reachOf(index), mayStayOut && !space.rewards.isRewarded(bundle))) {
                double earlier = loss;
                loss = expectedLoss();
                bounds.note(bundle, loss - earlier);
            } else if (mayStayOut) {
                hope = hope.plus(-1, space.rewards.of(bundle));
            } else {
                return null;
            }
            boolean cannotGain = !start.isBelow(hope, space.costLevel) && before[Measures.BREACHES] == 0;
            if (hope.isBelow(start, space.costLevel)
                    || (cannotGain
                            && index + 1 < bundles.size()
                            && loss + bounds.ofAll(bundles, index + 1) > withMargin(terms.allowedLoss()))) {
                return null;
            }
        }
        return hope;
    }

    /** @param mustPay whether the visits only go where they gain on the cost level */
    private boolean place(Bundle bundle, Reach reach, boolean mustPay) {
        if (bundle.kind() != Groups.Kind.ALL_SERVED) {
            placements.find(bundle, reach, RouteScan.Filter.SAFE);
            return placements.count() > 0 && (!mustPay || placements.expectedCost(0) < 0) && placements.takeBest();
        }
        int[] order = Stops.shuffled(bundle.visits(), space.dice);
        for (int index = 0; index < order.length; index++) {
            placements.find(bundle.single(order[index]), index == 0 ? reach : Reach.WIDE, RouteScan.Filter.SAFE);
            if (!placements.takeBest()) {
                Arrays.stream(order, 0, index).forEach(draft::takeOff);
                return false;
            }
        }
        return true;
    }

    private double withMargin(double allowedLoss) {
        return allowedLoss + costs.typicalStepError();
    }

    /**
     * Asks the score about the draft, unless the forecast is against it.
     *
     * @param hope the score that is expected above the cost level
     */
    @Nullable
    Levels confirm(Levels start, Levels hope, double allowedLoss) {
        double loss = expectedLoss();
        double breaches = added[Measures.BREACHES];
        boolean gainsAbove = start.isBelow(hope, space.costLevel) || breaches < 0;
        if (!hasChanged()
                || (breaches > 0 && !space.acceptance.mayBreakLearnedRule())
                || (!gainsAbove && loss > withMargin(allowedLoss))) {
            return null;
        }
        Levels score = draft.score();
        if (breaches == 0 && !score.isBelow(hope, space.costLevel)) {
            costs.learn(added, start.get(space.costLevel) - score.get(space.costLevel));
        }
        return score.isValid() ? score : null;
    }

    boolean hasChanged() {
        for (int index = 0; index < draft.changedCount(); index++) {
            int vehicle = draft.changedVehicle(index);
            int[] route = draft.route(vehicle);
            int[] old = draft.committedRoute(vehicle);
            if (route.length != old.length) {
                return true;
            }
            for (int stop = 0; stop < route.length; stop++) {
                if (route[stop] != old[stop] && !space.helpers.areAlike(route[stop], old[stop])) {
                    return true;
                }
            }
        }
        return false;
    }
}
