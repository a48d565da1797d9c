package io.github.timefoldda.internal.timefold;

import ai.timefold.solver.core.api.score.IBendableScore;
import ai.timefold.solver.core.api.score.Score;
import io.github.timefoldda.internal.model.Roster;
import io.github.timefoldda.internal.score.draft.Levels;
import io.github.timefoldda.internal.score.draft.ScoredSolution;

/** The solver's working solution, addressed by the indexes of a roster. Routes are only written when a score needs them. */
record WorkingSolution(Director director, RouteWriter writer) implements ScoredSolution {

    /** The roster must have the routes that the solution has now. */
    static WorkingSolution of(Director director, ListVariable variable, Roster roster) {
        return new WorkingSolution(director, new RouteWriter(director, variable, roster, roster.routes()));
    }

    @Override
    public void set(int vehicle, int[] route) {
        writer.want(vehicle, route);
    }

    @Override
    public Levels score() {
        writer.flush();
        Score<?> score = director.score();
        double[] levels = score.toLevelDoubles();
        // A score with one level has no hard one. All others have one, unless they say otherwise.
        int hardCount = score instanceof IBendableScore<?> bendable
                ? bendable.hardLevelsSize()
                : Math.min(1, levels.length - 1);
        return new Levels(levels, hardCount, score);
    }
}
