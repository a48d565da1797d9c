package io.github.timefoldda.internal.routing.start;

import io.github.timefoldda.internal.annealing.Threads;
import io.github.timefoldda.internal.geometry.Buckets;
import io.github.timefoldda.internal.routing.prepare.PreparedRun;
import io.github.timefoldda.internal.routing.route.Routes;

/** One go at a first plan, by one recipe. */
final class Attempt {

    private final WorkAndFleet work;
    private final PreparedRun prepared;
    private final Recipe recipe;
    private final Routes routes;
    private int[][] clusters = {};

    Attempt(WorkAndFleet work, Recipe recipe) {
        this.work = work;
        this.recipe = recipe;
        prepared = work.prepared();
        routes = new Routes(prepared.problem(), prepared.problem().keptRoutes());
    }

    /** Asks for no travel, so it may run on any thread. */
    void cluster(Clusterer clusterer, Threads threads) {
        clusters = Buckets.of(new ClusterSpace(work, recipe).cluster(clusterer, threads), recipe.clusterCount());
    }

    void sequence() {
        Sequencing sequencing = new Sequencing(work, routes);
        sequencing.deliverWhatIsOwed();
        int[] vehicles = VehicleMatching.match(work, routes, clusters);
        for (int cluster = 0; cluster < clusters.length && !prepared.workers().shouldStop(); cluster++) {
            if (vehicles[cluster] >= 0) {
                sequencing.fill(vehicles[cluster], clusters[cluster]);
            }
        }
    }

    void repair() {
        Repair.run(prepared, routes);
        Relocation.correct(prepared, routes, work.jobs().free());
        routes.recount();
    }

    Recipe recipe() {
        return recipe;
    }

    Routes routes() {
        return routes;
    }

    int usedVehicleCount() {
        int count = 0;
        for (int vehicle = 0; vehicle < prepared.problem().fleet().size(); vehicle++) {
            count += Math.min(1, routes.size(vehicle));
        }
        return count;
    }
}
