package io.github.timefoldda.internal.routing.paper;

import io.github.timefoldda.internal.annealing.Capacities;
import io.github.timefoldda.internal.problem.Fleet;
import io.github.timefoldda.internal.problem.Visits;
import io.github.timefoldda.internal.routing.route.Routes;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** The vehicles that get a cluster, and the capacities that the clusters' masses are drawn to. */
final class Lineup {

    private final Routes kept;
    private final int[] members;
    private final double[] totalDemand;
    private final int[] open;
    private final int clusterCount;

    /** The paper uses every vehicle. Where fewer are asked for, the roomiest go. */
    Lineup(Routes kept, int[] members, @Nullable Integer wantedCount) {
        this.kept = kept;
        this.members = members;
        Visits visits = kept.problem().visits();
        totalDemand = new double[visits.dimensionCount()];
        Arrays.setAll(
                totalDemand,
                dimension -> Arrays.stream(members)
                        .mapToDouble(visit -> visits.demand(visit, dimension))
                        .sum());
        Fleet fleet = kept.problem().fleet();
        double[] share = IntStream.range(0, fleet.size())
                .mapToDouble(this::shareOfDemand)
                .toArray();
        open = IntStream.range(0, fleet.size())
                .filter(vehicle -> !fleet.vehicle(vehicle).isClosed())
                .boxed()
                .sorted(Comparator.comparingDouble(vehicle -> -share[vehicle]))
                .mapToInt(Integer::intValue)
                .toArray();
        int withRoom =
                (int) Arrays.stream(open).filter(vehicle -> share[vehicle] > 0).count();
        int most = Math.min(members.length, withRoom > 0 ? withRoom : open.length);
        clusterCount = wantedCount == null ? most : Math.min(most, wantedCount);
    }

    private double shareOfDemand(int vehicle) {
        return IntStream.range(0, totalDemand.length)
                .mapToDouble(
                        dimension -> totalDemand[dimension] > 0 ? room(vehicle, dimension) / totalDemand[dimension] : 0)
                .sum();
    }

    int clusterCount() {
        return clusterCount;
    }

    /** All vehicles that take visits. Cluster k has the capacities of entry k. */
    int[] openVehicles() {
        return open;
    }

    /** Vehicles with equal rooms can swap their clusters. */
    List<Double> rooms(int vehicle) {
        return IntStream.range(0, totalDemand.length)
                .mapToObj(dimension -> room(vehicle, dimension))
                .toList();
    }

    /** Each capacity dimension is a shipment type. One in which every vehicle could carry all is no constraint. */
    Capacities capacities() {
        int[] binding = IntStream.range(0, totalDemand.length)
                .filter(dimension -> Arrays.stream(open, 0, clusterCount)
                        .anyMatch(vehicle -> room(vehicle, dimension) < totalDemand[dimension]))
                .toArray();
        int types = binding.length;
        double[] demand = new double[members.length * types];
        Arrays.setAll(demand, at -> kept.problem().visits().demand(members[at / types], binding[at % types]));
        double[] capacity = new double[clusterCount * types];
        Arrays.setAll(capacity, at -> room(open[at / types], binding[at % types]));
        return new Capacities(types, demand, capacity, true);
    }

    private double room(int vehicle, int dimension) {
        return Math.max(0, Math.min(totalDemand[dimension], kept.room(vehicle, dimension)));
    }
}
