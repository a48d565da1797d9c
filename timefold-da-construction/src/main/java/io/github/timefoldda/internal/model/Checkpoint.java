package io.github.timefoldda.internal.model;

import java.time.Duration;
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

    /** How long work may go on after a termination, to reach a plan that is worth handing over. */
    public static final Duration GRACE = Duration.ofMillis(50);

    /** Often enough for getters that take a millisecond, and seldom enough to cost little beside fast ones. */
    private static final int PERIOD = 8;

    private final BooleanSupplier terminated;
    private long count;
    private @Nullable Long deadlineNanos;

    public Checkpoint(BooleanSupplier terminated) {
        this.terminated = terminated;
    }

    /** For quick steps of work that is lost unless it is finished. It gets the grace. */
    public void pass() {
        if (++count % PERIOD == 0 && isTerminated()) {
            if (deadlineNanos == null) {
                allow(GRACE);
            }
            check();
        }
    }

    /** For steps that may each be slow. */
    public void check() {
        if (isTerminated() && (deadlineNanos == null || System.nanoTime() - deadlineNanos > 0)) {
            throw new Terminated();
        }
    }

    /** Lets a terminated run go on for this long from now. */
    public void allow(Duration time) {
        deadlineNanos = System.nanoTime() + time.toNanos();
    }

    public boolean isTerminated() {
        return terminated.getAsBoolean();
    }
}
