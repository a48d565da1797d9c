package io.github.timefoldda.internal.routing.start;

import io.github.timefoldda.internal.problem.Fleet;
import io.github.timefoldda.internal.problem.Layout;
import io.github.timefoldda.internal.problem.Vehicle;
import io.github.timefoldda.internal.problem.Visits;
import io.github.timefoldda.internal.problem.WorkingProblem;
import io.github.timefoldda.internal.routing.prepare.PreparedRun;
import io.github.timefoldda.internal.routing.route.Routes;
import java.util.Arrays;
import java.util.Comparator;
import java.util.stream.IntStream;

/** Which vehicles to fill first, and how many are needed at least. */
final class FleetRanking {

    /** Visits are not divisible, so vehicles cannot be filled to the last unit. */
    private static final double PACKING_LOSS = 0.003;

    private final WorkingProblem problem;
    private final Routes kept;
    private final double[] totalDemand;
    /** The vehicles that can take visits, the cheapest per unit of capacity first. */
    private final int[] ranked;

    FleetRanking(PreparedRun prepared, Routes kept, int[] visits) {
        problem = prepared.problem();
        this.kept = kept;
        totalDemand = new double[problem.visits().dimensionCount()];
        Arrays.setAll(
                totalDemand,
                dimension -> Arrays.stream(visits)
                        .mapToDouble(visit -> problem.visits().demand(visit, dimension))
                        .sum());
        Fleet fleet = problem.fleet();
        double tripCost = typicalTripCost(prepared.layout(), visits);
        double[] costPerShare = new double[fleet.size()];
        Arrays.setAll(costPerShare, vehicle -> {
            double fixed = kept.size(vehicle) > 0 ? 0 : fleet.vehicle(vehicle).fixedCost();
            return (fixed + fleet.vehicle(vehicle).unitCost() * tripCost) / shareOfDemand(vehicle);
        });
        ranked = IntStream.range(0, fleet.size())
                .filter(vehicle -> !fleet.vehicle(vehicle).isClosed() && shareOfDemand(vehicle) > 0)
                .boxed()
                .sorted(Comparator.comparingDouble(vehicle -> costPerShare[vehicle]))
                .mapToInt(Integer::intValue)
                .toArray();
    }

    private double typicalTripCost(Layout layout, int[] visits) {
        double sum = 0;
        for (int index = 0; index < visits.length && problem.fleet().size() > 0; index++) {
            Vehicle vehicle = problem.fleet().vehicle(index % problem.fleet().size());
            sum += layout.distance(visits[index], vehicle.start()) + layout.distance(visits[index], vehicle.end());
        }
        return Math.max(Double.MIN_NORMAL, layout.costPerDistance() * sum / Math.max(1, visits.length));
    }

    /** The mean over the dimensions of the share of all demand that the vehicle has room for. */
    private double shareOfDemand(int vehicle) {
        double sum = 0;
        for (int dimension = 0; dimension < totalDemand.length; dimension++) {
            sum += totalDemand[dimension] > 0 ? room(vehicle, dimension) / totalDemand[dimension] : 1;
        }
        return totalDemand.length == 0 ? 1 : sum / totalDemand.length;
    }

    int size() {
        return ranked.length;
    }

    int vehicle(int rank) {
        return ranked[rank];
    }

    /** Finite, and never negative. */
    double room(int vehicle, int dimension) {
        return Math.max(0, Math.min(totalDemand[dimension], kept.room(vehicle, dimension)));
    }

    double totalDemand(int dimension) {
        return totalDemand[dimension];
    }

    /** Leaves out the visits of the priorities that an overbooked fleet will not get to. */
    int[] withinReach(int[] candidates) {
        Visits visits = problem.visits();
        double[] left = new double[totalDemand.length];
        Arrays.setAll(
                left,
                dimension -> Arrays.stream(ranked)
                        .mapToDouble(vehicle -> room(vehicle, dimension))
                        .sum());
        if (IntStream.range(0, left.length).allMatch(dimension -> totalDemand[dimension] <= left[dimension])) {
            return candidates;
        }
        double lowest = Double.POSITIVE_INFINITY;
        for (int visit : Arrays.stream(candidates)
                .boxed()
                .sorted(Comparator.comparingDouble(candidate -> -visits.shortfall(candidate)))
                .toList()) {
            Arrays.setAll(left, dimension -> left[dimension] - visits.demand(visit, dimension));
            if (lowest < Double.POSITIVE_INFINITY && Arrays.stream(left).anyMatch(room -> room < 0)) {
                break;
            }
            lowest = visits.shortfall(visit);
        }
        double threshold = lowest;
        return Arrays.stream(candidates)
                .filter(visit -> visits.shortfall(visit) >= threshold)
                .toArray();
    }

    /** How many of the ranked vehicles it takes to carry the demand. */
    int countForDemand() {
        int needed = Math.min(1, ranked.length);
        for (int dimension = 0; dimension < totalDemand.length; dimension++) {
            double left = totalDemand[dimension];
            int count = 0;
            for (; count < ranked.length && left > 0; count++) {
                double room = room(ranked[count], dimension);
                left -= room >= totalDemand[dimension] ? room : room * (1 - PACKING_LOSS);
            }
            needed = Math.max(needed, count);
        }
        return needed;
    }
}
