package io.github.timefoldda.internal.model;

import java.util.function.BooleanSupplier;
import org.jspecify.annotations.Nullable;

/** Abandons a loop over a user's objects once the run is terminated. */
public final class Checkpoint {

    /** Unwinds to the caller that knows what to hand over. */
    public static final class Terminated extends RuntimeException {
        private static final long serialVersionUID = 1;

        private Terminated() {
            super(null, null, false, false);
        }
    }

    /** Often enough for getters that take a millisecond, and seldom enough to cost little beside fast ones. */
    private static final int PERIOD = 8;

    /** A small problem is read to the end if that is quick, so that the pipeline can hand over a plan. */
    private static final int GRACE_COUNT = 4096;

    private static final long GRACE_NANOS = 50_000_000;

    private final BooleanSupplier terminated;
    private long count;
    private @Nullable Long noticedNanos;

    public Checkpoint(BooleanSupplier terminated) {
        this.terminated = terminated;
    }

    public void pass() {
        if (++count % PERIOD == 0 && isTerminated()) {
            noticedNanos = noticedNanos == null ? System.nanoTime() : noticedNanos;
            if (count > GRACE_COUNT || System.nanoTime() - noticedNanos > GRACE_NANOS) {
                throw new Terminated();
            }
        }
    }

    public boolean isTerminated() {
        return terminated.getAsBoolean();
    }

    /** For steps that may each be slow. */
    public void check() {
        if (isTerminated()) {
            throw new Terminated();
        }
    }
}
