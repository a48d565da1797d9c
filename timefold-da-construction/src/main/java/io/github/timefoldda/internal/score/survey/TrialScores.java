package io.github.timefoldda.internal.score.survey;

import io.github.timefoldda.internal.model.StopSignal;
import io.github.timefoldda.internal.score.draft.Draft;
import io.github.timefoldda.internal.score.draft.Levels;
import io.github.timefoldda.internal.score.draft.ScoredSolution;
import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Asks what single routes lose, against the plan that has only its pinned visits. It touches nothing until it is asked. */
final class TrialScores {
    private final Sample sample;
    private final ScoredSolution solution;
    private final StopSignal stop;
    private final Map<Long, double[]> alone = new HashMap<>();
    private @Nullable Draft draft;
    private @Nullable Levels empty;

    TrialScores(Sample sample, ScoredSolution solution, StopSignal stop) {
        this.sample = sample;
        this.solution = solution;
        this.stop = stop;
    }

    Sample sample() {
        return sample;
    }

    Draft draft() {
        if (draft == null) {
            draft = new Draft(sample.roster(), solution, stop);
        }
        return draft;
    }

    Levels empty() {
        if (empty == null) {
            empty = draft().score();
        }
        return empty;
    }

    /** Per level of the score, for indexes of the roster. It is NaN where Timefold finds the plan invalid. */
    double[] loss(int vehicle, int... visits) {
        Levels before = empty();
        Levels score = draft().scoreWith(vehicle, visits);
        double[] loss = before.gainOver(score);
        if (!score.isValid()) {
            Arrays.fill(loss, Double.NaN);
        }
        return loss;
    }

    double[] lossAlone(int vehicle, int visit) {
        return alone.computeIfAbsent((long) vehicle << 32 | visit, key -> loss(vehicle, visit));
    }

    double[] loss(Trial trial) {
        int vehicle = sample.vehicles()[trial.vehicle()];
        int[] visits = Arrays.stream(trial.visits())
                .map(visit -> sample.visits()[visit])
                .toArray();
        return visits.length == 1 ? lossAlone(vehicle, visits[0]) : loss(vehicle, visits);
    }
}
