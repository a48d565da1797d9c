package io.github.timefoldda.internal.routing.start;

import io.github.timefoldda.internal.annealing.Threads;
import io.github.timefoldda.internal.problem.Visits;
import io.github.timefoldda.internal.routing.ClusterObserver;
import io.github.timefoldda.internal.routing.prepare.PreparedRun;
import io.github.timefoldda.internal.routing.route.Routes;
import java.util.ArrayList;
import java.util.List;
import java.util.function.IntConsumer;
import org.jspecify.annotations.Nullable;

/**
 * Several attempts at a first plan, in waves, of which the best is kept. The caller takes each wave through
 * {@link #cluster}, {@link #sequence} and {@link #repair}.
 */
public final class Attempts {

    private final PreparedRun prepared;
    private final Clusterer clusterer;
    private final Routes kept;
    private final WorkAndFleet work;
    private final Recipes recipes;
    private final List<Attempt> wave = new ArrayList<>();
    private @Nullable Attempt best;

    /** Begins the first wave. */
    public Attempts(PreparedRun prepared, Clusterer clusterer, Preferences preferences) {
        this.prepared = prepared;
        this.clusterer = clusterer;
        kept = new Routes(prepared.problem(), prepared.problem().keptRoutes());
        work = WorkAndFleet.of(prepared, kept);
        recipes = new Recipes(work, preferences);
        begin(recipes.opening());
    }

    /** Returns false if no attempt is left or the run was stopped. */
    public boolean beginNextWave() {
        return best != null
                && !prepared.workers().shouldStop()
                && begin(recipes.around(
                        best.recipe(), best.usedVehicleCount(), best.routes().shortfall() == 0));
    }

    private boolean begin(List<Recipe> next) {
        wave.clear();
        next.forEach(recipe -> wave.add(new Attempt(work, recipe)));
        return !wave.isEmpty();
    }

    /** An attempt that is alone in its wave has all the threads to itself. */
    public void cluster() {
        Threads threads = wave.size() == 1 ? this::onAllThreads : Threads.ONE;
        onAllThreads(wave.size(), index -> wave.get(index).cluster(clusterer, threads));
    }

    private void onAllThreads(int count, IntConsumer task) {
        prepared.workers().forEach(count, true, task);
    }

    public void sequence() {
        prepared.workers()
                .forEach(wave.size(), mayShareTravel(), index -> wave.get(index).sequence());
    }

    /** Ends the wave. */
    public void repair() {
        prepared.workers()
                .forEach(wave.size(), mayShareTravel(), index -> wave.get(index).repair());
        for (Attempt attempt : wave) {
            if (best == null
                    || attempt.routes().quality().isBetterThan(best.routes().quality())) {
                best = attempt;
            }
        }
    }

    private boolean mayShareTravel() {
        return prepared.problem().legs().isThreadSafe();
    }

    /** The best plan so far. */
    public Routes routes() {
        return best == null ? kept : best.routes();
    }

    /** Runs the winning annealing once more, which gives the same result, and shows each of its temperatures. */
    public void replay(ClusterObserver observer) {
        Visits visits = prepared.problem().visits();
        ClusterSpace space = new ClusterSpace(work, best == null ? Recipe.REPAIR_ONLY : best.recipe());
        space.cluster(
                new AnnealingClusterer((temperature, clusterCount, clusterOfPoint) -> {
                    int[] clusterOfJob = space.byJob(clusterOfPoint);
                    int[] byOrigin = new int[visits.count()];
                    for (int visit = 0; visit < byOrigin.length; visit++) {
                        byOrigin[visits.origin(visit)] =
                                clusterOfJob[visits.leads(visit) ? visit : visits.partner(visit)];
                    }
                    observer.onTemperature(temperature, clusterCount, byOrigin);
                }),
                this::onAllThreads);
    }
}
