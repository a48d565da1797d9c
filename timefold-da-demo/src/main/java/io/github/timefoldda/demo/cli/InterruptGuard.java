package io.github.timefoldda.demo.cli;

import io.github.timefoldda.demo.run.StopSignal;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.TimeUnit;
import java.util.function.IntSupplier;

/** On Ctrl-C, ends the solve and keeps the JVM alive until the command has written what it has. */
final class InterruptGuard {

    private static final long REPEAT_MILLIS = 20;

    private InterruptGuard() {}

    static int run(StopSignal stop, IntSupplier command) {
        CountDownLatch finished = new CountDownLatch(1);
        Thread hook = new Thread(() -> stopAndAwait(stop, finished), "interrupt-guard");
        Runtime.getRuntime().addShutdownHook(hook);
        try {
            int exitCode = command.getAsInt();
            return stop.isRaised() ? ExitCode.INTERRUPTED : exitCode;
        } finally {
            finished.countDown();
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
