package io.github.timefoldda.internal.routing;

import java.time.Duration;
import java.util.concurrent.ThreadFactory;
import org.jspecify.annotations.Nullable;

/**
 * What the user may set about the engine. The caller has validated the values.
 *
 * @param asPublished runs the paper's method alone: every visit is placed, with no repair and no polish
 * @param polishEffort a multiple of the default count of polish steps; 0 turns the polish off
 * @param polishTime if set, the polish runs for this long instead of for a count, and the plan does not repeat
 * @param threadCount at least 1, the calling thread included
 * @param velocity the weight of time in the annealing, as a multiple of the vehicles' mean speed; null to choose it
 * @param distanceToWindow measures time to the window itself, not to its midpoint; null for the preset's own choice
 * @param clusterCount how many clusters the annealing makes, at most the fleet size; null to choose it
 * @param threadFactory makes the other threads; null for our own
 */
public record Options(
        boolean asPublished,
        double polishEffort,
        @Nullable Duration polishTime,
        int threadCount,
        @Nullable Double velocity,
        @Nullable Boolean distanceToWindow,
        @Nullable Integer clusterCount,
        @Nullable ThreadFactory threadFactory) {

    /** With threads of our own. */
    public Options(
            boolean asPublished,
            double polishEffort,
            @Nullable Duration polishTime,
            int threadCount,
            @Nullable Double velocity,
            @Nullable Boolean distanceToWindow,
            @Nullable Integer clusterCount) {
        this(asPublished, polishEffort, polishTime, threadCount, velocity, distanceToWindow, clusterCount, null);
    }

    /** With a counted polish of this effort. */
    public Options withPolishEffort(double effort) {
        return new Options(
                asPublished, effort, null, threadCount, velocity, distanceToWindow, clusterCount, threadFactory);
    }

    public Options withThreads(int count, @Nullable ThreadFactory factory) {
        return new Options(
                asPublished, polishEffort, polishTime, count, velocity, distanceToWindow, clusterCount, factory);
    }
}
