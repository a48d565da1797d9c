package io.github.timefoldda.internal.timefold;

import io.github.timefoldda.internal.binding.PropertyBinder;
import io.github.timefoldda.internal.model.Checkpoint;
import io.github.timefoldda.internal.model.ModelSpec;
import io.github.timefoldda.internal.model.ProblemReader;
import io.github.timefoldda.internal.model.Reading;
import io.github.timefoldda.internal.model.Roster;
import io.github.timefoldda.internal.score.Findings;
import io.github.timefoldda.internal.score.Improvement;
import io.github.timefoldda.internal.score.audit.Correction;
import io.github.timefoldda.internal.score.draft.Draft;
import java.util.IdentityHashMap;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** The moves of one local search phase, on either Timefold line. Each is a slice of search, after which the solution is as before. */
public final class MoveSource {

    /** How many moves a selection in the original order has. */
    public static final long SIZE = 100;

    private final ListVariable variable;
    private final Roster roster;
    private final WorkingSolution solution;
    private final IdentityHashMap<Object, Integer> indexOfVisit = new IdentityHashMap<>();
    private final @Nullable Improvement improvement;
    private final SliceGuard guard;

    /**
     * What is not given here is taken from our phase, if that has run before.
     *
     * @param own the moves' own description, or null
     * @param threadCount the moves' own, or null
     */
    public MoveSource(Director director, ModelSpec.@Nullable Source own, @Nullable Integer threadCount) {
        PhaseNotes notes = PhaseNotes.of(director);
        guard = new SliceGuard(notes == null ? null : notes.terminated().get());
        Checkpoint never = new Checkpoint(() -> false);
        SolutionReader reader = new SolutionReader(director.solution(), never);
        Roster assigned = reader.read();
        variable = reader.variable();
        solution = WorkingSolution.of(director, variable, assigned);
        roster = Rosters.pinnedOnly(assigned);
        for (int visit = 0; visit < roster.visits().size(); visit++) {
            indexOfVisit.put(roster.visits().get(visit), visit);
        }
        // A route may hold an equal copy in place of a visit.
        for (int vehicle = 0; vehicle < roster.vehicles().size(); vehicle++) {
            int[] route = assigned.states().get(vehicle).route();
            for (int index = 0; index < route.length; index++) {
                indexOfVisit.put(variable.get(roster.vehicles().get(vehicle)).get(index), route[index]);
            }
        }
        if (roster.unassigned().isEmpty() || roster.vehicles().isEmpty()) {
            improvement = null;
            return;
        }
        PhaseNotes shared = own == null ? notes : null;
        ModelSpec.Source source = own != null ? own : shared != null ? shared.source() : new PropertyBinder(Map.of());
        Findings findings = shared == null ? null : shared.takeFindings(director);
        ModelSpec spec = source.describe(director.solution(), roster);
        Warnings warnings = new Warnings();
        Reading reading = new ProblemReader(
                        findings == null ? spec : Correction.apply(findings.corrections(), spec),
                        Rosters.unrouted(roster),
                        never)
                .read(false, shared == null ? warnings::add : warning -> {});
        Draft draft = new Draft(roster, solution);
        draft.load(assigned.routes());
        draft.guardWith(guard::check);
        int threads = threadCount != null
                ? threadCount
                : notes != null ? notes.threadCount() : Runtime.getRuntime().availableProcessors();
        improvement = new Improvement(reading, draft, findings, threads, warnings::add);
    }

    /** Each of at most this many moves is only searched for when it is taken. */
    public <Move_> Iterator<Move_> moves(long count, Function<Rewrite, Move_> toMove) {
        return new Iterator<>() {
            private long left = count;

            @Override
            public boolean hasNext() {
                return left > 0;
            }

            @Override
            public Move_ next() {
                left--;
                return toMove.apply(slice());
            }
        };
    }

    private Rewrite slice() {
        if (improvement == null) {
            return Rewrite.NOTHING;
        }
        guard.beginSlice();
        int[][] present = new int[roster.vehicles().size()][];
        for (int vehicle = 0; vehicle < present.length; vehicle++) {
            present[vehicle] = read(vehicle);
        }
        solution.writer().assume(present);
        int[][] best = improvement.slice(present);
        // Writes the plan back, and puts its score into the solution.
        solution.score();
        return Rewrite.between(variable, roster, present, best);
    }

    /** Gives the array that was last written, if the route is still that. */
    private int[] read(int vehicle) {
        List<Object> visits = variable.get(roster.vehicles().get(vehicle));
        int[] known = solution.writer().written(vehicle);
        int[] route = new int[visits.size()];
        boolean isKnown = known.length == route.length;
        for (int index = 0; index < route.length; index++) {
            route[index] = Objects.requireNonNull(indexOfVisit.get(visits.get(index)));
            isKnown = isKnown && known[index] == route[index];
        }
        return isKnown ? known : route;
    }
}
