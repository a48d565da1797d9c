package io.github.timefoldda.internal.routing.polish;

import io.github.timefoldda.internal.problem.WorkingProblem;
import io.github.timefoldda.internal.routing.prepare.PreparedRun;
import io.github.timefoldda.internal.routing.route.Quality;
import io.github.timefoldda.internal.routing.route.Routes;
import java.util.ArrayList;
import java.util.List;

/**
 * A polish that does not know its budget. It works in slices of counted steps, through coolings that each start from the
 * best plan and take longer than the one before, so that a cold plan is never long ago.
 */
public final class EndlessPolish {

    /** About 25 ms on two cores. */
    private static final double STEPS_PER_SLICE = 6500;

    /** Code that is not compiled yet is many times slower, so the first slices are short. */
    private static final double FIRST_SLICE_SHARE = 0.025;

    private static final double SLICE_GROWTH = 1.06;

    /** How much dearer a step is with pairs, and again with a rule that drives the whole route. */
    private static final double PAIR_STEP_COST = 6;

    private static final double DRIVEN_STEP_COST = 3;

    private static final double FIRST_STEPS_PER_VISIT = 30;

    private static final double COOLING_GROWTH = 1.4;

    /** A cooling that found nothing was too short for a plan this good. */
    private static final double FRUITLESS_GROWTH = 2.5;

    /** A plan that has its fewest routes only loses time by trying to do with fewer, so not every cooling tries. */
    private static final int SQUEEZE_EVERY = 3;

    /** Where between the first temperature and the last a cooling begins. */
    private static final double REHEAT_TO = 0.1;

    private static final int NEAR_LEGS_PER_SLICE = 2000;

    private final PreparedRun prepared;
    private final Workshop workshop;
    private final List<Chain> chains = new ArrayList<>();
    private final double stepsPerSlice;
    private int filledCount;
    private double sliceShare = FIRST_SLICE_SHARE;
    private double stepsPerVisit;
    private long nextSeed = 1;
    private long coolingCount;
    private Quality beforeCooling = new Quality(0, 0);
    private int[][] bestPlan = {};
    private Quality bestQuality = new Quality(0, 0);

    /** From feasible routes. */
    public EndlessPolish(PreparedRun prepared, Routes start) {
        this.prepared = prepared;
        workshop = new Workshop(prepared);
        WorkingProblem problem = prepared.problem();
        boolean drives = problem.source().hasRideLimit()
                || (problem.source().hasDurationLimit() && problem.source().hasSeveralWindows());
        stepsPerSlice = STEPS_PER_SLICE
                / (problem.hasPairs() ? PAIR_STEP_COST : 1)
                / (drives ? DRIVEN_STEP_COST : 1)
                / (problem.legs().isComplete() ? 1 : 2)
                / Polish.chainCount(problem);
        restartFrom(start);
    }

    /** Forgets all plans so far, and goes on from these feasible routes. */
    public void restartFrom(Routes start) {
        chains.clear();
        stepsPerVisit = FIRST_STEPS_PER_VISIT;
        while (chains.size() < Polish.chainCount(prepared.problem())) {
            Chain chain = new Chain(
                    workshop,
                    start,
                    nextSeed++,
                    chains.isEmpty() && Overhead.of(start).invitesSqueeze());
            chain.beginCooling(stepsPerVisit, REHEAT_TO, false);
            chains.add(chain);
        }
        bestPlan = chains.get(0).bestPlan();
        bestQuality = start.quality();
        beforeCooling = bestQuality;
    }

    /** Does one slice of work. */
    public void advance() {
        int visitCount = prepared.problem().visits().count();
        if (filledCount < visitCount) {
            int end = Math.min(visitCount, filledCount + NEAR_LEGS_PER_SLICE);
            workshop.fillNearLegs(filledCount, end);
            filledCount = end;
            return;
        }
        long stepCount = (long) Math.ceil(sliceShare * stepsPerSlice);
        sliceShare = Math.min(1, SLICE_GROWTH * sliceShare);
        prepared.workers()
                .forEach(
                        chains.size(),
                        prepared.problem().legs().isThreadSafe(),
                        index -> chains.get(index).advance(stepCount, () -> false));
        chains.forEach(Chain::salvage);
        Chain best = Chain.best(chains);
        if (best.bestQuality().isClearlyBetterThan(bestQuality)) {
            bestPlan = best.bestPlan();
            bestQuality = best.bestQuality();
        }
        if (chains.stream().allMatch(Chain::isCold)) {
            boolean paid = bestQuality.isClearlyBetterThan(beforeCooling);
            stepsPerVisit = Math.min(Double.MAX_VALUE, (paid ? COOLING_GROWTH : FRUITLESS_GROWTH) * stepsPerVisit);
            coolingCount++;
            beforeCooling = bestQuality;
            for (Chain chain : chains) {
                chain.adopt(best);
                chain.beginCooling(stepsPerVisit, REHEAT_TO, coolingCount % SQUEEZE_EVERY == 0);
            }
        }
    }

    /** The best plan so far. It is the same array until a better one is found, and must not be changed. */
    public int[][] bestPlan() {
        return bestPlan;
    }

    public Quality bestQuality() {
        return bestQuality;
    }
}
