package io.github.timefoldda.demo.cli;

import io.github.timefoldda.demo.run.StopSignal;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.TimeUnit;
import java.util.function.IntSupplier;
import java.util.function.Supplier;

/** On Ctrl-C, ends the solve and keeps the JVM alive until the command has written what it has. */
final class InterruptGuard {

    private static final long REPEAT_MILLIS = 20;

    private InterruptGuard() {}

    static int run(StopSignal stop, IntSupplier command) {
        CountDownLatch finished = new CountDownLatch(1);
        return abandoning(() -> stopAndAwait(stop, finished), () -> {
            try {
                int exitCode = command.getAsInt();
                return stop.isRaised() ? ExitCode.INTERRUPTED : exitCode;
            } finally {
                finished.countDown();
            }
        });
    }

    /** On Ctrl-C during the work, the JVM ends as soon as the last words have run. */
    static <T> T abandoning(Runnable lastWords, Supplier<T> work) {
        Thread hook = new Thread(lastWords, "interrupt-guard");
        Runtime.getRuntime().addShutdownHook(hook);
        try {
            return work.get();
        } finally {
            try {
                Runtime.getRuntime().removeShutdownHook(hook);
            } catch (IllegalStateException shuttingDown) {
                // The hook is running, and is about to end.
            }
        }
    }

    private static void stopAndAwait(StopSignal stop, CountDownLatch finished) {
        try {
            do {
                stop.raise();
            } while (!finished.await(REPEAT_MILLIS, TimeUnit.MILLISECONDS));
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
        }
    }
}
