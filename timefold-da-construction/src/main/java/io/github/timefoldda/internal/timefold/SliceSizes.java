package io.github.timefoldda.internal.timefold;

import io.github.timefoldda.internal.score.Slice;

/** How much work each of our moves gets. */
final class SliceSizes {

    /** In scores: some milliseconds of a quick model. It grows with a large plan, as does the cost of writing and cloning that. */
    private static final int FULL_WORK = 2000;
    /** The first gains come quickly, and should be seen as soon, also on a slow score. */
    private static final double FIRST_SHARE = 0.1;

    private static final double GROWTH = 1.15;
    /** While other moves gain more than ours, the search by score shrinks to this share, which leaves them about half of the time. */
    private static final int LARGEST_DIVISOR = 32;

    /** Timefold's own moves run between our slices, and should not hold up the first polish. So it takes about eight. */
    private static final int POLISH_WORK_PER_VISIT = 8;
    /** Up to this many visits. Beyond, so long a slice would keep the watcher waiting. */
    private static final int MAX_POLISH_VISITS = 1000;

    private final double fullWork;
    private final long polishWork;
    private double share = FIRST_SHARE;
    private int divisor = 1;

    /** @param hearsStops whether a stop can end a slice early */
    SliceSizes(int visitCount, boolean hearsStops) {
        polishWork = hearsStops ? (long) POLISH_WORK_PER_VISIT * Math.min(MAX_POLISH_VISITS, visitCount) : 0;
        fullWork = Math.max(FULL_WORK, 2.0 * visitCount);
    }

    /** @param hasOtherGain whether another variable than the routes has improved the score since the last slice */
    Slice next(boolean hasOtherGain) {
        long work = (long) (share * fullWork);
        share = Math.min(1, GROWTH * share);
        divisor = hasOtherGain ? LARGEST_DIVISOR : Math.max(1, divisor - 1);
        return new Slice(work, Math.min(work, (long) fullWork / divisor), Math.max(work, polishWork), true);
    }
}
