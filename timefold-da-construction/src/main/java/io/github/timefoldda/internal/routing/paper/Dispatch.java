package io.github.timefoldda.internal.routing.paper;

import io.github.timefoldda.internal.annealing.Centroids;
import io.github.timefoldda.internal.annealing.ClusterAnnealing;
import io.github.timefoldda.internal.annealing.Points;
import io.github.timefoldda.internal.problem.Fleet;
import io.github.timefoldda.internal.problem.Vehicle;
import io.github.timefoldda.internal.problem.Visits;
import io.github.timefoldda.internal.routing.prepare.PreparedRun;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.Deque;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** Hands the finished clusters to vehicles. The paper knows one depot, and no vehicle that refuses a visit. */
final class Dispatch {

    private final PreparedRun prepared;
    private final Fleet fleet;
    private final Lineup lineup;
    private final ClusterAnnealing annealing;
    private final Centroids centroids;
    private final int[] vehicleOfCentroid;

    /** Each cluster goes to the nearest of the vehicles that have the capacities it was annealed for. */
    Dispatch(PreparedRun prepared, Lineup lineup, ClusterAnnealing annealing) {
        this.prepared = prepared;
        this.lineup = lineup;
        this.annealing = annealing;
        fleet = prepared.problem().fleet();
        centroids = annealing.centroids();
        Map<List<Double>, Map<Integer, Deque<Integer>>> byRoomsAndType = new HashMap<>();
        for (int vehicle : lineup.openVehicles()) {
            byRoomsAndType
                    .computeIfAbsent(lineup.rooms(vehicle), rooms -> new LinkedHashMap<>())
                    .computeIfAbsent(fleet.typeOf(vehicle), type -> new ArrayDeque<>())
                    .add(vehicle);
        }
        vehicleOfCentroid = new int[centroids.count()];
        for (int centroid = 0; centroid < centroids.count(); centroid++) {
            List<Double> rooms = lineup.rooms(lineup.openVehicles()[annealing.clusterOf(centroid)]);
            vehicleOfCentroid[centroid] = takeNearest(byRoomsAndType.getOrDefault(rooms, Map.of()), centroid);
        }
    }

    private int takeNearest(Map<Integer, Deque<Integer>> byType, int centroid) {
        Deque<Integer> nearest = Collections.min(
                byType.values(), Comparator.comparingDouble(vehicles -> roundTrip(vehicles.element(), centroid)));
        int vehicle = nearest.remove();
        if (nearest.isEmpty()) {
            byType.remove(fleet.typeOf(vehicle));
        }
        return vehicle;
    }

    private double roundTrip(int number, int centroid) {
        Vehicle vehicle = fleet.vehicle(number);
        return prepared.layout().distance(vehicle.start(), centroids.x(centroid), centroids.y(centroid))
                + prepared.layout().distance(vehicle.end(), centroids.x(centroid), centroids.y(centroid));
    }

    /** Returns each vehicle's new jobs. A job that no vehicle may serve is in none of the lists. */
    int[][] visitsOfVehicles(int[] members, Points points) {
        List<List<Integer>> visits = new ArrayList<>();
        for (int vehicle = 0; vehicle < fleet.size(); vehicle++) {
            visits.add(new ArrayList<>());
        }
        int[] likeliest = annealing.associations().harden();
        for (int point = 0; point < members.length; point++) {
            int vehicle = vehicleOfCentroid[likeliest[point]];
            if (!allows(vehicle, members[point])) {
                vehicle = prepared.workers().shouldStop() ? -1 : nearestAllowed(points, point, members[point]);
            }
            if (vehicle >= 0) {
                visits.get(vehicle).add(members[point]);
            }
        }
        return visits.stream()
                .map(list -> list.stream().mapToInt(Integer::intValue).toArray())
                .toArray(int[][]::new);
    }

    private boolean allows(int vehicle, int job) {
        Visits visits = prepared.problem().visits();
        return fleet.vehicle(vehicle).allows(visits.origin(job))
                && (!visits.isPickup(job) || fleet.vehicle(vehicle).allows(visits.origin(visits.partner(job))));
    }

    /** The vehicle of the nearest cluster that may serve the visit, else one without a cluster, else -1. */
    private int nearestAllowed(Points points, int point, int job) {
        int best = -1;
        double nearest = Double.POSITIVE_INFINITY;
        for (int centroid = 0; centroid < centroids.count(); centroid++) {
            double distance = points.squaredDistance(
                    point, centroids.x(centroid), centroids.y(centroid), centroids.time(centroid));
            if (distance < nearest && allows(vehicleOfCentroid[centroid], job)) {
                nearest = distance;
                best = vehicleOfCentroid[centroid];
            }
        }
        return best >= 0
                ? best
                : Arrays.stream(lineup.openVehicles())
                        .filter(vehicle -> allows(vehicle, job))
                        .findFirst()
                        .orElse(-1);
    }
}
