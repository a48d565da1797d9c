package io.github.timefoldda.internal.routing.run;

import java.time.Duration;
import java.util.function.Supplier;

/** Sums the wall-clock time of a stage that may run several times. */
public final class Stopwatch {

    private long nanos;

    public <T> T measure(Supplier<T> work) {
        long begin = System.nanoTime();
        T result = work.get();
        nanos += System.nanoTime() - begin;
        return result;
    }

    public void time(Runnable work) {
        long begin = System.nanoTime();
        work.run();
        nanos += System.nanoTime() - begin;
    }

    public Duration total() {
        return Duration.ofNanos(nanos);
    }
}
