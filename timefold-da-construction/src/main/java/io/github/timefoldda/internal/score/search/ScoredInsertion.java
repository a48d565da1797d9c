package io.github.timefoldda.internal.score.search;

import io.github.timefoldda.internal.score.draft.Draft;
import io.github.timefoldda.internal.score.draft.Levels;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/**
 * Inserts a visit, or a group, where the user's score likes it best among the placements that are worth a score. It keeps count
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
    private final Odds betterRefusal = new Odds(3 * TRY_CLASSES, 1);

    /** Per optional visit, what serving it last gained above the cost level. Less than that is a refusal. */
    private final double[][] rewards;

    private @Nullable Levels bestScore;
    private int[] bestRoute = {};
    private int bestVehicle;
    private boolean isAccepted;
    private int tryCount;

    ScoredInsertion(Workspace space) {
        this.space = space;
        draft = space.draft;
        costs = new CostGuess(space.forecast.problem());
        AcceptanceGuess acceptance = new AcceptanceGuess(draft.visitCount(), draft.vehicleCount(), space.stopTime);
        placements = new Placements(space, costs, acceptance);
        rewards = new double[draft.visitCount()][];
        Arrays.fill(rewards, new double[space.costLevel]);
    }

    /**
     * Looks for the best placement, which {@link #take} then applies.
     *
     * @param now the present score
     * @param aim a score that the plan has had with these visits
     * @return the score with that placement, or null if there is none
     */
    @Nullable
    Levels find(int[] visits, Levels now, Levels aim, Reach reach, Effort effort) {
        bestScore = null;
        isAccepted = false;
        tryCount = 0;
        if (space.dice.chance(CURIOSITY)) {
            placements.find(visits, reach, Placements.Filter.CURIOUS);
            for (int rank = 0; rank < Math.min(CURIOUS_SCORES, placements.count()); rank++) {
                tryOut(rank, visits[0], now, situation(rank, now, aim, false));
            }
            tryCount = 0;
        }
        placements.find(visits, reach, Placements.Filter.LIKELY);
        tryWhileItPays(visits[0], now, aim, effort, false);
        if (!isAccepted && effort != Effort.QUICK && pays(refusalSituation(true, false), effort)) {
            placements.find(visits, Reach.FAR, Placements.Filter.ALL);
            tryCount = 0;
            tryWhileItPays(visits[0], now, aim, effort, true);
        }
        return isAccepted || effort != Effort.QUICK ? bestScore : null;
    }

    private void tryWhileItPays(int visit, Levels now, Levels aim, Effort effort, boolean isFar) {
        for (int rank = 0; rank < placements.count(); rank++) {
            int situation = situation(rank, now, aim, isFar);
            boolean isBarred = !placements.isAllowed(rank) && (bestScore != null || draft.allowsUnassigned());
            if (isBarred || (isAccepted && placements.isLastResort(rank)) || !pays(situation, effort)) {
                return;
            }
            tryOut(rank, visit, now, situation);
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

    private int situation(int rank, Levels now, Levels aim, boolean isFar) {
        Levels best = bestScore;
        if (best == null || !isAccepted) {
            return refusalSituation(isFar, placements.isLastResort(rank));
        }
        double gap = placements.expectedCost(rank) - cost(now, best);
        int gapClass = gap <= 0 ? 0 : 1 + Odds.sizeClass(4 * gap / costs.typicalError(), GAP_CLASSES - 1);
        return 2 * gapClass + (best.compare(aim, space.costLevel) < 0 ? 1 : 0);
    }

    private int refusalSituation(boolean isFar, boolean isLastResort) {
        int kind = isLastResort ? 2 : isFar ? 1 : 0;
        return kind * TRY_CLASSES + Odds.sizeClass(tryCount, TRY_CLASSES);
    }

    private void tryOut(int rank, int visit, Levels now, int situation) {
        int vehicle = placements.vehicle(rank);
        int[] route = placements.route(rank);
        Levels score = draft.scoreWith(vehicle, route);
        boolean accepted = !score.fallsShortOf(now, rewards[visit]) && !isPenalty(score, cost(now, score));
        placements.learn(rank, accepted, cost(now, score));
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
            bestVehicle = vehicle;
            isAccepted = accepted;
        }
    }

    /** A score without a hard level has its hard rules as huge costs. */
    boolean isPenalty(Levels score, double cost) {
        return score.hardCount() == 0 && cost > HUGE_COST * costs.surpriseLimit();
    }

    private double cost(Levels before, Levels after) {
        return before.get(space.costLevel) - after.get(space.costLevel);
    }

    /** Applies the placement that was just found, which changes one score to the other. */
    void take(int visit, Levels before, Levels after) {
        draft.set(bestVehicle, bestRoute);
        if (!isAccepted) {
            space.blamed.set(visit);
        }
        if (draft.allowsUnassigned()) {
            double[] gain = Arrays.copyOf(after.gainOver(before), space.costLevel);
            rewards[visit] = after.compare(before, space.costLevel) > 0 ? gain : new double[space.costLevel];
        }
    }

    /** Whether leaving the visit out costs something above the cost level. */
    boolean isRewarded(int visit) {
        for (double reward : rewards[visit]) {
            if (reward > 0) {
                return true;
            }
        }
        return false;
    }

    /** Inserts the visits where they look best, without a score. They stay out if Timefold lets no vehicle take them. */
    void placeUnscored(int[] visits) {
        placements.findInAnyCase(visits, Reach.WIDE);
        if (placements.count() == 0 || !placements.isAllowed(0)) {
            placements.findInAnyCase(visits, Reach.FAR);
        }
        if (placements.count() > 0) {
            draft.set(placements.vehicle(0), placements.route(0));
        }
    }
}
