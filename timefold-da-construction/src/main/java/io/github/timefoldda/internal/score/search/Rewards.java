package io.github.timefoldda.internal.score.search;

import io.github.timefoldda.internal.score.draft.Draft;
import io.github.timefoldda.internal.score.draft.Groups;
import io.github.timefoldda.internal.score.draft.Levels;
import java.util.Arrays;
import java.util.List;

/**
 * What serving each visit gains above the cost level. An insertion that gains less has broken some rule, even if the score
 * has risen: a penalty for unassigned visits may outweigh every other.
 */
final class Rewards {

    private final Draft draft;
    private final Levels empty;
    private final int levelCount;
    private final double[][] rewards;

    Rewards(Draft draft, Levels empty, Guidance guidance) {
        this.draft = draft;
        this.empty = empty;
        levelCount = guidance.costLevel();
        rewards = new double[draft.visitCount()][];
        Arrays.setAll(rewards, guidance.rewards());
    }

    /** Of alternatives, the first stands for all. */
    double[] of(Bundle bundle) {
        return bundle.kind() == Groups.Kind.ONE_SERVED ? rewards[bundle.first()] : of(bundle.visits());
    }

    double[] of(int[] visits) {
        if (visits.length == 1) {
            return rewards[visits[0]];
        }
        double[] total = new double[levelCount];
        for (int visit : visits) {
            for (int level = 0; level < levelCount; level++) {
                total[level] += rewards[visit][level];
            }
        }
        return total;
    }

    /** The score from which inserting all these, with no rule broken, leads to the given one. */
    Levels before(List<Bundle> bundles, Levels score) {
        Levels rest = score;
        for (Bundle bundle : bundles) {
            rest = isRewarded(bundle) ? rest.plus(-1, of(bundle)) : rest;
        }
        return rest;
    }

    boolean isRewarded(Bundle bundle) {
        for (double reward : of(bundle)) {
            if (reward > 0) {
                return true;
            }
        }
        return false;
    }

    /** Whether the draft, which has this score, has a penalty that its gaps do not explain. */
    boolean hasBreach(Levels score) {
        if (score.hasNoPenaltyAbove(levelCount)) {
            return false;
        }
        double[] total = new double[levelCount];
        for (int visit = 0; visit < rewards.length; visit++) {
            for (int level = 0; level < levelCount && draft.isServed(visit) && draft.isFree(visit); level++) {
                total[level] += rewards[visit][level];
            }
        }
        return score.isBelow(empty.plus(1, total), levelCount);
    }

    /** Whether serving the visits has gained other than expected, and may teach something. */
    boolean isNews(int[] visits, Levels before, Levels after) {
        Levels expected = before.plus(1, of(visits));
        // A reward that is not hard may depend on the others that are served, so it can also fall.
        return expected.isBelow(after, levelCount)
                || (after.isBelow(expected, levelCount)
                        && !after.isBelow(expected, after.hardCount())
                        && before.isBelow(after, levelCount));
    }

    /** The draft must still be the one before, since a gain that mends a breach is no reward. */
    void learn(int[] visits, Levels before, Levels after) {
        if (!hasBreach(before)) {
            double[] reward = Arrays.copyOf(after.gainOver(before), levelCount);
            Arrays.setAll(reward, level -> reward[level] / visits.length);
            for (int visit : visits) {
                rewards[visit] = reward;
            }
        }
    }
}
