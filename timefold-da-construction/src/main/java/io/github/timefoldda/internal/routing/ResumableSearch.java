package io.github.timefoldda.internal.routing;

import io.github.timefoldda.internal.problem.PairSpec;
import io.github.timefoldda.internal.problem.Problem;
import io.github.timefoldda.internal.problem.VehicleSpec;
import io.github.timefoldda.internal.problem.WorkingProblem;
import io.github.timefoldda.internal.routing.move.Shedding;
import io.github.timefoldda.internal.routing.polish.EndlessPolish;
import io.github.timefoldda.internal.routing.prepare.Preparation;
import io.github.timefoldda.internal.routing.prepare.PreparedRun;
import io.github.timefoldda.internal.routing.route.Quality;
import io.github.timefoldda.internal.routing.route.Routes;
import io.github.timefoldda.internal.routing.run.Workers;
import io.github.timefoldda.internal.routing.start.QuickFill;
import io.github.timefoldda.internal.routing.start.Repair;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Improves any plan for as long as it is called, one short slice of work at a time. Its set-up is sliced too. The same
 * calls give the same plans whatever the thread count, and no thread outlives a call.
 *
 * <p>Of the problem's kept visits, only the pinned ones stay. Plans are in the problem's own numbers.
 */
public final class ResumableSearch {

    /** A slice of the set-up: about 10 ms of a simple travel function. The first ones are shorter, since code is cold. */
    private static final int LEGS_PER_SLICE = 200_000;

    private static final int LEGS_IN_FIRST_SLICE = 20_000;

    /** Up to this many visits on no route are placed with care. More would overrun a slice, and are placed in haste. */
    private static final int MAX_REPAIRED = 50;

    private final Problem problem;
    private final Workers workers;
    private int legsPerSlice = LEGS_IN_FIRST_SLICE;
    private @Nullable Preparation preparation;
    private @Nullable PreparedRun prepared;
    private @Nullable EndlessPolish polish;

    /** The plan that the next slice must start from, if any. */
    private int @Nullable [][] given;

    private boolean startBrokeRules;
    private int[][] best;
    private int[][] bestInWorkingNumbers = {};
    private Quality bestQuality = new Quality(Double.NaN, Double.NaN);

    /**
     * Does no work yet.
     *
     * @param routes per vehicle, its visits in order; no visit twice
     */
    public ResumableSearch(Problem problem, int[][] routes, int threadCount) {
        this.problem = problem;
        workers = new Workers(threadCount, () -> false);
        given = routes;
        best = routes;
    }

    /** Forgets all plans so far, and goes on from this one. What was set up is kept. */
    public void restartFrom(int[][] routes) {
        given = routes;
        best = routes;
    }

    /**
     * Does one slice of work, and returns whether {@link #bestRoutes} has changed: to a better plan, or from a given
     * one that broke the rules to one that keeps them.
     *
     * @throws IllegalArgumentException if a travel cost or time is negative or not a number
     */
    public boolean advance() {
        if (preparation == null) {
            preparation = new Preparation(withPinsOnly(problem), workers);
        } else if (prepared == null) {
            prepared = preparation.advance(legsPerSlice);
            legsPerSlice = Math.min(LEGS_PER_SLICE, legsPerSlice + legsPerSlice / 2);
        } else if (given != null) {
            return begin(prepared, given);
        } else if (polish != null) {
            polish.advance();
            return takeBest(prepared.problem(), polish);
        }
        return false;
    }

    /** Whether the given plan has been read. Until then the best plan is that one, and nothing is known about it. */
    public boolean isReady() {
        return given == null;
    }

    /** Whether the given plan broke a rule, so that visits had to come off its routes. */
    public boolean startBrokeRules() {
        return startBrokeRules;
    }

    /** Per vehicle, its visits in order. The arrays must not be changed. */
    public int[][] bestRoutes() {
        return best;
    }

    /** As {@link Plan#cost}. */
    public double bestCost() {
        return bestQuality.cost();
    }

    /** The summed priority of the required visits on no route. It outranks the cost. */
    public double bestShortfall() {
        return bestQuality.shortfall();
    }

    /** The visits closest to this one, nearest first. A pinned visit has none, nor has any before the set-up is done. */
    public int[] nearVisits(int visit) {
        return prepared == null ? new int[0] : prepared.nearVisits(visit);
    }

    /** A pair whose delivery is pinned without its pickup cannot be mended, and counts as two visits. */
    private static Problem withPinsOnly(Problem problem) {
        boolean[] pinned = new boolean[problem.visitCount()];
        List<VehicleSpec> vehicles = new ArrayList<>();
        for (VehicleSpec vehicle : problem.vehicles()) {
            int[] prefix =
                    Arrays.copyOf(vehicle.keptVisits(), Math.min(vehicle.pinnedCount(), vehicle.keptVisits().length));
            for (int visit : prefix) {
                pinned[visit] = true;
            }
            vehicles.add(vehicle.toBuilder().keptVisits(prefix).build());
        }
        List<PairSpec> pairs = problem.pairs().stream()
                .filter(pair -> pinned[pair.pickup()] || !pinned[pair.delivery()])
                .toList();
        return problem.toBuilder().vehicles(vehicles).pairs(pairs).build();
    }

    private boolean begin(PreparedRun run, int[][] plan) {
        int[][] start = inWorkingNumbers(run, plan);
        Routes routes = Shedding.run(run.problem(), start);
        startBrokeRules = !Arrays.deepEquals(routes.toArrays(), start);
        int unplacedCount = routes.unplaced().length;
        if (unplacedCount > MAX_REPAIRED) {
            QuickFill.run(run, routes);
        } else if (unplacedCount > 0) {
            Repair.run(run, routes);
        }
        routes = Shedding.run(run.problem(), routes.toArrays());
        if (polish == null) {
            polish = new EndlessPolish(run, routes);
        } else {
            polish.restartFrom(routes);
        }
        given = null;
        takeBest(run.problem(), polish);
        return !Arrays.deepEquals(best, plan);
    }

    /** Each route begins with its pinned visits, whatever the plan says, and a pinned vehicle has no others. */
    private static int[][] inWorkingNumbers(PreparedRun run, int[][] plan) {
        int[][] routes = run.problem().keptRoutes();
        for (int vehicle = 0; vehicle < routes.length; vehicle++) {
            int size = routes[vehicle].length;
            int[] route = Arrays.copyOf(routes[vehicle], size + plan[vehicle].length);
            for (int origin : plan[vehicle]) {
                if (!run.problem().source().isKept(origin)
                        && !run.problem().fleet().vehicle(vehicle).isClosed()) {
                    route[size++] = run.visitOfOrigin()[origin];
                }
            }
            routes[vehicle] = Arrays.copyOf(route, size);
        }
        return routes;
    }

    private boolean takeBest(WorkingProblem working, EndlessPolish from) {
        if (from.bestPlan() == bestInWorkingNumbers) {
            return false;
        }
        bestInWorkingNumbers = from.bestPlan();
        best = PlanWriter.byOrigin(working, bestInWorkingNumbers);
        bestQuality = new Quality(from.bestQuality().shortfall(), PlanWriter.cost(working, bestInWorkingNumbers));
        return true;
    }
}
