package ai.timefold.solver.core.impl.heuristic.selector.move.factory;

import ai.timefold.solver.core.impl.score.director.ScoreDirector;
import ai.timefold.solver.core.preview.api.move.Move;
import java.util.Iterator;
import java.util.random.RandomGenerator;

public interface MoveIteratorFactory<Solution_, Move_ extends Move<Solution_>> {
    void phaseStarted(ScoreDirector<Solution_> director);

    void phaseEnded(ScoreDirector<Solution_> director);

    long getSize(ScoreDirector<Solution_> director);

    Iterator<Move_> createOriginalMoveIterator(ScoreDirector<Solution_> director);

    Iterator<Move_> createRandomMoveIterator(ScoreDirector<Solution_> director, RandomGenerator random);
}
