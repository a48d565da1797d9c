package io.github.timefoldda.benchmark.arm;

import com.google.ortools.Loader;
import com.google.ortools.constraintsolver.Assignment;
import com.google.ortools.constraintsolver.FirstSolutionStrategy;
import com.google.ortools.constraintsolver.LocalSearchMetaheuristic;
import com.google.ortools.constraintsolver.RoutingDimension;
import com.google.ortools.constraintsolver.RoutingIndexManager;
import com.google.ortools.constraintsolver.RoutingModel;
import com.google.ortools.constraintsolver.RoutingSearchParameters;
import com.google.ortools.constraintsolver.Solver;
import com.google.ortools.constraintsolver.main;
import io.github.timefoldda.demo.instance.Instance;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;

/** The routing solver of OR-Tools: a first-solution strategy, then guided local search. It uses one thread. */
public final class OrToolsArm implements Arm {

    private final FirstSolutionStrategy.Value strategy;

    private OrToolsArm(FirstSolutionStrategy.Value strategy) {
        Loader.loadNativeLibraries();
        this.strategy = strategy;
    }

    public static OrToolsArm savings() {
        return new OrToolsArm(FirstSolutionStrategy.Value.SAVINGS);
    }

    public static OrToolsArm cheapestInsertion() {
        return new OrToolsArm(FirstSolutionStrategy.Value.PARALLEL_CHEAPEST_INSERTION);
    }

    @Override
    public Outcome construct(Instance instance, Duration limit) {
        return solve(new PlainProblem(instance), parameters(limit).setSolutionLimit(1));
    }

    @Override
    public Outcome search(Instance instance, Duration budget) {
        return solve(
                new PlainProblem(instance),
                parameters(budget).setLocalSearchMetaheuristic(LocalSearchMetaheuristic.Value.GUIDED_LOCAL_SEARCH));
    }

    @Override
    public boolean isNative() {
        return true;
    }

    private RoutingSearchParameters.Builder parameters(Duration limit) {
        return main.defaultRoutingSearchParameters().toBuilder()
                .setFirstSolutionStrategy(strategy)
                .setTimeLimit(com.google.protobuf.Duration.newBuilder()
                        .setSeconds(limit.toSeconds())
                        .setNanos(limit.toNanosPart()));
    }

    private static Outcome solve(PlainProblem problem, RoutingSearchParameters.Builder parameters) {
        RoutingIndexManager stops = new RoutingIndexManager(problem.stopCount(), problem.vehicleCount(), 0);
        RoutingModel model = new RoutingModel(stops);
        try {
            model.setArcCostEvaluatorOfAllVehicles(register(problem, stops, model, false));
            addLoads(problem, model);
            if (problem.isTimed() || problem.deliveries().length > 0) {
                addWindows(problem, stops, model);
                addPairs(problem, stops, model);
            }
            long begin = System.nanoTime();
            Assignment solution = model.solveWithParameters(parameters.build());
            return Outcome.since(begin, solution == null ? null : routes(solution, stops, model));
        } finally {
            model.delete();
            stops.delete();
        }
    }

    /** With pairs, the vehicle leaves with the depot's goods, and its load falls wherever something is unloaded. */
    private static void addLoads(PlainProblem problem, RoutingModel model) {
        boolean paired = problem.deliveries().length > 0;
        long[] change = new long[problem.stopCount()];
        for (int stop = 1; stop < change.length; stop++) {
            change[stop] += paired ? -problem.demand(stop) : problem.demand(stop);
            change[problem.pickupOf(stop)] += problem.pickupOf(stop) > 0 ? problem.demand(stop) : 0;
        }
        model.addDimension(model.registerUnaryTransitVector(change), 0, problem.capacity(), !paired, "load");
    }

    private static void addPairs(PlainProblem problem, RoutingIndexManager stops, RoutingModel model) {
        RoutingDimension time = model.getMutableDimension("time");
        Solver solver = model.solver();
        for (int stop : problem.deliveries()) {
            long pickup = stops.nodeToIndex(problem.pickupOf(stop));
            long delivery = stops.nodeToIndex(stop);
            model.addPickupAndDelivery(pickup, delivery);
            solver.addConstraint(solver.makeEquality(model.vehicleVar(pickup), model.vehicleVar(delivery)));
            solver.addConstraint(solver.makeLessOrEqual(time.cumulVar(pickup), time.cumulVar(delivery)));
        }
    }

    /** A matrix spares the solver its calls back into Java. */
    private static int register(
            PlainProblem problem, RoutingIndexManager stops, RoutingModel model, boolean withService) {
        long[][] matrix = problem.matrix();
        if (matrix == null) {
            return model.registerTransitCallback((fromIndex, toIndex) -> {
                int from = stops.indexToNode(fromIndex);
                return problem.travel(from, stops.indexToNode(toIndex)) + (withService ? problem.service(from) : 0);
            });
        }
        for (int from = 0; withService && from < matrix.length; from++) {
            long service = problem.service(from);
            for (int to = 0; to < matrix.length; to++) {
                matrix[from][to] += service;
            }
        }
        return model.registerTransitMatrix(matrix);
    }

    private static void addWindows(PlainProblem problem, RoutingIndexManager stops, RoutingModel model) {
        model.addDimension(register(problem, stops, model, true), problem.closes(0), problem.closes(0), false, "time");
        RoutingDimension time = model.getMutableDimension("time");
        for (int stop = 1; stop < problem.stopCount(); stop++) {
            time.cumulVar(stops.nodeToIndex(stop)).setRange(problem.opens(stop), problem.closes(stop));
        }
        for (int vehicle = 0; vehicle < problem.vehicleCount(); vehicle++) {
            time.cumulVar(model.start(vehicle)).setMin(problem.opens(0));
        }
    }

    private static List<List<Integer>> routes(Assignment solution, RoutingIndexManager stops, RoutingModel model) {
        List<List<Integer>> routes = new ArrayList<>();
        for (int vehicle = 0; vehicle < model.vehicles(); vehicle++) {
            List<Integer> route = new ArrayList<>();
            long index = solution.value(model.nextVar(model.start(vehicle)));
            for (; !model.isEnd(index); index = solution.value(model.nextVar(index))) {
                route.add(stops.indexToNode(index) - 1);
            }
            routes.add(route);
        }
        return routes;
    }
}
