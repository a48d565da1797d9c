package io.github.timefoldda.internal.annealing;

import java.util.function.IntConsumer;

/** Runs the slices of a pass over many points. The slices depend on the points alone, and so does the result. */
@FunctionalInterface
public interface Threads {

    /** The calling thread. */
    Threads ONE = (count, task) -> {
        for (int index = 0; index < count; index++) {
            task.accept(index);
        }
    };

    /** Runs tasks {@code 0..count-1}, and returns when all have ended. */
    void forEach(int count, IntConsumer task);
}
