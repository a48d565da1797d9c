package io.github.timefoldda.demo.paper;

import java.util.List;
import java.util.function.Function;
import java.util.function.LongFunction;
import java.util.function.ToDoubleFunction;
import java.util.stream.LongStream;

/** What an experiment gave on each seed. */
record Seeds<T>(List<T> results) {

    /** Runs seeds 1 to {@code count}. */
    static <T> Seeds<T> run(int count, LongFunction<T> experiment) {
        return new Seeds<>(
                LongStream.rangeClosed(1, count).parallel().mapToObj(experiment).toList());
    }

    <R> Seeds<R> map(Function<T, R> next) {
        return new Seeds<>(results.parallelStream().map(next).toList());
    }

    double mean(ToDoubleFunction<T> measure) {
        return results.stream().mapToDouble(measure).average().orElseThrow();
    }

    double max(ToDoubleFunction<T> measure) {
        return results.stream().mapToDouble(measure).max().orElseThrow();
    }
}
