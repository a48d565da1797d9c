package io.github.timefoldda.internal.routing.start;

import io.github.timefoldda.internal.annealing.ElasticNet;
import io.github.timefoldda.internal.geometry.Ordering;
import io.github.timefoldda.internal.problem.Vehicle;
import io.github.timefoldda.internal.problem.Visits;
import io.github.timefoldda.internal.routing.prepare.SpaceTime;
import io.github.timefoldda.internal.routing.route.Quality;
import io.github.timefoldda.internal.routing.route.Routes;
import io.github.timefoldda.internal.routing.run.Workers;
import io.github.timefoldda.internal.routing.start.WorkEstimate.Measure;
import java.util.Arrays;

/**
 * Turns a cluster of jobs into a feasible route. A large cluster takes its order from the elastic net, and a small one
 * is built by insertion. With windows, insertion by deadline gets a try too. What does not fit is left to the repair.
 */
final class Sequencing {

    /** Up to here insertion gives as short a route as the net, in a fifth of the time. Beyond, it is quadratic. */
    private static final int MAX_INSERTED = 100;

    /** Within one vehicle, visits that are due together belong together, so time counts more than between vehicles. */
    private static final double TOUR_VELOCITY = 0.3;

    private final WorkAndFleet work;
    private final Routes routes;
    private final Visits visits;
    private final Workers workers;
    private final RouteEditor editor;

    Sequencing(WorkAndFleet work, Routes routes) {
        this.work = work;
        this.routes = routes;
        visits = routes.problem().visits();
        workers = work.prepared().workers();
        editor = new RouteEditor(work.prepared(), routes);
    }

    /** Places the deliveries whose goods are on board, before anything else takes their time. */
    void deliverWhatIsOwed() {
        for (int delivery : byDeadline(work.jobs().owed())) {
            editor.insertAll(routes.vehicleOf(visits.partner(delivery)), new int[] {delivery});
        }
    }

    void fill(int vehicle, int[] cluster) {
        int[] urgentFirst = byUrgency(vehicle, cluster);
        if (routes.size(vehicle) > 0) {
            editor.insertAll(vehicle, urgentFirst);
            return;
        }
        boolean unbroken =
                cluster.length > MAX_INSERTED && editor.appendAll(vehicle, tour(vehicle, cargo(vehicle, urgentFirst)));
        complete(vehicle, urgentFirst);
        if (!unbroken && routes.problem().isTimed() && !workers.shouldStop()) {
            tryByDeadline(vehicle, cluster, urgentFirst);
        }
    }

    private void complete(int vehicle, int[] candidates) {
        editor.insertAll(vehicle, candidates);
        editor.tidy(vehicle);
        editor.insertAll(vehicle, candidates);
    }

    private void tryByDeadline(int vehicle, int[] cluster, int[] urgentFirst) {
        Quality before = routes.quality();
        int[] route = routes.route(vehicle);
        routes.clear(vehicle);
        editor.insertAll(vehicle, byDeadline(cluster));
        complete(vehicle, urgentFirst);
        if (!routes.quality().isBetterThan(before)) {
            routes.clear(vehicle);
            for (int visit : route) {
                routes.insert(visit, routes.previous(routes.end(vehicle)));
            }
        }
    }

    private int[] byDeadline(int[] jobs) {
        double[] keys = new double[jobs.length];
        for (int index = 0; index < jobs.length; index++) {
            keys[index] = visits.latestStart(jobs[index]);
        }
        return Ordering.sorted(jobs, keys);
    }

    /** Last come the jobs that another vehicle could best take: those with wide windows, near the depot. */
    private int[] byUrgency(int vehicle, int[] cluster) {
        double[] keys = new double[cluster.length];
        for (int index = 0; index < keys.length; index++) {
            keys[index] = -routes.legCost(routes.start(vehicle), cluster[index]);
        }
        int[] jobs = Ordering.sorted(cluster, keys);
        for (int index = 0; index < keys.length; index++) {
            keys[index] = Math.min(width(jobs[index]), width(work.jobs().last(jobs[index])));
        }
        jobs = Ordering.sorted(jobs, keys);
        for (int index = 0; index < keys.length; index++) {
            keys[index] = -visits.shortfall(jobs[index]);
        }
        return Ordering.sorted(jobs, keys);
    }

    private double width(int visit) {
        return visits.latestStart(visit) - visits.earliestStart(visit);
    }

    /** The first candidates that fit into the vehicle together, in ascending order. */
    private int[] cargo(int vehicle, int[] candidates) {
        Measure[] measures = work.measures();
        double[] load = new double[measures.length];
        int[] cargo = new int[candidates.length];
        int size = 0;
        for (int job : candidates) {
            boolean fits = routes.admits(vehicle, job);
            for (int index = 0; index < load.length; index++) {
                Measure measure = measures[index];
                fits &= measure.isEstimate() || load[index] + measure.demand()[job] <= measure.room()[vehicle];
            }
            if (fits) {
                for (int index = 0; index < load.length; index++) {
                    load[index] += measures[index].demand()[job];
                }
                cargo[size++] = job;
            }
        }
        Arrays.sort(cargo, 0, size);
        return Arrays.copyOf(cargo, size);
    }

    /** Empty once stopped: the quick fill does better than a net that has not formed. */
    private int[] tour(int number, int[] cargo) {
        SpaceTime spaceTime = work.spaceTime();
        Vehicle vehicle = routes.problem().fleet().vehicle(number);
        int[] order = ElasticNet.order(
                spaceTime.points(work.jobs(), cargo, TOUR_VELOCITY, true),
                spaceTime.departure(vehicle.start(), routes.earliestDeparture(routes.start(number)), TOUR_VELOCITY),
                spaceTime.arrival(vehicle.end()),
                ElasticNet.Effort.QUICK,
                workers::shouldStop);
        for (int rank = 0; rank < order.length; rank++) {
            order[rank] = cargo[order[rank]];
        }
        return workers.shouldStop() ? new int[0] : order;
    }
}
