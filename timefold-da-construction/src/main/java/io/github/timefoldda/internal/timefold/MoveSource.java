package io.github.timefoldda.internal.timefold;

import io.github.timefoldda.internal.binding.PropertyBinder;
import io.github.timefoldda.internal.model.ModelSpec;
import io.github.timefoldda.internal.model.ProblemReader;
import io.github.timefoldda.internal.model.Reading;
import io.github.timefoldda.internal.model.Roster;
import io.github.timefoldda.internal.model.StopSignal;
import io.github.timefoldda.internal.problem.VehicleSpec;
import io.github.timefoldda.internal.routing.Options;
import io.github.timefoldda.internal.routing.Plan;
import io.github.timefoldda.internal.score.Search;
import io.github.timefoldda.internal.score.Slice;
import io.github.timefoldda.internal.score.draft.Candidate;
import io.github.timefoldda.internal.score.draft.Draft;
import io.github.timefoldda.internal.score.draft.Levels;
import io.github.timefoldda.internal.score.survey.Survey;
import java.util.Arrays;
import java.util.BitSet;
import java.util.IdentityHashMap;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.NoSuchElementException;
import java.util.Objects;
import java.util.function.BooleanSupplier;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * The moves of one local search phase, on either Timefold line. Each drives the search for a slice, after which the
 * solution is as before, and leads to the best plan so far.
 */
public final class MoveSource {

    /** How many moves a selection in the original order has. */
    private static final long SIZE = 100;

    private static final int MAX_STEPS_PER_MOVE = 8;

    private final ListVariable variable;
    private final Roster roster;
    private final WorkingSolution solution;
    private final IdentityHashMap<Object, Integer> indexOfVisit = new IdentityHashMap<>();
    private final Solve solve;
    private final Warnings warnings;
    private final SliceSizes sizes;
    /** Null if there is nothing to move. */
    private final @Nullable Search search;

    private final StopSignal.@Nullable Source terminations;
    private final @Nullable BooleanSupplier ofPhase;
    private boolean owesWarning;

    /**
     * What is not given here is taken from our phase, if that has run before.
     *
     * @param own the moves' own description, or null
     * @param defaults the options, if there is no phase to take them from
     * @param threadCount the moves' own, or null
     */
    public MoveSource(
            Director director, ModelSpec.@Nullable Source own, Options defaults, @Nullable Integer threadCount) {
        solve = Solve.of(director);
        Solve.Handover handover = solve.take();
        terminations = solve.terminations();
        ofPhase = handover == null ? null : handover.terminated();
        warnings = solve.newWarnings();
        StopSignal stop = new StopSignal(() -> false);
        SolutionReader reader = new SolutionReader(director.solution(), stop);
        Roster assigned = reader.read();
        variable = reader.variable();
        solution = new WorkingSolution(director, variable, assigned);
        roster = Rosters.pinnedOnly(assigned);
        sizes = new SliceSizes(roster.visits().size(), handover != null);
        numberVisits(assigned);
        Search begun = handover == null || own != null || threadCount != null ? null : handover.search();
        if (!hasChoice()) {
            search = null;
        } else if (begun != null && handover != null && isAbout(begun, assigned)) {
            search = begun;
            search.draft().moveTo(solution);
            owesWarning = handover.owesWarning();
        } else {
            ModelSpec.Source source =
                    own != null ? own : handover != null ? handover.source() : new PropertyBinder(Map.of());
            Options ofThreads = handover == null ? defaults : handover.options();
            Options options = defaults.withThreads(
                    Objects.requireNonNullElse(threadCount, ofThreads.threadCount()), ofThreads.threadFactory());
            Survey survey = own == null ? solve.survey() : new Survey();
            Reading reading = survey.read(
                    source,
                    director.solution(),
                    roster,
                    solution,
                    stop,
                    (spec, warn) -> new ProblemReader(spec, roster, stop).read(ProblemReader.Mode.TOLERANT, warn),
                    warnings::add);
            search = new Search(reading, new Draft(roster, solution, stop), options, assigned.routes(), null);
        }
    }

    private void numberVisits(Roster assigned) {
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
    }

    /** Whether there is more than one plan. If not, we offer no move, so that the phase can end as Timefold's would. */
    private boolean hasChoice() {
        BitSet free = roster.unassigned();
        long mostPlaces = 0;
        long places = 0;
        for (Roster.State state : roster.states()) {
            BitSet open = state.pinnedCount() == VehicleSpec.PINNED ? new BitSet() : (BitSet) free.clone();
            open.and(Objects.requireNonNullElse(state.valueRange(), free));
            mostPlaces = Math.max(mostPlaces, open.cardinality());
            places += open.cardinality();
        }
        return mostPlaces > 1 || places > (roster.allowsUnassigned() ? 0 : free.cardinality());
    }

    /** Whether the phase's search may move all that we may, and the solution is a copy of the one that it left. */
    private boolean isAbout(Search begun, Roster assigned) {
        return Rosters.areAlike(begun.reading().roster(), roster)
                && Arrays.deepEquals(begun.draft().snapshot(), assigned.routes());
    }

    public long size() {
        return search == null ? 0 : SIZE;
    }

    /** Each of at most this many moves is only searched for when it is taken. */
    public <Move_> Iterator<Move_> moves(long count, Function<Rewrite, Move_> toMove) {
        return new Iterator<>() {
            private long left = count;

            @Override
            public boolean hasNext() {
                return search != null && left > 0;
            }

            @Override
            public Move_ next() {
                if (search == null || left-- <= 0) {
                    throw new NoSuchElementException();
                }
                return toMove.apply(slice(search));
            }
        };
    }

    /** For the end of the phase. */
    public void close() {
        if (!solve.isProbed()) {
            solve.release();
        }
    }

    private Rewrite slice(Search running) {
        int[][] present = new int[roster.vehicles().size()][];
        Arrays.setAll(present, this::read);
        solution.writer().assume(present);
        running.draft().load(present);
        running.draft().stop().listenTo(stopSource());
        Slice slice = sizes.next(running.catchUp(present));
        try {
            advance(running, slice);
        } catch (StopSignal.Stopped e) {
            running.collect();
        }
        warn(running);
        running.draft().load(present);
        // Writes the plan back, and puts its score into the solution.
        Levels score = solution.score();
        Candidate best = running.best();
        return best.gapCount() == 0 && best.score().isBetterThan(score)
                ? Rewrite.between(variable, roster, present, best.routes())
                : Rewrite.NOTHING;
    }

    /** Steps that only set things up follow each other within one move, if a stop can end that. */
    private void advance(Search running, Slice slice) {
        Candidate before = running.best();
        long end = running.work() + slice.scoreWork() / 2;
        int stepsLeft = ofPhase == null ? 1 : MAX_STEPS_PER_MOVE;
        do {
            running.advance(slice);
        } while (--stepsLeft > 0 && running.work() < end && !running.best().isBetterThan(before));
    }

    /** Without our own terminations, those of the phase serve. One that holds already was a limit of that phase alone. */
    private StopSignal.Source stopSource() {
        if (terminations != null) {
            return terminations;
        }
        return ofPhase == null || ofPhase.getAsBoolean() ? () -> false : ofPhase::getAsBoolean;
    }

    private void warn(Search running) {
        running.tell(false, warnings::add);
        if (owesWarning && running.isEnginePolished()) {
            owesWarning = false;
            warnings.ifVisitsWereForced(
                    roster,
                    Plans.explained(running.reading(), running.describedPlan()),
                    running.best().score(),
                    Plan.Reason.FLEET_FULL::equals);
        }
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
