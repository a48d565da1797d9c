package io.github.timefoldda.internal.timefold;

import ai.timefold.solver.core.api.score.Score;
import org.jspecify.annotations.Nullable;

/** What the phase and the moves need from the solver, on either Timefold line. */
public interface Director extends ListEditor {

    Object solution();

    /** Null if Timefold marks the solution as invalid, because its shadow variables loop. */
    @Nullable
    Score<?> score();

    /** An object that all phases of a solver see, and no solver with other phases. The working solution is cloned between them. */
    Object solverIdentity();
}
