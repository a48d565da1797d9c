package io.github.timefoldda.internal.score.search;

import io.github.timefoldda.internal.score.forecast.Effect;

/**
 * Learns how likely the user's score is to accept an insertion. It goes by the time to spare, by whether the vehicle has
 * refused the visit before, and by whether the route would be longer than any that the vehicle was seen to accept.
 */
final class AcceptanceGuess {

    /** Below this chance, a position is only a last resort. */
    static final double HOPELESS = 0.03;

    private static final int TIME_CLASSES = 8;

    /** The finest class of time, as a share of what a stop takes. */
    private static final double FINEST_TIME = 1.0 / 16;

    /** A visit's history on a vehicle is this, or else the number of refusals, up to a limit. */
    private static final int WAS_ACCEPTED = 3;

    private static final int MAX_REFUSALS = 2;
    private static final int HISTORIES = 4;
    private static final int RECORDS = 8;
    private static final int LATE = 0;
    private static final int OVERLOADED = 1;

    private final Odds withinRules = new Odds(TIME_CLASSES * HISTORIES * RECORDS, 1);

    /** By the class of lateness, with one more for none, and by whether there is an overload. */
    private final Odds beyondRules = new Odds(2 * (TIME_CLASSES + 1), 0);

    private final Odds byBrokenRule = new Odds(2, 0);
    private final PairTable histories;
    private final double[] mostStops;
    private final double[] mostDistance;
    private final double[] mostDuration;
    private final double classesPerTime;

    AcceptanceGuess(int visitCount, int vehicleCount, double stopTime) {
        histories = new PairTable(visitCount, vehicleCount);
        mostStops = new double[vehicleCount];
        mostDistance = new double[vehicleCount];
        mostDuration = new double[vehicleCount];
        classesPerTime = 1 / (FINEST_TIME * stopTime);
    }

    boolean mayBeLate() {
        return byBrokenRule.of(LATE) >= HOPELESS;
    }

    boolean mayOverload() {
        return byBrokenRule.of(OVERLOADED) >= HOPELESS;
    }

    double of(Effect effect, int visit, int vehicle) {
        return breaksRules(effect) ? beyondRules.of(breach(effect)) : withinRules.of(situation(effect, visit, vehicle));
    }

    void learn(Effect effect, int visit, int vehicle, boolean accepted) {
        if (breaksRules(effect)) {
            beyondRules.record(breach(effect), accepted);
            if (effect.lateness > 0 && (accepted || effect.overload <= 0 || mayOverload())) {
                byBrokenRule.record(LATE, accepted);
            }
            if (effect.overload > 0 && (accepted || effect.lateness <= 0 || mayBeLate())) {
                byBrokenRule.record(OVERLOADED, accepted);
            }
        } else {
            withinRules.record(situation(effect, visit, vehicle), accepted);
            float history = histories.get(visit, vehicle);
            histories.set(
                    visit,
                    vehicle,
                    accepted || history == WAS_ACCEPTED ? WAS_ACCEPTED : Math.min(MAX_REFUSALS, history + 1));
        }
        if (accepted) {
            mostStops[vehicle] = Math.max(mostStops[vehicle], effect.stopCount);
            mostDistance[vehicle] = Math.max(mostDistance[vehicle], effect.totalDistance);
            mostDuration[vehicle] = Math.max(mostDuration[vehicle], effect.totalDuration);
        }
    }

    private static boolean breaksRules(Effect effect) {
        return effect.lateness > 0 || effect.overload > 0;
    }

    private int breach(Effect effect) {
        return 2 * (effect.lateness > 0 ? timeClass(effect.lateness) : TIME_CLASSES) + (effect.overload > 0 ? 1 : 0);
    }

    private int situation(Effect effect, int visit, int vehicle) {
        int records = (effect.stopCount > mostStops[vehicle] ? 1 : 0)
                + (effect.totalDistance > mostDistance[vehicle] ? 2 : 0)
                + (effect.totalDuration > mostDuration[vehicle] ? 4 : 0);
        return (timeClass(effect.margin) * HISTORIES + (int) histories.get(visit, vehicle)) * RECORDS + records;
    }

    private int timeClass(double time) {
        return Odds.sizeClass(time * classesPerTime, TIME_CLASSES);
    }
}
