package io.github.timefoldda.internal.model;

import java.util.function.BooleanSupplier;

/** Abandons a loop over a user's objects once the run is terminated. */
public final class Checkpoint {

    /** Unwinds to the caller that knows what to hand over. */
    public static final class Terminated extends RuntimeException {
        private static final long serialVersionUID = 1;

        private Terminated() {
            super(null, null, false, false);
        }
    }

    /** Often enough for getters that take a millisecond, and seldom enough to cost nothing beside fast ones. */
    private static final int PERIOD = 64;

    /** A problem this small is always read to the end: that takes no time, and lets the pipeline hand over a plan. */
    private static final int GRACE = 4096;

    private final BooleanSupplier terminated;
    private long count;

    public Checkpoint(BooleanSupplier terminated) {
        this.terminated = terminated;
    }

    public void pass() {
        if (++count % PERIOD == 0 && count > GRACE) {
            check();
        }
    }

    /** For steps that may each be slow. */
    public void check() {
        if (terminated.getAsBoolean()) {
            throw new Terminated();
        }
    }
}
