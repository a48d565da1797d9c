package io.github.timefoldda.internal.score.search;

import io.github.timefoldda.internal.routing.run.Dice;
import io.github.timefoldda.internal.score.draft.Draft;
import io.github.timefoldda.internal.score.draft.Groups;
import io.github.timefoldda.internal.score.draft.Incumbent;
import io.github.timefoldda.internal.score.forecast.Forecast;
import io.github.timefoldda.internal.score.forecast.Measures;
import io.github.timefoldda.internal.score.forecast.NearVisits;
import io.github.timefoldda.internal.score.forecast.PlanForecast;
import java.util.Arrays;
import java.util.BitSet;

/** What the parts of one search share: the draft, the description's view of it, and the count of work done. */
final class Workspace {

    /** About as many positions can be looked at in the time of one score of a quick model. */
    private static final int POSITIONS_PER_SCORE = 300;

    /** Where visits wait for each other, Timefold sorts all of them for each score. So many take as long as a quick one. */
    private static final int WAITING_VISITS_PER_SCORE = 8;

    private static final int SAMPLE_SIZE = 64;

    final Draft draft;
    final Incumbent incumbent;
    final Groups groups;
    final Forecast forecast;
    final PlanForecast plan;
    final NearVisits near;
    final Rewards rewards;
    final Helpers helpers;
    final CostGuess costs;
    final AcceptanceGuess acceptance;
    final Dice dice;

    /** The level of the score that measures cost. An insertion that worsens a level above it counts as <em>refused</em>. */
    final int costLevel;

    /** Visits that were last seen to cause a penalty above the cost level. */
    final BitSet blamed = new BitSet();

    /** What a stop typically takes, with the drive from a near one. It is positive. */
    final double stopTime;

    private final int slowness;
    private long positionCount;

    Workspace(Draft draft, Incumbent incumbent, Guidance guidance) {
        this.incumbent = incumbent;
        this.draft = draft;
        groups = guidance.groups();
        costLevel = guidance.costLevel();
        forecast = Forecast.remembering(guidance.problem(), guidance.rules());
        plan = new PlanForecast(draft, forecast);
        near = new NearVisits(guidance.problem());
        // A search that is begun again and again, as after problem changes, must not repeat its steps.
        dice = new Dice(Arrays.deepHashCode(incumbent.best().routes()));
        rewards = new Rewards(draft, incumbent.empty().score(), guidance);
        helpers = new Helpers(draft, forecast, near, dice);
        costs = new CostGuess(draft, Measures.count(guidance.rules()));
        stopTime = measureStopTime();
        acceptance = new AcceptanceGuess(draft.visitCount(), draft.vehicleCount(), stopTime);
        slowness = 1 + (guidance.rules().lags().isEmpty() ? 0 : draft.visitCount() / WAITING_VISITS_PER_SCORE);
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

    void countPositions(int count) {
        positionCount += count;
    }

    /** Measured in scores. It never depends on the clock, so that runs repeat. */
    double work() {
        return (double) draft.scoreCount() + lookups() / slowness;
    }

    /** The work as if the score were quick: a slow one is no reason for a longer cooling. */
    double progress() {
        return (double) draft.scoreCount() + lookups();
    }

    private double lookups() {
        return (double) (positionCount + plan.positionCount()) / POSITIONS_PER_SCORE;
    }
}
