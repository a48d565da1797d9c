package io.github.timefoldda.internal.score.search;

import io.github.timefoldda.internal.score.forecast.Effect;
import java.util.Arrays;

/**
 * Learns how likely the user's score is to accept an insertion. Each <em>risk</em> that the insertion runs has a chance to
 * pass, and all must. A refusal is blamed on the risks by how doubtful each is. So a rule that the score turns out not to
 * mind stops counting, whether it was described or learned.
 */
final class AcceptanceGuess {

    /** Below this chance, a position is only a last resort. */
    static final double HOPELESS = 0.03;

    private static final int TIME_CLASSES = 8;

    /** The finest class of time, as a share of what a stop takes. */
    private static final double FINEST_TIME = 1.0 / 16;

    /** The day is cut into periods of this many stops' time. They wrap around after so many. */
    private static final double STOPS_PER_PERIOD = 1;

    private static final int PERIODS = 64;

    /** A visit's history on a vehicle, or in a period, is this, or else the number of refusals, up to a limit. */
    private static final int WAS_ACCEPTED = 3;

    private static final int MAX_REFUSALS = 2;

    // Breaches, which are expected to be refused.
    private static final int LATE_BY_CLASS = 0;
    private static final int OVERLOAD = LATE_BY_CLASS + TIME_CLASSES;
    private static final int LEARNED_RULE = OVERLOAD + 1;

    // Risks that are expected to pass.
    private static final int MARGIN_BY_CLASS = LEARNED_RULE + 1;
    private static final int BY_HISTORY = MARGIN_BY_CLASS + TIME_CLASSES;
    private static final int BY_PERIOD = BY_HISTORY + WAS_ACCEPTED + 1;
    private static final int NEEDS_RELOAD = BY_PERIOD + WAS_ACCEPTED + 1;

    // The route or the visit would go beyond all that was seen to be accepted of it.
    private static final int MOST_STOPS = NEEDS_RELOAD + 1;
    private static final int MOST_DISTANCE = MOST_STOPS + 1;
    private static final int MOST_DURATION = MOST_DISTANCE + 1;
    private static final int EARLIEST_TRIP = MOST_DURATION + 1;
    private static final int RISK_COUNT = EARLIEST_TRIP + 1;

    private static final float GOOD_FAITH = 0.97f;

    /** No risk is ever taken for none, or it could not be blamed. */
    private static final double MAX_CHANCE = 0.999;

    private final Odds odds = new Odds(RISK_COUNT, GOOD_FAITH);
    private final double[] chances = new double[RISK_COUNT];
    private final int[] risks = new int[RISK_COUNT];
    private final PairTable histories;
    private final PairTable historiesByPeriod;
    private final double[] mostStops;
    private final double[] mostDistance;
    private final double[] mostDuration;
    private final double[] earliestTrips;
    private final double classesPerTime;
    private int riskCount;
    private boolean mayBeLate;
    private boolean hasSeenSurprise;

    AcceptanceGuess(int visitCount, int vehicleCount, double stopTime) {
        histories = new PairTable(visitCount, vehicleCount);
        historiesByPeriod = new PairTable(visitCount, PERIODS);
        mostStops = new double[vehicleCount];
        mostDistance = new double[vehicleCount];
        mostDuration = new double[vehicleCount];
        earliestTrips = new double[visitCount];
        Arrays.fill(earliestTrips, Double.POSITIVE_INFINITY);
        classesPerTime = 1 / (FINEST_TIME * stopTime);
        odds.setPrior(0, MARGIN_BY_CLASS, 0);
        Arrays.setAll(chances, odds::of);
    }

    boolean mayBeLate() {
        return mayBeLate;
    }

    /** Whether the score has refused an insertion that broke no known rule. */
    boolean hasSeenSurprise() {
        return hasSeenSurprise;
    }

    boolean mayOverload() {
        return chances[OVERLOAD] >= HOPELESS;
    }

    boolean mayBreakLearnedRule() {
        return chances[LEARNED_RULE] >= HOPELESS;
    }

    double of(Effect effect, int visit, int vehicle) {
        riskCount = 0;
        double chance = risk(effect.lateness() > 0, LATE_BY_CLASS + timeClass(effect.lateness()))
                * risk(effect.overload() > 0, OVERLOAD)
                * risk(effect.breaches > 0, LEARNED_RULE);
        return chance
                * risk(effect.lateness() <= 0, MARGIN_BY_CLASS + timeClass(effect.margin))
                * risk(true, BY_HISTORY + (int) histories.get(visit, vehicle))
                * risk(!Double.isNaN(effect.start), BY_PERIOD + (int) historiesByPeriod.get(visit, periodOf(effect)))
                * risk(effect.needsReload && effect.overload() <= 0, NEEDS_RELOAD)
                * risk(effect.stopCount > mostStops[vehicle], MOST_STOPS)
                * risk(effect.totalDistance > mostDistance[vehicle], MOST_DISTANCE)
                * risk(effect.totalDuration > mostDuration[vehicle], MOST_DURATION)
                * risk(effect.tripStart < earliestTrips[visit], EARLIEST_TRIP);
    }

    private double risk(boolean isRun, int risk) {
        if (!isRun) {
            return 1;
        }
        risks[riskCount++] = risk;
        return chances[risk];
    }

    void learn(Effect effect, int visit, int vehicle, boolean accepted) {
        double refusal = 1 - of(effect, visit, vehicle);
        for (int index = 0; index < riskCount; index++) {
            int risk = risks[index];
            odds.record(risk, accepted ? 1 : 1 - (1 - chances[risk]) / refusal);
            chances[risk] = Math.min(MAX_CHANCE, odds.of(risk));
        }
        mayBeLate = false;
        for (int timeClass = 0; timeClass < TIME_CLASSES; timeClass++) {
            mayBeLate |= chances[LATE_BY_CLASS + timeClass] >= HOPELESS;
        }
        boolean isSurprise = !accepted && risks[0] >= MARGIN_BY_CLASS;
        hasSeenSurprise |= isSurprise;
        if (accepted || isSurprise) {
            note(histories, visit, vehicle, accepted);
            note(historiesByPeriod, visit, periodOf(effect), accepted);
        }
        if (accepted) {
            mostStops[vehicle] = Math.max(mostStops[vehicle], effect.stopCount);
            mostDistance[vehicle] = Math.max(mostDistance[vehicle], effect.totalDistance);
            mostDuration[vehicle] = Math.max(mostDuration[vehicle], effect.totalDuration);
            earliestTrips[visit] = effect.tripStart < earliestTrips[visit] ? effect.tripStart : earliestTrips[visit];
        }
    }

    private static void note(PairTable table, int visit, int column, boolean accepted) {
        float history = table.get(visit, column);
        table.set(visit, column, accepted ? WAS_ACCEPTED : history < MAX_REFUSALS ? history + 1 : history);
    }

    private int periodOf(Effect effect) {
        return (int) ((long) (effect.start * classesPerTime * FINEST_TIME / STOPS_PER_PERIOD) & (PERIODS - 1));
    }

    private int timeClass(double time) {
        return Odds.sizeClass(time * classesPerTime, TIME_CLASSES);
    }
}
