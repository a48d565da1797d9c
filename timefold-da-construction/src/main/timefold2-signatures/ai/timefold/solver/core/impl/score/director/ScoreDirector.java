package ai.timefold.solver.core.impl.score.director;

public interface ScoreDirector<Solution_> {
    Solution_ getWorkingSolution();
}
