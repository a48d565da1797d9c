package io.github.timefoldda.internal.routing.run;

import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.ThreadFactory;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.BooleanSupplier;
import java.util.function.IntConsumer;
import org.jspecify.annotations.Nullable;

/**
 * The threads of one run, and its signal to stop. Only the thread that made this object asks the user whether to
 * stop; the others learn it from that one. Threads live for one batch of tasks, so none outlives the run.
 */
public final class Workers {

    private static final long POLL_MILLIS = 2;

    private final int threadCount;
    private final ThreadFactory factory;
    private final BooleanSupplier terminated;
    private final Thread owner = Thread.currentThread();
    private volatile boolean stopped;

    public Workers(int threadCount, BooleanSupplier terminated) {
        this(threadCount, null, terminated);
    }

    /** Without a factory, it makes daemon threads of its own. */
    public Workers(int threadCount, @Nullable ThreadFactory factory, BooleanSupplier terminated) {
        this.threadCount = threadCount;
        this.factory = factory == null ? Workers::newDaemon : factory;
        this.terminated = terminated;
    }

    private static Thread newDaemon(Runnable work) {
        Thread thread = new Thread(work, "timefold-da-worker");
        thread.setDaemon(true);
        return thread;
    }

    /** Forgets an earlier stop. A limit on the time without a gain no longer holds once there is one. */
    public void resume() {
        stopped = false;
    }

    /** Stops the work, whatever the user says. */
    public void stop() {
        stopped = true;
    }

    /** Whether to stop. Long loops ask this every millisecond or so. */
    public boolean shouldStop() {
        if (!stopped && Thread.currentThread() == owner && terminated.getAsBoolean()) {
            stopped = true;
        }
        return stopped;
    }

    /** Whether anyone was told to stop. */
    public boolean wasStopped() {
        return stopped;
    }

    /**
     * Runs tasks {@code 0..count-1}, which must not depend on each other, and returns when all have ended.
     *
     * @param threadSafe false keeps all tasks on the calling thread
     */
    public void forEach(int count, boolean threadSafe, IntConsumer task) {
        AtomicInteger nextTask = new AtomicInteger();
        AtomicReference<Throwable> failure = new AtomicReference<>();
        Runnable work = () -> guarded(failure, () -> {
            for (int index; failure.get() == null && (index = nextTask.getAndIncrement()) < count; ) {
                task.accept(index);
            }
        });
        List<Thread> helpers = new ArrayList<>();
        guarded(failure, () -> {
            while (threadSafe && helpers.size() + 1 < Math.min(threadCount, count)) {
                Thread helper = factory.newThread(work);
                if (helper == null) {
                    return; // A factory may refuse.
                }
                helper.start();
                helpers.add(helper);
            }
        });
        work.run();
        helpers.forEach(helper -> await(helper, failure));
        if (failure.get() instanceof Error error) {
            throw error;
        } else if (failure.get() instanceof RuntimeException exception) {
            throw exception;
        } else if (failure.get() != null) {
            throw new IllegalStateException("The travel function failed.", failure.get());
        }
    }

    private void guarded(AtomicReference<Throwable> failure, Runnable action) {
        try {
            action.run();
        } catch (Throwable thrown) {
            failure.compareAndSet(null, thrown);
            stopped = true;
        }
    }

    private void await(Thread helper, AtomicReference<Throwable> failure) {
        boolean interrupted = false;
        while (helper.isAlive()) {
            guarded(failure, this::shouldStop);
            try {
                helper.join(POLL_MILLIS);
            } catch (InterruptedException e) {
                interrupted = true;
                stopped = true;
            }
        }
        if (interrupted) {
            owner.interrupt();
        }
    }
}
