package io.github.timefoldda.internal.routing;

import io.github.timefoldda.internal.problem.Problem;
import io.github.timefoldda.internal.routing.move.ChainInsertion;
import io.github.timefoldda.internal.routing.paper.PublishedMethod;
import io.github.timefoldda.internal.routing.polish.Polish;
import io.github.timefoldda.internal.routing.prepare.Preparation;
import io.github.timefoldda.internal.routing.prepare.PreparedRun;
import io.github.timefoldda.internal.routing.route.Routes;
import io.github.timefoldda.internal.routing.run.Stopwatch;
import io.github.timefoldda.internal.routing.run.Workers;
import io.github.timefoldda.internal.routing.start.AnnealingClusterer;
import io.github.timefoldda.internal.routing.start.Attempts;
import io.github.timefoldda.internal.routing.start.Clusterer;
import io.github.timefoldda.internal.routing.start.Preferences;
import java.time.Duration;
import java.util.function.BooleanSupplier;
import org.jspecify.annotations.Nullable;

/**
 * From a problem to a plan: prepare, cluster, sequence, repair, polish. The same problem and options give the same plan,
 * whatever the thread count.
 *
 * <p>A caller that wants to look before more time is spent asks for {@link #roughPlan}, {@link #firstPlan} and
 * {@link #polishedPlan} in this order, on one thread. Each goes on from the one before, and any may be skipped.
 */
public final class Pipeline {

    private final Stopwatch prepareTime = new Stopwatch();
    private final Stopwatch clusterTime = new Stopwatch();
    private final Stopwatch sequenceTime = new Stopwatch();
    private final Stopwatch repairTime = new Stopwatch();
    private final Stopwatch polishTime = new Stopwatch();

    private final Options options;
    private final Clusterer clusterer;
    private final PreparedRun prepared;
    private @Nullable ClusterObserver observer;
    private @Nullable Attempts attempts;
    private @Nullable Plan published;

    private Pipeline(
            Problem problem,
            Options options,
            BooleanSupplier terminated,
            @Nullable ClusterObserver observer,
            Clusterer clusterer) {
        this.options = options;
        this.observer = observer;
        this.clusterer = clusterer;
        Workers workers = new Workers(options.threadCount(), terminated);
        prepared = prepareTime.measure(() -> Preparation.run(problem, workers));
    }

    /**
     * Runs the first stage.
     *
     * @param terminated asked often, on the calling thread; once it is true, the best plan so far is completed
     * @param observer sees the annealing of the first plan, once all attempts are made
     * @throws IllegalArgumentException here or in a later stage, if a travel cost or time is negative or not a number
     */
    public static Pipeline prepare(
            Problem problem, Options options, BooleanSupplier terminated, @Nullable ClusterObserver observer) {
        return new Pipeline(problem, options, terminated, observer, new AnnealingClusterer());
    }

    /** Runs all stages. {@link #prepare} explains the arguments. */
    public static Plan run(
            Problem problem, Options options, BooleanSupplier terminated, @Nullable ClusterObserver observer) {
        return prepare(problem, options, terminated, observer).polishedPlan();
    }

    /** As above, with another way to cluster. */
    public static Plan run(
            Problem problem,
            Options options,
            BooleanSupplier terminated,
            @Nullable ClusterObserver observer,
            Clusterer clusterer) {
        return new Pipeline(problem, options, terminated, observer, clusterer).polishedPlan();
    }

    /** The plan of one attempt. */
    public Plan roughPlan() {
        return options.asPublished() ? asPublished() : finish(attempt(true).toArrays());
    }

    /** The best plan of all attempts. */
    public Plan firstPlan() {
        return options.asPublished() ? asPublished() : finish(attempt(false).toArrays());
    }

    /** The first plan, polished as the options say. */
    public Plan polishedPlan() {
        return options.asPublished() ? asPublished() : finish(polish(attempt(false)));
    }

    /** The visits closest to this one, nearest first and in the problem's numbers. A kept visit has none. */
    public int[] nearVisits(int visit) {
        return prepared.nearVisits(visit);
    }

    private Routes attempt(boolean once) {
        if (attempts == null && prepared.workers().shouldStop()) {
            return new Routes(prepared.problem(), prepared.problem().keptRoutes());
        }
        Attempts made = attempts == null ? new Attempts(prepared, clusterer, preferences()) : attempts;
        attempts = made;
        while (made.beginWave(once ? 1 : Integer.MAX_VALUE)) {
            clusterTime.time(made::cluster);
            sequenceTime.time(made::sequence);
            repairTime.time(made::repair);
            if (once) {
                return made.routes();
            }
        }
        if (observer != null) {
            made.replay(observer);
            observer = null;
        }
        return made.routes();
    }

    private int[][] polish(Routes routes) {
        if (options.polishEffort() == 0
                || prepared.workers().wasStopped()
                || prepared.problem().freeVisits().length == 0) {
            return routes.toArrays();
        }
        ChainInsertion.run(routes, prepared.workers());
        Polish polish = new Polish(prepared, routes);
        Duration budget = options.polishTime();
        return polishTime.measure(() -> budget == null ? polish.runFor(options.polishEffort()) : polish.runFor(budget));
    }

    private Plan finish(int[][] routes) {
        return write(FinalCheck.run(prepared, routes), clusterTime.total(), sequenceTime.total());
    }

    /** The paper's method alone. If it is stopped before it has its clusters, the plan is completed as any other. */
    private Plan asPublished() {
        if (published == null) {
            PublishedMethod method = new PublishedMethod(prepared, preferences());
            int[][] routes = method.run(observer)
                    .orElseGet(() -> FinalCheck.run(prepared, prepared.problem().keptRoutes()));
            published = write(routes, method.clusterTime(), method.sequenceTime());
        }
        return published;
    }

    private Plan write(int[][] routes, Duration cluster, Duration sequence) {
        Plan.Times times =
                new Plan.Times(prepareTime.total(), cluster, sequence, repairTime.total(), polishTime.total());
        return PlanWriter.write(prepared, routes, times);
    }

    private Preferences preferences() {
        return new Preferences(
                options.clusterCount(), options.velocity(), options.distanceToWindow(), options.polishEffort() >= 1);
    }
}
