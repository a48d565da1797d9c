package io.github.timefoldda.internal.routing;

import static org.assertj.core.api.Assertions.assertThat;

import io.github.timefoldda.internal.problem.Problem;
import io.github.timefoldda.internal.problem.VehicleSpec;
import io.github.timefoldda.internal.problem.VisitSpec;
import java.util.Arrays;
import java.util.BitSet;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Judges routes by driving them, from the problem's own statement and with none of the engine's code. */
public record Oracle(Problem problem) {

    public boolean isFeasible(int vehicle, int[] route) {
        VehicleSpec spec = problem.vehicle(vehicle);
        for (int dimension = 0; dimension < problem.dimensionCount(); dimension++) {
            double load = 0;
            for (int visit : route) {
                load += problem.visit(visit).demand()[dimension];
            }
            if (load > spec.capacity()[dimension]) {
                return false;
            }
        }
        return route.length == 0
                || ((spec.allowedVisits() == null || Arrays.stream(route).allMatch(spec.allowedVisits()::get))
                        && Double.isFinite(cost(vehicle, route))
                        && isOnTime(spec, route));
    }

    /** A later departure never lengthens the route, so this searches the last whole minute that is on time. */
    private boolean isOnTime(VehicleSpec spec, int[] route) {
        double departure = spec.shiftStart();
        for (double step = 4096; Double.isFinite(spec.maxDuration()) && step >= 1; step /= 2) {
            departure += Double.isNaN(end(spec, route, departure + step)) ? 0 : step;
        }
        return end(spec, route, departure) - departure <= spec.maxDuration();
    }

    /** NaN if anything is late. */
    private double end(VehicleSpec spec, int[] route, double departure) {
        double clock = departure;
        int place = spec.start();
        for (int visit : route) {
            VisitSpec stop = problem.visit(visit);
            clock = Math.max(clock + time(place, visit), stop.earliestStart());
            if (clock > stop.latestStart()) {
                return Double.NaN;
            }
            clock += stop.serviceTime();
            place = visit;
        }
        clock += time(place, spec.end());
        return clock > spec.shiftEnd() ? Double.NaN : clock;
    }

    private double time(int from, int to) {
        return from == Problem.NOWHERE || to == Problem.NOWHERE
                ? 0
                : problem.travel().time(from, to);
    }

    private double distance(int from, int to) {
        return from == Problem.NOWHERE || to == Problem.NOWHERE
                ? 0
                : problem.travel().cost(from, to);
    }

    public double cost(int vehicle, int[] route) {
        VehicleSpec spec = problem.vehicle(vehicle);
        double distance = 0;
        for (int index = 0; index < route.length; index++) {
            distance += distance(index == 0 ? spec.start() : route[index - 1], route[index]);
        }
        return route.length == 0
                ? 0
                : spec.fixedCost() + spec.unitCost() * (distance + distance(route[route.length - 1], spec.end()));
    }

    /** Routes and forgone prizes. */
    public double cost(int[][] routes) {
        return IntStream.range(0, routes.length)
                        .mapToDouble(vehicle -> cost(vehicle, routes[vehicle]))
                        .sum()
                + missing(routes)
                        .mapToDouble(VisitSpec::prize)
                        .filter(Double::isFinite)
                        .sum();
    }

    /** The priority of the required visits on no route. */
    public double shortfall(int[][] routes) {
        return missing(routes)
                .filter(visit -> visit.prize() == VisitSpec.REQUIRED)
                .mapToDouble(VisitSpec::priority)
                .sum();
    }

    private Stream<VisitSpec> missing(int[][] routes) {
        BitSet served = new BitSet();
        Arrays.stream(routes).flatMapToInt(Arrays::stream).forEach(served::set);
        return IntStream.range(0, problem.visitCount())
                .filter(visit -> !served.get(visit))
                .mapToObj(problem::visit);
    }

    /** Every route is feasible, every visit is placed once or reported, and the cost is right. */
    public void verify(Plan plan) {
        for (int vehicle = 0; vehicle < problem.vehicleCount(); vehicle++) {
            assertThat(isFeasible(vehicle, plan.routes()[vehicle]))
                    .as("route %d is feasible", vehicle)
                    .isTrue();
        }
        int[] mentioned = IntStream.concat(
                        Arrays.stream(plan.routes()).flatMapToInt(Arrays::stream),
                        plan.unplaced().stream().mapToInt(Plan.Unplaced::visit))
                .sorted()
                .toArray();
        assertThat(mentioned).isEqualTo(IntStream.range(0, problem.visitCount()).toArray());
        assertThat(plan.cost()).isEqualTo(cost(plan.routes()));
    }
}
