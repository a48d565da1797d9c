package io.github.timefoldda.internal.score.search;

import io.github.timefoldda.internal.score.draft.Draft;
import io.github.timefoldda.internal.score.draft.Levels;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/** One step of simulated annealing on the user's score: a move is drawn, made, and kept or taken back. */
final class Step {

    /** This share of the typical steps is never given up early, to measure what such a step loses. */
    private static final double MEASURING = 0.1;

    /** A gain counts as at most this many typical losses, so that one lucky step does not take over the roulette. */
    private static final double MAX_CREDIT = 4;

    /** Below the median, which a rule with a huge weight can take over. */
    private static final double LOSS_QUANTILE = 0.3;

    /** What any step takes beside its positions and scores, in positions. */
    private static final int STEP_WORK = 60;

    private static final double LEAST_SHARE_OF_LOSS = 0.3;

    /** The cost of a leg is looked up again after about this many steps. */
    private static final int LEG_PERIOD = 64;

    private final Workspace space;
    private final Draft draft;
    private final Ruin ruin;
    private final MoveChoice choice;
    private final ScoredRepair scoredRepair;
    private final ForecastRepair forecastRepair;

    /** Per level, what a typical step loses there if the levels above stay as they are. */
    private final RunningQuantile[] typicalLosses;

    private double legCost;
    private long stepCount;

    Step(Workspace space, Guidance guidance, Placements placements, ScoredInsertion insertion) {
        this.space = space;
        draft = space.draft;
        ruin = new Ruin(space);
        choice = new MoveChoice(new Moves(space, guidance, ruin), guidance.ties());
        HelperRemoval helpers = new HelperRemoval(space);
        InsertionBounds bounds = new InsertionBounds(draft.visitCount());
        scoredRepair = new ScoredRepair(space, insertion, helpers, bounds);
        forecastRepair = new ForecastRepair(space, placements, helpers, bounds);
        typicalLosses = new RunningQuantile[space.incumbent.empty().score().count()];
        Arrays.setAll(typicalLosses, level -> new RunningQuantile(LOSS_QUANTILE, 0));
    }

    /** Returns the score of the draft, which it leaves committed. The temperature is a share of {@link #scaleOf}. */
    Levels run(int seed, Levels now, double temperature) {
        double workBefore = space.work();
        Moves.Move move = choice.draw(space.dice);
        double tolerance = temperature * space.dice.exponential();
        if (stepCount++ % (LEG_PERIOD + draft.vehicleCount()) == 0 && space.costs.isReady()) {
            legCost = space.costs.ofMeanLeg(space.plan);
        }
        double typicalCost = scaleOf(space.costLevel);
        boolean isMeasuring = move.isTypical() && (space.dice.chance(MEASURING) || typicalCost == 0);
        Levels after = move.isScored() || !space.costs.isReady()
                ? makeScored(move, seed, now, isMeasuring ? Double.POSITIVE_INFINITY : tolerance * typicalCost)
                : makeByForecast(move, seed, now, tolerance * typicalCost, isMeasuring);
        int level = after == null ? now.count() : firstDifference(now, after);
        double loss = after == null || level == now.count() ? 0 : now.get(level) - after.get(level);
        double typical = loss == 0 ? 0 : scaleOf(level);
        if (isMeasuring && move.isScored() && loss > 0) {
            typicalLosses[level].add(loss);
        }
        boolean isKept = after != null && (loss <= 0 || (level >= space.costLevel && loss <= tolerance * typical));
        space.countPositions(STEP_WORK);
        choice.record(isKept ? credit(level, loss, typical) : 0, space.work() - workBefore);
        if (after == null || !isKept) {
            draft.rollBack();
            return now;
        }
        draft.commit();
        return after;
    }

    /** The size of a local change on a level: what a leg costs, unless steps lose far more than legs explain. */
    private double scaleOf(int level) {
        double loss = typicalLosses[level].get();
        return level == space.costLevel ? Math.max(legCost, LEAST_SHARE_OF_LOSS * loss) : loss;
    }

    /** A loss that was kept counts against its move, or one that only undoes its own losses would seem to gain. */
    private double credit(int level, double loss, double typical) {
        if (loss == 0 || level > space.costLevel) {
            return 0;
        }
        return level < space.costLevel ? MAX_CREDIT : Math.min(MAX_CREDIT, -loss / typical);
    }

    private static int firstDifference(Levels one, Levels other) {
        int level = 0;
        while (level < one.count() && one.get(level) == other.get(level)) {
            level++;
        }
        return level;
    }

    /** Returns null if the move was given up, as does the next method. */
    private @Nullable Levels makeScored(Moves.Move move, int seed, Levels now, double allowedLoss) {
        if (!move.change().test(seed)) {
            return null;
        }
        Reach firstReach = move.firstReach();
        if (firstReach == null) {
            Levels changed = draft.score();
            return changed.isValid() ? changed : null;
        }
        return scoredRepair.run(
                seed, new StepTerms(ruin.order(), ruin.newcomers(), now, firstReach, move.reach(), allowedLoss));
    }

    private @Nullable Levels makeByForecast(
            Moves.Move move, int seed, Levels now, double allowedLoss, boolean isMeasuring) {
        forecastRepair.begin();
        if (!move.change().test(seed)) {
            return null;
        }
        Reach firstReach = move.firstReach();
        double bound = isMeasuring ? Double.POSITIVE_INFINITY : allowedLoss;
        Levels hope = firstReach == null
                ? now
                : forecastRepair.insertAll(
                        new StepTerms(ruin.order(), ruin.newcomers(), now, firstReach, move.reach(), bound));
        if (hope == null) {
            return null;
        }
        if (isMeasuring && forecastRepair.hasChanged() && forecastRepair.expectedLoss() > 0) {
            typicalLosses[space.costLevel].add(forecastRepair.expectedLoss());
        }
        return forecastRepair.confirm(now, hope, allowedLoss);
    }
}
