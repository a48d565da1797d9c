package io.github.timefoldda.scheduling;

import io.github.timefoldda.internal.annealing.Associations;
import io.github.timefoldda.internal.annealing.Capacities;
import io.github.timefoldda.internal.annealing.CarefulCooling;
import io.github.timefoldda.internal.annealing.ClusterAnnealing;
import io.github.timefoldda.internal.annealing.Points;
import io.github.timefoldda.internal.annealing.TemperatureSchedule;
import java.util.Arrays;
import java.util.stream.IntStream;

/** The paper's sections IV-A, IV-D and IV-E: shipments are points on the time axis, and vehicles their centroids. */
final class ArrivalAnnealing {

    /**
     * K equal clusters on a line form at 1/K² of the first temperature. At this share of that, no arrival moves any
     * more, although a shipment whose window holds two of them stays shared for ever.
     */
    private static final double COLD = 0.1;

    private final Workload workload;
    /** The shipments that some vehicle can carry, and the vehicles that can carry some shipment. */
    private final int[] shipments;

    private final int[] vehicles;
    /** The annealing sees the time from the first opening to the last closing as the range from -1 to 1. */
    private final double centre;

    private final double halfSpan;
    private final double[] arrivals;
    private final double[][] masses;

    /** Runs the annealing. */
    ArrivalAnnealing(Workload workload, TimeDistance distance) {
        this.workload = workload;
        boolean[] carried = new boolean[workload.typeCount()];
        boolean[] present = new boolean[workload.typeCount()];
        Arrays.stream(workload.type).forEach(type -> present[type] = true);
        for (int[] capacity : workload.capacity) {
            for (int type = 0; type < capacity.length; type++) {
                carried[type] |= capacity[type] > 0;
            }
        }
        shipments = Arrays.stream(workload.byPriority)
                .filter(shipment -> carried[workload.type[shipment]])
                .toArray();
        vehicles = IntStream.range(0, workload.vehicleCount())
                .filter(vehicle -> IntStream.range(0, present.length)
                        .anyMatch(type -> present[type] && workload.capacity[vehicle][type] > 0))
                .limit(workload.kind == Holds.Kind.UNLIMITED ? shipments.length : Integer.MAX_VALUE)
                .toArray();
        double first = Arrays.stream(workload.opens).min().orElse(0);
        double last = Arrays.stream(workload.closes).max().orElse(0);
        centre = Workload.middle(first, last);
        halfSpan = Math.max(Double.MIN_NORMAL, last / 2 - first / 2);
        arrivals = new double[workload.vehicleCount()];
        Arrays.fill(arrivals, first);
        masses = new double[workload.vehicleCount()][workload.typeCount()];
        if (vehicles.length > 0) {
            read(anneal(distance), first, last);
        }
    }

    double[] arrivals() {
        return arrivals;
    }

    /** By vehicle, then type: the sum of the shipments' associations at the last temperature. */
    double[][] masses() {
        return masses;
    }

    private ClusterAnnealing anneal(TimeDistance distance) {
        Capacities capacities = capacities();
        TemperatureSchedule cooling = CarefulCooling.of(shipments.length, vehicles.length, capacities.typeCount());
        ClusterAnnealing annealing = new ClusterAnnealing(points(distance), vehicles.length, capacities, cooling);
        double coldEnough = annealing.temperature() * COLD / vehicles.length / vehicles.length;
        boolean cooled = true;
        while (cooled
                && (annealing.temperature() > coldEnough
                        || annealing.centroids().count() < vehicles.length)) {
            cooled = annealing.cool();
        }
        annealing.balance(() -> false);
        return annealing;
    }

    private Points points(TimeDistance distance) {
        int count = shipments.length;
        Points points = new Points(
                new double[count], new double[count], new double[count], new double[count], new double[count]);
        for (int point = 0; point < count; point++) {
            double opens = (workload.opens[shipments[point]] - centre) / halfSpan;
            double closes = (workload.closes[shipments[point]] - centre) / halfSpan;
            points.time()[point] = (opens + closes) / 2;
            points.halfWindow()[point] = distance == TimeDistance.WINDOW ? (closes - opens) / 2 : 0;
            points.weight()[point] = workload.priority[shipments[point]] / workload.priority[shipments[0]];
        }
        return points;
    }

    /** A shipment weighs on the capacity of its own type alone. */
    private Capacities capacities() {
        if (workload.kind == Holds.Kind.UNLIMITED) {
            return Capacities.none();
        }
        int types = workload.typeCount();
        double[] demand = new double[shipments.length * types];
        for (int point = 0; point < shipments.length; point++) {
            demand[point * types + workload.type[shipments[point]]] = 1;
        }
        double[] capacity = new double[vehicles.length * types];
        Arrays.setAll(capacity, at -> workload.capacity[vehicles[at / types]][at % types]);
        return new Capacities(types, demand, capacity, true);
    }

    private void read(ClusterAnnealing annealing, double first, double last) {
        for (int centroid = 0; centroid < vehicles.length; centroid++) {
            double time = centre + halfSpan * annealing.centroids().time(centroid);
            arrivals[vehicles[annealing.clusterOf(centroid)]] = Math.max(first, Math.min(last, time));
        }
        Associations associations = annealing.associations();
        for (int point = 0; point < shipments.length; point++) {
            for (int rank = 0; rank < associations.candidateCount(point); rank++) {
                int vehicle = vehicles[annealing.clusterOf(associations.candidate(point, rank))];
                masses[vehicle][workload.type[shipments[point]]] += associations.probability(point, rank);
            }
        }
    }
}
