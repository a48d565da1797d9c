package io.github.timefoldda.internal.routing.paper;

import io.github.timefoldda.internal.annealing.Capacities;
import io.github.timefoldda.internal.annealing.CarefulCooling;
import io.github.timefoldda.internal.annealing.ClusterAnnealing;
import io.github.timefoldda.internal.annealing.ElasticNet;
import io.github.timefoldda.internal.annealing.Points;
import io.github.timefoldda.internal.annealing.TemperatureSchedule;
import io.github.timefoldda.internal.problem.Vehicle;
import io.github.timefoldda.internal.problem.Visits;
import io.github.timefoldda.internal.problem.WorkingProblem;
import io.github.timefoldda.internal.routing.ClusterObserver;
import io.github.timefoldda.internal.routing.prepare.Jobs;
import io.github.timefoldda.internal.routing.prepare.PreparedRun;
import io.github.timefoldda.internal.routing.prepare.SpaceTime;
import io.github.timefoldda.internal.routing.route.Routes;
import io.github.timefoldda.internal.routing.run.Stopwatch;
import io.github.timefoldda.internal.routing.run.Workers;
import io.github.timefoldda.internal.routing.start.Preferences;
import java.time.Duration;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * Cluster first, route second, both in space and time. Nothing is repaired: a visit is as late, and a vehicle as full,
 * as the annealing leaves it. New visits follow those that a route already has. A pair is one point to the clustering, and
 * its pickup takes the earlier of the two places that the net gives it.
 */
public final class PublishedMethod {

    /** The paper advises the vehicles' own speed. */
    private static final double PUBLISHED_VELOCITY = 1;

    private final PreparedRun prepared;
    private final WorkingProblem problem;
    private final Workers workers;
    private final Jobs jobs;
    private final int[] members;
    private final Routes kept;
    private final Lineup lineup;
    private final SpaceTime space;
    private final double velocity;
    private final boolean distanceToWindow;
    private final Stopwatch clusterTime = new Stopwatch();
    private final Stopwatch sequenceTime = new Stopwatch();

    public PublishedMethod(PreparedRun prepared, Preferences preferences) {
        this.prepared = prepared;
        problem = prepared.problem();
        workers = prepared.workers();
        jobs = new Jobs(prepared);
        members = jobs.free();
        kept = new Routes(problem, problem.keptRoutes());
        lineup = new Lineup(kept, members, preferences.clusterCount());
        space = new SpaceTime(prepared, problem.freeVisits(), lineup.openVehicles());
        velocity = Objects.requireNonNullElse(preferences.velocity(), PUBLISHED_VELOCITY);
        distanceToWindow = Boolean.TRUE.equals(preferences.distanceToWindow());
    }

    /** Returns each vehicle's visits in order, or nothing if it was stopped before the clusters were complete. */
    public Optional<int[][]> run(@Nullable ClusterObserver observer) {
        if (lineup.clusterCount() == 0) {
            return Optional.of(sequence(new int[problem.fleet().size()][0]));
        }
        int[][] clusters = clusterTime.measure(() -> cluster(observer));
        return workers.wasStopped() ? Optional.empty() : Optional.of(sequenceTime.measure(() -> sequence(clusters)));
    }

    public Duration clusterTime() {
        return clusterTime.total();
    }

    public Duration sequenceTime() {
        return sequenceTime.total();
    }

    private int[][] cluster(@Nullable ClusterObserver observer) {
        Points points = space.points(jobs, members, velocity, distanceToWindow);
        Capacities capacities = lineup.capacities();
        TemperatureSchedule cooling = CarefulCooling.of(members.length, lineup.clusterCount(), capacities.typeCount());
        ClusterAnnealing annealing = new ClusterAnnealing(points, lineup.clusterCount(), capacities, cooling);
        do {
            if (observer != null) {
                show(annealing, observer);
            }
        } while (!workers.shouldStop() && annealing.cool(workers::shouldStop));
        annealing.balance(workers::shouldStop);
        return workers.wasStopped()
                ? new int[0][]
                : new Dispatch(prepared, lineup, annealing).visitsOfVehicles(members, points);
    }

    private void show(ClusterAnnealing annealing, ClusterObserver observer) {
        int[] clusterOfVisit = new int[problem.visits().count()];
        Arrays.fill(clusterOfVisit, -1);
        int[] likeliest = annealing.associations().harden();
        for (int point = 0; point < members.length; point++) {
            clusterOfVisit[problem.visits().origin(members[point])] = likeliest[point];
            clusterOfVisit[problem.visits().origin(jobs.last(members[point]))] = likeliest[point];
        }
        observer.onTemperature(annealing.temperature(), annealing.centroids().count(), clusterOfVisit);
    }

    private int[][] sequence(int[][] clusters) {
        int[][] tours = new int[clusters.length][];
        workers.forEach(
                tours.length, true, vehicle -> tours[vehicle] = tour(vehicle, visitsOf(vehicle, clusters[vehicle])));
        int[][] routes = new int[tours.length][];
        Arrays.setAll(routes, vehicle -> append(vehicle, tours[vehicle]));
        return routes;
    }

    /** The visits of the jobs, and the deliveries that the vehicle owes. */
    private int[] visitsOf(int vehicle, int[] cluster) {
        Visits visits = problem.visits();
        IntStream owed = Arrays.stream(problem.fleet().vehicle(vehicle).isClosed() ? new int[0] : kept.route(vehicle))
                .filter(visit -> visits.isPickup(visit) && !visits.isKept(visits.partner(visit)))
                .map(visits::partner);
        return IntStream.concat(owed, Arrays.stream(cluster).flatMap(job -> IntStream.of(job, jobs.last(job))))
                .sorted()
                .distinct()
                .toArray();
    }

    /** Asks for no travel, so it may run on any thread. */
    private int[] tour(int vehicle, int[] cluster) {
        Vehicle kind = problem.fleet().vehicle(vehicle);
        int last = kept.previous(kept.end(vehicle));
        int[] order = ElasticNet.order(
                space.points(cluster, velocity, distanceToWindow),
                kept.isVisit(last)
                        ? space.departure(last, kept.earliestDeparture(last), velocity)
                        : space.departure(kind.start(), kind.shiftStart(), velocity),
                space.arrival(kind.end()),
                workers.shouldStop() ? ElasticNet.Effort.QUICK : ElasticNet.Effort.CAREFUL,
                workers::shouldStop);
        return withPickupsFirst(
                Arrays.stream(order).map(point -> cluster[point]).toArray());
    }

    private int[] withPickupsFirst(int[] tour) {
        Visits visits = problem.visits();
        Set<Integer> begun = new HashSet<>();
        for (int rank = 0; rank < tour.length; rank++) {
            if (visits.isFreePair(tour[rank])) {
                int pickup = visits.isPickup(tour[rank]) ? tour[rank] : visits.partner(tour[rank]);
                tour[rank] = begun.add(pickup) ? pickup : visits.partner(pickup);
            }
        }
        return tour;
    }

    /**
     * Leaves out a visit only where no road leads to it or on from it, since such a leg cannot even be scored. Its
     * partner goes with it.
     */
    private int[] append(int vehicle, int[] tour) {
        Visits visits = problem.visits();
        int end = kept.end(vehicle);
        int[] route = Arrays.copyOf(kept.route(vehicle), kept.size(vehicle) + tour.length);
        Set<Integer> leftOut = new HashSet<>();
        int size = kept.size(vehicle);
        for (int visit : tour) {
            int from = size == 0 ? kept.start(vehicle) : route[size - 1];
            if (Double.isFinite(
                    kept.links().cost(vehicle, from, visit) + kept.links().cost(vehicle, visit, end))) {
                route[size++] = visit;
            } else if (visits.isFreePair(visit)) {
                leftOut.addAll(List.of(visit, visits.partner(visit)));
            }
        }
        return leftOut.isEmpty()
                ? Arrays.copyOf(route, size)
                : append(
                        vehicle,
                        Arrays.stream(tour)
                                .filter(visit -> !leftOut.contains(visit))
                                .toArray());
    }
}
