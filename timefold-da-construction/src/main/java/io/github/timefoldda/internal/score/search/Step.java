package io.github.timefoldda.internal.score.search;

import io.github.timefoldda.internal.score.draft.Draft;
import io.github.timefoldda.internal.score.draft.Levels;
import org.jspecify.annotations.Nullable;

/** One step of simulated annealing on the user's score: a move is drawn, made, and kept or taken back. */
final class Step {

    private enum Move {
        SHORT_STRINGS,
        LONG_STRINGS,
        WIDE_STRINGS,
        STRINGS_AT_LONGEST,
        OPEN_ROUTE,
        DISSOLVE_ROUTE,
        LINK_TO_NEAR,
        CHANGE_VEHICLE
    }

    private static final Move[] MOVES = Move.values();
    private static final int SHORT_ROUTES = 3;
    private static final int SHORT_LENGTH = 4;
    private static final int LONG_ROUTES = 4;
    private static final int LONG_LENGTH = 10;

    /** This share of the short steps is never given up early, to measure what a typical step loses. */
    private static final double MEASURING = 0.1;

    /** A gain counts as at most this many typical losses, so that one lucky step does not take over the roulette. */
    private static final double MAX_CREDIT = 4;

    /** Below the median, which a rule with a huge weight can take over. */
    private static final double LOSS_QUANTILE = 0.3;

    private final Workspace space;
    private final Draft draft;
    private final ScoredInsertion insertion;
    private final Ruin ruin;
    private final RouteMoves routeMoves;
    private final Roulette roulette = new Roulette(MOVES.length);

    /** Per level, what a short step loses there if the levels above stay as they are. Temperatures are shares of this. */
    private final RunningQuantile[] typicalLosses;

    private final InsertionBounds bounds;

    Step(Workspace space, ScoredInsertion insertion, int levelCount) {
        this.space = space;
        this.insertion = insertion;
        draft = space.draft;
        ruin = new Ruin(space);
        bounds = new InsertionBounds(draft.visitCount());
        routeMoves = new RouteMoves(space);
        typicalLosses = new RunningQuantile[levelCount];
        for (int level = 0; level < levelCount; level++) {
            typicalLosses[level] = new RunningQuantile(LOSS_QUANTILE, 0);
        }
    }

    /** Returns the score of the draft, which it leaves committed. The temperature is a share of a typical loss. */
    Levels run(int seed, Levels now, double temperature) {
        long workBefore = space.work();
        int drawn = roulette.draw(space.dice);
        Move move = MOVES[drawn];
        double tolerance = temperature * space.dice.exponential();
        boolean isMeasuring = move == Move.SHORT_STRINGS
                && (space.dice.chance(MEASURING) || typicalLosses[space.costLevel].get() == 0);
        double allowedLoss = isMeasuring ? Double.POSITIVE_INFINITY : tolerance * typicalLosses[space.costLevel].get();
        Levels after = make(move, seed, now, allowedLoss);
        int level = after == null ? now.count() : firstDifference(now, after);
        double loss = after == null || level == now.count() ? 0 : now.get(level) - after.get(level);
        double typical = loss == 0 ? 0 : typicalLosses[level].get();
        if (isMeasuring && loss > 0) {
            typicalLosses[level].add(loss);
        }
        double credit = loss >= 0
                ? 0
                : level == space.costLevel
                        ? Math.min(MAX_CREDIT, -loss / typical)
                        : level < space.costLevel ? MAX_CREDIT : 0;
        boolean isKept = after != null && (loss <= 0 || (level >= space.costLevel && loss <= tolerance * typical));
        roulette.record(drawn, credit, (double) space.work() - workBefore + 1);
        if (after == null || !isKept) {
            draft.rollBack();
            return now;
        }
        draft.commit();
        return after;
    }

    private static int firstDifference(Levels one, Levels other) {
        int level = 0;
        while (level < one.count() && one.get(level) == other.get(level)) {
            level++;
        }
        return level;
    }

    /** Returns null if the move was given up. */
    private @Nullable Levels make(Move move, int seed, Levels now, double allowedLoss) {
        boolean hasChanged =
                switch (move) {
                    case SHORT_STRINGS, WIDE_STRINGS -> ruin.strings(seed, SHORT_ROUTES, SHORT_LENGTH);
                    case STRINGS_AT_LONGEST -> ruin.strings(onLongestRoute(seed), SHORT_ROUTES, SHORT_LENGTH);
                    case LONG_STRINGS, OPEN_ROUTE -> ruin.strings(seed, LONG_ROUTES, LONG_LENGTH);
                    case DISSOLVE_ROUTE -> ruin.route(seed);
                    case LINK_TO_NEAR -> routeMoves.linkToNear(seed);
                    case CHANGE_VEHICLE -> routeMoves.changeVehicle(seed);
                };
        if (!hasChanged) {
            return null;
        }
        Levels changed = draft.score();
        if (!changed.isValid()) {
            return null;
        }
        if (move == Move.LINK_TO_NEAR || move == Move.CHANGE_VEHICLE) {
            return changed;
        }
        space.blamed.set(seed, changed.compare(now, space.costLevel) > 0);
        return recreate(move, now, changed, allowedLoss);
    }

    /** Where the score is about the latest finish, only steps that touch this route can gain much. */
    private int onLongestRoute(int otherwise) {
        int[] route = draft.route(space.longestVehicle());
        return route.length == 0 ? otherwise : route[space.dice.below(route.length)];
    }

    private @Nullable Levels recreate(Move move, Levels start, Levels ruined, double allowedLoss) {
        int costLevel = space.costLevel;
        boolean isOptional = draft.allowsUnassigned();
        // Whether the step can only be kept for its cost, since it cannot gain on a level above.
        boolean isAboutCost = isOptional ? start.hasNoPenaltyAbove(costLevel) : ruined.compare(start, costLevel) <= 0;
        int[] order = ruin.order();
        Levels score = ruined;
        for (int index = 0; index < order.length; index++) {
            int visit = order[index];
            boolean isForced = move == Move.OPEN_ROUTE && index == 0;
            Reach reach = isForced
                    ? Reach.EMPTY
                    : move == Move.DISSOLVE_ROUTE
                            ? Reach.NEAR_IN_USE
                            : move == Move.WIDE_STRINGS ? Reach.WIDE : Reach.NEAR;
            boolean hasRoomForPenalty = (isOptional ? !start.isFeasible() : score.compare(start, costLevel) > 0)
                    || insertion.isPenalty(score, score.get(costLevel) - start.get(costLevel));
            ScoredInsertion.Effort effort =
                    hasRoomForPenalty ? ScoredInsertion.Effort.PERSISTENT : ScoredInsertion.Effort.QUICK;
            Levels next = insertion.find(space.missingOf(visit), score, start, reach, effort);
            if (next != null && next.isValid() && (!isOptional || isForced || next.isBetterThan(score))) {
                bounds.note(visit, score.get(costLevel) - next.get(costLevel));
                insertion.take(visit, score, next);
                score = next;
            } else if (!isOptional || isForced || (isAboutCost && insertion.isRewarded(visit))) {
                return null;
            }
            int left = order.length - index - 1;
            boolean cannotGain = isAboutCost || (!isOptional && score.compare(start, costLevel) <= 0);
            if (cannotGain
                    && left > 0
                    && start.get(costLevel) - score.get(costLevel) + bounds.ofAll(order, index + 1) > allowedLoss) {
                return null;
            }
        }
        return score;
    }
}
