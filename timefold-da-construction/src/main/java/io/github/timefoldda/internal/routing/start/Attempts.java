package io.github.timefoldda.internal.routing.start;

import io.github.timefoldda.internal.problem.Visits;
import io.github.timefoldda.internal.routing.ClusterObserver;
import io.github.timefoldda.internal.routing.prepare.PreparedRun;
import io.github.timefoldda.internal.routing.prepare.SpaceTime;
import io.github.timefoldda.internal.routing.route.Routes;
import java.util.List;
import java.util.function.Consumer;
import java.util.stream.IntStream;

/**
 * Several attempts at a first plan, in waves, of which the best is kept. The caller takes each wave through
 * {@link #cluster}, {@link #sequence} and {@link #repair}.
 */
public final class Attempts {

    private final PreparedRun prepared;
    private final Clusterer clusterer;
    private final FleetRanking ranking;
    private final SpaceTime spaceTime;
    private final ClusterSpace space;
    private final Recipes recipes;
    /** The recipes of the current wave that have not been tried. */
    private List<Recipe> waiting;

    private List<Attempt> wave = List.of();
    private Attempt best;
    private boolean hasResult;

    public Attempts(PreparedRun prepared, Clusterer clusterer, Preferences preferences) {
        this.prepared = prepared;
        this.clusterer = clusterer;
        int[] free = prepared.problem().freeVisits();
        best = new Attempt(prepared, Recipe.REPAIR_ONLY);
        ranking = new FleetRanking(prepared, best.routes(), free);
        spaceTime = new SpaceTime(
                prepared,
                free,
                IntStream.range(0, ranking.size()).map(ranking::vehicle).toArray());
        space = new ClusterSpace(prepared, spaceTime, ranking, ranking.withinReach(free));
        recipes = new Recipes(prepared.problem(), ranking, preferences);
        waiting = recipes.opening();
    }

    /** Begins up to this many attempts, and returns false if none is left or the run was stopped. */
    public boolean beginWave(int maxSize) {
        if (prepared.workers().shouldStop()) {
            return false;
        }
        if (waiting.isEmpty()) {
            waiting = recipes.around(best.recipe(), best.usedVehicleCount());
        }
        wave = waiting.stream()
                .limit(maxSize)
                .map(recipe -> new Attempt(prepared, recipe))
                .toList();
        waiting = waiting.subList(wave.size(), waiting.size());
        return !wave.isEmpty();
    }

    public void cluster() {
        forEach(true, attempt -> attempt.cluster(space, clusterer));
    }

    public void sequence() {
        forEach(prepared.problem().legs().isThreadSafe(), attempt -> attempt.sequence(spaceTime, ranking));
    }

    /** Ends the wave. */
    public void repair() {
        forEach(prepared.problem().legs().isThreadSafe(), Attempt::repair);
        for (Attempt attempt : wave) {
            if (!hasResult
                    || attempt.routes().quality().isBetterThan(best.routes().quality())) {
                best = attempt;
                hasResult = true;
            }
        }
    }

    private void forEach(boolean threadSafe, Consumer<Attempt> stage) {
        prepared.workers().forEach(wave.size(), threadSafe, index -> stage.accept(wave.get(index)));
    }

    /** The best plan so far. */
    public Routes routes() {
        return best.routes();
    }

    /** Runs the winning annealing once more, which gives the same result, and shows each of its temperatures. */
    public void replay(ClusterObserver observer) {
        Visits visits = prepared.problem().visits();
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
}
