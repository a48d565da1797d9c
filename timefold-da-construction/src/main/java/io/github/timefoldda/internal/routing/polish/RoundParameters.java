package io.github.timefoldda.internal.routing.polish;

/**
 * What a round allows.
 *
 * @param temperature at the round's start, as a share of the mean leg's cost
 * @param endTemperature likewise, at its end
 * @param weights the least penalties
 * @param tolerance the share of the routes that may break a rule before all pay more
 * @param tradesAbsences whether one missing visit may be traded for another at a cost
 */
record RoundParameters(
        Purpose purpose,
        double stepsPerVisit,
        double temperature,
        double endTemperature,
        PenaltyWeights weights,
        double tolerance,
        boolean tradesAbsences) {

    /** Keeps all rules, and takes next to nothing but gains. */
    static RoundParameters descent(double stepsPerVisit) {
        return new RoundParameters(
                Purpose.IMPROVE, stepsPerVisit, Double.MIN_NORMAL, Double.MIN_NORMAL, PenaltyWeights.STRICT, 1, false);
    }

    enum Purpose {
        /** Gives up the smallest routes, whatever the penalties, and opens none. */
        SQUEEZE,
        /** Opens no route, so that the others have time to make room. */
        ABSORB,
        IMPROVE,
        /** Makes the plan feasible again, and ends once it is. */
        MEND,
        /** As {@link #MEND}, with room that may be anywhere in the fleet. */
        PACK
    }

    boolean mends() {
        return purpose == Purpose.MEND || packs();
    }

    boolean packs() {
        return purpose == Purpose.PACK;
    }

    /** Whether the round depends on spare room that regions would divide. */
    boolean needsAllRoom() {
        return purpose == Purpose.SQUEEZE || packs();
    }

    boolean opensRoutes() {
        return purpose != Purpose.SQUEEZE && purpose != Purpose.ABSORB;
    }
}
