package io.github.timefoldda;

import ai.timefold.solver.core.api.score.director.ScoreDirector;
import ai.timefold.solver.core.impl.heuristic.move.Move;
import ai.timefold.solver.core.impl.heuristic.selector.move.factory.MoveIteratorFactory;
import io.github.timefoldda.internal.timefold.DirectorV1;
import io.github.timefoldda.internal.timefold.MoveSource;
import io.github.timefoldda.internal.timefold.RewriteMoveV1;
import io.github.timefoldda.internal.timefold.TimefoldVersion;
import java.util.Iterator;
import java.util.Objects;
import java.util.Random;
import org.jspecify.annotations.Nullable;

/**
 * The moves for the local search of Timefold 1.x, as a {@code moveIteratorFactoryClass}. On 2.x, use {@code DaMovesV2}.
 *
 * <p>Each move is the result of a few milliseconds of search. The model is taken from the {@link DaPhase} that ran before. Without
 * one, it is read from names, types and the model properties that are set here.
 *
 * @param <Solution_> the planning solution
 */
public final class DaMoves<Solution_> extends PhaseProperties
        implements MoveIteratorFactory<Solution_, Move<Solution_>> {

    static {
        TimefoldVersion.require(1, "DaMoves", "DaMovesV2");
    }

    private final PhaseRunner<Object, Object> runner = new PhaseRunner<>(null);
    private @Nullable MoveSource source;

    /** Timefold calls this. */
    public DaMoves() {}

    @Override
    public void phaseStarted(ScoreDirector<Solution_> scoreDirector) {
        source = runner.startMoves(this, DirectorV1.of(scoreDirector));
    }

    @Override
    public void phaseEnded(ScoreDirector<Solution_> scoreDirector) {
        if (source != null) {
            source.close();
        }
        source = null;
    }

    @Override
    public long getSize(ScoreDirector<Solution_> scoreDirector) {
        return Objects.requireNonNull(source).size();
    }

    @Override
    public Iterator<Move<Solution_>> createOriginalMoveIterator(ScoreDirector<Solution_> scoreDirector) {
        return Objects.requireNonNull(source).moves(getSize(scoreDirector), RewriteMoveV1::new);
    }

    @Override
    public Iterator<Move<Solution_>> createRandomMoveIterator(
            ScoreDirector<Solution_> scoreDirector, Random workingRandom) {
        return Objects.requireNonNull(source).moves(Long.MAX_VALUE, RewriteMoveV1::new);
    }
}
