package io.github.timefoldda.demo.run;

import ai.timefold.solver.core.api.solver.Solver;
import ai.timefold.solver.core.impl.localsearch.scope.LocalSearchPhaseScope;
import ai.timefold.solver.core.impl.phase.event.PhaseLifecycleListenerAdapter;
import ai.timefold.solver.core.impl.phase.scope.AbstractPhaseScope;
import ai.timefold.solver.core.impl.solver.DefaultSolver;
import io.github.timefoldda.demo.domain.RoutePlan;
import org.jspecify.annotations.Nullable;

/**
 * Times one solve, and keeps the plan with which its construction ends. Timefold's public events tell neither moment,
 * and a phase that only marks one would take seconds on a large plan.
 */
final class RunClock extends PhaseLifecycleListenerAdapter<RoutePlan> {

    /** The best plan at some time since the start. */
    record Moment(RoutePlan plan, double millis) {}

    private long startNanos = System.nanoTime();
    private boolean started;
    private @Nullable Moment constructed;

    private RunClock() {}

    static RunClock on(Solver<RoutePlan> solver) {
        RunClock clock = new RunClock();
        ((DefaultSolver<RoutePlan>) solver).addPhaseLifecycleListener(clock);
        return clock;
    }

    @Override
    public void phaseStarted(AbstractPhaseScope<RoutePlan> phase) {
        if (!started) {
            // Compiling the constraints is no part of a construction, nor of its budget.
            started = true;
            startNanos = System.nanoTime();
            phase.getSolverScope().startingNow();
        }
        if (phase instanceof LocalSearchPhaseScope) {
            constructed = new Moment(phase.getSolverScope().getBestSolution(), millis());
        }
    }

    double millis() {
        return (System.nanoTime() - startNanos) / 1e6;
    }

    /** Null until the local search has started. */
    @Nullable
    Moment constructed() {
        return constructed;
    }
}
