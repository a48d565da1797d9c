package io.github.timefoldda.internal.problem;

/**
 * One thread's way to some {@link Legs}. Where those keep no table, it remembers the legs that were asked for last: the
 * work on one route needs the same few again and again.
 */
public final class RecentLegs {

    /** Room for all legs of a route of a hundred visits. */
    private static final int SLOT_BITS = 14;

    private final Legs legs;
    /** Per slot, which leg it holds; 0 for none. */
    private long[] keys = {};

    private double[] values = {};

    public RecentLegs(Legs legs) {
        this.legs = legs;
    }

    /** The travel time or the cost between two stops. */
    public double ask(int from, int to, boolean forTime) {
        boolean isTime = forTime && legs.hasSeparateTime();
        if (legs.hasTable()) {
            return isTime ? legs.time(from, to) : legs.cost(from, to);
        }
        if (keys.length == 0) {
            keys = new long[1 << SLOT_BITS];
            values = new double[keys.length];
        }
        long key = 2 * ((long) from * legs.stopCount() + to) + (isTime ? 2 : 1);
        int slot = (int) ((key * 0x9e3779b97f4a7c15L) >>> (Long.SIZE - SLOT_BITS));
        if (keys[slot] != key) {
            values[slot] = isTime ? legs.time(from, to) : legs.cost(from, to);
            keys[slot] = key;
        }
        return values[slot];
    }
}
