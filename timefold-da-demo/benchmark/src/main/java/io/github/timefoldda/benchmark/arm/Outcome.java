package io.github.timefoldda.benchmark.arm;

import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * One run of one arm.
 *
 * @param routes per vehicle, positions in the instance's customers; null if there was no plan in time
 */
public record Outcome(@Nullable List<List<Integer>> routes, double seconds) {

    /** Of a run that began at the given {@link System#nanoTime} and ends now. */
    static Outcome since(long begin, @Nullable List<List<Integer>> routes) {
        return new Outcome(routes, (System.nanoTime() - begin) / 1e9);
    }
}
