package io.github.timefoldda.internal.routing.start;

import io.github.timefoldda.internal.routing.core.Groundwork;
import io.github.timefoldda.internal.routing.core.Routes;
import io.github.timefoldda.internal.routing.core.SpaceTime;
import java.util.Arrays;
import java.util.stream.IntStream;

/** One go at a first plan, by one recipe. */
final class Attempt {

    private final Groundwork ground;
    private final Recipe recipe;
    private final Routes routes;
    private int[][] clusters = {};

    Attempt(Groundwork ground, Recipe recipe) {
        this.ground = ground;
        this.recipe = recipe;
        routes = new Routes(ground.instance(), ground.instance().keptRoutes());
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
        int[] vehicles = VehicleMatching.match(ground, routes, ranking, clusters);
        Sequencing sequencing = new Sequencing(ground, spaceTime, routes);
        for (int cluster = 0; cluster < clusters.length && !ground.workers().shouldStop(); cluster++) {
            if (vehicles[cluster] >= 0) {
                sequencing.fill(vehicles[cluster], clusters[cluster]);
            }
        }
    }

    void repair() {
        Repair.run(ground, routes);
        Misfits.correct(ground, routes);
        routes.recount();
    }

    Recipe recipe() {
        return recipe;
    }

    Routes routes() {
        return routes;
    }

    int usedVehicleCount() {
        return (int) IntStream.range(0, ground.instance().fleet().size())
                .filter(vehicle -> routes.size(vehicle) > 0)
                .count();
    }
}
