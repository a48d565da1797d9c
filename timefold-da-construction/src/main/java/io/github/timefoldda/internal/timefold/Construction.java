package io.github.timefoldda.internal.timefold;

import io.github.timefoldda.internal.model.Checkpoint;
import io.github.timefoldda.internal.model.ModelSpec;
import io.github.timefoldda.internal.model.ProblemReader;
import io.github.timefoldda.internal.model.Property;
import io.github.timefoldda.internal.model.Reading;
import io.github.timefoldda.internal.model.Roster;
import io.github.timefoldda.internal.problem.PairSpec;
import io.github.timefoldda.internal.problem.Problem;
import io.github.timefoldda.internal.routing.ClusterObserver;
import io.github.timefoldda.internal.routing.Options;
import io.github.timefoldda.internal.routing.Pipeline;
import io.github.timefoldda.internal.routing.Plan;
import io.github.timefoldda.internal.score.Findings;
import io.github.timefoldda.internal.score.Handover;
import io.github.timefoldda.internal.score.draft.Draft;
import io.github.timefoldda.internal.score.draft.Levels;
import java.lang.ref.WeakReference;
import java.time.Duration;
import java.util.BitSet;
import java.util.List;
import java.util.function.BooleanSupplier;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** One run of the phase: it reads the working solution, has a plan built for it, and reports. */
public final class Construction {

    private final Director director;
    private final ModelSpec.Source source;
    private final Options options;
    private final @Nullable Function<List<Object>, ClusterObserver> observer;
    private final BooleanSupplier terminated;
    private final Checkpoint checkpoint;
    private final Warnings warnings = new Warnings();
    private final long startNanos = System.nanoTime();
    private final boolean isRerun;
    private final BitSet refused = new BitSet();

    private Roster roster = Roster.unrouted(List.of(), List.of());
    private @Nullable Findings findings;
    private Haste haste;
    private Duration readTime = Duration.ZERO;
    private Duration writeTime = Duration.ZERO;
    private Duration judgeTime = Duration.ZERO;

    /** The observer function makes an observer for the visits, or is null if nobody listens. */
    public Construction(
            Director director,
            ModelSpec.Source source,
            Options options,
            @Nullable Function<List<Object>, ClusterObserver> observer,
            BooleanSupplier terminated) {
        this.director = director;
        this.source = source;
        this.options = options;
        this.observer = observer;
        this.terminated = terminated;
        checkpoint = new Checkpoint(terminated);
        PhaseNotes earlier = PhaseNotes.of(director);
        isRerun = earlier != null;
        haste = earlier == null ? Haste.NONE : earlier.haste();
    }

    public Outcome run() {
        Plan plan;
        try {
            plan = readAndPlan();
        } catch (Checkpoint.Terminated whileReading) {
            readTime = since(startNanos);
            plan = Plans.stopped(roster);
        }
        new PhaseNotes(source, options.threadCount(), new WeakReference<>(terminated), findings, haste).leave(director);
        // Timefold's benchmarker divides by the scores per second, in whole numbers, and fails on 0.
        for (long second = since(startNanos).toSeconds(); second > 0; second--) {
            director.score();
        }
        warnings.ifVisitsDidNotFit(roster, plan, refused);
        Plans.log(roster, plan, since(startNanos));
        return new Outcome(roster, plan, refused, readTime, writeTime, judgeTime, warnings.texts());
    }

    private Plan readAndPlan() {
        SolutionReader reader = new SolutionReader(director.solution(), checkpoint);
        Roster found = reader.read();
        roster = found;
        ModelSpec spec = source.describe(director.solution(), found);
        BitSet reopened = isRerun ? reopened(spec, found) : new BitSet();
        roster = reopened.isEmpty() ? found : Rosters.without(found, reopened);
        Reading reading = new ProblemReader(spec, roster, checkpoint).read(options.asPublished(), warnings::add);
        readTime = since(startNanos);
        haste = Haste.NONE;
        if (roster.unassigned().isEmpty()) {
            return Plans.unchanged(reading);
        }
        WorkingSolution solution = WorkingSolution.of(director, reader.variable(), found);
        Plan plan = options.asPublished() || roster.vehicles().isEmpty()
                ? writeUnscored(reading, solution)
                : handOver(reading, solution, reopened.isEmpty() ? null : found.routes());
        haste = plan.terminatedEarly() ? Haste.of(reading.problem(), plan.routes()) : Haste.NONE;
        warnings.ifTravelThrew(reading.travelFailure());
        return plan;
    }

    /**
     * The assigned visits that a rerun plans anew: those placed in a hurry, and a delivery whose pickup a move or a problem change
     * has taken away. In the user's own input, that would be an error.
     */
    private BitSet reopened(ModelSpec spec, Roster found) {
        boolean hasPairs = spec.has(Property.PICKUP) || spec.has(Property.DELIVERY) || spec.has(Property.ORDER);
        if (haste.isEmpty() && !hasPairs) {
            return new BitSet();
        }
        Problem problem = new ProblemReader(spec, Rosters.unrouted(found), checkpoint)
                .read(false, warning -> {})
                .problem();
        BitSet reopened = haste.visitsOf(problem, found);
        BitSet unassigned = found.unassigned();
        BitSet unpinned = Rosters.pinnedOnly(found).unassigned();
        for (PairSpec pair : problem.pairs()) {
            if (unassigned.get(pair.pickup()) && !unassigned.get(pair.delivery()) && unpinned.get(pair.delivery())) {
                reopened.set(pair.delivery());
            }
        }
        return reopened;
    }

    private Pipeline startEngine(Problem problem, Options effort) {
        return Pipeline.prepare(problem, effort, terminated, observer == null ? null : observer.apply(roster.visits()));
    }

    private Plan writeUnscored(Reading reading, WorkingSolution solution) {
        Plan plan = startEngine(reading.problem(), options).polishedPlan();
        long writeStart = System.nanoTime();
        new Draft(roster, solution).load(plan.routes());
        solution.writer().flush();
        writeTime = since(writeStart);
        return Plans.explained(reading, plan);
    }

    private Plan handOver(Reading reading, WorkingSolution solution, int @Nullable [][] hurried) {
        long start = System.nanoTime();
        Handover handover = new Handover(reading, new Draft(roster, solution), this::startEngine, options, checkpoint);
        if (hurried != null) {
            handover.consider(hurried);
        }
        Handover.Result result = handover.run();
        solution.writer().flush();
        Plan described = Plans.explained(result.reading(), result.described());
        Plan plan = Plans.reworked(result.reading(), described, result.best().routes(), result.wasTerminated());
        if (!plan.terminatedEarly()) {
            refused.or(roster.missingFrom(plan.routes()));
            refused.andNot(roster.missingFrom(described.routes()));
        }
        Levels score = result.best().score();
        result.account().close(score, plan.unplaced().size(), plan.terminatedEarly(), warnings::add);
        warnings.ifVisitsWereForced(roster, described, plan, score);
        if (!result.account().hasRefusal()) {
            warnings.ifNothingWasPlaced(roster, described, plan, score);
        }
        // What was assigned before has not been audited.
        boolean isComplete = !plan.terminatedEarly()
                && roster.unassigned().equals(Rosters.pinnedOnly(roster).unassigned());
        findings = isComplete ? result.findings() : null;
        writeTime = result.writeTime();
        Plan.Times times = plan.times();
        judgeTime = since(start)
                .minus(writeTime)
                .minus(times.prepare())
                .minus(times.cluster())
                .minus(times.sequence())
                .minus(times.repair())
                .minus(times.polish());
        return plan;
    }

    private static Duration since(long nanos) {
        return Duration.ofNanos(System.nanoTime() - nanos);
    }
}
