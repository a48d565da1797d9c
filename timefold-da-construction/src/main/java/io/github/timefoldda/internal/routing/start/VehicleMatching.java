package io.github.timefoldda.internal.routing.start;

import io.github.timefoldda.internal.geometry.Ordering;
import io.github.timefoldda.internal.problem.Fleet;
import io.github.timefoldda.internal.problem.Layout;
import io.github.timefoldda.internal.problem.Vehicle;
import io.github.timefoldda.internal.problem.Visits;
import io.github.timefoldda.internal.routing.prepare.Crews;
import io.github.timefoldda.internal.routing.route.Routes;
import io.github.timefoldda.internal.routing.start.WorkEstimate.Measure;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Deque;
import java.util.List;

/** Gives each cluster a vehicle of the crew that it was made for: one that has room for it, and gets there cheaply. */
final class VehicleMatching {

    /** How many of a cluster's jobs are looked at to see whether a vehicle's shift suits it. */
    private static final int SAMPLE_SIZE = 16;

    /** What a vehicle that can take none of a cluster costs, as a multiple of one that takes all. */
    private static final double MISFIT_FACTOR = 4;

    private final WorkAndFleet work;
    private final Fleet fleet;
    private final Crews crews;
    private final Layout layout;
    private final Routes routes;

    /** Per crew, the vehicles still to be had, in groups of interchangeable ones. */
    private final List<List<Deque<Integer>>> choicesOfCrew = new ArrayList<>();

    private VehicleMatching(WorkAndFleet work, Routes routes) {
        this.work = work;
        this.routes = routes;
        fleet = work.prepared().problem().fleet();
        crews = work.prepared().crews();
        layout = work.prepared().layout();
        for (int crew = 0; crew < crews.count(); crew++) {
            choicesOfCrew.add(new ArrayList<>());
        }
        int[] choiceOfType = new int[fleet.typeCount()];
        Arrays.fill(choiceOfType, -1);
        for (int vehicle : work.ranking().first(work.ranking().size())) {
            List<Deque<Integer>> choices = choicesOfCrew.get(crews.crewOf(vehicle));
            int type = fleet.typeOf(vehicle);
            boolean idle = routes.size(vehicle) == 0;
            if (idle && choiceOfType[type] >= 0) {
                choices.get(choiceOfType[type]).add(vehicle);
            } else {
                choiceOfType[type] = idle ? choices.size() : choiceOfType[type];
                choices.add(new ArrayDeque<>(List.of(vehicle)));
            }
        }
    }

    /** Returns each cluster's vehicle, or -1 for an empty cluster. The largest clusters choose first. */
    static int[] match(WorkAndFleet work, Routes routes, int[][] clusters) {
        VehicleMatching matching = new VehicleMatching(work, routes);
        double[][] loads = new double[clusters.length][];
        double[] smallness = new double[clusters.length];
        for (int cluster = 0; cluster < clusters.length; cluster++) {
            loads[cluster] = matching.load(clusters[cluster]);
            smallness[cluster] = loads[cluster].length == 0 ? 0 : -loads[cluster][0];
        }
        int[] vehicles = new int[clusters.length];
        for (int cluster : Ordering.of(smallness)) {
            int crew = matching.crews.crewOf(work.ranking().vehicle(cluster));
            vehicles[cluster] =
                    clusters[cluster].length == 0 || work.prepared().workers().shouldStop()
                            ? -1
                            : matching.take(matching.choicesOfCrew.get(crew), clusters[cluster], loads[cluster]);
        }
        return vehicles;
    }

    private double[] load(int[] cluster) {
        double[] load = new double[work.measures().length];
        for (int measure = 0; measure < load.length; measure++) {
            for (int job : cluster) {
                load[measure] += work.measures()[measure].demand()[job];
            }
        }
        return load;
    }

    private int take(List<Deque<Integer>> choices, int[] cluster, double[] load) {
        int best = choices.size() == 1 ? 0 : cheapest(choices, cluster, load);
        int vehicle = choices.get(best).remove();
        if (choices.get(best).isEmpty()) {
            choices.remove(best);
        }
        return vehicle;
    }

    private int cheapest(List<Deque<Integer>> choices, int[] cluster, double[] load) {
        double x = 0;
        double y = 0;
        for (int job : cluster) {
            x += layout.x()[job] / cluster.length;
            y += layout.y()[job] / cluster.length;
        }
        double inside = 0;
        for (int job : cluster) {
            inside += layout.distance(job, x, y);
        }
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
        return best;
    }

    private double estimateCost(int vehicle, double x, double y, double inside) {
        Vehicle kind = fleet.vehicle(vehicle);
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
        for (int index = 0; index < load.length; index++) {
            Measure measure = work.measures()[index];
            if (load[index] > measure.room()[vehicle]) {
                overflow = Math.max(overflow, 1 - measure.room()[vehicle] / load[index]);
            }
        }
        Vehicle kind = fleet.vehicle(vehicle);
        Visits visits = routes.problem().visits();
        int sampleSize = Math.min(SAMPLE_SIZE, cluster.length);
        int refused = 0;
        for (int sample = 0; sample < sampleSize; sample++) {
            int job = cluster[sample * cluster.length / sampleSize];
            boolean inShift = visits.earliestStart(work.jobs().last(job)) <= kind.shiftEnd()
                    && kind.shiftStart() <= visits.latestStart(job);
            refused += inShift ? 0 : 1;
        }
        return Math.max(overflow, (double) refused / sampleSize);
    }
}
