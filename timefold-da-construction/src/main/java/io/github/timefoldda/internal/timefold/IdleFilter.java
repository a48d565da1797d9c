package io.github.timefoldda.internal.timefold;

import ai.timefold.solver.core.api.score.director.ScoreDirector;
import ai.timefold.solver.core.impl.heuristic.selector.common.decorator.SelectionFilter;

/** The filter of {@link IdleConstruction} on Timefold 1.x. */
public final class IdleFilter implements SelectionFilter<Object, Object> {
    @Override
    public boolean accept(ScoreDirector<Object> director, Object visit) {
        return IdleConstruction.offersVisits();
    }
}
