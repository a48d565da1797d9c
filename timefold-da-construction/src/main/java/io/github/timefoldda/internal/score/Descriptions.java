package io.github.timefoldda.internal.score;

import io.github.timefoldda.internal.problem.Problem;
import io.github.timefoldda.internal.score.draft.Candidate;
import java.util.function.BiFunction;
import java.util.function.Function;

/** Chooses among descriptions of one model, by the score of the mended rough plan that each gives. */
final class Descriptions {

    private static final int MAX_TIGHTENINGS = 4;

    private final Function<Problem, Candidate> planner;
    private Problem best;
    private Candidate bestPlan;

    Descriptions(Problem first, Candidate firstPlan, Function<Problem, Candidate> planner) {
        this.planner = planner;
        best = first;
        bestPlan = firstPlan;
    }

    Problem best() {
        return best;
    }

    /** Returns whether it is the best so far. */
    boolean tryOut(Problem problem) {
        Candidate plan = planner.apply(problem);
        boolean isBest = plan.isBetterThan(bestPlan);
        best = isBest ? problem : best;
        bestPlan = isBest ? plan : bestPlan;
        return isBest;
    }

    /** Tightens the best description for as long as that pays. Returns whether it did at all. */
    boolean tighten(BiFunction<Problem, int[][], Problem> cap) {
        int count = 0;
        while (count < MAX_TIGHTENINGS && tryOut(cap.apply(best, bestPlan.routes()))) {
            count++;
        }
        return count > 0;
    }
}
