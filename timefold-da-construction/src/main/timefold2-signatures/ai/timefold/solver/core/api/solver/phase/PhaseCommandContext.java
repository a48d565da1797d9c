package ai.timefold.solver.core.api.solver.phase;

import ai.timefold.solver.core.api.score.Score;
import ai.timefold.solver.core.preview.api.move.Move;

public interface PhaseCommandContext<Solution_> {

    Solution_ getWorkingSolution();

    boolean isPhaseTerminated();

    void execute(Move<Solution_> move);

    <Score_ extends Score<Score_>> Score_ executeAndCalculateScore(Move<Solution_> move);
}
