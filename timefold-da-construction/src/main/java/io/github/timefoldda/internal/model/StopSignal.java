package io.github.timefoldda.internal.model;

import java.time.Duration;
import org.jspecify.annotations.Nullable;

/** Ends work on a user's objects once the solver is terminated, and measures out the grace for handing over a plan. */
public final class StopSignal {

    /** Where the signal comes from. */
    @FunctionalInterface
    public interface Source {

        boolean isRaised();

        /** Whether a limit on scores has raised it. The grace is then counted too, so that the clock decides nothing. */
        default boolean isCounted() {
            return false;
        }
    }

    /** Unwinds to the caller that knows what to hand over. */
    public static final class Stopped extends RuntimeException {

        private static final long serialVersionUID = 1;

        private Stopped() {
            super(null, null, false, false);
        }
    }

    /** How long work may go on after a stop, to reach a plan that is worth handing over. */
    public static final Duration GRACE = Duration.ofMillis(50);

    private static final int COUNTED_GRACE = 100;
    /** Often enough for getters that take a millisecond, and seldom enough to cost little beside fast ones. */
    private static final int PERIOD = 8;

    private Source source;
    private long passCount;
    private @Nullable Grace forReading;
    private @Nullable Grace forPlan;

    public StopSignal(Source source) {
        this.source = source;
    }

    /** Takes the signal from another source, with no grace given. */
    public void listenTo(Source other) {
        source = other;
        forReading = null;
        forPlan = null;
    }

    public boolean isRaised() {
        return source.isRaised();
    }

    /** For quick steps of reading, which is lost unless it is finished. It gets a grace of its own. */
    public void pass() {
        if (++passCount % PERIOD == 0 && isRaised()) {
            forReading = forReading == null ? new Grace(GRACE) : forReading;
            forReading.check();
        }
    }

    /** For steps that may each be slow. */
    public void check() {
        if (forPlan != null) {
            forPlan.check();
        } else if (isRaised()) {
            throw new Stopped();
        }
    }

    /** As {@link #check}, for a step that is a score. */
    public void checkBeforeScore() {
        if (forPlan != null) {
            forPlan.scoreCount++;
        }
        check();
    }

    /** Lets a stopped run go on for this long from its next check, and no longer. */
    public void allow(Duration time) {
        forPlan = new Grace(time);
    }

    private final class Grace {

        private final Duration time;
        private final boolean isCounted = source.isCounted();
        private @Nullable Long startNanos;
        private int scoreCount;

        Grace(Duration time) {
            this.time = time;
        }

        void check() {
            startNanos = startNanos == null ? (Long) System.nanoTime() : startNanos;
            if (isCounted ? scoreCount > COUNTED_GRACE : System.nanoTime() - startNanos > time.toNanos()) {
                throw new Stopped();
            }
        }
    }
}
