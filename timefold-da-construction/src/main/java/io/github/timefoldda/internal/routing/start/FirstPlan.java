package io.github.timefoldda.internal.routing.start;

import io.github.timefoldda.internal.problem.Visits;
import io.github.timefoldda.internal.routing.ClusterObserver;
import io.github.timefoldda.internal.routing.core.Groundwork;
import io.github.timefoldda.internal.routing.core.Routes;
import io.github.timefoldda.internal.routing.core.SpaceTime;
import io.github.timefoldda.internal.routing.core.Stopwatch;
import java.time.Duration;
import java.util.List;
import java.util.function.Consumer;
import java.util.stream.IntStream;

/** Makes several attempts to cluster, sequence and repair, and keeps the best. */
public final class FirstPlan {

    private final Groundwork ground;
    private final Clusterer clusterer;
    private final FleetRanking ranking;
    private final SpaceTime spaceTime;
    private final ClusterSpace space;
    private final Stopwatch clusterTime = new Stopwatch();
    private final Stopwatch sequenceTime = new Stopwatch();
    private final Stopwatch repairTime = new Stopwatch();
    private Attempt best;

    /** Runs the attempts. */
    public FirstPlan(Groundwork ground, Clusterer clusterer, Preferences preferences) {
        this.ground = ground;
        this.clusterer = clusterer;
        int[] free = ground.instance().freeVisits();
        best = new Attempt(ground, Recipe.REPAIR_ONLY);
        ranking = new FleetRanking(ground, best.routes(), free);
        spaceTime = new SpaceTime(
                ground,
                free,
                IntStream.range(0, ranking.size()).map(ranking::vehicle).toArray());
        space = new ClusterSpace(ground, spaceTime, ranking, ranking.withinReach(free));
        Recipes recipes = new Recipes(ground.instance(), ranking, preferences);
        if (!ground.workers().shouldStop()) {
            best = bestOf(recipes.opening());
        }
        while (!ground.workers().shouldStop()) {
            List<Recipe> wave = recipes.around(best.recipe(), best.usedVehicleCount());
            if (wave.isEmpty()) {
                break;
            }
            best = better(best, bestOf(wave));
        }
    }

    private Attempt bestOf(List<Recipe> recipes) {
        List<Attempt> attempts =
                recipes.stream().map(recipe -> new Attempt(ground, recipe)).toList();
        boolean threadSafe = ground.instance().legs().isThreadSafe();
        runStage(clusterTime, attempts, true, attempt -> attempt.cluster(space, clusterer));
        runStage(sequenceTime, attempts, threadSafe, attempt -> attempt.sequence(spaceTime, ranking));
        runStage(repairTime, attempts, threadSafe, Attempt::repair);
        return attempts.stream().reduce(FirstPlan::better).orElseThrow();
    }

    private void runStage(Stopwatch time, List<Attempt> attempts, boolean threadSafe, Consumer<Attempt> stage) {
        time.measure(() -> {
            ground.workers().forEach(attempts.size(), threadSafe, index -> stage.accept(attempts.get(index)));
            return attempts;
        });
    }

    private static Attempt better(Attempt first, Attempt second) {
        return second.routes().quality().isBetterThan(first.routes().quality()) ? second : first;
    }

    public Routes routes() {
        return best.routes();
    }

    /** Runs the winning annealing once more, which gives the same result, and shows each of its temperatures. */
    public void replay(ClusterObserver observer) {
        Visits visits = ground.instance().visits();
        space.cluster(best.recipe(), new AnnealingClusterer(annealing -> {
            int[] clusterOfVisit = space.byVisit(annealing.associations().harden());
            int[] byOrigin = new int[visits.count()];
            for (int visit = 0; visit < byOrigin.length; visit++) {
                byOrigin[visits.origin(visit)] = clusterOfVisit[visit];
            }
            observer.onTemperature(
                    annealing.temperature(), annealing.centroids().count(), byOrigin);
        }));
    }

    public Duration clusterTime() {
        return clusterTime.total();
    }

    public Duration sequenceTime() {
        return sequenceTime.total();
    }

    public Duration repairTime() {
        return repairTime.total();
    }
}
