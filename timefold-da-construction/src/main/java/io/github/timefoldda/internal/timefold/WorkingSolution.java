package io.github.timefoldda.internal.timefold;

import ai.timefold.solver.core.api.score.IBendableScore;
import ai.timefold.solver.core.api.score.Score;
import io.github.timefoldda.internal.model.Roster;
import io.github.timefoldda.internal.score.draft.Levels;
import io.github.timefoldda.internal.score.draft.ScoredSolution;
import java.util.List;

/** The solver's working solution, addressed by the indexes of a roster. Routes are only written when a score needs them. */
final class WorkingSolution implements ScoredSolution, ListEditor {

    private final Director director;
    private final Roster roster;
    private final RouteWriter writer;
    private Levels lastScore = new Levels(new double[1], 0, "none");

    /** The roster must have the routes that the solution has now. */
    WorkingSolution(Director director, ListVariable variable, Roster roster) {
        this.director = director;
        this.roster = roster;
        writer = new RouteWriter(this, variable, roster, roster.routes(), false);
    }

    RouteWriter writer() {
        return writer;
    }

    @Override
    public void set(int vehicle, int[] route) {
        writer.want(vehicle, route);
    }

    @Override
    public Levels score() {
        writer.flush();
        Score<?> score = director.score();
        if (score == null) {
            return Levels.invalid(lastScore);
        }
        double[] levels = score.toLevelDoubles();
        // A score with one level has no hard one. All others have one, unless they say otherwise.
        int hardCount = score instanceof IBendableScore<?> bendable
                ? bendable.hardLevelsSize()
                : Math.min(1, levels.length - 1);
        lastScore = new Levels(levels, hardCount, score);
        return lastScore;
    }

    @Override
    public Object solution() {
        return director.solution();
    }

    @Override
    public Object visit(int visit) {
        return roster.visits().get(visit);
    }

    @Override
    public void splice(ListVariable variable, List<Splice> splices, List<Object> newcomers) {
        try {
            director.splice(variable, splices, newcomers);
        } catch (IllegalStateException | IllegalArgumentException e) {
            requireInvalid(e);
        }
    }

    @Override
    public void remove(ListVariable variable, Object vehicle, int index) {
        try {
            director.remove(variable, vehicle, index);
        } catch (IllegalStateException | IllegalArgumentException e) {
            requireInvalid(e);
        }
    }

    /** Timefold may throw after an edit that leaves shadow variables in a loop. That plan is merely invalid. */
    private void requireInvalid(RuntimeException thrown) {
        try {
            if (director.score() == null) {
                return;
            }
        } catch (RuntimeException another) {
            if (another != thrown) {
                thrown.addSuppressed(another);
            }
        }
        throw thrown;
    }
}
