package io.github.timefoldda;

import ai.timefold.solver.core.impl.heuristic.selector.move.factory.MoveIteratorFactory;
import ai.timefold.solver.core.impl.score.director.ScoreDirector;
import ai.timefold.solver.core.preview.api.move.Move;
import io.github.timefoldda.internal.timefold.DirectorV2;
import io.github.timefoldda.internal.timefold.MoveSource;
import io.github.timefoldda.internal.timefold.RewriteMoveV2;
import io.github.timefoldda.internal.timefold.TimefoldVersion;
import java.util.Iterator;
import java.util.Objects;
import java.util.random.RandomGenerator;
import org.jspecify.annotations.Nullable;

/**
 * The moves for the local search of Timefold 2.x. They do what {@link DaMoves} do on 1.x.
 *
 * @param <Solution_> the planning solution
 */
public final class DaMovesV2<Solution_> extends PhaseProperties
        implements MoveIteratorFactory<Solution_, Move<Solution_>> {

    static {
        TimefoldVersion.require(2, "DaMovesV2", "DaMoves");
    }

    private final PhaseRunner<Object, Object> runner = new PhaseRunner<>(null);
    private @Nullable MoveSource source;

    /** Timefold calls this. */
    public DaMovesV2() {}

    @Override
    public void phaseStarted(ScoreDirector<Solution_> scoreDirector) {
        source = runner.startMoves(this, DirectorV2.of(scoreDirector));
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
        return Objects.requireNonNull(source).moves(getSize(scoreDirector), RewriteMoveV2::of);
    }

    @Override
    public Iterator<Move<Solution_>> createRandomMoveIterator(
            ScoreDirector<Solution_> scoreDirector, RandomGenerator workingRandom) {
        return Objects.requireNonNull(source).moves(Long.MAX_VALUE, RewriteMoveV2::of);
    }
}
