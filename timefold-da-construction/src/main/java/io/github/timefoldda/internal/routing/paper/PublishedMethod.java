package io.github.timefoldda.internal.routing.paper;

import io.github.timefoldda.internal.annealing.Capacities;
import io.github.timefoldda.internal.annealing.CarefulCooling;
import io.github.timefoldda.internal.annealing.ClusterAnnealing;
import io.github.timefoldda.internal.annealing.Cooling;
import io.github.timefoldda.internal.annealing.ElasticNet;
import io.github.timefoldda.internal.annealing.Points;
import io.github.timefoldda.internal.problem.Legs;
import io.github.timefoldda.internal.problem.Vehicle;
import io.github.timefoldda.internal.problem.WorkingProblem;
import io.github.timefoldda.internal.routing.ClusterObserver;
import io.github.timefoldda.internal.routing.prepare.PreparedRun;
import io.github.timefoldda.internal.routing.prepare.SpaceTime;
import io.github.timefoldda.internal.routing.route.Routes;
import io.github.timefoldda.internal.routing.run.Stopwatch;
import io.github.timefoldda.internal.routing.run.Workers;
import io.github.timefoldda.internal.routing.start.Preferences;
import java.time.Duration;
import java.util.Arrays;
import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * Cluster first, route second, both in space and time. Nothing is repaired: a visit is as late, and a vehicle as full,
 * as the annealing leaves it. New visits follow those that a route already has.
 */
public final class PublishedMethod {

    /** The paper advises the vehicles' own speed. */
    private static final double PUBLISHED_VELOCITY = 1;

    private final PreparedRun prepared;
    private final WorkingProblem problem;
    private final Workers workers;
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
        members = problem.freeVisits();
        kept = new Routes(problem, problem.keptRoutes());
        lineup = new Lineup(kept, members, preferences.clusterCount());
        space = new SpaceTime(prepared, members, lineup.openVehicles());
        velocity = Objects.requireNonNullElse(preferences.velocity(), PUBLISHED_VELOCITY);
        distanceToWindow = Boolean.TRUE.equals(preferences.distanceToWindow());
    }

    /** Returns each vehicle's visits in order, or nothing if it was stopped before the clusters were complete. */
    public Optional<int[][]> run(@Nullable ClusterObserver observer) {
        if (lineup.clusterCount() == 0) {
            return Optional.of(kept.toArrays());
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
        Points points = space.points(members, velocity, distanceToWindow);
        Capacities capacities = lineup.capacities();
        Cooling cooling = CarefulCooling.of(members.length, lineup.clusterCount(), capacities.typeCount());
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
        }
        observer.onTemperature(annealing.temperature(), annealing.centroids().count(), clusterOfVisit);
    }

    private int[][] sequence(int[][] clusters) {
        int[][] tours = new int[clusters.length][];
        workers.forEach(tours.length, true, vehicle -> tours[vehicle] = tour(vehicle, clusters[vehicle]));
        int[][] routes = new int[tours.length][];
        Arrays.setAll(routes, vehicle -> append(vehicle, tours[vehicle]));
        return routes;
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
        return Arrays.stream(order).map(point -> cluster[point]).toArray();
    }

    /** Leaves out a visit only where no road leads to it or on from it, since such a leg cannot even be scored. */
    private int[] append(int vehicle, int[] tour) {
        Legs legs = problem.legs();
        Vehicle kind = problem.fleet().vehicle(vehicle);
        int keptCount = kept.size(vehicle);
        int[] route = Arrays.copyOf(kept.route(vehicle), keptCount + tour.length);
        int size = keptCount;
        for (int visit : tour) {
            int from = size == 0 ? kind.start() : route[size - 1];
            if (Double.isFinite(legs.cost(from, visit)) && Double.isFinite(legs.cost(visit, kind.end()))) {
                route[size++] = visit;
            }
        }
        return Arrays.copyOf(route, size);
    }
}
