package io.github.timefoldda.internal.routing.polish;

import io.github.timefoldda.internal.problem.WorkingProblem;
import io.github.timefoldda.internal.routing.move.Insertion;
import io.github.timefoldda.internal.routing.move.Shedding;
import io.github.timefoldda.internal.routing.route.Quality;
import io.github.timefoldda.internal.routing.route.Routes;
import io.github.timefoldda.internal.routing.rule.CapacityRule;
import io.github.timefoldda.internal.routing.run.Dice;
import java.time.Duration;
import java.util.List;
import java.util.function.BooleanSupplier;
import org.jspecify.annotations.Nullable;

/**
 * One search from a feasible plan, in {@link Cooling}s that are made of {@link Round}s. The best feasible plan of any
 * round is the result.
 */
final class Chain {

    private final Workshop workshop;
    private final WorkingProblem problem;
    private final Dice dice;
    private final int freeCount;
    /** Per vehicle, its fine as a multiple of the round's; 0 for one that has kept visits and may not be overloaded. */
    private final double[] fineFactors;

    private final double costPerDemand;

    private int[][] plan;
    private Quality quality;
    private boolean isOverloaded;
    private int[][] bestPlan;
    private Quality bestQuality;

    private Cooling cooling;
    private double stepsPerRound;
    private double roundCount;
    private double roundsDone;
    private @Nullable Round round;

    Chain(Workshop workshop, Routes start, long seed) {
        this.workshop = workshop;
        problem = start.problem();
        dice = new Dice(seed);
        freeCount = problem.freeVisits().length;
        plan = start.toArrays();
        quality = start.quality();
        bestPlan = plan;
        bestQuality = quality;
        fineFactors = new double[plan.length];
        for (int vehicle = 0; vehicle < plan.length; vehicle++) {
            fineFactors[vehicle] = problem.source().vehicle(vehicle).keptVisits().length == 0 ? 1 : 0;
        }
        costPerDemand = Fines.scale(start);
        cooling = new Cooling(problem.isTimed(), costPerDemand, 0);
    }

    /** The first of those with the best plan. */
    static Chain best(List<Chain> chains) {
        Chain best = chains.get(0);
        for (Chain chain : chains) {
            best = chain.bestQuality.isBetterThan(best.bestQuality) ? chain : best;
        }
        return best;
    }

    int[][] bestPlan() {
        return bestPlan;
    }

    Quality bestQuality() {
        return bestQuality;
    }

    /** Goes on from another chain's best plan, or its own. No round may be under way. */
    void adopt(Chain other) {
        bestPlan = other.bestPlan;
        bestQuality = other.bestQuality;
        plan = bestPlan;
        quality = bestQuality;
        isOverloaded = false;
    }

    /** Plans a cooling of this many steps per free visit, which {@link #advance} carries out. */
    void beginCooling(double stepsPerVisit, double from) {
        int fewest = Math.min(Cooling.MIN_ROUNDS, 1 + freeCount);
        roundCount = Math.max(fewest, Math.rint(stepsPerVisit / Cooling.STEPS_PER_VISIT_AND_ROUND));
        stepsPerRound = Math.min(2 * Cooling.STEPS_PER_VISIT_AND_ROUND, stepsPerVisit / roundCount);
        roundsDone = 0;
        cooling = new Cooling(problem.isTimed(), costPerDemand, from);
    }

    boolean isCold() {
        return roundsDone >= roundCount;
    }

    /** Takes up to about this many steps of the cooling, or all for {@link Long#MAX_VALUE}. */
    void advance(long stepCount, BooleanSupplier stopped) {
        for (long left = stepCount; left > 0 && !isCold() && !stopped.getAsBoolean(); ) {
            Round running = round == null ? beginRound(stepsPerRound, roundsDone / Math.max(1, roundCount - 1)) : round;
            round = running;
            if (!running.advance(left, stopped)) {
                return;
            }
            endRound(running);
            roundsDone += running.climate().unloads() ? 0 : 1;
            left -= left == Long.MAX_VALUE
                    ? 0
                    : (long) (Math.max(1, running.climate().stepsPerVisit()) * (freeCount + 1));
        }
    }

    /** Cools from the first temperature to the last in this many steps per free visit. */
    void cool(double stepsPerVisit) {
        beginCooling(stepsPerVisit, 0);
        advance(Long.MAX_VALUE, workshop.prepared().workers()::shouldStop);
        endOverloads();
    }

    /** Cools from the first temperature to the last in this time. */
    void cool(Duration budget) {
        long begin = System.nanoTime();
        double nanos = budget.getSeconds() * 1e9 + budget.getNano();
        BooleanSupplier stopped =
                () -> workshop.prepared().workers().shouldStop() || System.nanoTime() - begin >= nanos;
        double stepsPerVisit = 1;
        while (!stopped.getAsBoolean()) {
            long roundBegin = System.nanoTime();
            Round timed = beginRound(stepsPerVisit, (roundBegin - begin) / nanos);
            timed.advance(Long.MAX_VALUE, stopped);
            endRound(timed);
            double affordable = stepsPerVisit
                    * nanos
                    / (2 * Cooling.MIN_ROUNDS)
                    / (double) Math.max(1, System.nanoTime() - roundBegin);
            stepsPerVisit = timed.climate().unloads()
                    ? stepsPerVisit
                    : Math.min(Cooling.STEPS_PER_VISIT_AND_ROUND, Math.max(0.5, affordable));
        }
        endOverloads();
    }

    private Round beginRound(double stepsPerVisit, double progress) {
        boolean inNeed = Quality.isBetter(quality.shortfall(), 0, bestQuality.shortfall(), 0);
        Climate climate = cooling.next(progress, stepsPerVisit, isOverloaded, inNeed);
        if (climate.overloadPrice() == CapacityRule.FORBIDDEN) {
            endOverloads();
        }
        return new Round(workshop, plan, climate, fineFactors, dice);
    }

    private void endRound(Round over) {
        round = null;
        plan = over.plan();
        quality = quality.plus(over.change());
        isOverloaded = over.overloadedCount() > 0;
        keepIfBest();
    }

    /** By force: takes visits off the overloaded routes, and puts them where they fit at first sight. */
    private void endOverloads() {
        if (!isOverloaded) {
            return;
        }
        Routes routes = Shedding.run(problem, plan);
        Insertion insertion = new Insertion(routes, workshop.prepared().neighbours());
        for (int[] route : plan) {
            for (int visit : route) {
                if (!routes.isPlaced(visit)) {
                    insertion.begin(visit, problem.visits().prizeWithPartner(visit));
                    insertion.offerNeighbours();
                    insertion.offerIdleVehicles();
                    if (insertion.isFound()) {
                        insertion.apply();
                    }
                }
            }
        }
        plan = routes.toArrays();
        quality = routes.quality();
        isOverloaded = false;
        keepIfBest();
    }

    private void keepIfBest() {
        if (!isOverloaded && quality.isClearlyBetterThan(bestQuality)) {
            bestPlan = plan;
            bestQuality = quality;
        }
    }
}
