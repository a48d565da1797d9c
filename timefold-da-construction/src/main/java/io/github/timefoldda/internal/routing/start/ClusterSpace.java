package io.github.timefoldda.internal.routing.start;

import io.github.timefoldda.internal.annealing.Capacities;
import io.github.timefoldda.internal.annealing.Points;
import io.github.timefoldda.internal.problem.Layout;
import io.github.timefoldda.internal.problem.WorkingProblem;
import io.github.timefoldda.internal.routing.prepare.PreparedRun;
import io.github.timefoldda.internal.routing.prepare.SpaceTime;
import io.github.timefoldda.internal.routing.run.Workers;
import java.util.Arrays;

/** Poses the clustering problem: visits as points in space and time, and vehicles as capacities. */
final class ClusterSpace {

    /** Where vehicles have room to spare, a cluster may still hold no more than this multiple of a fair share. */
    private static final double MAX_SHARE = 1.1;

    private final WorkingProblem problem;
    private final Layout layout;
    private final Workers workers;
    private final SpaceTime spaceTime;
    private final FleetRanking ranking;
    private final int[] members;

    ClusterSpace(PreparedRun prepared, SpaceTime spaceTime, FleetRanking ranking, int[] members) {
        problem = prepared.problem();
        layout = prepared.layout();
        workers = prepared.workers();
        this.spaceTime = spaceTime;
        this.ranking = ranking;
        this.members = members;
    }

    /** Returns the cluster of each visit of the instance, or -1. */
    int[] cluster(Recipe recipe, Clusterer clusterer) {
        int[] clusterOfPoint = recipe.clusterCount() == 0 || workers.shouldStop()
                ? new int[0]
                : clusterer.cluster(points(recipe), recipe.clusterCount(), capacities(recipe), workers::shouldStop);
        return byVisit(clusterOfPoint);
    }

    int[] byVisit(int[] clusterOfPoint) {
        int[] clusterOfVisit = new int[problem.visits().count()];
        Arrays.fill(clusterOfVisit, -1);
        for (int point = 0; point < clusterOfPoint.length; point++) {
            clusterOfVisit[members[point]] = clusterOfPoint[point];
        }
        return clusterOfVisit;
    }

    private Points points(Recipe recipe) {
        Points points = spaceTime.points(members, recipe.velocity(), recipe.distanceToWindow());
        int depot = commonDepot();
        if (depot >= 0) {
            stretchTowards(layout.x()[depot], layout.y()[depot], recipe.stretch(), points);
        }
        return points;
    }

    /** The stop that all vehicles start from, or -1. */
    private int commonDepot() {
        int depot = problem.fleet().vehicle(ranking.vehicle(0)).start();
        for (int rank = 0; rank < ranking.size(); rank++) {
            int start = problem.fleet().vehicle(ranking.vehicle(rank)).start();
            if (!layout.contains(start) || layout.distance(depot, start) > 0) {
                return -1;
            }
        }
        return depot;
    }

    /**
     * Moves points along their ray from the depot towards a ring. Visits on the way to a cluster then lie close to it,
     * as they should: serving them takes no detour. The depot becomes the origin.
     */
    private static void stretchTowards(double depotX, double depotY, double stretch, Points points) {
        double[] radius = new double[points.count()];
        for (int point = 0; point < radius.length; point++) {
            points.x()[point] -= depotX;
            points.y()[point] -= depotY;
            radius[point] = Math.sqrt(points.x()[point] * points.x()[point] + points.y()[point] * points.y()[point]);
        }
        double ring = Arrays.stream(radius).average().orElse(0);
        for (int point = 0; point < radius.length; point++) {
            double factor = radius[point] > 0 ? 1 - stretch + stretch * ring / radius[point] : 1;
            points.x()[point] *= factor;
            points.y()[point] *= factor;
        }
    }

    /** Cluster k gets the capacities of the vehicle of rank k. */
    private Capacities capacities(Recipe recipe) {
        int clusterCount = recipe.clusterCount();
        int typeCount = problem.visits().dimensionCount();
        double[] demand = new double[members.length * typeCount];
        double[] capacity = new double[clusterCount * typeCount];
        for (int type = 0; type < typeCount; type++) {
            for (int point = 0; point < members.length; point++) {
                demand[point * typeCount + type] = problem.visits().demand(members[point], type);
            }
            double supply = 0;
            for (int cluster = 0; cluster < clusterCount; cluster++) {
                supply += ranking.room(ranking.vehicle(cluster), type);
            }
            double scale = supply > 0 ? Math.min(1, MAX_SHARE * ranking.totalDemand(type) / supply) : 0;
            for (int cluster = 0; cluster < clusterCount; cluster++) {
                capacity[cluster * typeCount + type] = scale * ranking.room(ranking.vehicle(cluster), type);
            }
        }
        return Arrays.stream(demand).anyMatch(amount -> amount > 0)
                ? new Capacities(typeCount, demand, capacity, false)
                : evenCounts(clusterCount);
    }

    /** Without demands it is time that fills a vehicle, and the number of visits stands in for it. */
    private Capacities evenCounts(int clusterCount) {
        double[] demand = new double[members.length];
        double[] capacity = new double[clusterCount];
        Arrays.fill(demand, 1);
        Arrays.fill(capacity, MAX_SHARE * members.length / clusterCount);
        return new Capacities(1, demand, capacity, false);
    }
}
