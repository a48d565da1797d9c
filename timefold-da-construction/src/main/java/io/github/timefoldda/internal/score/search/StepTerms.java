package io.github.timefoldda.internal.score.search;

import io.github.timefoldda.internal.score.draft.Levels;
import java.util.List;

/**
 * What one step may do once its visits are removed.
 *
 * @param start the score before the step
 * @param firstReach for the first bundle; with another than the rest, that one is placed even at a loss
 * @param allowedLoss on the cost level; the step is given up once it must lose more
 */
record StepTerms(
        List<Bundle> bundles, List<Bundle> newcomers, Levels start, Reach firstReach, Reach reach, double allowedLoss) {

    boolean isForced(int index) {
        return index == 0 && firstReach != reach;
    }

    Reach reachOf(int index) {
        return index == 0 ? firstReach : reach;
    }
}
