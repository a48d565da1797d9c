package io.github.timefoldda.internal.routing;

import io.github.timefoldda.internal.problem.Problem;
import io.github.timefoldda.internal.routing.move.Shedding;
import io.github.timefoldda.internal.routing.polish.Budget;
import io.github.timefoldda.internal.routing.polish.Polish;
import io.github.timefoldda.internal.routing.prepare.Preparation;
import io.github.timefoldda.internal.routing.prepare.PreparedRun;
import io.github.timefoldda.internal.routing.route.Routes;
import io.github.timefoldda.internal.routing.run.Stopwatch;
import io.github.timefoldda.internal.routing.run.Workers;
import io.github.timefoldda.internal.routing.start.AnnealingClusterer;
import io.github.timefoldda.internal.routing.start.Clusterer;
import java.util.Arrays;
import java.util.Objects;
import java.util.function.BooleanSupplier;
import org.jspecify.annotations.Nullable;

/**
 * The search on the description: prepare, construct, polish. It works in slices for as long as it is called, on one
 * thread and its helpers. The same calls give the same plans, whatever the thread count.
 *
 * <p>Plans are in the problem's own numbers. Any method may throw {@link IllegalArgumentException} for a travel cost or
 * time that is negative or not a number.
 */
public final class Engine {

    /** For a caller that only waits: long enough that threads seldom wait for each other. */
    public static final long LONG_SLICE = 100_000;
    /** A step of the polish takes about as long as asking a simple function for this many legs. */
    private static final int LEGS_PER_STEP = 30;

    private final Problem problem;
    private final Workers workers;
    private final Construction construction;
    private final Stopwatch prepareTime = new Stopwatch();
    private final Stopwatch polishTime = new Stopwatch();
    private Options options;

    private @Nullable Preparation preparation;
    private @Nullable PreparedRun prepared;
    /** The plan to start from in the next slice, if any. */
    private int @Nullable [][] given;

    private boolean isConstructed;
    /** While pairs are being planned as trips. */
    private @Nullable HubTrips hubTrips;

    private @Nullable Polish polish;
    /** In the working numbers: the best plan, and the last one that went through the final check. */
    private int @Nullable [][] best;

    private int @Nullable [][] checked;

    /**
     * Does no work yet.
     *
     * @param terminated asked often, on the calling thread; it ends a slice early
     * @param observer sees the annealing of the first plan
     */
    public Engine(Problem problem, Options options, BooleanSupplier terminated, @Nullable ClusterObserver observer) {
        this(problem, options, terminated, observer, new AnnealingClusterer());
    }

    /** As above, with another way to cluster. */
    public Engine(
            Problem problem,
            Options options,
            BooleanSupplier terminated,
            @Nullable ClusterObserver observer,
            Clusterer clusterer) {
        this.problem = problem;
        this.options = options;
        workers = new Workers(options.threadCount(), options.threadFactory(), terminated);
        construction = new Construction(options, clusterer, observer);
    }

    /** Works until the plan is polished or the run is stopped. */
    public Plan run() {
        while (!isPolished() && !wasStopped()) {
            advance(LONG_SLICE, false);
        }
        return plan();
    }

    /**
     * Does one slice of work, and returns whether the {@link #best} plan has changed.
     *
     * @param steps about how many steps of the polish the slice may take; a wave of the construction is one slice in any case
     * @param isWatched whether to show gains early, at a small cost
     */
    public boolean advance(long steps, boolean isWatched) {
        workers.resume();
        int[][] before = best;
        if (prepared == null) {
            prepareTime.time(() -> prepare(steps));
        } else if (given != null) {
            adopt(prepared, given);
        } else if (best == null || isConstructing()) {
            construct(prepared);
        } else if (hubTrips != null) {
            planHubs(prepared, hubTrips, best);
        } else if (hasFreeVisits()) {
            Polish running = polish(prepared, best);
            int[][] known = running.bestPlan();
            polishTime.time(() -> running.advance(steps, isWatched));
            best = running.bestPlan() == known ? best : running.bestPlan();
        }
        return best != before;
    }

    private void prepare(long steps) {
        Preparation running = preparation == null ? new Preparation(problem, workers) : preparation;
        preparation = running;
        if (!workers.shouldStop()) {
            prepared = running.advance((int) Math.min(Integer.MAX_VALUE, LEGS_PER_STEP * steps));
        }
    }

    private void construct(PreparedRun run) {
        best = construction.advance(run);
        checked = best;
        isConstructed = true;
        if (construction.isOver() && !options.asPublished() && options.polishEffort() > 0) {
            HubTrips trips = new HubTrips(run, options);
            hubTrips = trips.isOver() ? null : trips;
        }
    }

    /** Trips are polished already. A new cooling would only melt them, and if they are the whole plan it needs none. */
    private void planHubs(PreparedRun run, HubTrips trips, int[][] first) {
        polishTime.time(trips::advance);
        if (trips.isOver()) {
            hubTrips = null;
            int[][] ofTrips = trips.routes();
            int[][] plan = FinalCheck.run(run, ofTrips, false);
            if (new Routes(run.problem(), plan).quality().isBetterThan(new Routes(run.problem(), first).quality())) {
                best = plan;
                checked = plan;
                isConstructed = false;
                boolean isWhole =
                        Arrays.stream(ofTrips).mapToInt(route -> route.length).sum() == problem.visitCount();
                options = isWhole ? options.withPolishEffort(0) : options;
            }
        }
    }

    private boolean isConstructing() {
        return isConstructed && !construction.isOver();
    }

    private void adopt(PreparedRun run, int[][] plan) {
        best = FinalCheck.run(run, run.inWorkingNumbers(plan), false);
        checked = best;
        given = null;
        hubTrips = null;
        isConstructed = false;
        if (polish != null) {
            polish.restartFrom(new Routes(run.problem(), best));
        }
    }

    private Polish polish(PreparedRun run, int[][] start) {
        if (polish == null) {
            Budget budget = new Budget(options.polishEffort(), options.polishTime());
            polish = new Polish(run, new Routes(run.problem(), start), budget, isConstructed);
        }
        return polish;
    }

    /** Forgets all plans so far, and goes on from this one, which may break rules. What was prepared is kept. */
    public void startFrom(int[][] routes) {
        given = routes;
        best = null;
    }

    /** Offers a plan that was found elsewhere. If it is the better one, the polish soon goes on from there. */
    public void suggest(int[][] routes) {
        if (prepared != null && polish != null) {
            polish.suggest(Shedding.run(prepared.problem(), prepared.inWorkingNumbers(routes)));
        }
    }

    /** Gives a polish that has not begun this share of its counted effort. */
    public void shortenPolish(double share) {
        options = options.withPolishEffort(share * options.polishEffort());
    }

    public Problem problem() {
        return problem;
    }

    public boolean hasPlan() {
        return best != null;
    }

    /** Whether the polish has had the effort or the time that the options ask for. It can go on all the same. */
    public boolean isPolished() {
        return hasPlan()
                && !isConstructing()
                && (options.asPublished()
                        || options.polishEffort() == 0
                        || !hasFreeVisits()
                        || (polish != null && polish.isDone()));
    }

    private boolean hasFreeVisits() {
        return problem.vehicleCount() > 0 && problem.freeVisitCount() > 0;
    }

    /** Whether a stop ended the last slice. */
    public boolean wasStopped() {
        return workers.wasStopped();
    }

    /** How many steps the polish has taken. */
    public long stepCount() {
        return polish == null ? 0 : polish.stepCount();
    }

    /** Per vehicle, its visits in order. There must be a plan. */
    public int[][] best() {
        return PlanWriter.byOrigin(Objects.requireNonNull(prepared).problem(), Objects.requireNonNull(best));
    }

    /** The best plan after the final check. Without a plan so far, it makes one in a hurry. */
    public int[][] checkedBest() {
        PreparedRun run = preparedSoFar();
        if (best == null) {
            workers.stop();
            adopt(
                    run,
                    given == null
                            ? PlanWriter.byOrigin(run.problem(), run.problem().keptRoutes())
                            : given);
        } else if (best != checked) {
            best = FinalCheck.run(run, best, true);
            checked = best;
        }
        return best();
    }

    /** The {@link #checkedBest} plan, with its cost and the reasons for what it leaves out. */
    public Plan plan() {
        checkedBest();
        return PlanWriter.write(
                preparedSoFar(),
                Objects.requireNonNull(best),
                construction.times(prepareTime.total(), polishTime.total()));
    }

    private PreparedRun preparedSoFar() {
        if (prepared == null) {
            workers.stop();
            prepareTime.time(() -> prepare(0));
            prepared = prepareTime.measure(Objects.requireNonNull(preparation)::resultSoFar);
        }
        return prepared;
    }
}
