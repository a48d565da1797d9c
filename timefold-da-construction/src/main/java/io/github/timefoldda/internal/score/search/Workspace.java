package io.github.timefoldda.internal.score.search;

import io.github.timefoldda.internal.problem.Problem;
import io.github.timefoldda.internal.routing.run.Dice;
import io.github.timefoldda.internal.score.draft.Draft;
import io.github.timefoldda.internal.score.draft.Groups;
import io.github.timefoldda.internal.score.draft.Stops;
import io.github.timefoldda.internal.score.forecast.Forecast;
import io.github.timefoldda.internal.score.forecast.NearVisits;
import io.github.timefoldda.internal.score.forecast.Outlook;
import java.util.Arrays;
import java.util.BitSet;

/** What the parts of one search share: the draft, the description's view of it, and the count of work done. */
final class Workspace {

    /** About as many positions can be looked at in the time of one score of a quick model. */
    private static final int POSITIONS_PER_SCORE = 80;

    private static final int SAMPLE_SIZE = 64;

    final Draft draft;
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

    private final Outlook[] outlooks;
    private long positionCount;
    private long longestCalls;
    private int longestVehicle;

    Workspace(Draft draft, Problem problem, Groups groups, int costLevel, long seed) {
        this.draft = draft;
        this.groups = groups;
        this.costLevel = costLevel;
        forecast = Forecast.remembering(problem);
        near = new NearVisits(problem);
        dice = new Dice(seed);
        outlooks = new Outlook[draft.vehicleCount()];
        Arrays.setAll(outlooks, vehicle -> new Outlook(forecast));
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

    Outlook outlook(int vehicle) {
        return outlooks[vehicle].of(vehicle, draft.route(vehicle));
    }

    /** The vehicle whose route takes longest. It is looked for so seldom that a call looks at four routes on average. */
    int longestVehicle() {
        if (++longestCalls % (1 + outlooks.length / 4) == 0) {
            for (int vehicle = 0; vehicle < outlooks.length; vehicle++) {
                longestVehicle =
                        outlook(vehicle).duration() > outlook(longestVehicle).duration() ? vehicle : longestVehicle;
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
