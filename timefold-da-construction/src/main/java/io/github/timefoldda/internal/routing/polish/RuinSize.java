package io.github.timefoldda.internal.routing.polish;

import io.github.timefoldda.internal.problem.WorkingProblem;

/**
 * How much a {@link StringRemoval} takes in one step.
 *
 * @param meanRemoved roughly how many visits, before their partners are added
 * @param maxLength of one string
 */
record RuinSize(double meanRemoved, int maxLength) {

    private static final double MEAN_REMOVED = 10;
    /** In a small region fewer do as well: this many, and this share of its visits. */
    private static final double MIN_REMOVED = 5;

    private static final double REMOVED_SHARE = 0.02;

    /** A plain route with fewer visits seldom passes a place twice. Pairs send even a short one back and forth. */
    private static final int LONG_ROUTE = 100;

    private static final int LONG_ROUTE_OF_PAIRS = 10;

    /**
     * The sizes that a step draws from. Narrow windows call for short strings from many routes, and wide ones for a long
     * stretch that can move to another hour. A pair frees two places, so its strings are short and many.
     */
    static RuinSize[] allFor(WorkingProblem problem) {
        double removed = Math.min(
                MEAN_REMOVED, MIN_REMOVED + REMOVED_SHARE * problem.visits().count());
        if (problem.hasPairs()) {
            return new RuinSize[] {new RuinSize(1.8 * removed, 5)};
        }
        RuinSize usual = new RuinSize(removed, 10);
        return problem.isTimed()
                ? new RuinSize[] {new RuinSize(removed, 4), usual, new RuinSize(1.5 * removed, 30)}
                : new RuinSize[] {usual};
    }

    /** From this size on, a route may lose a string wherever it passes. */
    static int minPassingAgain(WorkingProblem problem) {
        return problem.hasPairs() ? LONG_ROUTE_OF_PAIRS : LONG_ROUTE;
    }
}
