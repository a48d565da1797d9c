package io.github.timefoldda.internal.judge;

import io.github.timefoldda.internal.model.Checkpoint;
import io.github.timefoldda.internal.model.Costs;
import io.github.timefoldda.internal.problem.Problem;
import io.github.timefoldda.internal.problem.VehicleSpec;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.stream.IntStream;

/** Changes a user's routes and keeps track of them. Only new visits are ever added or removed: kept ones stay put. */
public final class WorkingRoutes {

    static final int NO_VEHICLE = -1;

    private final Problem problem;
    private final ScoredSolution solution;
    private final Checkpoint checkpoint;
    private final List<List<Integer>> routes = new ArrayList<>();
    private final int[] vehicleOfVisit;
    private final BitSet idle = new BitSet();
    private long scoreCount;

    public WorkingRoutes(Problem problem, ScoredSolution solution, Checkpoint checkpoint) {
        this.problem = problem;
        this.solution = solution;
        this.checkpoint = checkpoint;
        vehicleOfVisit = new int[problem.visitCount()];
        Arrays.fill(vehicleOfVisit, NO_VEHICLE);
        for (int vehicle = 0; vehicle < problem.vehicleCount(); vehicle++) {
            routes.add(new ArrayList<>());
            track(vehicle, 0, problem.vehicle(vehicle).keptVisits());
        }
    }

    /** Makes the routes equal to a plan's, with one batch per run of new visits. */
    public void write(int[][] plan) {
        boolean[] differs = new boolean[plan.length];
        for (int vehicle = 0; vehicle < plan.length; vehicle++) {
            differs[vehicle] = !Arrays.equals(plan[vehicle], route(vehicle));
            if (differs[vehicle]) {
                clear(vehicle);
            }
        }
        for (int vehicle = 0; vehicle < plan.length; vehicle++) {
            if (differs[vehicle]) {
                fill(vehicle, plan[vehicle]);
            }
        }
    }

    /** Adds the new visits of a route to a vehicle that has only its kept ones. */
    void fill(int vehicle, int[] route) {
        int from = 0;
        for (int to = 0; to <= route.length; to++) {
            if (to == route.length || problem.isKept(route[to])) {
                if (from < to) {
                    insert(vehicle, from, Arrays.copyOfRange(route, from, to));
                }
                from = to + 1;
            }
        }
    }

    void clear() {
        for (int vehicle = 0; vehicle < routes.size(); vehicle++) {
            checkpoint.check();
            clear(vehicle);
        }
    }

    /** From the tail, so that no removal has to update the visits behind it. */
    void clear(int vehicle) {
        for (int index = size(vehicle) - 1; index >= 0; index--) {
            if (!problem.isKept(visitAt(vehicle, index))) {
                remove(vehicle, index);
            }
        }
    }

    void insert(int vehicle, int index, int... visits) {
        solution.insert(vehicle, index, visits);
        track(vehicle, index, visits);
    }

    private void track(int vehicle, int index, int[] visits) {
        for (int offset = 0; offset < visits.length; offset++) {
            routes.get(vehicle).add(index + offset, visits[offset]);
            vehicleOfVisit[visits[offset]] = vehicle;
        }
        idle.set(vehicle, size(vehicle) == 0);
    }

    void remove(int vehicle, int index) {
        solution.remove(vehicle, index);
        vehicleOfVisit[routes.get(vehicle).remove(index)] = NO_VEHICLE;
        idle.set(vehicle, size(vehicle) == 0);
    }

    /** @throws Checkpoint.Terminated once the run is terminated */
    Levels score() {
        checkpoint.check();
        scoreCount++;
        return solution.score();
    }

    /** The score if the visit were added. */
    Levels scoreWith(int vehicle, int index, int visit) {
        insert(vehicle, index, visit);
        try {
            return score();
        } finally {
            remove(vehicle, index);
        }
    }

    /** The score, even once the run is terminated. */
    Levels finalScore() {
        return solution.score();
    }

    /** Lets {@link #score} answer for this long after the termination. */
    void allow(Duration time) {
        checkpoint.allow(time);
    }

    boolean isTerminated() {
        return checkpoint.isTerminated();
    }

    long scoreCount() {
        return scoreCount;
    }

    Problem problem() {
        return problem;
    }

    /** Whether the pins, the value range and the model let the vehicle take the visit. */
    boolean mayTake(int vehicle, int visit) {
        VehicleSpec spec = problem.vehicle(vehicle);
        BitSet allowed = spec.allowedVisits();
        return spec.pinnedCount() != VehicleSpec.PINNED && (allowed == null || allowed.get(visit));
    }

    int firstFreeIndex(int vehicle) {
        return problem.vehicle(vehicle).pinnedCount();
    }

    int size(int vehicle) {
        return routes.get(vehicle).size();
    }

    int visitAt(int vehicle, int index) {
        return routes.get(vehicle).get(index);
    }

    int vehicleOf(int visit) {
        return vehicleOfVisit[visit];
    }

    IntStream idleVehicles() {
        return idle.stream();
    }

    int indexOf(int vehicle, int visit) {
        return routes.get(vehicle).indexOf(visit);
    }

    int[] route(int vehicle) {
        return routes.get(vehicle).stream().mapToInt(Integer::intValue).toArray();
    }

    int[][] snapshot() {
        int[][] plan = new int[routes.size()][];
        Arrays.setAll(plan, this::route);
        return plan;
    }

    /** The visits that are on no route. */
    BitSet missing() {
        BitSet missing = new BitSet();
        missing.set(0, problem.visitCount());
        routes.forEach(route -> route.forEach(missing::clear));
        return missing;
    }

    /** What the model says that it costs to add the visit. */
    double detour(int vehicle, int index, int visit) {
        VehicleSpec spec = problem.vehicle(vehicle);
        int previous = index == 0 ? spec.start() : visitAt(vehicle, index - 1);
        int next = index == size(vehicle) ? spec.end() : visitAt(vehicle, index);
        double legs = leg(previous, visit) + leg(visit, next);
        return size(vehicle) == 0
                ? spec.fixedCost() + spec.unitCost() * legs
                : spec.unitCost() * (legs - leg(previous, next));
    }

    private double leg(int from, int to) {
        return Costs.leg(problem, from, to);
    }
}
