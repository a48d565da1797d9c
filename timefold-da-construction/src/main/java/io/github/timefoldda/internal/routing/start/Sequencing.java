package io.github.timefoldda.internal.routing.start;

import io.github.timefoldda.internal.annealing.ElasticNet;
import io.github.timefoldda.internal.problem.Fleet;
import io.github.timefoldda.internal.problem.Visits;
import io.github.timefoldda.internal.routing.prepare.PreparedRun;
import io.github.timefoldda.internal.routing.prepare.SpaceTime;
import io.github.timefoldda.internal.routing.route.Quality;
import io.github.timefoldda.internal.routing.route.Routes;
import io.github.timefoldda.internal.routing.run.Workers;
import java.util.Arrays;
import java.util.Comparator;

/**
 * Turns a cluster into a feasible route. The elastic net gives the order. Where windows break that order, insertion by
 * deadline gets a try too. What does not fit stays unplaced, for the repair.
 */
final class Sequencing {

    /** Within one vehicle, visits that are due together belong together, so time counts more than between vehicles. */
    private static final double TOUR_VELOCITY = 0.3;

    private final Routes routes;
    private final Visits visits;
    private final Fleet fleet;
    private final Workers workers;
    private final SpaceTime spaceTime;
    private final RouteEditor editor;

    Sequencing(Brief brief, Routes routes) {
        this.routes = routes;
        PreparedRun prepared = brief.prepared();
        spaceTime = brief.spaceTime();
        visits = prepared.problem().visits();
        fleet = prepared.problem().fleet();
        workers = prepared.workers();
        editor = new RouteEditor(prepared, routes);
    }

    void fill(int vehicle, int[] cluster) {
        int[] urgentFirst = byUrgency(vehicle, cluster);
        if (routes.size(vehicle) > 0) {
            editor.insertAll(vehicle, urgentFirst);
            return;
        }
        boolean unbroken = editor.appendAll(vehicle, tour(vehicle, cargo(vehicle, urgentFirst)));
        complete(vehicle, urgentFirst);
        if (!unbroken) {
            tryInstead(vehicle, () -> {
                editor.insertAll(vehicle, sorted(cluster, Comparator.comparingDouble(visits::latestStart)));
                complete(vehicle, urgentFirst);
            });
        }
    }

    private void complete(int vehicle, int[] candidates) {
        editor.insertAll(vehicle, candidates);
        editor.tidy(vehicle);
        editor.insertAll(vehicle, candidates);
    }

    private void tryInstead(int vehicle, Runnable alternative) {
        if (workers.shouldStop()) {
            return;
        }
        Quality before = routes.quality();
        int[] route = routes.route(vehicle);
        routes.clear(vehicle);
        alternative.run();
        if (!routes.quality().isBetterThan(before)) {
            routes.clear(vehicle);
            for (int visit : route) {
                routes.insert(visit, routes.previous(routes.end(vehicle)));
            }
        }
    }

    /** Last come the visits that another vehicle could best take: those with wide windows, near the depot. */
    private int[] byUrgency(int vehicle, int[] cluster) {
        int start = routes.start(vehicle);
        return sorted(
                cluster,
                Comparator.<Integer>comparingDouble(visit -> -visits.shortfall(visit))
                        .thenComparingDouble(visit -> visits.latestStart(visit) - visits.earliestStart(visit))
                        .thenComparingDouble(visit -> -routes.legCost(start, visit)));
    }

    private static int[] sorted(int[] cluster, Comparator<Integer> order) {
        return Arrays.stream(cluster)
                .boxed()
                .sorted(order)
                .mapToInt(Integer::intValue)
                .toArray();
    }

    /** The first candidates that fit into the vehicle together, in ascending order. */
    private int[] cargo(int vehicle, int[] candidates) {
        double[] room = new double[visits.dimensionCount()];
        Arrays.setAll(room, dimension -> routes.room(vehicle, dimension));
        int[] cargo = new int[candidates.length];
        int size = 0;
        for (int visit : candidates) {
            boolean fits = routes.admits(vehicle, visit);
            for (int dimension = 0; dimension < room.length; dimension++) {
                fits &= visits.demand(visit, dimension) <= room[dimension];
            }
            if (fits) {
                Arrays.setAll(room, dimension -> room[dimension] - visits.demand(visit, dimension));
                cargo[size++] = visit;
            }
        }
        Arrays.sort(cargo, 0, size);
        return Arrays.copyOf(cargo, size);
    }

    private int[] tour(int vehicle, int[] cargo) {
        int[] order = ElasticNet.order(
                spaceTime.points(cargo, TOUR_VELOCITY, true),
                spaceTime.departure(
                        fleet.vehicle(vehicle).start(), fleet.vehicle(vehicle).shiftStart(), TOUR_VELOCITY),
                spaceTime.arrival(fleet.vehicle(vehicle).end()),
                ElasticNet.Effort.QUICK,
                workers::shouldStop);
        if (workers.shouldStop()) {
            return new int[0];
        }
        return Arrays.stream(order).map(point -> cargo[point]).toArray();
    }
}
