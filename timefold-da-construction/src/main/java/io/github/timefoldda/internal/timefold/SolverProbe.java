package io.github.timefoldda.internal.timefold;

import ai.timefold.solver.core.impl.constructionheuristic.ConstructionHeuristicPhase;
import ai.timefold.solver.core.impl.heuristic.HeuristicConfigPolicy;
import ai.timefold.solver.core.impl.phase.event.PhaseLifecycleListenerAdapter;
import ai.timefold.solver.core.impl.phase.event.PhaseLifecycleSupport;
import ai.timefold.solver.core.impl.phase.scope.AbstractPhaseScope;
import ai.timefold.solver.core.impl.solver.AbstractSolver;
import ai.timefold.solver.core.impl.solver.scope.SolverScope;
import ai.timefold.solver.core.impl.solver.termination.PhaseTermination;
import ai.timefold.solver.core.impl.solver.thread.ChildThreadType;
import ai.timefold.solver.core.impl.solver.thread.DefaultSolverThreadFactory;
import io.github.timefoldda.internal.model.StopSignal;
import java.util.List;
import java.util.Objects;
import java.util.concurrent.ThreadFactory;
import java.util.function.BooleanSupplier;
import org.jspecify.annotations.Nullable;

/**
 * Follows one solver from within: which phase runs, which ones come later, and when a solve begins and ends. The solver
 * holds it as a listener, and it holds what the phases of the present solve share.
 */
final class SolverProbe extends PhaseLifecycleListenerAdapter<Object> {

    private static final String OUR_MOVES = "io.github.timefoldda.DaMoves";

    private final AbstractSolver<Object> solver;
    private final @Nullable ThreadFactory threadFactory;
    private Solve solve = new Solve(this);
    private @Nullable AbstractPhaseScope<Object> phase;

    private SolverProbe(AbstractSolver<Object> solver) {
        this.solver = solver;
        threadFactory = findThreadFactory();
    }

    /** The solve whose phase has been given this signal, or null if the solver cannot be seen from there. */
    @SuppressWarnings("unchecked") // It never looks at the solution.
    static @Nullable Solve solveOf(BooleanSupplier terminated) {
        AbstractPhaseScope<Object> phase = Internals.find(terminated, AbstractPhaseScope.class);
        AbstractSolver<Object> solver = Internals.find(terminated, AbstractSolver.class);
        Object listeners = solver == null ? null : Internals.find(solver, PhaseLifecycleSupport.class);
        if (phase == null || solver == null || listeners == null) {
            return null;
        }
        SolverProbe probe = Internals.find(listeners, SolverProbe.class);
        if (probe == null) {
            probe = new SolverProbe(solver);
            solver.addPhaseLifecycleListener(probe);
        }
        probe.phase = phase;
        return probe.solve;
    }

    /** Only a construction heuristic keeps the solver's configuration. */
    private @Nullable ThreadFactory findThreadFactory() {
        for (Object each : solver.getPhaseList()) {
            HeuristicConfigPolicy<?> policy = each instanceof ConstructionHeuristicPhase
                    ? Internals.find(each, HeuristicConfigPolicy.class)
                    : null;
            if (policy != null) {
                ThreadFactory factory = policy.buildThreadFactory(ChildThreadType.MOVE_THREAD);
                return factory instanceof DefaultSolverThreadFactory ? null : factory;
            }
        }
        return null;
    }

    /** Null unless the user has configured one. */
    @Nullable
    ThreadFactory threadFactory() {
        return threadFactory;
    }

    /** Whether a problem change has started the phases again. */
    boolean isRerun() {
        return phase().getSolverScope().getStartingSolverCount() > 1;
    }

    /** Whether a later phase has our moves. */
    boolean areMovesAhead() {
        List<?> phases = solver.getPhaseList();
        return phases.subList(phase().getPhaseIndex() + 1, phases.size()).stream()
                .anyMatch(later -> !Internals.findAll(
                                later, part -> part.getClass().getName().startsWith(OUR_MOVES), 1)
                        .isEmpty());
    }

    /** The terminations of the phase that runs, the solver's included. Null if they cannot be found. */
    @SuppressWarnings("unchecked") // They never look at the solution.
    StopSignal.@Nullable Source terminations() {
        AbstractPhaseScope<Object> scope = phase();
        PhaseTermination<Object> all =
                Internals.find(solver.getPhaseList().get(scope.getPhaseIndex()), PhaseTermination.class);
        return all == null
                ? null
                : new StopSignal.Source() {
                    @Override
                    public boolean isRaised() {
                        return all.isPhaseTerminated(scope);
                    }

                    @Override
                    public boolean isCounted() {
                        return Internals.findAll(List.of(all), SolverProbe::isLimitOnScores, Integer.MAX_VALUE).stream()
                                .anyMatch(limit -> ((PhaseTermination<Object>) limit).isPhaseTerminated(scope));
                    }
                };
    }

    private static boolean isLimitOnScores(Object part) {
        return part.getClass().getName().endsWith(".ScoreCalculationCountTermination");
    }

    private AbstractPhaseScope<Object> phase() {
        return Objects.requireNonNull(phase);
    }

    @Override
    public void solvingStarted(SolverScope<Object> scope) {
        if (scope.getStartingSolverCount() == 0) {
            solve = new Solve(this);
        }
    }

    @Override
    public void phaseStarted(AbstractPhaseScope<Object> scope) {
        phase = scope;
    }

    /** Also before each problem change. */
    @Override
    public void solvingEnded(SolverScope<Object> scope) {
        phase = null;
        solve.release();
    }

    @Override
    public void solvingError(SolverScope<Object> scope, Exception exception) {
        solvingEnded(scope);
    }
}
