package io.github.timefoldda.internal.score.audit;

import io.github.timefoldda.internal.score.draft.Draft;
import io.github.timefoldda.internal.score.draft.Levels;
import io.github.timefoldda.internal.score.draft.Stops;
import io.github.timefoldda.internal.score.forecast.Forecast;
import io.github.timefoldda.internal.score.forecast.RouteForecast;
import org.jspecify.annotations.Nullable;

/** Weighs one route at a time, by the score and by the description, against the plan that has only its fixed visits. */
public final class RouteProbe {

    /** The gain is that of each level of the score, and the cost is the one that the description expects. */
    @SuppressWarnings("ArrayRecordComponent") // A carrier that is never compared.
    public record Weight(double[] gain, double cost) {

        public Weight minus(Weight other) {
            return new Weight(RouteProbe.minus(gain, other.gain), cost - other.cost);
        }
    }

    private final Draft draft;
    private final RouteForecast expected;
    final Levels empty;
    private boolean hasSeenRefusal;

    /** Clears the draft, which must stay so while the probe is in use. */
    public RouteProbe(Draft draft, Forecast forecast) {
        this.draft = draft;
        expected = new RouteForecast(forecast);
        draft.clear();
        empty = draft.score();
    }

    /** Null if a leg has no road, which the score may not be able to bear, or if Timefold finds the plan invalid. */
    public @Nullable Weight of(int vehicle, int[] route) {
        double before = expected.of(vehicle, draft.fixedRoute(vehicle)).cost();
        Levels score = expected.of(vehicle, route).isReachable() ? draft.scoreWith(vehicle, route) : null;
        if (score == null) {
            return null;
        }
        hasSeenRefusal |= expected.keepsRules() && score.compareHard(empty) < 0;
        return score.isValid() ? new Weight(score.gainOver(empty), expected.cost() - before) : null;
    }

    /** Whether the hard score has refused a route that the description allows. */
    boolean hasSeenRefusal() {
        return hasSeenRefusal;
    }

    /** The visits as the only new stops of a vehicle. */
    public @Nullable Weight alone(int vehicle, int... visits) {
        return of(vehicle, Stops.appended(draft.fixedRoute(vehicle), visits));
    }

    /** Whether the description lets the vehicle have these visits as its only new stops. */
    public boolean fitsAlone(int vehicle, int... visits) {
        return draft.mayTakeAll(vehicle, visits)
                && expected.of(vehicle, Stops.appended(draft.fixedRoute(vehicle), visits))
                        .keepsRules();
    }

    double durationAlone(int vehicle, int... visits) {
        return expected.of(vehicle, Stops.appended(draft.fixedRoute(vehicle), visits))
                .duration();
    }

    /** The sign of a gain's first hard level that is not 0. */
    int hardSign(double[] gain) {
        return sign(gain, empty.hardCount());
    }

    /** That of the first of these many levels. */
    public int sign(double[] gain, int levelCount) {
        for (int level = 0; level < levelCount; level++) {
            if (Math.abs(gain[level]) > 1e-9 * (1 + Math.abs(empty.get(level)) / 1000)) {
                return gain[level] > 0 ? 1 : -1;
            }
        }
        return 0;
    }

    static double[] minus(double[] gain, double[] other) {
        double[] rest = gain.clone();
        for (int level = 0; level < rest.length; level++) {
            rest[level] -= other[level];
        }
        return rest;
    }
}
