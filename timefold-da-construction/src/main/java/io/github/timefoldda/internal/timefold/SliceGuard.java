package io.github.timefoldda.internal.timefold;

import io.github.timefoldda.internal.model.Checkpoint;
import java.time.Duration;
import java.util.function.BooleanSupplier;
import org.jspecify.annotations.Nullable;

/**
 * Ends a slow slice once the solver is terminated. A move factory gets no such signal, so it borrows that of our phase. No slice is
 * cut short otherwise, so runs repeat.
 */
final class SliceGuard {

    private static final long PATIENCE_NANOS = Duration.ofMillis(20).toNanos();

    private final Checkpoint checkpoint = new Checkpoint(this::isOverdue);
    private @Nullable BooleanSupplier terminated;
    private long startNanos;
    private boolean hasAnsweredTrue;

    SliceGuard(@Nullable BooleanSupplier terminated) {
        this.terminated = terminated;
    }

    void beginSlice() {
        // The solver has gone on, so the signal was a limit of the phase's own, and will stay true.
        terminated = hasAnsweredTrue ? null : terminated;
        hasAnsweredTrue = terminated != null && terminated.getAsBoolean();
        startNanos = System.nanoTime();
    }

    void check() {
        checkpoint.check();
    }

    private boolean isOverdue() {
        if (terminated == null || hasAnsweredTrue || System.nanoTime() - startNanos < PATIENCE_NANOS) {
            return false;
        }
        hasAnsweredTrue = terminated.getAsBoolean();
        return hasAnsweredTrue;
    }
}
