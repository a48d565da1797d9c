package io.github.timefoldda.demo.run;

import ai.timefold.solver.core.api.solver.Solver;
import org.jspecify.annotations.Nullable;

/** Lets another thread end a runner's work early. */
public final class StopSignal {

    private volatile boolean raised;
    private volatile @Nullable Solver<?> solver;

    /** Timefold forgets a request that comes just before it starts to solve, so repeat this until the run has ended. */
    public void raise() {
        raised = true;
        Solver<?> current = solver;
        if (current != null) {
            current.terminateEarly();
        }
    }

    public boolean isRaised() {
        return raised;
    }

    void watch(Solver<?> next) {
        solver = next;
    }
}
