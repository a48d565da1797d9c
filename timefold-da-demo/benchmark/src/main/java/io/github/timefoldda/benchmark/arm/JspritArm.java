package io.github.timefoldda.benchmark.arm;

import com.graphhopper.jsprit.core.algorithm.VehicleRoutingAlgorithm;
import com.graphhopper.jsprit.core.algorithm.box.Jsprit;
import com.graphhopper.jsprit.core.problem.Location;
import com.graphhopper.jsprit.core.problem.VehicleRoutingProblem;
import com.graphhopper.jsprit.core.problem.cost.AbstractForwardVehicleRoutingTransportCosts;
import com.graphhopper.jsprit.core.problem.driver.Driver;
import com.graphhopper.jsprit.core.problem.job.Service;
import com.graphhopper.jsprit.core.problem.job.Shipment;
import com.graphhopper.jsprit.core.problem.solution.VehicleRoutingProblemSolution;
import com.graphhopper.jsprit.core.problem.vehicle.Vehicle;
import com.graphhopper.jsprit.core.problem.vehicle.VehicleImpl;
import com.graphhopper.jsprit.core.problem.vehicle.VehicleType;
import com.graphhopper.jsprit.core.problem.vehicle.VehicleTypeImpl;
import com.graphhopper.jsprit.core.util.Solutions;
import io.github.timefoldda.demo.instance.Instance;
import java.time.Duration;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.TimeUnit;
import org.jspecify.annotations.Nullable;

/** jsprit's default algorithm with fast regret insertion, on all cores. */
public final class JspritArm implements Arm {

    /** jsprit looks at the clock between iterations only, and may overrun its budget by this factor. */
    private static final int OVERRUN = 2;

    /** jsprit cools its acceptance over its count of iterations, so the count is left at its default. */
    private static final int ITERATIONS = 2000;

    @Override
    public Outcome construct(Instance instance, Duration limit) {
        return solve(new PlainProblem(instance), Duration.ZERO, limit);
    }

    @Override
    public Outcome search(Instance instance, Duration budget) {
        return solve(new PlainProblem(instance), budget, budget.multipliedBy(OVERRUN));
    }

    private static Outcome solve(PlainProblem problem, Duration budget, Duration limit) {
        Costs costs = new Costs(problem);
        VehicleRoutingProblem model = model(problem, costs);
        int threadCount = Runtime.getRuntime().availableProcessors();
        ExecutorService threads = Executors.newFixedThreadPool(threadCount);
        CompletableFuture<Void> alarm = CompletableFuture.runAsync(
                () -> costs.expired = true, CompletableFuture.delayedExecutor(limit.toMillis(), TimeUnit.MILLISECONDS));
        long begin = System.nanoTime();
        try {
            VehicleRoutingAlgorithm algorithm = Jsprit.Builder.newInstance(model)
                    .setProperty(Jsprit.Parameter.FAST_REGRET, "true")
                    .setExecutorService(threads, threadCount)
                    .buildAlgorithm();
            algorithm.setMaxIterations(budget.isZero() ? 0 : ITERATIONS);
            algorithm.setPrematureAlgorithmTermination(found -> System.nanoTime() - begin >= budget.toNanos());
            return Outcome.since(begin, routes(Solutions.bestOf(algorithm.searchSolutions())));
        } catch (RuntimeException e) {
            if (!costs.expired) {
                throw e;
            }
            return Outcome.since(begin, null);
        } finally {
            alarm.cancel(false);
            threads.shutdownNow();
        }
    }

    private static VehicleRoutingProblem model(PlainProblem problem, Costs costs) {
        VehicleRoutingProblem.Builder builder = VehicleRoutingProblem.Builder.newInstance()
                .setFleetSize(VehicleRoutingProblem.FleetSize.FINITE)
                .setRoutingCost(costs);
        VehicleType type = VehicleTypeImpl.Builder.newInstance("truck")
                .addCapacityDimension(0, (int) Math.min(Integer.MAX_VALUE / 2, problem.capacity() / problem.loadUnit()))
                .build();
        for (int vehicle = 0; vehicle < problem.vehicleCount(); vehicle++) {
            builder.addVehicle(VehicleImpl.Builder.newInstance(Integer.toString(vehicle))
                    .setType(type)
                    .setStartLocation(Location.newInstance(0))
                    .setEarliestStart((double) problem.opens(0))
                    .setLatestArrival((double) problem.closes(0))
                    .build());
        }
        for (int stop = 1; stop < problem.stopCount(); stop++) {
            if (problem.pickupOf(stop) > 0) {
                builder.addJob(shipment(problem, problem.pickupOf(stop), stop));
            } else if (!problem.isPaired(stop)) {
                builder.addJob(Service.Builder.newInstance(Integer.toString(stop))
                        .setLocation(Location.newInstance(stop))
                        .addSizeDimension(0, Math.toIntExact(problem.demand(stop) / problem.loadUnit()))
                        .setServiceTime((double) problem.service(stop))
                        .addTimeWindow((double) problem.opens(stop), (double) problem.closes(stop))
                        .build());
            }
        }
        return builder.build();
    }

    private static Shipment shipment(PlainProblem problem, int pickup, int delivery) {
        return Shipment.Builder.newInstance(Integer.toString(delivery))
                .addSizeDimension(0, Math.toIntExact(problem.demand(delivery) / problem.loadUnit()))
                .setPickupLocation(Location.newInstance(pickup))
                .setPickupServiceTime((double) problem.service(pickup))
                .addPickupTimeWindow((double) problem.opens(pickup), (double) problem.closes(pickup))
                .setDeliveryLocation(Location.newInstance(delivery))
                .setDeliveryServiceTime((double) problem.service(delivery))
                .addDeliveryTimeWindow((double) problem.opens(delivery), (double) problem.closes(delivery))
                .build();
    }

    private static List<List<Integer>> routes(VehicleRoutingProblemSolution solution) {
        return solution.getRoutes().stream()
                .map(route -> route.getActivities().stream()
                        .map(activity -> activity.getLocation().getIndex() - 1)
                        .toList())
                .toList();
    }

    /** jsprit cannot be stopped while it constructs, so its travel function ends a run that is past the limit. */
    private static final class Costs extends AbstractForwardVehicleRoutingTransportCosts {

        private final PlainProblem problem;
        private final long @Nullable [][] matrix;
        private volatile boolean expired;

        Costs(PlainProblem problem) {
            this.problem = problem;
            matrix = problem.matrix();
        }

        private double travel(Location from, Location to) {
            if (expired) {
                throw new IllegalStateException("The time is up.");
            }
            return (double)
                    (matrix == null
                            ? problem.travel(from.getIndex(), to.getIndex())
                            : matrix[from.getIndex()][to.getIndex()]);
        }

        @Override
        public double getDistance(Location from, Location to, double departure, Vehicle vehicle) {
            return travel(from, to);
        }

        @Override
        public double getTransportTime(Location from, Location to, double departure, Driver driver, Vehicle vehicle) {
            return travel(from, to);
        }

        @Override
        public double getTransportCost(Location from, Location to, double departure, Driver driver, Vehicle vehicle) {
            return travel(from, to);
        }
    }
}
