package io.github.timefoldda.internal.routing.polish;

import io.github.timefoldda.internal.routing.prepare.PreparedRun;
import io.github.timefoldda.internal.routing.route.Routes;
import io.github.timefoldda.internal.routing.run.Dice;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * The last stage: improves a feasible plan in slices of counted steps, for as long as it is called. The {@link Schedule}
 * chooses each {@link Pass}, and this class shares its chains out among the threads.
 */
public final class Polish {

    /** Making a plan feasible costs more than the lead of one that is closer to the best than this. */
    private static final double RESCUED_SHARE = 0.98;

    /** Of a watched slice, the share for the best plan itself, while its cooling is too hot to improve on it. */
    private static final double DESCENT_SHARE = 0.04;
    /** While a long cooling gains, its slices are this much shorter, so that each gain is seen soon. */
    private static final int GAINING_DIVISOR = 3;
    /** Filling one visit's near legs takes about as long as this many steps. */
    private static final int STEPS_PER_NEAR_LEGS = 3;

    private final SearchSpace space;
    private final Budget budget;
    private int filledCount;
    private Schedule schedule;
    private @Nullable Pass pass;
    private RatedPlan beforePass;
    private RatedPlan best;
    private @Nullable RatedPlan suggested;
    /** Whether the cooling has shown no gain in the last slice. */
    private boolean isQuiet = true;

    private long stepCount;

    /** @param isNew false for a plan that may have been polished before */
    public Polish(PreparedRun prepared, Routes start, Budget budget, boolean isNew) {
        this.budget = budget;
        space = SearchSpace.of(prepared);
        best = RatedPlan.of(start);
        beforePass = best;
        schedule = new Schedule(space, start, budget, isNew, 0);
    }

    /** Forgets all plans so far, and goes on from these feasible routes. */
    public void restartFrom(Routes start) {
        best = RatedPlan.of(start);
        pass = null;
        suggested = null;
        schedule = new Schedule(space, start, budget, false, stepCount);
    }

    /** Has the next pass start from these feasible routes, if they are still the best by then. */
    public void suggest(Routes routes) {
        suggested = RatedPlan.of(routes);
    }

    /** Whether the budget is spent. The polish can go on all the same. */
    public boolean isDone() {
        return schedule.isBudgetSpent();
    }

    /** The best plan so far. It is the same array until a better one is found, and must not be changed. */
    public int[][] bestPlan() {
        return best.routes();
    }

    public long stepCount() {
        return stepCount;
    }

    /**
     * Takes at least about this many steps, unless a pass ends or the run is stopped.
     *
     * @param isWatched whether a plan that is far ahead should count before its cooling has ended
     */
    public void advance(long steps, boolean isWatched) {
        if (filledCount < space.problem().visits().count()) {
            int end = (int) Math.min(space.problem().visits().count(), filledCount + 1 + steps / STEPS_PER_NEAR_LEGS);
            space.fillNearLegs(filledCount, end);
            filledCount = space.workers().wasStopped() ? filledCount : end;
            return;
        }
        Pass running = pass == null ? beginPass() : pass;
        pass = running;
        List<Chain> chains = running.runningChains();
        boolean isAwaited = isWatched && !schedule.isBudgetSpent();
        if (isAwaited && isQuiet && steps > 0) {
            descend(steps);
        }
        RatedPlan descended = best;
        run(chains, isAwaited && !isQuiet ? steps / GAINING_DIVISOR : steps);
        boolean isStopped = space.workers().wasStopped();
        if (isStopped || isWatched) {
            chains.forEach(chain -> chain.rescue(isStopped ? 1 : RESCUED_SHARE));
        }
        best = best.orBetter(running.collect());
        isQuiet = best.equals(descended);
        if (running.runningChains().isEmpty()) {
            schedule.note(running, beforePass, best);
            pass = null;
        }
    }

    /** A long cooling shows nothing while it is hot, and a limit on the time without a gain would end the solve there. */
    private void descend(long steps) {
        RoundParameters parameters =
                RoundParameters.descent(DESCENT_SHARE * steps / space.problem().freeVisits().length);
        Round round = new Round(
                space, best.routes(), parameters, new Penalties.Factors[best.routes().length], new Dice(stepCount));
        while (!round.isOver()) {
            round.advance(space.workers()::shouldStop);
        }
        best = best.orBetter(new RatedPlan(round.plan(), best.quality().plus(round.change())));
    }

    private Pass beginPass() {
        best = suggested == null ? best : best.orBetter(suggested);
        suggested = null;
        beforePass = best;
        return schedule.next(best);
    }

    /** How far each chain gets depends neither on the threads nor on the warm-up. */
    private void run(List<Chain> chains, long steps) {
        long[] ends = new long[chains.size()];
        for (int index = 0; index < ends.length; index++) {
            stepCount -= chains.get(index).stepCount();
            ends[index] = chains.get(index).stepCount() + 1 + steps / ends.length;
        }
        for (boolean isBusy = true; isBusy && !WarmUp.isOver(); ) {
            isBusy = false;
            for (int index = 0; index < ends.length; index++) {
                isBusy |= advance(chains.get(index), ends[index]);
            }
        }
        space.workers().forEach(ends.length, space.isThreadSafe() && WarmUp.isOver(), index -> {
            for (boolean isBusy = true; isBusy; ) {
                isBusy = advance(chains.get(index), ends[index]);
            }
        });
        for (Chain chain : chains) {
            stepCount += chain.stepCount();
        }
    }

    private boolean advance(Chain chain, long end) {
        boolean hasWork =
                !chain.isCold() && chain.stepCount() < end && !space.workers().shouldStop();
        if (hasWork) {
            chain.advance();
        }
        return hasWork;
    }
}
