package io.github.timefoldda.internal.problem;

/**
 * The user's travel between two places. Places {@code 0..visitCount-1} are the visits, and the depots follow.
 *
 * <p>Travel may be asymmetric. Positive infinity marks an unreachable pair. The engine rejects a negative or NaN answer
 * when it meets one, and never asks for travel from a place to itself.
 */
public interface Travel {

    /** The distance, or whatever else the plan minimizes. */
    double cost(int from, int to);

    /** The driving time, in the unit of the windows. Only asked for when something bounds time. */
    default double time(int from, int to) {
        return cost(from, to);
    }

    /** Whether {@link #time} differs from {@link #cost}. */
    default boolean hasSeparateTime() {
        return false;
    }

    /** Whether threads other than the one that runs the engine may ask. */
    default boolean isThreadSafe() {
        return false;
    }
}
