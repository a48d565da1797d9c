package io.github.timefoldda.internal.routing.start;

import io.github.timefoldda.internal.problem.Layout;
import io.github.timefoldda.internal.problem.Vehicle;
import io.github.timefoldda.internal.problem.Visits;
import io.github.timefoldda.internal.problem.WorkingProblem;
import io.github.timefoldda.internal.routing.prepare.PreparedRun;
import io.github.timefoldda.internal.routing.route.Routes;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.Deque;
import java.util.List;
import java.util.stream.IntStream;

/** Gives each cluster a vehicle: one that may serve its visits, has room for them, and gets there cheaply. */
final class VehicleMatching {

    /** How many of a cluster's visits are looked at to see whether a vehicle suits it. */
    private static final int SAMPLE_SIZE = 16;
    /** What a vehicle that can take none of a cluster costs, as a multiple of one that takes all. */
    private static final double MISFIT_FACTOR = 4;

    private final WorkingProblem problem;
    private final Layout layout;
    private final Routes routes;
    /** The vehicles still to be had, in groups of interchangeable ones. */
    private final List<Deque<Integer>> choices = new ArrayList<>();

    private VehicleMatching(PreparedRun prepared, Routes routes, FleetRanking ranking) {
        problem = prepared.problem();
        layout = prepared.layout();
        this.routes = routes;
        int[] choiceOfType = new int[problem.fleet().typeCount()];
        Arrays.fill(choiceOfType, -1);
        for (int rank = 0; rank < ranking.size(); rank++) {
            int vehicle = ranking.vehicle(rank);
            int type = problem.fleet().typeOf(vehicle);
            if (routes.size(vehicle) > 0) {
                choices.add(new ArrayDeque<>(List.of(vehicle)));
            } else if (choiceOfType[type] < 0) {
                choiceOfType[type] = choices.size();
                choices.add(new ArrayDeque<>(List.of(vehicle)));
            } else {
                choices.get(choiceOfType[type]).add(vehicle);
            }
        }
    }

    /** Returns each cluster's vehicle, or -1 for an empty cluster. The largest clusters choose first. */
    static int[] match(PreparedRun prepared, Routes routes, FleetRanking ranking, int[][] clusters) {
        VehicleMatching matching = new VehicleMatching(prepared, routes, ranking);
        double[][] loads = Arrays.stream(clusters).map(matching::load).toArray(double[][]::new);
        int[] vehicles = new int[clusters.length];
        Arrays.fill(vehicles, -1);
        IntStream.range(0, clusters.length)
                .filter(cluster -> clusters[cluster].length > 0)
                .boxed()
                .sorted(Comparator.comparingDouble(cluster -> loads[cluster].length == 0 ? 0 : -loads[cluster][0]))
                .takeWhile(cluster -> !prepared.workers().shouldStop())
                .forEachOrdered(cluster -> vehicles[cluster] = matching.take(clusters[cluster], loads[cluster]));
        return vehicles;
    }

    private double[] load(int[] cluster) {
        double[] load = new double[problem.visits().dimensionCount()];
        Arrays.setAll(
                load,
                dimension -> Arrays.stream(cluster)
                        .mapToDouble(visit -> problem.visits().demand(visit, dimension))
                        .sum());
        return load;
    }

    private int take(int[] cluster, double[] load) {
        double x = Arrays.stream(cluster)
                .mapToDouble(visit -> layout.x()[visit])
                .average()
                .orElse(0);
        double y = Arrays.stream(cluster)
                .mapToDouble(visit -> layout.y()[visit])
                .average()
                .orElse(0);
        double inside = Arrays.stream(cluster)
                .mapToDouble(visit -> layout.distance(visit, x, y))
                .sum();
        int best = 0;
        double bestCost = Double.POSITIVE_INFINITY;
        for (int choice = 0; choice < choices.size(); choice++) {
            int vehicle = choices.get(choice).element();
            double cost = estimateCost(vehicle, x, y, inside);
            if (cost < bestCost) {
                cost *= 1 + (MISFIT_FACTOR - 1) * misfit(vehicle, cluster, load);
                best = cost < bestCost ? choice : best;
                bestCost = Math.min(cost, bestCost);
            }
        }
        int vehicle = choices.get(best).remove();
        if (choices.get(best).isEmpty()) {
            choices.remove(best);
        }
        return vehicle;
    }

    private double estimateCost(int vehicle, double x, double y, double inside) {
        Vehicle kind = problem.fleet().vehicle(vehicle);
        boolean underWay = routes.size(vehicle) > 0;
        int from = underWay ? routes.previous(routes.end(vehicle)) : kind.start();
        double distance = layout.distance(from, x, y) + inside + layout.distance(kind.end(), x, y);
        return (underWay ? 0 : kind.fixedCost())
                + kind.unitCost() * layout.costPerDistance() * distance
                + Double.MIN_NORMAL;
    }

    /** Roughly the share of the cluster that the vehicle cannot take. */
    private double misfit(int vehicle, int[] cluster, double[] load) {
        double overflow = 0;
        for (int dimension = 0; dimension < load.length; dimension++) {
            if (load[dimension] > Math.max(0, routes.room(vehicle, dimension))) {
                overflow = Math.max(overflow, 1 - routes.room(vehicle, dimension) / load[dimension]);
            }
        }
        Vehicle kind = problem.fleet().vehicle(vehicle);
        Visits visits = problem.visits();
        int sampleSize = Math.min(SAMPLE_SIZE, cluster.length);
        int refused = 0;
        for (int sample = 0; sample < sampleSize; sample++) {
            int visit = cluster[sample * cluster.length / sampleSize];
            boolean inShift =
                    visits.earliestStart(visit) <= kind.shiftEnd() && kind.shiftStart() <= visits.latestStart(visit);
            refused += inShift && kind.allows(visits.origin(visit)) ? 0 : 1;
        }
        return Math.max(overflow, (double) refused / sampleSize);
    }
}
