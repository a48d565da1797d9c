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

    /** Timefold's own moves run between our slices, and should not hold up the first polish. Its slices are this much longer. */
    private static final int POLISH_FACTOR = 4;

    private final double fullWork;
    private final boolean hearsStops;
    private double share = FIRST_SHARE;
    private int divisor = 1;

    /** @param hearsStops whether a stop can end a slice early */
    SliceSizes(int visitCount, boolean hearsStops) {
        this.hearsStops = hearsStops;
        fullWork = Math.max(FULL_WORK, 2.0 * visitCount);
    }

    /** @param hasOtherGain whether another variable than the routes has improved the score since the last slice */
    Slice next(boolean hasOtherGain) {
        long work = (long) (share * fullWork);
        share = Math.min(1, GROWTH * share);
        divisor = hasOtherGain ? LARGEST_DIVISOR : Math.max(1, divisor - 1);
        return new Slice(
                work,
                Math.min(work, (long) fullWork / divisor),
                hearsStops ? (long) (POLISH_FACTOR * fullWork) : work,
                true);
    }
}
