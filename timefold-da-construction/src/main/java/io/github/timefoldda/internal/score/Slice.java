package io.github.timefoldda.internal.score;

import io.github.timefoldda.internal.routing.Engine;

/**
 * How much one call of the search may do. It is counted, and never timed.
 *
 * @param work about how many scores it may take
 * @param scoreWork as many for the search by score, or fewer
 * @param polishWork as many for the engine's first polish, or more
 * @param isWatched whether someone sees each gain, so that the engine should show its plans as they come
 */
public record Slice(long work, long scoreWork, long polishWork, boolean isWatched) {

    /** For a caller that only waits. Its scores are few, so that it sees soon when a time for the polish is up. */
    public static final Slice UNWATCHED = new Slice(200, 200, 200, false);

    /** The engine takes about this many steps in the time of one score of a quick model. */
    static final int STEPS_PER_SCORE = 3;

    /** The work in steps of the engine. */
    long steps() {
        return inSteps(work);
    }

    long polishSteps() {
        return inSteps(polishWork);
    }

    private long inSteps(long scores) {
        return isWatched ? STEPS_PER_SCORE * scores : Engine.LONG_SLICE;
    }
}
