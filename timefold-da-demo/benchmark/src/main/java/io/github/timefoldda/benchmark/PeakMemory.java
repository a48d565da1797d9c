package io.github.timefoldda.benchmark;

import java.io.IOException;
import java.lang.management.ManagementFactory;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.locks.LockSupport;
import java.util.function.DoubleSupplier;

/** The most memory that some work holds at once, in megabytes. Sampling slows the work, so never time such a run. */
final class PeakMemory {

    private static final long MIN_PAUSE_NANOS = TimeUnit.MILLISECONDS.toNanos(20);

    /** Leaves the work this many times as long as a sample took. */
    private static final int PAUSE_FACTOR = 3;

    private PeakMemory() {}

    /** Live heap, sampled after full collections. */
    static double ofHeap(Runnable work) {
        return growth(work, () -> {
            System.gc();
            return ManagementFactory.getMemoryPoolMXBeans().stream()
                            .filter(pool -> pool.getCollectionUsage() != null)
                            .mapToLong(pool -> pool.getCollectionUsage().getUsed())
                            .sum()
                    / 1e6;
        });
    }

    /** Resident memory, for native code. NaN on a system other than Linux. */
    static double ofProcess(Runnable work) {
        return growth(work, PeakMemory::resident);
    }

    private static double growth(Runnable work, DoubleSupplier level) {
        double before = level.getAsDouble();
        double peak = before;
        CompletableFuture<Void> running = CompletableFuture.runAsync(work, task -> new Thread(task).start());
        while (!running.isDone()) {
            long begin = System.nanoTime();
            peak = Math.max(peak, level.getAsDouble());
            LockSupport.parkNanos(Math.max(MIN_PAUSE_NANOS, PAUSE_FACTOR * (System.nanoTime() - begin)));
        }
        running.join();
        return peak - before;
    }

    private static double resident() {
        try {
            return Files.readAllLines(Path.of("/proc/self/status")).stream()
                    .filter(line -> line.startsWith("VmRSS:"))
                    .mapToDouble(line -> Long.parseLong(line.replaceAll("\\D", "")) * 1024 / 1e6)
                    .findAny()
                    .orElse(Double.NaN);
        } catch (IOException e) {
            return Double.NaN;
        }
    }
}
