package io.github.timefoldda.internal.timefold;

import ai.timefold.solver.core.api.score.IBendableScore;
import ai.timefold.solver.core.api.score.Score;
import io.github.timefoldda.internal.judge.Levels;
import io.github.timefoldda.internal.judge.ScoredSolution;
import io.github.timefoldda.internal.model.Roster;
import java.util.Arrays;

/** The solver's working solution, addressed by the indexes of a fleet. */
record DirectedRoutes(Director director, ListVariable variable, Roster fleet) implements ScoredSolution {

    @Override
    public void insert(int vehicle, int index, int[] visits) {
        director.insert(
                variable,
                fleet.vehicles().get(vehicle),
                index,
                Arrays.stream(visits).mapToObj(fleet.visits()::get).toList());
    }

    @Override
    public void remove(int vehicle, int index) {
        director.remove(variable, fleet.vehicles().get(vehicle), index);
    }

    @Override
    public Levels score() {
        Score<?> score = director.score();
        double[] levels = score.toLevelDoubles();
        // A score with one level has no hard one. All others have one, unless they say otherwise.
        int hardCount = score instanceof IBendableScore<?> bendable
                ? bendable.hardLevelsSize()
                : Math.min(1, levels.length - 1);
        return new Levels(levels, hardCount, score);
    }
}
