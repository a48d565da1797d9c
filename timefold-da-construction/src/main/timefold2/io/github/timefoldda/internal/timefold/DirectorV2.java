package io.github.timefoldda.internal.timefold;

import ai.timefold.solver.core.api.score.Score;
import ai.timefold.solver.core.api.solver.phase.PhaseCommandContext;
import ai.timefold.solver.core.impl.score.director.ScoreDirector;
import ai.timefold.solver.core.preview.api.move.Move;
import io.github.timefoldda.internal.binding.Members;
import java.lang.reflect.Method;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** Changes and scores the working solution of Timefold 2.x, where every change is a move. */
public final class DirectorV2<Solution_> implements Director {

    private final Solution_ solution;
    private final Consumer<Move<Solution_>> executor;
    private final Supplier<Score<?>> scorer;

    private DirectorV2(Solution_ solution, Consumer<Move<Solution_>> executor, Supplier<Score<?>> scorer) {
        this.solution = solution;
        this.executor = executor;
        this.scorer = scorer;
    }

    /** For a phase. */
    public static <Solution_> Director of(PhaseCommandContext<Solution_> context) {
        // Only the score director itself tells whether a solution is invalid.
        Object director = Internals.find(context, ScoreDirector.class);
        return new DirectorV2<>(
                context.getWorkingSolution(),
                context::execute,
                director == null ? () -> context.executeAndCalculateScore(view -> {}) : new ScoreCall(director)::get);
    }

    /** For a move factory, which gets no context. */
    public static <Solution_> Director of(ScoreDirector<Solution_> director) {
        Method executeMove = ScoreCall.innerMethod("executeMove", Move.class);
        return new DirectorV2<>(
                director.getWorkingSolution(),
                move -> Members.read(executeMove, director, move),
                new ScoreCall(director)::get);
    }

    @Override
    public Object solution() {
        return solution;
    }

    @Override
    public void splice(ListVariable variable, List<Splice> splices, List<Object> newcomers) {
        executor.accept(view -> new ViewEditor<>(view).splice(variable, splices, newcomers));
    }

    @Override
    public void remove(ListVariable variable, Object vehicle, int index) {
        executor.accept(view -> new ViewEditor<>(view).remove(variable, vehicle, index));
    }

    @Override
    public @Nullable Score<?> score() {
        return scorer.get();
    }

    /** Each solver factory has a meta-model of its own. */
    @Override
    public Object solverIdentity() {
        Object[] metaModel = new Object[1];
        executor.accept(view -> metaModel[0] = view.getSolutionMetaModel());
        return metaModel[0];
    }
}
