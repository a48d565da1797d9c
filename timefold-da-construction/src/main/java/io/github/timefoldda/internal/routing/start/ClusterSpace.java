package io.github.timefoldda.internal.routing.start;

import io.github.timefoldda.internal.annealing.Capacities;
import io.github.timefoldda.internal.annealing.Points;
import io.github.timefoldda.internal.problem.Instance;
import io.github.timefoldda.internal.problem.Layout;
import io.github.timefoldda.internal.problem.Visits;
import io.github.timefoldda.internal.routing.core.Groundwork;
import io.github.timefoldda.internal.routing.core.Workers;
import java.util.Arrays;

/** Poses the clustering problem: visits as points in space and time, and vehicles as capacities. */
final class ClusterSpace {

    /** Where vehicles have room to spare, a cluster may still hold no more than this multiple of a fair share. */
    private static final double MAX_SHARE = 1.3;

    private final Instance instance;
    private final Layout layout;
    private final Workers workers;
    private final FleetRanking ranking;
    private final int[] members;
    /** Each member's window, cut down to the time in which any vehicle works and any window opens or closes. */
    private final double[] opens;

    private final double[] closes;
    private double first = Double.POSITIVE_INFINITY;
    private double last = Double.NEGATIVE_INFINITY;

    ClusterSpace(Groundwork ground, FleetRanking ranking, int[] members) {
        instance = ground.instance();
        layout = ground.layout();
        workers = ground.workers();
        this.ranking = ranking;
        this.members = members;
        Visits visits = instance.visits();
        for (int rank = 0; rank < ranking.size(); rank++) {
            first = Math.min(
                    first, instance.fleet().vehicle(ranking.vehicle(rank)).shiftStart());
        }
        last = first;
        for (int visit : members) {
            last = Math.max(
                    last,
                    Double.isFinite(visits.latestStart(visit))
                            ? visits.latestStart(visit)
                            : visits.earliestStart(visit));
        }
        opens = Arrays.stream(members)
                .mapToDouble(visit -> Math.max(first, visits.earliestStart(visit)))
                .toArray();
        closes = Arrays.stream(members)
                .mapToDouble(visit -> Math.max(first, Math.min(last, visits.latestStart(visit))))
                .toArray();
    }

    /** Returns the cluster of each visit of the instance, or -1. */
    int[] cluster(Recipe recipe, Clusterer clusterer) {
        int[] clusterOfPoint = recipe.clusterCount() == 0 || workers.shouldStop()
                ? new int[0]
                : clusterer.cluster(points(recipe), recipe.clusterCount(), capacities(recipe), workers::shouldStop);
        return byVisit(clusterOfPoint);
    }

    int[] byVisit(int[] clusterOfPoint) {
        int[] clusterOfVisit = new int[instance.visits().count()];
        Arrays.fill(clusterOfVisit, -1);
        for (int point = 0; point < clusterOfPoint.length; point++) {
            clusterOfVisit[members[point]] = clusterOfPoint[point];
        }
        return clusterOfVisit;
    }

    private Points points(Recipe recipe) {
        int count = members.length;
        Points points = new Points(
                new double[count], new double[count], new double[count], new double[count], new double[count]);
        double velocity = instance.problem().isTimed() ? recipe.velocity() * layout.speed() : 0;
        for (int point = 0; point < count; point++) {
            points.x()[point] = layout.x()[members[point]];
            points.y()[point] = layout.y()[members[point]];
            points.time()[point] = velocity * ((opens[point] + closes[point]) / 2 - first);
            points.halfWindow()[point] = recipe.distanceToWindow() ? velocity * (closes[point] - opens[point]) / 2 : 0;
            points.weight()[point] = instance.visits().priority(members[point]);
        }
        int depot = commonDepot();
        if (depot >= 0) {
            stretchTowards(layout.x()[depot], layout.y()[depot], recipe.stretch(), points);
        }
        return points;
    }

    /** The stop that all vehicles start from, or -1. */
    private int commonDepot() {
        int depot = instance.fleet().vehicle(ranking.vehicle(0)).start();
        for (int rank = 0; rank < ranking.size(); rank++) {
            int start = instance.fleet().vehicle(ranking.vehicle(rank)).start();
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

    static final int SLOTS = 4;

    /** Cluster k gets the capacities of the vehicle of rank k. */
    private Capacities capacities(Recipe recipe) {
        int clusterCount = recipe.clusterCount();
        int dimensionCount = instance.visits().dimensionCount();
        int slotCount = recipe.slots() > 0 ? SLOTS : 0;
        int typeCount = Math.max(1, dimensionCount + slotCount);
        double[] demand = new double[members.length * typeCount];
        double[] capacity = new double[clusterCount * typeCount];
        for (int dimension = 0; dimension < dimensionCount; dimension++) {
            for (int point = 0; point < members.length; point++) {
                demand[point * typeCount + dimension] = instance.visits().demand(members[point], dimension);
            }
            double supply = 0;
            for (int cluster = 0; cluster < clusterCount; cluster++) {
                supply += ranking.room(ranking.vehicle(cluster), dimension);
            }
            double scale = supply > 0 ? Math.min(1, MAX_SHARE * ranking.totalDemand(dimension) / supply) : 0;
            for (int cluster = 0; cluster < clusterCount; cluster++) {
                capacity[cluster * typeCount + dimension] = scale * ranking.room(ranking.vehicle(cluster), dimension);
            }
        }
        for (int slot = 0; slot < slotCount; slot++) {
            double width = (last - first) / slotCount;
            double from = first + slot * width;
            double total = 0;
            for (int point = 0; point < members.length; point++) {
                double length = closes[point] - opens[point] + 1e-9;
                double overlap =
                        Math.max(0, Math.min(from + width, closes[point] + 1e-9) - Math.max(from, opens[point]));
                demand[point * typeCount + dimensionCount + slot] = overlap / length;
                total += overlap / length;
            }
            for (int cluster = 0; cluster < clusterCount; cluster++) {
                capacity[cluster * typeCount + dimensionCount + slot] = recipe.slots() * total / clusterCount;
            }
        }
        return new Capacities(typeCount, demand, capacity, false);
    }
}
