package io.github.timefoldda.internal.routing;

import io.github.timefoldda.internal.problem.Problem;
import io.github.timefoldda.internal.routing.core.Groundwork;
import io.github.timefoldda.internal.routing.core.Routes;
import io.github.timefoldda.internal.routing.core.Stopwatch;
import io.github.timefoldda.internal.routing.core.Workers;
import io.github.timefoldda.internal.routing.paper.PublishedMethod;
import io.github.timefoldda.internal.routing.polish.Polish;
import io.github.timefoldda.internal.routing.start.AnnealingClusterer;
import io.github.timefoldda.internal.routing.start.Clusterer;
import io.github.timefoldda.internal.routing.start.FirstPlan;
import io.github.timefoldda.internal.routing.start.Preferences;
import java.time.Duration;
import java.util.function.BooleanSupplier;
import org.jspecify.annotations.Nullable;

/** From a problem to a plan: prepare, cluster, sequence, repair, polish. */
public final class Pipeline {

    private Pipeline() {}

    /**
     * Plans the routes. The same problem and options give the same plan, whatever the thread count.
     *
     * @param terminated asked often, on the calling thread; once it is true, the best plan so far is completed
     * @throws IllegalArgumentException if a travel cost or time is negative or not a number
     */
    public static Plan run(
            Problem problem, Options options, BooleanSupplier terminated, @Nullable ClusterObserver observer) {
        return run(problem, options, terminated, observer, new AnnealingClusterer());
    }

    /** As above, with another way to cluster. */
    public static Plan run(
            Problem problem,
            Options options,
            BooleanSupplier terminated,
            @Nullable ClusterObserver observer,
            Clusterer clusterer) {
        Workers workers = new Workers(options.threadCount(), terminated);
        Stopwatch prepareTime = new Stopwatch();
        Stopwatch polishTime = new Stopwatch();

        Groundwork ground = prepareTime.measure(() -> Preparation.run(problem, workers));
        if (options.asPublished()) {
            return asPublished(ground, options, observer, prepareTime.total());
        }
        if (workers.shouldStop()) {
            return hurried(ground, prepareTime.total());
        }
        FirstPlan first = new FirstPlan(ground, clusterer, preferences(options));
        if (observer != null) {
            first.replay(observer);
        }
        int[][] polished = polishTime.measure(() -> polish(ground, first.routes(), options));
        int[][] routes = FinalCheck.run(ground, polished);

        Plan.Times times = new Plan.Times(
                prepareTime.total(), first.clusterTime(), first.sequenceTime(), first.repairTime(), polishTime.total());
        return PlanWriter.write(ground.instance(), routes, times, workers.wasStopped());
    }

    /** The paper's method alone. If it is stopped before it has its clusters, the plan is completed as any other. */
    private static Plan asPublished(
            Groundwork ground, Options options, @Nullable ClusterObserver observer, Duration prepareTime) {
        PublishedMethod method = new PublishedMethod(ground, preferences(options));
        int[][] routes = method.run(observer)
                .orElseGet(() -> FinalCheck.run(ground, ground.instance().keptRoutes()));
        Plan.Times times =
                new Plan.Times(prepareTime, method.clusterTime(), method.sequenceTime(), Duration.ZERO, Duration.ZERO);
        return PlanWriter.write(
                ground.instance(), routes, times, ground.workers().wasStopped());
    }

    /** The plan of a run that was stopped before the clustering. */
    private static Plan hurried(Groundwork ground, Duration prepareTime) {
        Plan.Times times = new Plan.Times(prepareTime, Duration.ZERO, Duration.ZERO, Duration.ZERO, Duration.ZERO);
        return PlanWriter.write(
                ground.instance(), FinalCheck.run(ground, ground.instance().keptRoutes()), times, true);
    }

    private static Preferences preferences(Options options) {
        return new Preferences(options.clusterCount(), options.velocity(), options.distanceToWindow());
    }

    private static int[][] polish(Groundwork ground, Routes routes, Options options) {
        Duration budget = options.polishTime();
        if (options.polishEffort() == 0 || ground.instance().freeVisits().length == 0) {
            return routes.toArrays();
        }
        Polish polish = new Polish(ground, routes);
        return budget == null ? polish.runFor(options.polishEffort()) : polish.runFor(budget);
    }
}
