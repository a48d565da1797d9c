package io.github.timefoldda.internal.routing.polish;

import io.github.timefoldda.internal.problem.WorkingProblem;
import io.github.timefoldda.internal.routing.move.Shedding;
import io.github.timefoldda.internal.routing.route.Quality;
import io.github.timefoldda.internal.routing.route.Routes;
import io.github.timefoldda.internal.routing.route.Scale;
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

    /** Without a table for the whole problem, each round asks for its legs anew. */
    private static final int MIN_ASKING_ROUNDS = 3;

    /** Forcing a plan to be feasible costs more than the lead of one that is closer to the best than this. */
    private static final double SALVAGED_SHARE = 0.98;

    private final Workshop workshop;
    private final boolean maySqueeze;
    private final double routeLength;
    private final WorkingProblem problem;
    private final Dice dice;
    private final int freeCount;
    /** Per vehicle; null for one with kept visits, which may break rules already. */
    private final Fines.@Nullable Standing[] standings;

    private Tariff tariff;

    private int[][] plan;
    private Quality quality;
    private boolean hasCooled;
    private boolean mayBreakRules;
    private boolean lostVisitsByForce;
    private int[][] salvaged = {};
    private int[][] bestPlan;
    private Quality bestQuality;

    private Cooling cooling;
    private double stepsPerRound;
    private double roundCount;
    private double roundsDone;
    private @Nullable Round round;

    /** Of several chains, only one should be allowed to squeeze the plan into fewer routes, since that may not pay. */
    Chain(Workshop workshop, Routes start, long seed, boolean maySqueeze) {
        this.workshop = workshop;
        problem = start.problem();
        dice = new Dice(seed);
        freeCount = problem.freeVisits().length;
        plan = start.toArrays();
        quality = start.quality();
        bestPlan = plan;
        bestQuality = quality;
        standings = new Fines.Standing[plan.length];
        tariff = Tariff.of(start);
        routeLength = Scale.of(start).addressesPerRoute();
        this.maySqueeze = maySqueeze;
        cooling = new Cooling(problem, tariff, routeLength, false, 0);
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

    /** Of the plan that it is at. */
    Quality quality() {
        return quality;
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
        mayBreakRules = false;
    }

    /** Plans a cooling of this many steps per free visit, which {@link #advance} carries out. */
    void beginCooling(double stepsPerVisit, double from, boolean squeezes) {
        int fewest = Math.min(problem.legs().hasTable() ? Cooling.MIN_ROUNDS : MIN_ASKING_ROUNDS, 1 + freeCount);
        roundCount = Math.max(fewest, Math.ceil(stepsPerVisit / Cooling.STEPS_PER_VISIT_AND_ROUND));
        stepsPerRound = Math.min(2 * Cooling.STEPS_PER_VISIT_AND_ROUND, stepsPerVisit / roundCount);
        roundsDone = 0;
        cooling = new Cooling(problem, tariff, routeLength, squeezes && maySqueeze, from);
        for (int vehicle = 0; vehicle < plan.length; vehicle++) {
            standings[vehicle] =
                    problem.source().vehicle(vehicle).keptVisits().length == 0 ? new Fines.Standing() : null;
        }
    }

    boolean isCold() {
        return roundsDone >= roundCount;
    }

    /** Takes up to about this many steps of the cooling, or all for {@link Long#MAX_VALUE}. */
    void advance(long stepCount, BooleanSupplier stopped) {
        for (long left = stepCount; left > 0 && !isCold() && !stopped.getAsBoolean(); ) {
            Round running = round == null ? beginRound(stepsPerRound, roundsDone / roundCount, 1 / roundCount) : round;
            round = running;
            if (!running.advance(left, stopped)) {
                return;
            }
            endRound(running);
            roundsDone += running.climate().mends() ? 0 : 1;
            left -= left == Long.MAX_VALUE
                    ? 0
                    : (long) (Math.max(1, running.climate().stepsPerVisit()) * (freeCount + 1));
        }
    }

    /** Plans a cooling from the first temperature to the last. Only a first one squeezes. */
    void beginCooling(double stepsPerVisit) {
        beginCooling(stepsPerVisit, 0, !hasCooled);
        hasCooled = true;
    }

    /** Takes the remaining steps of the cooling, and leaves a feasible plan. */
    void finishCooling() {
        advance(Long.MAX_VALUE, workshop.prepared().workers()::shouldStop);
        forceFeasible();
        if (lostVisitsByForce && !tariff.isStrict()) {
            // The fines only hid that not all visits fit. Which ones to leave out is for a strict search to say.
            tariff = Tariff.STRICT;
            adopt(this);
            beginCooling(stepsPerRound * roundCount / 2);
            finishCooling();
        }
    }

    /** Cools from the first temperature to the last in this time. */
    void cool(Duration budget) {
        long begin = System.nanoTime();
        beginCooling(0, 0, true);
        double nanos = budget.getSeconds() * 1e9 + budget.getNano();
        BooleanSupplier stopped =
                () -> workshop.prepared().workers().shouldStop() || System.nanoTime() - begin >= nanos;
        double stepsPerVisit = 1;
        while (!stopped.getAsBoolean()) {
            long roundBegin = System.nanoTime();
            Round timed = beginRound(stepsPerVisit, (roundBegin - begin) / nanos, 0);
            timed.advance(Long.MAX_VALUE, stopped);
            endRound(timed);
            double affordable = stepsPerVisit
                    * nanos
                    / (2 * Cooling.MIN_ROUNDS)
                    / (double) Math.max(1, System.nanoTime() - roundBegin);
            stepsPerVisit = timed.climate().mends()
                    ? stepsPerVisit
                    : Math.min(Cooling.STEPS_PER_VISIT_AND_ROUND, Math.max(0.5, affordable));
        }
        forceFeasible();
    }

    private Round beginRound(double stepsPerVisit, double progress, double share) {
        Climate climate =
                cooling.next(progress, share, stepsPerVisit, !mayBreakRules, bestQuality.servesLessThan(quality));
        if (climate.tariff().isStrict()) {
            forceFeasible();
        }
        return new Round(workshop, plan, climate, standings, dice);
    }

    private void endRound(Round over) {
        round = null;
        plan = over.plan();
        quality = quality.plus(over.change());
        mayBreakRules = over.leavesFines();
        keepIfBest();
    }

    private void forceFeasible() {
        if (mayBreakRules) {
            Routes routes =
                    Shedding.runAndReinsert(problem, plan, workshop.prepared().neighbours());
            lostVisitsByForce = routes.quality().servesLessThan(quality);
            plan = routes.toArrays();
            quality = routes.quality();
            mayBreakRules = false;
            keepIfBest();
        }
    }

    /** For a caller that shows progress: a plan that is far ahead need not wait for the end of its cooling to count. */
    void salvage() {
        if (mayBreakRules && plan != salvaged && quality.cost() < SALVAGED_SHARE * bestQuality.cost()) {
            salvaged = plan;
            Routes routes =
                    Shedding.runAndReinsert(problem, plan, workshop.prepared().neighbours());
            if (routes.quality().isClearlyBetterThan(bestQuality)) {
                bestPlan = routes.toArrays();
                bestQuality = routes.quality();
            }
        }
    }

    private void keepIfBest() {
        if (!mayBreakRules && quality.isClearlyBetterThan(bestQuality)) {
            bestPlan = plan;
            bestQuality = quality;
        }
    }
}
