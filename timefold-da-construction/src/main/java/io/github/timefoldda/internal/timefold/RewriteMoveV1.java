package io.github.timefoldda.internal.timefold;

import ai.timefold.solver.core.api.score.director.ScoreDirector;
import ai.timefold.solver.core.impl.heuristic.move.AbstractMove;
import ai.timefold.solver.core.impl.heuristic.move.Move;
import java.util.Collection;

/** A rewrite as a move of Timefold 1.x. */
public final class RewriteMoveV1<Solution_> extends AbstractMove<Solution_> {

    private final Rewrite rewrite;

    public RewriteMoveV1(Rewrite rewrite) {
        this.rewrite = rewrite;
    }

    /** Also if it changes nothing: Timefold only asks its terminations after a doable move. */
    @Override
    public boolean isMoveDoable(ScoreDirector<Solution_> scoreDirector) {
        return true;
    }

    @Override
    protected void doMoveOnGenuineVariables(ScoreDirector<Solution_> scoreDirector) {
        rewrite.applyTo(DirectorV1.of(scoreDirector));
    }

    @Override
    public Move<Solution_> rebase(ScoreDirector<Solution_> destination) {
        return new RewriteMoveV1<>(rewrite.rebased(destination::lookUpWorkingObject));
    }

    @Override
    public Collection<?> getPlanningEntities() {
        return rewrite.vehicles();
    }

    @Override
    public Collection<?> getPlanningValues() {
        return rewrite.visits();
    }

    @Override
    public String toString() {
        return rewrite.toString();
    }
}
