package io.github.timefoldda.internal.score;

import io.github.timefoldda.internal.problem.Problem;
import io.github.timefoldda.internal.routing.Engine;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** Gives each spell of the engine its description. One keeps the turn while it gains, and then the next has it. */
final class Rivals {

    private final Function<int[][], @Nullable Problem> choices;
    private final Function<Problem, Engine> engines;
    private final Deque<Problem> waiting;
    private Engine engine;
    private boolean hasGained = true;

    /** @param choices gives the problem with the alternatives that a plan has chosen, or null if it has none */
    Rivals(
            Function<int[][], @Nullable Problem> choices,
            Function<Problem, Engine> engines,
            Engine first,
            List<Problem> others) {
        this.choices = choices;
        this.engines = engines;
        engine = first;
        waiting = new ArrayDeque<>(others);
    }

    Engine engine() {
        return engine;
    }

    void noteGain() {
        hasGained = true;
    }

    /** Begins a spell from this plan. */
    void startFrom(int[][] plan) {
        Problem chosen = choices.apply(plan);
        if (chosen != null) {
            engine = engines.apply(chosen);
        } else if (!hasGained && !waiting.isEmpty()) {
            waiting.addLast(engine.problem());
            engine = engines.apply(waiting.removeFirst());
        }
        hasGained = false;
        engine.startFrom(plan);
    }
}
