package io.github.timefoldda.internal.routing.polish;

import io.github.timefoldda.internal.routing.rule.CapacityRule;

/**
 * The course of one cooling, round by round. The temperature falls and the fine for overloads rises. Near the end, extra
 * rounds end the overloads, and the last rounds allow none.
 */
final class Cooling {

    /** Temperatures as shares of the mean leg's cost. */
    private static final double FIRST_TEMPERATURE = 0.5;

    private static final double LAST_TEMPERATURE = 0.065;

    /** Windows make the start poorer and the landscape rougher. */
    private static final double FIRST_TIMED_TEMPERATURE = 1.1;

    /** Fines as multiples of the plan's cost per unit of demand. Below 1, it would pay to merge whole routes. */
    private static final double FIRST_FINE = 2;

    private static final double LAST_FINE = 8;

    /** Short rounds move the borders often, and long ones spend less on making regions. */
    static final double STEPS_PER_VISIT_AND_ROUND = 12;

    static final int MIN_ROUNDS = 6;

    /** The share of the cooling that allows overloads. */
    private static final double OVERLOADING_SHARE = 0.8;

    /** The share that may trade one missing visit for another. The rest only lowers the cost. */
    private static final double TRADING_SHARE = 0.9;

    /** How many rounds may try to end the overloads; and how many if they hide visits that no feasible plan serves yet. */
    private static final int UNLOADING_ROUNDS = 3;

    private static final int UNLOADING_ROUNDS_IN_NEED = 30;

    private final double firstTemperature;
    private final double costPerDemand;
    private final double from;
    private int unloadingRounds;

    /**
     * A cooling that has not begun.
     *
     * @param costPerDemand the scale of the fines, or {@link CapacityRule#FORBIDDEN} to allow no overload
     * @param from where between the first temperature, 0, and the last, 1, it begins
     */
    Cooling(boolean timed, double costPerDemand, double from) {
        firstTemperature = timed ? FIRST_TIMED_TEMPERATURE : FIRST_TEMPERATURE;
        this.costPerDemand = costPerDemand;
        this.from = from;
    }

    /**
     * The climate of the next round.
     *
     * @param progress from 0 to 1
     * @param inNeed whether the overloaded plan serves more than the best feasible one
     */
    Climate next(double progress, double stepsPerVisit, boolean overloaded, boolean inNeed) {
        double cooled = from + (1 - from) * progress;
        double temperature = firstTemperature * StrictMath.pow(LAST_TEMPERATURE / firstTemperature, cooled);
        boolean overloads = progress < OVERLOADING_SHARE;
        boolean unloads =
                !overloads && overloaded && unloadingRounds++ < (inNeed ? UNLOADING_ROUNDS_IN_NEED : UNLOADING_ROUNDS);
        double fine = FIRST_FINE * StrictMath.pow(LAST_FINE / FIRST_FINE, cooled);
        return new Climate(
                unloads ? STEPS_PER_VISIT_AND_ROUND : stepsPerVisit,
                temperature,
                overloads || unloads ? fine * costPerDemand : CapacityRule.FORBIDDEN,
                progress < TRADING_SHARE,
                unloads);
    }
}
