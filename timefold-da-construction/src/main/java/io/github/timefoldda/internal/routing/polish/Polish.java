package io.github.timefoldda.internal.routing.polish;

import io.github.timefoldda.internal.problem.WorkingProblem;
import io.github.timefoldda.internal.routing.prepare.PreparedRun;
import io.github.timefoldda.internal.routing.route.Quality;
import io.github.timefoldda.internal.routing.route.Routes;
import io.github.timefoldda.internal.routing.route.Scale;
import io.github.timefoldda.internal.routing.run.Workers;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;

/** The last stage: decides how long, and in how many chains, a feasible plan is improved. */
public final class Polish {

    /** A plan is poor while it is hot. From this effort on a short cooling comes first, in case the run is stopped. */
    private static final double LONG_EFFORT = 4;

    /** The share of a small plan's steps for a first try. */
    private static final double FIRST_TRY_SHARE = 0.3;
    /** Per visit. Beyond this, a further try gains more than a longer one. */
    private static final double STEPS_PER_TRY = 200;
    /** Two coolings that end this close have most likely found what there is to find. */
    private static final double CONVERGED = 0.0001;

    private final PreparedRun prepared;
    private final Routes start;

    public Polish(PreparedRun prepared, Routes start) {
        this.prepared = prepared;
        this.start = start;
    }

    /** Polishes for a multiple of the default count of steps. */
    public int[][] runFor(double effort) {
        int chainCount = chainCount(prepared.problem());
        double steps = Effort.stepsPerVisit(prepared.problem(), Scale.of(start).routeLength()) / chainCount;
        List<Chain> chains = chains(chainCount);
        if (effort >= LONG_EFFORT) {
            cool(chains, steps);
            cool(chains, Math.min(Double.MAX_VALUE, (effort - 1) * steps));
        } else if (chainCount == 1 || effort > 1) {
            cool(chains, effort * steps);
        } else {
            coolUntilConverged(chains, effort * steps);
        }
        return Chain.best(chains).bestPlan();
    }

    private void coolUntilConverged(List<Chain> chains, double steps) {
        double first = Math.min(STEPS_PER_TRY, FIRST_TRY_SHARE * steps);
        long laterCount = Math.max(1, (long) ((steps - first) / STEPS_PER_TRY));
        List<Quality> results = new ArrayList<>();
        for (long tried = 0; tried <= laterCount; tried++) {
            cool(chains, tried == 0 ? first : (steps - first) / laterCount);
            Chain best = Chain.best(chains);
            Quality near = new Quality(0, best.bestQuality().cost() * (1 + CONVERGED));
            int closeCount = 0;
            for (Chain chain : chains) {
                results.add(chain.quality());
                chain.adopt(best);
            }
            for (Quality result : results) {
                closeCount += near.isBetterThan(result) ? 0 : 1;
            }
            if (closeCount > 1) {
                return;
            }
        }
    }

    /** Polishes until the time is up. */
    public int[][] runFor(Duration budget) {
        Chain chain = chains(1).get(0);
        chain.cool(budget);
        return chain.bestPlan();
    }

    /** A plan that is too small to divide would keep only one thread busy, so two chains share its steps. */
    static int chainCount(WorkingProblem problem) {
        return problem.visits().count() < Partition.MIN_DIVIDED_SIZE ? 2 : 1;
    }

    private List<Chain> chains(int count) {
        Workshop workshop = new Workshop(prepared);
        workshop.fillNearLegs(0, prepared.problem().visits().count());
        Overhead overhead = Overhead.of(start);
        boolean squeezes = count > 1 ? overhead.invitesSqueeze() : overhead.callsForSqueeze();
        List<Chain> chains = new ArrayList<>();
        while (chains.size() < count) {
            chains.add(new Chain(workshop, start, chains.size() + 1, chains.isEmpty() && squeezes));
        }
        return chains;
    }

    private void cool(List<Chain> chains, double stepsPerVisit) {
        Workers workers = prepared.workers();
        for (Chain chain : chains) {
            chain.beginCooling(stepsPerVisit);
        }
        for (boolean isBusy = chains.size() > 1; isBusy && !WarmUp.isOver() && !workers.shouldStop(); ) {
            isBusy = false;
            for (Chain chain : chains) {
                chain.advance(WarmUp.SLICE, workers::shouldStop);
                isBusy |= !chain.isCold();
            }
        }
        workers.forEach(
                chains.size(),
                prepared.problem().legs().isThreadSafe(),
                index -> chains.get(index).finishCooling());
    }
}
