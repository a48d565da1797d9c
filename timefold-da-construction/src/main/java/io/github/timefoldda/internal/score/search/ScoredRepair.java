package io.github.timefoldda.internal.score.search;

import io.github.timefoldda.internal.score.draft.Draft;
import io.github.timefoldda.internal.score.draft.Levels;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Completes a step with the score's word on every insertion. It takes many scores, and needs to know no rule. */
final class ScoredRepair {

    private final Workspace space;
    private final Draft draft;
    private final ScoredInsertion insertion;
    private final HelperRemoval helpers;
    private final InsertionBounds bounds;

    ScoredRepair(Workspace space, ScoredInsertion insertion, HelperRemoval helpers, InsertionBounds bounds) {
        this.space = space;
        this.insertion = insertion;
        this.helpers = helpers;
        this.bounds = bounds;
        draft = space.draft;
    }

    /** Returns the draft's score, or null if the step was given up. */
    @Nullable
    Levels run(int seed, StepTerms terms) {
        List<Bundle> freed = helpers.run();
        Levels ruined = draft.score();
        if (!ruined.isValid()) {
            return null;
        }
        // What the score must be now, above the cost level, if no insertion mends anything.
        Levels needed = space.rewards.before(terms.bundles(), terms.start());
        Levels unchanged = space.rewards.before(terms.newcomers(), ruined);
        space.blamed.set(seed, needed.isBelow(unchanged, space.costLevel));
        if (!freed.isEmpty()) {
            helpers.learn(unchanged.isBelow(needed, space.costLevel));
        }
        return insertAll(terms, bringBack(freed, ruined, needed), needed);
    }

    private Levels bringBack(List<Bundle> freed, Levels ruined, Levels needed) {
        Levels score = ruined;
        for (Bundle helper : freed) {
            Levels before = score;
            if (score.isBelow(needed, space.costLevel)
                    && Arrays.stream(helper.visits()).noneMatch(draft::isServed)) {
                Levels next = insertion.insert(
                        helper,
                        score,
                        needed,
                        Reach.NEAR,
                        ScoredInsertion.Effort.PERSISTENT,
                        after -> after.isBetterThan(before));
                score = next == null ? score : next;
            }
        }
        return score;
    }

    private @Nullable Levels insertAll(StepTerms terms, Levels ruined, Levels neededFirst) {
        int costLevel = space.costLevel;
        List<Bundle> bundles = terms.bundles();
        Levels start = terms.start();
        Levels score = ruined;
        Levels needed = neededFirst;
        for (int index = 0; index < bundles.size(); index++) {
            Bundle bundle = bundles.get(index);
            boolean mayStayOut = draft.allowsUnassigned() && !terms.isForced(index);
            // Visits that may stay out are only squeezed in for a hard gain.
            boolean hasRoomForPenalty = needed.isBelow(score, draft.allowsUnassigned() ? score.hardCount() : costLevel)
                    || insertion.isPenalty(score, score.get(costLevel) - start.get(costLevel));
            Levels before = score;
            needed = needed.plus(1, space.rewards.of(bundle));
            Levels next = insertion.insert(
                    bundle,
                    score,
                    needed,
                    terms.reachOf(index),
                    hasRoomForPenalty ? ScoredInsertion.Effort.PERSISTENT : ScoredInsertion.Effort.QUICK,
                    after -> mayStayOut ? after.isBetterThan(before) : insertion.isAccepted() || hasRoomForPenalty);
            if (next != null) {
                bounds.note(bundle, score.get(costLevel) - next.get(costLevel));
                score = next;
            }
            boolean hasLostReward = (next == null || !insertion.isAccepted())
                    && space.rewards.isRewarded(bundle)
                    && score.isBelow(needed, costLevel);
            double leastLoss = start.get(costLevel) - score.get(costLevel) + bounds.ofAll(bundles, index + 1);
            if ((next == null && !mayStayOut)
                    || hasLostReward
                    || (index + 1 < bundles.size()
                            && !needed.isBelow(score, costLevel)
                            && leastLoss > terms.allowedLoss())) {
                return null;
            }
        }
        return score;
    }
}
