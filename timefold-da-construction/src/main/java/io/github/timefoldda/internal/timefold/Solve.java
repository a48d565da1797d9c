package io.github.timefoldda.internal.timefold;

import io.github.timefoldda.internal.model.ModelSpec;
import io.github.timefoldda.internal.model.Roster;
import io.github.timefoldda.internal.model.StopSignal;
import io.github.timefoldda.internal.routing.Options;
import io.github.timefoldda.internal.score.Search;
import io.github.timefoldda.internal.score.survey.Survey;
import java.lang.ref.WeakReference;
import java.util.BitSet;
import java.util.HashSet;
import java.util.Map;
import java.util.Set;
import java.util.WeakHashMap;
import java.util.concurrent.ThreadFactory;
import java.util.function.BooleanSupplier;
import org.jspecify.annotations.Nullable;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/**
 * What the phase, its reruns and the moves of one solve share. Timefold makes them apart, and gives them no way to meet.
 *
 * <p>The solver holds it through its {@link SolverProbe}. Where there is none, it knows nothing of reruns and later phases,
 * and the caller must hold it until the moves have begun.
 */
public final class Solve {

    private static final Logger LOGGER = LoggerFactory.getLogger(Solve.class);
    /** By solver, for the moves to look up. It keeps nothing alive. */
    private static final ThreadLocal<Map<Object, WeakReference<Solve>>> ON_THIS_THREAD =
            ThreadLocal.withInitial(WeakHashMap::new);

    /**
     * What a run of the phase leaves for the moves.
     *
     * @param search null if the phase has not searched
     * @param owesWarning whether the phase could not tell yet if the fleet is too small
     */
    record Handover(
            ModelSpec.Source source,
            Options options,
            BooleanSupplier terminated,
            @Nullable Search search,
            boolean owesWarning) {}

    private final @Nullable SolverProbe probe;
    private final Set<String> loggedWarnings = new HashSet<>();
    private final Survey survey = new Survey();
    private boolean hasRunBefore;
    private @Nullable Handover handover;
    /** While a phase that was stopped owes its polish: the routes that it was given. */
    private int @Nullable [][] givenRoutes;

    Solve(@Nullable SolverProbe probe) {
        this.probe = probe;
    }

    /** For a phase that begins, and has been given this signal. */
    public static Solve join(Director director, BooleanSupplier terminated) {
        Solve solve = probed(terminated);
        if (solve == null) {
            solve = new Solve(null);
            solve.hasRunBefore = ON_THIS_THREAD.get().containsKey(director.solverIdentity());
        }
        ON_THIS_THREAD.get().put(director.solverIdentity(), new WeakReference<>(solve));
        return solve;
    }

    private static @Nullable Solve probed(BooleanSupplier terminated) {
        try {
            return SolverProbe.solveOf(terminated);
        } catch (LinkageError | RuntimeException e) {
            LOGGER.debug("The phase cannot see its solver:", e);
            return null;
        }
    }

    /** For the moves. If our phase has not run before them, it is one that has nothing to share. */
    static Solve of(Director director) {
        WeakReference<Solve> known = ON_THIS_THREAD.get().get(director.solverIdentity());
        Solve solve = known == null ? null : known.get();
        return solve == null || solve.handover == null ? new Solve(null) : solve;
    }

    /** Whether the solver holds it. */
    public boolean isProbed() {
        return probe != null;
    }

    /** Whether the plan may be the work of an earlier run, and not the user's input. */
    boolean mayBeRerun() {
        return probe == null ? hasRunBefore : probe.isRerun();
    }

    /** Whether a later phase has our moves, or the assumption where that cannot be seen. */
    public boolean areMovesAhead(boolean assumption) {
        return probe == null ? assumption : probe.areMovesAhead();
    }

    public @Nullable ThreadFactory threadFactory() {
        return probe == null ? null : probe.threadFactory();
    }

    /** The terminations of the phase that runs, or null if they cannot be seen. */
    StopSignal.@Nullable Source terminations() {
        return probe == null ? null : probe.terminations();
    }

    Survey survey() {
        return survey;
    }

    /** Each text is logged once per solve, however often the problem changes. */
    Warnings newWarnings() {
        return new Warnings(loggedWarnings);
    }

    /**
     * What a run of the phase must leave as it is. That is all that it finds assigned, unless a problem change has cut an
     * earlier run short: what that one placed is then polished on.
     */
    Roster fixedPartOf(Roster found) {
        int[][] given = givenRoutes;
        if (given == null || !mayBeRerun() || !Rosters.keeps(found, given)) {
            givenRoutes = found.routes();
            return found;
        }
        BitSet placed = found.missingFrom(given);
        placed.and(Rosters.pinnedOnly(found).unassigned());
        return Rosters.without(found, placed);
    }

    /** Takes note that no rerun needs to go on with the polish. */
    void notePolished() {
        givenRoutes = null;
    }

    void leave(Handover forMoves) {
        handover = forMoves;
    }

    /** The search is handed out once, since it is about one working solution. */
    @Nullable
    Handover take() {
        Handover left = handover;
        handover = left == null ? null : new Handover(left.source(), left.options(), left.terminated(), null, false);
        return left;
    }

    /** Lets go of all that knows the user's objects. */
    void release() {
        handover = null;
    }
}
