package io.github.timefoldda.internal.timefold;

import io.github.timefoldda.internal.model.ModelSpec;
import io.github.timefoldda.internal.model.ProblemReader;
import io.github.timefoldda.internal.model.Reading;
import io.github.timefoldda.internal.model.Roster;
import io.github.timefoldda.internal.model.StopSignal;
import io.github.timefoldda.internal.problem.Problem;
import io.github.timefoldda.internal.routing.ClusterObserver;
import io.github.timefoldda.internal.routing.Engine;
import io.github.timefoldda.internal.routing.Options;
import io.github.timefoldda.internal.routing.Plan;
import io.github.timefoldda.internal.score.survey.Survey;
import java.time.Duration;
import java.util.BitSet;
import java.util.HashSet;
import java.util.List;
import java.util.function.BooleanSupplier;
import java.util.function.Function;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/** One run outside a solver: read, plan, write. Nothing is written until everything has been read and planned. */
public final class Initialization {

    private static final Logger LOGGER = LoggerFactory.getLogger(Initialization.class);

    private final ModelSpec.Source source;
    private final Options options;
    private final @Nullable Function<List<Object>, ClusterObserver> observer;
    private final BooleanSupplier terminated;
    private final StopSignal stop;
    private final Warnings warnings = new Warnings(new HashSet<>());
    private final long startNanos = System.nanoTime();

    private Roster roster = Roster.unrouted(List.of(), List.of());
    private Duration readTime = Duration.ZERO;
    private Duration writeTime = Duration.ZERO;

    /** The observer function makes an observer for the visits, or is null if nobody listens. */
    public Initialization(
            ModelSpec.Source source,
            Options options,
            @Nullable Function<List<Object>, ClusterObserver> observer,
            BooleanSupplier terminated) {
        this.source = source;
        this.options = options;
        this.observer = observer;
        this.terminated = terminated;
        stop = new StopSignal(terminated::getAsBoolean);
    }

    public Outcome plan(Object solution, Roster unrouted) {
        roster = unrouted;
        return finish(() -> build(solution));
    }

    public Outcome initialize(Object solution) {
        if (!TimefoldTraits.HAS_FULL_LIST_VARIABLE) {
            throw new IllegalStateException(
                    "The initializer fills list variables from Timefold 1.8 on, and this is older."
                            + "\nMaybe upgrade, or call plan(solution, vehicles, visits), which gives plain routes.");
        }
        return finish(() -> {
            SolutionReader reader = new SolutionReader(solution, stop);
            roster = reader.read();
            Plan plan = build(solution);
            long writeStart = System.nanoTime();
            reader.variable().replaceAll(roster, plan.routes());
            if (!TimefoldTraits.COMPUTES_SHADOWS_AT_START) {
                updateShadowVariables(solution, reader);
            }
            writeTime = since(writeStart);
            return plan;
        });
    }

    private Plan build(Object solution) {
        Reading reading = Survey.readUnscored(
                source,
                solution,
                roster,
                (spec, warn) -> new ProblemReader(spec, roster, stop).read(Plans.modeOf(options), warn),
                warnings::add);
        readTime = since(startNanos);
        Problem problem = reading.problem();
        Plan plan = roster.unassigned().isEmpty()
                ? Plans.unchanged(reading)
                : new Engine(problem, options, terminated, observer == null ? null : observer.apply(roster.visits()))
                        .run();
        warnings.ifTravelThrew(reading.travelFailure());
        return Plans.explained(reading, plan);
    }

    /** The routes are whole by now, and the user's own configuration may succeed where ours fails. */
    private void updateShadowVariables(Object solution, SolutionReader reader) {
        try {
            ShadowVariables.update(solution, reader.types());
        } catch (RuntimeException e) {
            warnings.add("The shadow variables could not be updated (" + e + "), and before Timefold 1.26 the solver"
                    + " takes them as they are.\nMaybe call SolutionManager.update(solution) before you solve.");
            LOGGER.debug("The update of the shadow variables failed:", e);
        }
    }

    private Outcome finish(Supplier<Plan> run) {
        Plan plan;
        try {
            plan = run.get();
        } catch (StopSignal.Stopped whileReading) {
            readTime = since(startNanos);
            plan = Plans.stopped(roster);
        }
        warnings.ifVisitsDidNotFit(roster, plan, new BitSet());
        Plans.log(roster, plan, since(startNanos));
        return new Outcome(roster, plan, new BitSet(), readTime, writeTime, Duration.ZERO, warnings.texts());
    }

    private static Duration since(long nanos) {
        return Duration.ofNanos(System.nanoTime() - nanos);
    }
}
