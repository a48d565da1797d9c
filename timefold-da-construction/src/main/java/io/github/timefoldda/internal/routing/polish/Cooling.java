package io.github.timefoldda.internal.routing.polish;

import io.github.timefoldda.internal.problem.WorkingProblem;
import io.github.timefoldda.internal.routing.rule.Rules;

/**
 * The course of one cooling, round by round. The temperature falls and the penalties rise. Near the end, extra rounds make
 * the plan feasible again, and the last rounds keep it so.
 */
final class Cooling {

    /** Temperatures as shares of the mean leg's cost. */
    private static final double FIRST_TEMPERATURE = 0.9;

    private static final double LAST_TEMPERATURE = 0.04;

    /** Windows make the start poorer and the landscape rougher. */
    private static final double FIRST_TIMED_TEMPERATURE = 1.3;

    /** Moving a pair changes twice as many legs, so all its temperatures are this much higher. */
    private static final double PAIRS_HEAT = 3;

    /** Longer routes have more to rearrange, and begin up to twice as hot.  */
    private static final double SHORT_ROUTE = 28;

    /** Penalties for overloads as multiples of the {@link PenaltyWeights}. Below 1, it would pay to merge whole routes. */
    private static final double FIRST_PENALTY = 2;

    private static final double LAST_PENALTY = 5;

    /** Penalties for lateness, likewise. A low one at first lets visits drift between the hours of the day. */
    private static final double FIRST_LATE_PENALTY = 1.1;

    private static final double LAST_LATE_PENALTY = 25;

    /** The share of those at the start of a cooling that squeezes: only a late plan can do without a route that the windows seem to need. */
    private static final double FIRST_LENIENCY = 0.1;

    /** Short rounds move the borders often, and long ones spend less on making regions. */
    static final double STEPS_PER_VISIT_AND_ROUND = 9;

    static final int MIN_ROUNDS = 6;

    /** The share of the routes that may break a rule. */
    private static final double FIRST_TOLERANCE = 0.4;

    private static final double LAST_TOLERANCE = 0.08;

    /** The share of the cooling that tries to do with fewer routes. If that does not pay, the rest opens them again. */
    private static final double SQUEEZING_SHARE = 0.35;

    /** Per visit, in the round that gives routes up. It is short, since it does not divide the plan among threads. */
    private static final double SQUEEZING_STEPS = 3;

    /** The share of the cooling that may break rules. */
    private static final double LENIENT_SHARE = 0.78;

    /** The share that may trade one missing visit for another. The rest only lowers the cost. */
    private static final double TRADING_SHARE = 0.9;

    /** How many rounds may try to make the plan feasible. */
    private static final int MENDING_ROUNDS = 3;

    /** Each such round doubles the weights, up to this multiple, or new breaches would pay as fast as old ones end. */
    private static final double MAX_URGENCY = 32;

    /** Further rounds go on for this many steps if that would serve more visits than any feasible plan so far. */
    private static final double MENDING_STEPS_IN_NEED = 200_000;

    /** A plan with fewer visits gets as many such rounds as one of this size. */
    private static final int SMALL_PLAN = 200;

    private final double firstTemperature;
    private final double lastTemperature;

    private final PenaltyWeights weights;
    private final double from;
    private final double roundsInNeed;
    private final boolean squeezes;
    private boolean hasBegun;
    private int mendingRounds;

    /**
     * A cooling that has not begun.
     *
     * @param squeezes whether it may try to do with fewer routes
     * @param from where between the first temperature, 0, and the last, 1, it begins
     */
    Cooling(WorkingProblem problem, PenaltyWeights weights, double routeLength, boolean squeezes, double from) {
        double heat = Math.max(1, Math.min(2, routeLength / SHORT_ROUTE));
        double scale = problem.hasPairs() ? PAIRS_HEAT : 1;
        firstTemperature = scale * heat * (problem.isTimed() ? FIRST_TIMED_TEMPERATURE : FIRST_TEMPERATURE);
        lastTemperature = scale * LAST_TEMPERATURE;

        roundsInNeed = MENDING_STEPS_IN_NEED
                / STEPS_PER_VISIT_AND_ROUND
                / Math.max(SMALL_PLAN, problem.visits().count());
        this.weights = weights;
        this.from = from;
        this.squeezes = squeezes && (problem.isTimed() ? weights.lateness() != Rules.FORBIDDEN : !weights.isStrict());
    }

    /**
     * The parameters of the next round.
     *
     * @param progress at the round's start, from 0 to 1
     * @param share what the round adds to that
     * @param inNeed whether the infeasible plan serves more than the best feasible one
     */
    RoundParameters next(double progress, double share, double stepsPerVisit, boolean feasible, boolean inNeed) {
        double middle = Math.min(1, progress + share / 2);
        double cooled = from + (1 - from) * middle;
        boolean lenient = middle < LENIENT_SHARE;
        boolean mends = !lenient && !feasible && mendingRounds++ < MENDING_ROUNDS + (inNeed ? roundsInNeed : 0);
        RoundParameters.Purpose purpose = RoundParameters.Purpose.IMPROVE;
        if (mends) {
            purpose = inNeed || mendingRounds > MENDING_ROUNDS
                    ? RoundParameters.Purpose.PACK
                    : RoundParameters.Purpose.MEND;
        }
        if (progress < SQUEEZING_SHARE && squeezes) {
            purpose = !hasBegun ? RoundParameters.Purpose.SQUEEZE : RoundParameters.Purpose.ABSORB;
        }
        hasBegun = true;
        double leniency = lenient && squeezes ? between(FIRST_LENIENCY, 1, middle / LENIENT_SHARE) : 1;
        double urgency = mends ? Math.min(MAX_URGENCY, Math.scalb(1.0, mendingRounds)) : 1;
        return new RoundParameters(
                purpose,
                mends
                        ? STEPS_PER_VISIT_AND_ROUND
                        : purpose == RoundParameters.Purpose.SQUEEZE
                                ? Math.min(stepsPerVisit, SQUEEZING_STEPS)
                                : stepsPerVisit,
                temperatureAt(progress),
                temperatureAt(mends ? progress : Math.min(1, progress + share)),
                lenient || mends
                        ? weights.times(
                                urgency * between(FIRST_PENALTY, LAST_PENALTY, cooled),
                                urgency * leniency * between(FIRST_LATE_PENALTY, LAST_LATE_PENALTY, cooled))
                        : PenaltyWeights.STRICT,
                lenient ? between(FIRST_TOLERANCE, LAST_TOLERANCE, middle / LENIENT_SHARE) : 1,
                progress + share < TRADING_SHARE);
    }

    private double temperatureAt(double progress) {
        return between(firstTemperature, lastTemperature, from + (1 - from) * progress);
    }

    private static double between(double first, double last, double share) {
        return first * StrictMath.pow(last / first, share);
    }
}
