package io.github.timefoldda.internal.score.search;

import io.github.timefoldda.internal.problem.Problem;
import io.github.timefoldda.internal.routing.run.Dice;
import io.github.timefoldda.internal.score.draft.Draft;
import io.github.timefoldda.internal.score.draft.Groups;
import io.github.timefoldda.internal.score.draft.Incumbent;
import io.github.timefoldda.internal.score.draft.Stops;
import io.github.timefoldda.internal.score.forecast.Forecast;
import io.github.timefoldda.internal.score.forecast.NearVisits;
import io.github.timefoldda.internal.score.forecast.RouteForecast;
import java.util.Arrays;
import java.util.BitSet;

/** What the parts of one search share: the draft, the description's view of it, and the count of work done. */
final class Workspace {

    /** About as many positions can be looked at in the time of one score of a quick model. */
    private static final int POSITIONS_PER_SCORE = 80;

    private static final int SAMPLE_SIZE = 64;

    final Draft draft;
    final Incumbent incumbent;
    final Groups groups;
    final Forecast forecast;
    final NearVisits near;
    final Dice dice;

    /** The level of the score that measures cost. An insertion that worsens a level above it counts as <em>refused</em>. */
    final int costLevel;

    /** Visits that were last seen to cause a penalty above the cost level. */
    final BitSet blamed = new BitSet();

    /** What a stop typically takes, with the drive from a near one. It is positive. */
    final double stopTime;

    private final RouteForecast[] routeForecasts;
    private long positionCount;
    private long longestCalls;
    private int longestVehicle;

    Workspace(Draft draft, Incumbent incumbent, Problem problem, Groups groups, int costLevel) {
        this.incumbent = incumbent;
        this.draft = draft;
        this.groups = groups;
        this.costLevel = costLevel;
        forecast = Forecast.remembering(problem);
        near = new NearVisits(problem);
        // A search that is begun again and again, as after problem changes, must not repeat its steps.
        dice = new Dice(Arrays.deepHashCode(incumbent.best().routes()));
        routeForecasts = new RouteForecast[draft.vehicleCount()];
        Arrays.setAll(routeForecasts, vehicle -> new RouteForecast(forecast));
        stopTime = measureStopTime();
    }

    private double measureStopTime() {
        double total = 0;
        int count = 0;
        for (int sample = 0; sample < SAMPLE_SIZE; sample++) {
            int visit = dice.below(draft.visitCount());
            int[] others = near.of(visit);
            double time = forecast.visit(visit).serviceTime()
                    + forecast.time(
                            dice.below(draft.vehicleCount()), visit, others[dice.below(Math.min(8, others.length))]);
            if (Double.isFinite(time)) {
                total += time;
                count++;
            }
        }
        return total > 0 ? total / count : 1;
    }

    RouteForecast forecastOf(int vehicle) {
        return routeForecasts[vehicle].of(vehicle, draft.route(vehicle));
    }

    /** The vehicle whose route takes longest. It is looked for so seldom that a call looks at four routes on average. */
    int longestVehicle() {
        if (++longestCalls % (1 + routeForecasts.length / 4) == 0) {
            for (int vehicle = 0; vehicle < routeForecasts.length; vehicle++) {
                longestVehicle = forecastOf(vehicle).duration()
                                > forecastOf(longestVehicle).duration()
                        ? vehicle
                        : longestVehicle;
            }
        }
        return longestVehicle;
    }

    /** The members of the visit's group that are on no route. */
    int[] missingOf(int visit) {
        int[] group = groups.of(visit);
        return group.length == 1 ? group : Stops.filtered(group, member -> draft.vehicleOf(member) == Draft.NO_VEHICLE);
    }

    void countPositions(int count) {
        positionCount += count;
    }

    /** Measured in scores. It never depends on the clock, so that runs repeat. */
    long work() {
        return draft.scoreCount() + positionCount / POSITIONS_PER_SCORE;
    }
}
