package io.github.timefoldda.internal.routing.polish;

import java.util.concurrent.atomic.AtomicLong;

/**
 * The first steps in a JVM run on one thread. Until the search is compiled, threads slow each other down over the JIT's
 * counters, and take the compiler's core. The result is the same either way.
 */
final class WarmUp {

    private static final long COLD_STEPS = 50_000;
    private static final AtomicLong STEPS_IN_THIS_JVM = new AtomicLong();

    private WarmUp() {}

    static boolean isOver() {
        return STEPS_IN_THIS_JVM.get() >= COLD_STEPS;
    }

    static void count(long steps) {
        STEPS_IN_THIS_JVM.addAndGet(steps);
    }
}
