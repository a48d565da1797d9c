package io.github.timefoldda.internal.timefold;

import io.github.timefoldda.internal.judge.Levels;
import io.github.timefoldda.internal.judge.ScoreJudge;
import io.github.timefoldda.internal.judge.WorkingRoutes;
import io.github.timefoldda.internal.model.Checkpoint;
import io.github.timefoldda.internal.model.Fleet;
import io.github.timefoldda.internal.model.ModelSpec;
import io.github.timefoldda.internal.model.ProblemReader;
import io.github.timefoldda.internal.model.Reading;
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

    private static final Logger LOGGER = LoggerFactory.getLogger(Construction.class);
    private static final Plan.Times NO_TIME =
            new Plan.Times(Duration.ZERO, Duration.ZERO, Duration.ZERO, Duration.ZERO, Duration.ZERO);

    private final ModelSpec.Source source;
    private final Options options;
    private final @Nullable Function<List<Object>, ClusterObserver> observer;
    private final BooleanSupplier terminated;
    private final Checkpoint checkpoint;
    private final List<String> warnings = new ArrayList<>();
    private final long startNanos = System.nanoTime();

    private Fleet fleet = Fleet.unrouted(List.of(), List.of());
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

    public Outcome plan(Object solution, Fleet unrouted) {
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
            if (plan.unplaced().size() == fleet.unassigned().cardinality()) {
                return plan;
            }
            return handOver(plan, reading, new DirectedRoutes(director, reader.variable(), fleet));
        });
    }

    private Reading read(Object solution) {
        Reading reading = new ProblemReader(source.describe(solution, fleet), fleet, checkpoint)
                .read(options.asPublished(), this::warn);
        readTime = since(startNanos);
        return reading;
    }

    private Plan build(Reading reading) {
        Plan plan = Pipeline.run(
                reading.problem(), options, terminated, observer == null ? null : observer.apply(fleet.visits()));
        RuntimeException failure = reading.travel().failure();
        if (failure != null) {
            String warning = "The travel function threw for some pairs, which were taken as unreachable (" + failure
                    + ").\nMaybe that is a fault. If it is not, return infinity for such a pair.";
            warnings.add(warning);
            LOGGER.warn(warning, failure);
        }
        List<Plan.Unplaced> unplaced = plan.unplaced().stream()
                .map(left -> reading.tooShort().get(left.visit())
                        ? new Plan.Unplaced(left.visit(), Plan.Reason.TIME_WINDOW)
                        : left)
                .toList();
        return new Plan(plan.routes(), plan.cost(), unplaced, plan.times(), plan.terminatedEarly());
    }

    private Plan handOver(Plan plan, Reading reading, DirectedRoutes solution) {
        long writeStart = System.nanoTime();
        Levels before = solution.score();
        WorkingRoutes routes = new WorkingRoutes(reading.problem(), solution, checkpoint);
        routes.write(plan.routes());
        writeTime = since(writeStart);

        long judgeStart = System.nanoTime();
        Plan result = plan;
        Levels after = solution.score();
        if (!options.asPublished() && ScoreJudge.isUnexpected(before, after)) {
            if (reading.travel().failure() == null) {
                ScoreJudge judge = new ScoreJudge(routes, fleet.allowsUnassigned(), this::replan, this::warn);
                result = judge.rework(plan, before, after);
                refused = judge.refused();
                after = solution.score();
            } else {
                // The score would throw too, halfway through a change, on any trial route with such a pair.
                warn("The plan breaks hard constraints (" + after + ") that it was not told of, and cannot be reworked"
                        + " because the travel function throws.\nMaybe return a large value for an unreachable pair.");
            }
        }
        warnIfDiscarded(before, after);
        judgeTime = since(judgeStart);
        return result;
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

    private void warnIfDiscarded(Levels before, Levels after) {
        if (fleet.allowsUnassigned() && after.compareTo(before) <= 0) {
            warn("Timefold will discard the plan, because its score (" + after
                    + ") is no better than that of the start ("
                    + before + ").\nMaybe "
                    + (after.compareHard(before) < 0
                            ? "the list variable should not allow unassigned values, so that late visits stay."
                            : "unassigned visits cost nothing. Penalize them, with forEachIncludingUnassigned."));
        }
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
        log(plan);
        return new Outcome(fleet, plan, refused, readTime, writeTime, judgeTime, warnings);
    }

    private void log(Plan plan) {
        List<Plan.Unplaced> misfits = plan.unplaced().stream()
                .filter(left -> left.reason() != Plan.Reason.NOT_WORTH_IT
                        && left.reason() != Plan.Reason.TERMINATED
                        && !refused.get(left.visit()))
                .toList();
        if (!misfits.isEmpty() && !fleet.allowsUnassigned()) {
            warn(misfits.size() + " of " + fleet.visits().size()
                    + " visits did not fit and stay unassigned. The first ("
                    + fleet.visits().get(misfits.get(0).visit()) + ") has the reason "
                    + misfits.get(0).reason()
                    + ".\nMaybe the fleet is too small, a unit is wrong, or your score takes a limit as soft.");
        }
        LOGGER.info(
                "Deterministic annealing ended: time spent ({}), visits placed ({}), unplaced ({}), cost ({}){}.",
                since(startNanos).toMillis(),
                fleet.unassigned().cardinality() - plan.unplaced().size(),
                plan.unplaced().size(),
                plan.cost(),
                plan.terminatedEarly() ? ", terminated early" : "");
    }

    private void warn(String warning) {
        warnings.add(warning);
        LOGGER.warn("{}", warning);
    }

    private static Duration since(long nanos) {
        return Duration.ofNanos(System.nanoTime() - nanos);
    }
}
