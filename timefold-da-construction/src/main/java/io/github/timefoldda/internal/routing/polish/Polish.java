package io.github.timefoldda.internal.routing.polish;

import io.github.timefoldda.internal.problem.WorkingProblem;
import io.github.timefoldda.internal.routing.prepare.PreparedRun;
import io.github.timefoldda.internal.routing.route.Routes;
import java.time.Duration;
import java.util.List;
import java.util.function.Consumer;
import java.util.stream.IntStream;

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

    /** Per visit and squared: a handful of visits has few plans to choose from. */
    private static final double STEPS_PER_PAIR = 12;

    /** A plan is poor while it is hot. From this effort on a short cooling comes first, in case the run is stopped. */
    private static final double LONG_EFFORT = 4;

    private final PreparedRun prepared;
    private final Routes start;

    public Polish(PreparedRun prepared, Routes start) {
        this.prepared = prepared;
        this.start = start;
    }

    /** Polishes for a multiple of the default count of steps. */
    public int[][] runFor(double effort) {
        int chainCount = chainCount(prepared.problem());
        double steps = defaultStepsPerVisit() / chainCount;
        return best(chainCount, chain -> {
            if (effort < LONG_EFFORT) {
                chain.cool(effort * steps);
            } else {
                chain.cool(steps);
                chain.cool(Math.min(Double.MAX_VALUE, (effort - 1) * steps));
            }
        });
    }

    /** Polishes until the time is up. */
    public int[][] runFor(Duration budget) {
        return best(1, chain -> chain.cool(budget));
    }

    /** A plan that is too small to divide would keep only one thread busy, so two chains share its steps. */
    static int chainCount(WorkingProblem problem) {
        return problem.visits().count() < Partition.MIN_DIVIDED_SIZE ? 2 : 1;
    }

    private double defaultStepsPerVisit() {
        int visitCount = prepared.problem().freeVisits().length;
        double steps = Math.max(STEPS_PER_VISIT * lengthFactor(), MIN_STEPS / visitCount);
        double factor = prepared.problem().hasPairs()
                ? PAIRS_FACTOR
                : prepared.problem().isTimed() ? TIMED_FACTOR : 1;
        return Math.min(STEPS_PER_PAIR * visitCount, factor * steps);
    }

    private double lengthFactor() {

        return Math.max(1, Math.min(MAX_LENGTH_FACTOR, start.meanRouteLength() / SHORT_ROUTE));
    }

    private int[][] best(int chainCount, Consumer<Chain> cooling) {
        Workshop workshop = new Workshop(prepared);
        workshop.fillNearLegs(0, prepared.problem().visits().count());
        List<Chain> chains = IntStream.rangeClosed(1, chainCount)
                .mapToObj(seed -> new Chain(workshop, start, seed))
                .toList();
        prepared.workers()
                .forEach(
                        chainCount,
                        prepared.problem().legs().isThreadSafe(),
                        index -> cooling.accept(chains.get(index)));
        return Chain.best(chains).bestPlan();
    }
}
