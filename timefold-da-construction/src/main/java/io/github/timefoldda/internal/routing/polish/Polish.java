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

    /** Of a small plan's steps, the share for a first try, and for a second unless the chains end this close. */
    private static final double FIRST_TRY_SHARE = 0.3;

    private static final double SECOND_TRY_SHARE = 0.7;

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
            coolUnlessConverged(chains, effort * steps);
        }
        return Chain.best(chains).bestPlan();
    }

    /** Two short coolings that end alike have most likely found what there is to find. */
    private void coolUnlessConverged(List<Chain> chains, double steps) {
        cool(chains, FIRST_TRY_SHARE * steps);
        Chain best = Chain.best(chains);
        Quality near = new Quality(0, best.bestQuality().cost() * (1 + CONVERGED));
        if (chains.stream().anyMatch(chain -> near.isBetterThan(chain.bestQuality()))) {
            chains.forEach(chain -> chain.adopt(best));
            cool(chains, SECOND_TRY_SHARE * steps);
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
