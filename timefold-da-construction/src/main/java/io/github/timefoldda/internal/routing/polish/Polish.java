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

    /** The default count of steps is the larger of these two. Small plans are polished more thoroughly. */
    private static final double MIN_STEPS = 120_000;

    private static final double STEPS_PER_VISIT = 40;

    /** Windows leave the start about twice as far from the best plan. */
    private static final double TIMED_FACTOR = 1.8;

    /** A step with pairs looks through whole routes, which costs more and achieves more. */
    private static final double PAIRS_FACTOR = 0.35;

    /** Routes longer than this start further from the best plan too, and get more steps per visit, up to a limit. */
    private static final double SHORT_ROUTE = 35;

    private static final double MAX_LENGTH_FACTOR = 2.5;

    /** Beyond this many visits the steps grow with their cube root, since the user waits for a first plan. */
    private static final double HUGE = 30_000;

    /** Per visit and squared: a handful of visits has few plans to choose from. */
    private static final double STEPS_PER_PAIR = 12;

    /** A plan is poor while it is hot. From this effort on a short cooling comes first, in case the run is stopped. */
    private static final double LONG_EFFORT = 4;

    /** Of a small plan's steps, the share for a first try, and for a second unless the chains end this close. */
    private static final double FIRST_TRY_SHARE = 0.25;

    private static final double SECOND_TRY_SHARE = 0.75;

    private static final double CONVERGED = 0.0001;

    private final PreparedRun prepared;
    private static final int SQ = 0;
    private final Routes start;

    public Polish(PreparedRun prepared, Routes start) {
        this.prepared = prepared;
        this.start = start;
    }

    /** Polishes for a multiple of the default count of steps. */
    public int[][] runFor(double effort) {
        int chainCount = chainCount(prepared.problem());
        double steps = defaultStepsPerVisit() / chainCount;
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

    private double defaultStepsPerVisit() {
        int visitCount = prepared.problem().freeVisits().length;
        // With windows, long routes are furthest from the best plan, so their least count grows too.
        double least =
                MIN_STEPS * (prepared.problem().isTimed() && !prepared.problem().hasPairs() ? lengthFactor() : 1);
        double steps = Math.max(STEPS_PER_VISIT * lengthFactor(), least / visitCount);
        double factor = prepared.problem().hasPairs()
                ? PAIRS_FACTOR
                : prepared.problem().isTimed() ? TIMED_FACTOR : 1;
        double share = StrictMath.pow(Math.min(1, HUGE / visitCount), 2.0 / 3);
        return share * Math.min(STEPS_PER_PAIR * visitCount, factor * steps);
    }

    private double lengthFactor() {

        return Math.max(1, Math.min(MAX_LENGTH_FACTOR, Scale.of(start).routeLength() / SHORT_ROUTE));
    }

    private List<Chain> chains(int count) {
        Workshop workshop = new Workshop(prepared);
        workshop.fillNearLegs(0, prepared.problem().visits().count());
        List<Chain> chains = new ArrayList<>();
        while (chains.size() < count) {
            chains.add(new Chain(workshop, start, chains.size() + 1, chains.isEmpty() && (count > 1 || SQ == 1)));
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
