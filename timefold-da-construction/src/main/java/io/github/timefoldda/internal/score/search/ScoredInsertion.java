package io.github.timefoldda.internal.score.search;

import io.github.timefoldda.internal.score.draft.Draft;
import io.github.timefoldda.internal.score.draft.Groups;
import io.github.timefoldda.internal.score.draft.Levels;
import io.github.timefoldda.internal.score.draft.Stops;
import io.github.timefoldda.internal.score.forecast.Measures;
import java.util.Arrays;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/**
 * Inserts a bundle where the user's score likes it best among the placements that are worth a score. It keeps count
 * of when one more score has paid, so an exact description needs one score per visit, and a poor one gets many.
 */
final class ScoredInsertion {

    /** How hard to look where the score refuses the likely placements. */
    enum Effort {
        /** Give up. */
        QUICK,
        /** Go on to last resorts and far vehicles, as long as that has paid before. */
        PERSISTENT,
        /** The same, but for placements that hardly ever pay. */
        THOROUGH
    }

    /** The next placement is scored if it has at least this chance to be the best so far. */
    private static final double WORTH_A_SCORE = 0.05;

    private static final double WORTH_A_THOROUGH_SCORE = 0.005;

    /** This share of insertions ignores the odds for its first few scores, which keeps them true. */
    private static final double CURIOSITY = 0.02;

    /** In surprises. Opening a route to a far place must not count. */
    private static final double HUGE_COST = 10;

    private static final int CURIOUS_SCORES = 4;
    private static final int GAP_CLASSES = 8;
    private static final int TRY_CLASSES = 8;

    private final Workspace space;
    private final Draft draft;
    private final CostGuess costs;
    private final Placements placements;

    /** Whether a placement beats one that was accepted: by how much dearer it looks, and by whether a penalty is left. */
    private final Odds cheaper = new Odds(2 * GAP_CLASSES, 1);

    /** Whether a placement beats those that were refused: by their number, and by the kind of placement. */
    private final Odds betterRefusal = new Odds(4 * TRY_CLASSES, 1);

    private Levels now;
    private Levels aim;
    private double[] measures = {};
    /** The visits of the bundle that were placed before the one that is scored, and their affinity. */
    private int[] earlier = {};

    private double earlierAffinity;
    private @Nullable Levels bestScore;
    private int[] bestRoute = {};
    private int[] bestVisits = {};
    private int bestVehicle;
    private boolean isAccepted;
    private int tryCount;

    ScoredInsertion(Workspace space, Placements placements) {
        this.space = space;
        this.placements = placements;
        draft = space.draft;
        costs = space.costs;
        now = space.incumbent.empty().score();
        aim = now;
    }

    /**
     * Inserts the bundle at its best placement, if the caller takes that.
     *
     * @param present the draft's score
     * @param needed the score, above the cost level, that the insertion must reach for the plan to lose nothing there
     * @param takes is given the score with that placement
     * @return that score, or null if the draft is as it was
     */
    @Nullable
    Levels insert(Bundle bundle, Levels present, Levels needed, Reach reach, Effort effort, Predicate<Levels> takes) {
        now = present;
        aim = needed;
        measures = space.plan.measures();
        bestScore = null;
        Bundle last = placeAllButLast(bundle, reach);
        if (last != null) {
            find(last, earlier.length > 0 && reach == Reach.EMPTY ? Reach.NEAR : reach, effort);
        }
        Levels score = bestScore;
        if (score == null || !score.isValid() || !takes.test(score)) {
            Arrays.stream(earlier).forEach(draft::takeOff);
            return null;
        }
        if (earlier.length == 0 && space.rewards.isNews(bestVisits, now, score)) {
            space.rewards.learn(bestVisits, now, score);
        }
        draft.set(bestVehicle, bestRoute);
        if (!isAccepted) {
            space.blamed.set(bundle.first());
        }
        return score;
    }

    /** Whether the last insertion has broken no rule. */
    boolean isAccepted() {
        return isAccepted;
    }

    /** The score can only judge visits that need each other once all are there. Null if one finds no place. */
    private @Nullable Bundle placeAllButLast(Bundle bundle, Reach reach) {
        earlier = new int[0];
        earlierAffinity = 0;
        if (bundle.kind() != Groups.Kind.ALL_SERVED) {
            return bundle;
        }
        int[] order = Stops.shuffled(bundle.visits(), space.dice);
        for (int index = 0; index < order.length - 1; index++) {
            placements.find(bundle.single(order[index]), index == 0 ? reach : Reach.WIDE, RouteScan.Filter.LIKELY);
            if (placements.count() == 0 && !draft.allowsUnassigned()) {
                placements.find(bundle.single(order[index]), Reach.FAR, RouteScan.Filter.ALL);
            }
            if (placements.count() == 0) {
                return null;
            }
            earlier = Stops.appended(earlier, placements.visits(0));
            earlierAffinity += costs.affinity(placements.visits(0), placements.vehicle(0));
            placements.takeBest();
        }
        return bundle.single(order[order.length - 1]);
    }

    private void find(Bundle bundle, Reach reach, Effort effort) {
        isAccepted = false;
        tryCount = 0;
        if (space.dice.chance(CURIOSITY) || !costs.isReady()) {
            placements.find(bundle, reach, RouteScan.Filter.CURIOUS);
            for (int rank = 0; rank < Math.min(CURIOUS_SCORES, placements.count()); rank++) {
                tryOut(rank, situation(rank, reach));
            }
        }
        tryWhileItPays(bundle, reach, RouteScan.Filter.LIKELY, effort);
        if (space.helpers.exist() && reach != Reach.HELPED && isWorthAnotherLook(Reach.HELPED, effort)) {
            tryWhileItPays(bundle, Reach.HELPED, RouteScan.Filter.LIKELY, effort);
        }
        if (effort != Effort.QUICK && isWorthAnotherLook(Reach.FAR, effort)) {
            tryWhileItPays(bundle, Reach.FAR, RouteScan.Filter.ALL, effort);
        }
    }

    private boolean isWorthAnotherLook(Reach reach, Effort effort) {
        tryCount = 0;
        return !isAccepted && pays(refusalSituation(reach, false), effort);
    }

    private void tryWhileItPays(Bundle bundle, Reach reach, RouteScan.Filter filter, Effort effort) {
        placements.find(bundle, reach, filter);
        tryCount = 0;
        for (int rank = 0; rank < placements.count(); rank++) {
            int situation = situation(rank, reach);
            boolean isBarred = !placements.isAllowed(rank) && (bestScore != null || draft.allowsUnassigned());
            if (isBarred || (isAccepted && placements.isLastResort(rank)) || !pays(situation, effort)) {
                return;
            }
            tryOut(rank, situation);
        }
    }

    private boolean pays(int situation, Effort effort) {
        if (isAccepted) {
            return cheaper.of(situation) >= WORTH_A_SCORE;
        }
        return bestScore == null
                || betterRefusal.of(situation) >= (effort == Effort.THOROUGH ? WORTH_A_THOROUGH_SCORE : WORTH_A_SCORE)
                || space.dice.chance(CURIOSITY);
    }

    private int situation(int rank, Reach reach) {
        Levels best = bestScore;
        if (best == null || !isAccepted) {
            return refusalSituation(reach, placements.isLastResort(rank));
        }
        double gap = placements.expectedCost(rank) + costOfEarlier() - cost(best);
        int gapClass = gap <= 0 ? 0 : 1 + Odds.sizeClass(4 * gap / costs.typicalError(), GAP_CLASSES - 1);
        return 2 * gapClass + (best.isBelow(aim, space.costLevel) ? 1 : 0);
    }

    private double costOfEarlier() {
        return earlier.length == 0 ? 0 : costs.of(CostGuess.between(measures, space.plan.measures()));
    }

    private int refusalSituation(Reach reach, boolean isLastResort) {
        int kind = isLastResort ? 3 : reach == Reach.FAR ? 2 : reach == Reach.HELPED ? 1 : 0;
        return kind * TRY_CLASSES + Odds.sizeClass(tryCount, TRY_CLASSES);
    }

    private void tryOut(int rank, int situation) {
        int vehicle = placements.vehicle(rank);
        int[] route = placements.route(rank);
        int[] visits = Stops.appended(placements.visits(rank), earlier);
        Levels score = draft.scoreWith(vehicle, route);
        // A helper on its own is there to mend something.
        Levels goal = space.helpers.has(visits[0]) && now.isBelow(aim, space.costLevel)
                ? aim
                : now.plus(1, space.rewards.of(visits));
        boolean accepted = !score.isBelow(goal, space.costLevel) && !isPenalty(score, cost(score));
        placements.learn(rank, accepted);
        if (accepted) {
            double[] added = placements.added(rank, measures);
            added[Measures.AFFINITY] += earlierAffinity;
            if (added[Measures.BREACHES] == 0) {
                costs.learn(added, visits, vehicle, cost(score));
            }
        }
        Levels best = bestScore;
        boolean isBest = best == null || score.isBetterThan(best);
        if (isAccepted) {
            cheaper.record(situation, isBest);
        } else {
            betterRefusal.record(situation, accepted || (best != null && score.compare(best, space.costLevel) > 0));
        }
        tryCount++;
        if (isBest) {
            bestScore = score;
            bestRoute = route;
            bestVisits = visits;
            bestVehicle = vehicle;
            isAccepted = accepted;
        }
    }

    /** A score without a hard level has its hard rules as huge costs. */
    boolean isPenalty(Levels score, double cost) {
        return score.hardCount() == 0 && cost > HUGE_COST * costs.surpriseLimit();
    }

    private double cost(Levels after) {
        return now.get(space.costLevel) - after.get(space.costLevel);
    }
}
