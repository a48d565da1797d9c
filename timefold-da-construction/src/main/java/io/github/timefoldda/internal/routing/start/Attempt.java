package io.github.timefoldda.internal.routing.start;

import io.github.timefoldda.internal.routing.prepare.PreparedRun;
import io.github.timefoldda.internal.routing.prepare.SpaceTime;
import io.github.timefoldda.internal.routing.route.Routes;
import java.util.Arrays;
import java.util.stream.IntStream;

/** One go at a first plan, by one recipe. */
final class Attempt {

    private final PreparedRun prepared;
    private final Recipe recipe;
    private final Routes routes;
    private int[][] clusters = {};

    Attempt(PreparedRun prepared, Recipe recipe) {
        this.prepared = prepared;
        this.recipe = recipe;
        routes = new Routes(prepared.problem(), prepared.problem().keptRoutes());
    }

    /** Asks for no travel, so it may run on any thread. */
    void cluster(ClusterSpace space, Clusterer clusterer) {
        int[] clusterOfVisit = space.cluster(recipe, clusterer);
        int[] size = new int[recipe.clusterCount()];
        Arrays.stream(clusterOfVisit).filter(cluster -> cluster >= 0).forEach(cluster -> size[cluster]++);
        clusters = Arrays.stream(size).mapToObj(int[]::new).toArray(int[][]::new);
        for (int visit = clusterOfVisit.length - 1; visit >= 0; visit--) {
            int cluster = clusterOfVisit[visit];
            if (cluster >= 0) {
                clusters[cluster][--size[cluster]] = visit;
            }
        }
    }

    void sequence(SpaceTime spaceTime, FleetRanking ranking) {
        int[] vehicles = VehicleMatching.match(prepared, routes, ranking, clusters);
        Sequencing sequencing = new Sequencing(prepared, spaceTime, routes);
        for (int cluster = 0; cluster < clusters.length && !prepared.workers().shouldStop(); cluster++) {
            if (vehicles[cluster] >= 0) {
                sequencing.fill(vehicles[cluster], clusters[cluster]);
            }
        }
    }

    void repair() {
        Repair.run(prepared, routes);
        Relocation.correct(prepared, routes);
        routes.recount();
    }

    Recipe recipe() {
        return recipe;
    }

    Routes routes() {
        return routes;
    }

    int usedVehicleCount() {
        return (int) IntStream.range(0, prepared.problem().fleet().size())
                .filter(vehicle -> routes.size(vehicle) > 0)
                .count();
    }
}
