package io.github.timefoldda.internal.timefold;

import ai.timefold.solver.core.api.score.Score;
import java.util.List;

/** What a phase needs from the solver, on either Timefold version. Shadow variables are up to date after each change. */
public interface Director {

    Object solution();

    /** Assigns visits that are unassigned, in one batch. */
    void insert(ListVariable variable, Object vehicle, int index, List<Object> visits);

    /** Unassigns one visit. Unassigning several in one batch would leave some shadow variables stale. */
    void remove(ListVariable variable, Object vehicle, int index);

    Score<?> score();
}
