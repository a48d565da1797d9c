package io.github.timefoldda.internal.timefold;

import ai.timefold.solver.core.impl.heuristic.selector.common.decorator.SelectionFilter;
import ai.timefold.solver.core.impl.score.director.ScoreDirector;

/** The filter of {@link IdleConstruction} on Timefold 2.x. */
public final class IdleFilterV2 implements SelectionFilter<Object, Object> {
    @Override
    public boolean accept(ScoreDirector<Object> director, Object visit) {
        return IdleConstruction.offersVisits();
    }
}
