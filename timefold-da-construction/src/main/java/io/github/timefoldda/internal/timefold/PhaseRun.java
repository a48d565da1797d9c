package io.github.timefoldda.internal.timefold;

import io.github.timefoldda.internal.model.ModelSpec;
import io.github.timefoldda.internal.model.ProblemReader;
import io.github.timefoldda.internal.model.Reading;
import io.github.timefoldda.internal.model.Roster;
import io.github.timefoldda.internal.model.StopSignal;
import io.github.timefoldda.internal.routing.ClusterObserver;
import io.github.timefoldda.internal.routing.Engine;
import io.github.timefoldda.internal.routing.Options;
import io.github.timefoldda.internal.routing.Plan;
import io.github.timefoldda.internal.score.Search;
import io.github.timefoldda.internal.score.Slice;
import io.github.timefoldda.internal.score.draft.Draft;
import io.github.timefoldda.internal.score.draft.Levels;
import io.github.timefoldda.internal.score.survey.Survey;
import java.time.Duration;
import java.util.BitSet;
import java.util.List;
import java.util.function.BooleanSupplier;
import java.util.function.Consumer;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** One run of the phase: it reads the working solution, drives the search until it has its plan, and reports. */
public final class PhaseRun {

    private final Director director;
    private final Solve solve;
    private final ModelSpec.Source source;
    private final Options options;
    private final boolean leavesPolishToMoves;
    private final @Nullable Function<List<Object>, ClusterObserver> observer;
    private final BooleanSupplier terminated;
    private final StopSignal stop;
    private final Warnings warnings;
    private final long startNanos = System.nanoTime();
    private final BitSet refused = new BitSet();
    private Roster roster = Roster.unrouted(List.of(), List.of());
    private @Nullable Search search;
    private Duration readTime = Duration.ZERO;
    private Duration writeTime = Duration.ZERO;
    private Duration judgeTime = Duration.ZERO;

    /**
     * Does no work yet.
     *
     * @param leavesPolishToMoves whether it ends at the first plan that the score accepts
     * @param observer makes an observer for the visits; null if nobody listens
     */
    public PhaseRun(
            Director director,
            Solve solve,
            ModelSpec.Source source,
            Options options,
            boolean leavesPolishToMoves,
            @Nullable Function<List<Object>, ClusterObserver> observer,
            BooleanSupplier terminated) {
        this.director = director;
        this.solve = solve;
        this.source = source;
        this.options = options;
        this.leavesPolishToMoves = leavesPolishToMoves;
        this.observer = observer;
        this.terminated = terminated;
        warnings = solve.newWarnings();
        StopSignal.Source terminations = solve.terminations();
        stop = new StopSignal(new StopSignal.Source() {
            @Override
            public boolean isRaised() {
                return terminated.getAsBoolean();
            }

            @Override
            public boolean isCounted() {
                return terminations != null && terminations.isCounted();
            }
        });
    }

    public Outcome run() {
        Plan plan;
        try {
            plan = readAndPlan();
        } catch (StopSignal.Stopped whileReading) {
            readTime = since(startNanos);
            plan = Plans.stopped(roster);
        }
        if (leavesPolishToMoves || !plan.terminatedEarly()) {
            solve.notePolished();
        }
        // A solve that nobody ends for us must not hold a search that no moves may come for.
        Search forMoves = solve.areMovesAhead(leavesPolishToMoves) ? search : null;
        solve.leave(new Solve.Handover(source, options, terminated, forMoves, leavesPolishToMoves));
        warnings.ifVisitsDidNotFit(roster, plan, refused);
        Plans.log(roster, plan, since(startNanos));
        return new Outcome(roster, plan, refused, readTime, writeTime, judgeTime, warnings.texts());
    }

    private Plan readAndPlan() {
        SolutionReader reader = new SolutionReader(director.solution(), stop);
        Roster found = reader.read();
        roster = found;
        Roster fixed = solve.fixedPartOf(found);
        boolean goesOn = !fixed.unassigned().equals(found.unassigned()) && !options.asPublished();
        WorkingSolution solution = new WorkingSolution(director, reader.variable(), found);
        Reading reading = survey(solution, found, fixed);
        roster = reading.roster();
        readTime = since(startNanos);
        if (roster.unassigned().isEmpty()) {
            return Plans.unchanged(reading);
        }
        Draft draft = new Draft(roster, solution, stop);
        ClusterObserver ofVisits = observer == null ? null : observer.apply(roster.visits());
        Plan plan;
        if (options.asPublished() || roster.vehicles().isEmpty()) {
            plan = Plans.explained(reading, new Engine(reading.problem(), options, terminated, ofVisits).run());
            write(draft, solution, plan.routes());
        } else {
            long start = System.nanoTime();
            search = new Search(reading, draft, options, goesOn ? found.routes() : null, ofVisits);
            boolean wasTerminated = drive(search);
            write(draft, solution, search.best().routes());
            if (!wasTerminated && !solve.mayBeRerun()) {
                search.checkRepeatability(warnings::add);
                write(draft, solution, search.best().routes());
            }
            plan = report(search, wasTerminated);
            writeTime = writeTime.plus(search.writeTime());
            judgeTime = since(start).minus(writeTime).minus(plan.times().total());
        }
        warnings.ifTravelThrew(reading.travelFailure());
        return plan;
    }

    /** Reads the model. Whatever trials that takes, the solution has its routes again afterwards. */
    private Reading survey(WorkingSolution solution, Roster found, Roster fixed) {
        Survey.Reader reader = (spec, warn) -> read(spec, fixed, warn);
        if (options.asPublished()) {
            return Survey.readUnscored(source, director.solution(), found, reader, warnings::add);
        }
        try {
            return solve.survey()
                    .read(
                            source,
                            director.solution(),
                            Rosters.pinnedOnly(found),
                            solution,
                            stop,
                            reader,
                            warnings::add);
        } finally {
            int[][] routes = found.routes();
            for (int vehicle = 0; vehicle < routes.length; vehicle++) {
                solution.set(vehicle, routes[vehicle]);
            }
            solution.writer().flush();
        }
    }

    /** A move or a problem change may have taken a delivery's pickup away. In the user's own input, that is an error. */
    private Reading read(ModelSpec spec, Roster fixed, Consumer<String> warn) {
        if (options.asPublished() || !solve.mayBeRerun()) {
            return new ProblemReader(spec, fixed, stop).read(Plans.modeOf(options), warn);
        }
        BitSet stranded = new ProblemReader(spec, fixed, stop).deliveriesWithoutPickup();
        stranded.and(Rosters.pinnedOnly(fixed).unassigned());
        return new ProblemReader(spec, Rosters.without(fixed, stranded), stop).read(ProblemReader.Mode.TOLERANT, warn);
    }

    /** Returns whether it was stopped. */
    private boolean drive(Search running) {
        try {
            while (!(leavesPolishToMoves ? running.hasFirstPlan() : running.isPolished())) {
                running.advance(Slice.UNWATCHED);
            }
            return false;
        } catch (StopSignal.Stopped e) {
            running.finish();
            return true;
        }
    }

    private void write(Draft draft, WorkingSolution solution, int[][] routes) {
        long start = System.nanoTime();
        draft.load(routes);
        solution.writer().flush();
        writeTime = writeTime.plus(since(start));
    }

    private Plan report(Search done, boolean wasTerminated) {
        Plan described = Plans.explained(done.reading(), done.describedPlan());
        Plan plan = Plans.reworked(done.reading(), described, done.best().routes(), wasTerminated);
        if (!wasTerminated) {
            refused.or(roster.missingFrom(plan.routes()));
            refused.andNot(roster.missingFrom(described.routes()));
        }
        Levels score = done.best().score();
        done.tell(wasTerminated, warnings::add);
        // The polish may yet find room in a fleet that seems full.
        warnings.ifVisitsWereForced(
                roster, described, score, reason -> !leavesPolishToMoves || reason != Plan.Reason.FLEET_FULL);
        if (!done.hasRefusal()) {
            warnings.ifNothingWasPlaced(roster, described, plan, score);
        }
        return plan;
    }

    private static Duration since(long nanos) {
        return Duration.ofNanos(System.nanoTime() - nanos);
    }
}
