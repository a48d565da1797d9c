package io.github.timefoldda.internal.model;

import io.github.timefoldda.internal.problem.Problem;
import io.github.timefoldda.internal.problem.Travel;
import io.github.timefoldda.internal.problem.VehicleSpec;
import java.util.BitSet;
import java.util.Objects;

/** What the model says that routes cost, for plans that did not come from the engine. */
public final class Costs {

    private Costs() {}

    /** The fixed and travel costs of the vehicles in use, plus the prizes of the optional visits that are missing. */
    public static double of(Problem problem, int[][] routes, BitSet missing) {
        double cost = missing.stream()
                .mapToDouble(visit -> problem.visit(visit).prize())
                .filter(Double::isFinite)
                .sum();
        for (int vehicle = 0; vehicle < routes.length; vehicle++) {
            cost += routes[vehicle].length == 0 ? 0 : of(problem, problem.vehicle(vehicle), routes[vehicle]);
        }
        return cost;
    }

    public static double leg(Problem problem, int from, int to) {
        return leg(problem.travel(), from, to);
    }

    private static double leg(Travel travel, int from, int to) {
        return Problem.isFree(from, to) ? 0 : travel.cost(from, to);
    }

    private static double of(Problem problem, VehicleSpec vehicle, int[] route) {
        Travel own = Objects.requireNonNullElse(vehicle.travel(), problem.travel());
        double travel = 0;
        int previous = vehicle.start();
        for (int visit : route) {
            travel += leg(own, previous, visit);
            previous = visit;
        }
        travel += leg(own, previous, vehicle.end());
        return vehicle.fixedCost() + (vehicle.unitCost() == 0 ? 0 : vehicle.unitCost() * travel);
    }
}
