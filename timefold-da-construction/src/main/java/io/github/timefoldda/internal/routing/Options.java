package io.github.timefoldda.internal.routing;

import java.time.Duration;
import org.jspecify.annotations.Nullable;

/**
 * What the user may set about the pipeline. The caller has validated the values.
 *
 * @param asPublished runs the paper's method alone: every visit is placed, with no repair and no polish
 * @param polishEffort a multiple of the default count of polish steps; 0 turns the polish off
 * @param polishTime if set, the polish runs for this long instead of for a count, and the plan does not repeat
 * @param threadCount at least 1, the calling thread included
 * @param velocity the weight of time in the annealing, as a multiple of the vehicles' mean speed; null to choose it
 * @param distanceToWindow measures time to the window itself, not to its midpoint; null for the preset's own choice
 * @param clusterCount how many clusters the annealing makes, at most the fleet size; null to choose it
 */
public record Options(
        boolean asPublished,
        double polishEffort,
        @Nullable Duration polishTime,
        int threadCount,
        @Nullable Double velocity,
        @Nullable Boolean distanceToWindow,
        @Nullable Integer clusterCount) {}
