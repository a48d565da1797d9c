package io.github.timefoldda.internal.timefold;

import io.github.timefoldda.internal.judge.HiddenPriorities;
import io.github.timefoldda.internal.judge.Leftovers;
import io.github.timefoldda.internal.judge.Levels;
import io.github.timefoldda.internal.judge.ScoreJudge;
import io.github.timefoldda.internal.judge.WorkingRoutes;
import io.github.timefoldda.internal.model.Checkpoint;
import io.github.timefoldda.internal.model.Costs;
import io.github.timefoldda.internal.model.ModelSpec;
import io.github.timefoldda.internal.model.ProblemReader;
import io.github.timefoldda.internal.model.Reading;
import io.github.timefoldda.internal.model.Roster;
import io.github.timefoldda.internal.problem.Problem;
import io.github.timefoldda.internal.routing.ClusterObserver;
import io.github.timefoldda.internal.routing.Options;
import io.github.timefoldda.internal.routing.Pipeline;
import io.github.timefoldda.internal.routing.Plan;
import java.time.Duration;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Deque;
import java.util.List;
import java.util.function.BooleanSupplier;
import java.util.function.Function;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/** One run: read, plan, write, judge. Nothing is written until everything has been read and planned. */
public final class Construction {

    private record Weighed(Problem problem, Plan plan) {}

    private static final Logger LOGGER = LoggerFactory.getLogger(Construction.class);
    private static final Plan.Times NO_TIME =
            new Plan.Times(Duration.ZERO, Duration.ZERO, Duration.ZERO, Duration.ZERO, Duration.ZERO);

    private final ModelSpec.Source source;
    private final Options options;
    private final @Nullable Function<List<Object>, ClusterObserver> observer;
    private final BooleanSupplier terminated;
    private final Checkpoint checkpoint;
    private final Warnings warnings = new Warnings();
    private final long startNanos = System.nanoTime();

    private Roster fleet = Roster.unrouted(List.of(), List.of());
    private BitSet refused = new BitSet();
    private Duration readTime = Duration.ZERO;
    private Duration writeTime = Duration.ZERO;
    private Duration judgeTime = Duration.ZERO;

    /** The observer function makes an observer for the visits, or is null if nobody listens. */
    public Construction(
            ModelSpec.Source source,
            Options options,
            @Nullable Function<List<Object>, ClusterObserver> observer,
            BooleanSupplier terminated) {
        this.source = source;
        this.options = options;
        this.observer = observer;
        this.terminated = terminated;
        checkpoint = new Checkpoint(terminated);
    }

    public Outcome plan(Object solution, Roster unrouted) {
        fleet = unrouted;
        return finish(() -> build(read(solution)));
    }

    public Outcome initialize(Object solution) {
        return finish(() -> {
            SolutionReader reader = new SolutionReader(solution, checkpoint);
            fleet = reader.read();
            Plan plan = build(read(solution));
            long writeStart = System.nanoTime();
            replaceLists(reader.variable(), plan.routes());
            writeTime = since(writeStart);
            return plan;
        });
    }

    public Outcome runPhase(Director director) {
        return finish(() -> {
            SolutionReader reader = new SolutionReader(director.solution(), checkpoint);
            fleet = reader.read();
            Reading reading = read(director.solution());
            Plan plan = build(reading);
            DirectedRoutes solution = new DirectedRoutes(director, reader.variable(), fleet);
            if (plan.unplaced().size() < fleet.unassigned().cardinality()) {
                plan = handOver(plan, reading, solution);
            }
            // Timefold's benchmarker divides by the scores per second, in whole numbers, and fails on 0.
            for (long second = since(startNanos).toSeconds(); second > 0; second--) {
                solution.score();
            }
            return plan;
        });
    }

    private Reading read(Object solution) {
        Reading reading = new ProblemReader(source.describe(solution, fleet), fleet, checkpoint)
                .read(options.asPublished(), warnings::add);
        readTime = since(startNanos);
        return reading;
    }

    private Plan build(Reading reading) {
        Problem problem = reading.problem();
        Plan plan = fleet.unassigned().isEmpty()
                ? new Plan(fleet.routes(), Costs.of(problem, fleet.routes(), new BitSet()), List.of(), NO_TIME, false)
                : Pipeline.run(problem, options, terminated, observer == null ? null : observer.apply(fleet.visits()));
        warnings.ifTravelThrew(reading.travel().failure());
        return explain(reading, plan);
    }

    /** To the pipeline, a visit whose service is longer than its window is one that no vehicle may take. */
    private static Plan explain(Reading reading, Plan plan) {
        List<Plan.Unplaced> unplaced = plan.unplaced().stream()
                .map(left -> reading.tooShort().get(left.visit())
                        ? new Plan.Unplaced(left.visit(), Plan.Reason.TIME_WINDOW)
                        : left)
                .toList();
        return new Plan(plan.routes(), plan.cost(), unplaced, plan.times(), plan.terminatedEarly());
    }

    private Plan handOver(Plan first, Reading reading, DirectedRoutes solution) {
        long judgeStart = System.nanoTime();
        Levels before = solution.score();
        Weighed weighed = weigh(first, reading, solution);
        Plan plan = weighed.plan();

        long writeStart = System.nanoTime();
        WorkingRoutes routes = new WorkingRoutes(weighed.problem(), solution, checkpoint);
        routes.write(plan.routes());
        writeTime = since(writeStart);

        Levels after = solution.score();
        if (!options.asPublished() && ScoreJudge.isUnexpected(before, after)) {
            ScoreJudge judge = new ScoreJudge(routes, fleet.allowsUnassigned(), this::replan, warnings::add);
            plan = judge.rework(plan, before, after, writeTime);
            refused = judge.refused();
            after = solution.score();
        } else if (!options.asPublished() && !fleet.allowsUnassigned()) {
            plan = Leftovers.settle(routes, plan, after, warnings::add);
        }
        if (fleet.allowsUnassigned()) {
            warnings.ifDiscarded(before, after);
        }
        judgeTime = since(judgeStart).minus(writeTime);
        return plan;
    }

    /** Plans an overbooked fleet again, with the priorities that the score implies. */
    private Weighed weigh(Plan first, Reading reading, DirectedRoutes solution) {
        Problem given = reading.problem();
        if (options.asPublished() || !fleet.allowsUnassigned() || !HiddenPriorities.couldMatter(given, first)) {
            return new Weighed(given, first);
        }
        Problem problem;
        try {
            problem = HiddenPriorities.learn(new WorkingRoutes(given, solution, checkpoint));
        } catch (Checkpoint.Terminated e) {
            return new Weighed(given, new Plan(first.routes(), first.cost(), first.unplaced(), first.times(), true));
        }
        if (problem == null) {
            return new Weighed(given, first);
        }
        Plan second = explain(reading, replan(problem));
        Plan better = HiddenPriorities.shortfall(problem, second) < HiddenPriorities.shortfall(problem, first)
                ? second
                : first;
        return new Weighed(
                problem,
                new Plan(better.routes(), better.cost(), better.unplaced(), first.times(), second.terminatedEarly()));
    }

    /** A time budget was spent on the first plan, so later ones polish for a count. */
    private Plan replan(Problem problem) {
        Options counted = new Options(
                false,
                options.polishEffort(),
                null,
                options.threadCount(),
                options.velocity(),
                options.distanceToWindow(),
                options.clusterCount());
        return Pipeline.run(problem, counted, terminated, null);
    }

    /** Sets new lists, because the old ones may be immutable or shared. If a setter throws, the old ones go back. */
    private void replaceLists(ListVariable variable, int[][] routes) {
        Deque<Runnable> undo = new ArrayDeque<>();
        try {
            for (int index = 0; index < routes.length; index++) {
                Object vehicle = fleet.vehicles().get(index);
                List<Object> old = variable.get(vehicle);
                if (routes[index].length != old.size()) {
                    variable.set(
                            vehicle,
                            new ArrayList<>(Arrays.stream(routes[index])
                                    .mapToObj(fleet.visits()::get)
                                    .toList()));
                    undo.push(() -> variable.set(vehicle, old));
                }
            }
        } catch (RuntimeException e) {
            undo.forEach(Runnable::run);
            throw e;
        }
    }

    private Outcome finish(Supplier<Plan> run) {
        Plan plan;
        try {
            plan = run.get();
        } catch (Checkpoint.Terminated whileReading) {
            readTime = since(startNanos);
            List<Plan.Unplaced> unplaced = fleet.unassigned().stream()
                    .mapToObj(visit -> new Plan.Unplaced(visit, Plan.Reason.TERMINATED))
                    .toList();
            plan = new Plan(fleet.routes(), Double.NaN, unplaced, NO_TIME, true);
        }
        warnings.ifVisitsDidNotFit(fleet, plan, refused);
        log(plan);
        return new Outcome(fleet, plan, refused, readTime, writeTime, judgeTime, warnings.texts());
    }

    private void log(Plan plan) {
        LOGGER.info(
                "Deterministic annealing ended: time spent ({}), visits placed ({}), unplaced ({}), cost ({}){}.",
                since(startNanos).toMillis(),
                fleet.unassigned().cardinality() - plan.unplaced().size(),
                plan.unplaced().size(),
                plan.cost(),
                plan.terminatedEarly() ? ", terminated early" : "");
    }

    private static Duration since(long nanos) {
        return Duration.ofNanos(System.nanoTime() - nanos);
    }
}
