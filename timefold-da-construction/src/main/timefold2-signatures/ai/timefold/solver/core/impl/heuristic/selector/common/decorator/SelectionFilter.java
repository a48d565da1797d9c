package ai.timefold.solver.core.impl.heuristic.selector.common.decorator;

import ai.timefold.solver.core.impl.score.director.ScoreDirector;

public interface SelectionFilter<Solution_, Selection_> {
    boolean accept(ScoreDirector<Solution_> director, Selection_ selection);
}
