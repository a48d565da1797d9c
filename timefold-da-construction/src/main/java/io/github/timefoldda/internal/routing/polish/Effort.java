package io.github.timefoldda.internal.routing.polish;

import io.github.timefoldda.internal.problem.WorkingProblem;

/** How many steps a polish takes by default. The count depends on the problem alone, so the plan repeats. */
final class Effort {

    /** The count is the larger of these two, for a plan of the usual size. */
    private static final double MIN_STEPS = 145_000;

    private static final double STEPS_PER_VISIT = 46;
    /** The least count grows slowly with the visits, up to a limit, since a small plan soon has little left to gain. */
    private static final double USUAL_SIZE = 400;

    private static final double GROWTH = 0.3;
    private static final double FULL_SIZE = 1000;
    /** Windows leave the start about twice as far from the best plan, whatever its size. */
    private static final double TIMED_FACTOR = 1.27;
    /** A step with pairs looks through whole routes, which costs more and achieves more. */
    private static final double PAIRS_FACTOR = 0.22;
    /** Routes longer than this start further from the best plan too, and get more steps, up to a limit. */
    private static final double SHORT_ROUTE = 35;

    private static final double MAX_LENGTH_FACTOR = 2.5;
    /** No plan gets more in all, since the user waits for it. Fewer with windows, where a step is dearer. */
    private static final double MAX_STEPS = 3_500_000;
    /** Per visit and squared: a handful of visits has few plans to choose from. */
    private static final double STEPS_PER_PAIR = 16;

    private Effort() {}

    /** Per free visit, in a plan with routes of this mean length. */
    static double stepsPerVisit(WorkingProblem problem, double routeLength) {
        int visitCount = problem.freeVisits().length;
        double lengthFactor = Math.max(1, Math.min(MAX_LENGTH_FACTOR, routeLength / SHORT_ROUTE));
        double least = MIN_STEPS;
        double factor = PAIRS_FACTOR;
        if (!problem.hasPairs()) {
            least *= problem.isTimed()
                    ? lengthFactor
                    : StrictMath.pow(Math.min(FULL_SIZE, visitCount) / USUAL_SIZE, GROWTH);
            factor = problem.isTimed() ? TIMED_FACTOR : 1;
        }
        double steps = factor * Math.max(STEPS_PER_VISIT * lengthFactor, least / visitCount);
        double most = MAX_STEPS * (problem.hasPairs() ? PAIRS_FACTOR : 1 / factor) / visitCount;
        return Math.min(Math.min(most, STEPS_PER_PAIR * visitCount), steps);
    }
}
