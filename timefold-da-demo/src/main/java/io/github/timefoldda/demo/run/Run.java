package io.github.timefoldda.demo.run;

import ai.timefold.solver.core.api.score.buildin.hardmediumsoftlong.HardMediumSoftLongScore;
import io.github.timefoldda.AnnealingStep;
import io.github.timefoldda.DaResult;
import io.github.timefoldda.UnplacedReason;
import io.github.timefoldda.demo.domain.Vehicle;
import io.github.timefoldda.demo.domain.Visit;
import java.time.Duration;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * What one arm did with one instance.
 *
 * @param constructed the plan when construction ended
 * @param best the plan when the run ended
 * @param constructionMillis from the start of the first phase until the local search starts, or Timefold returns the plan
 * @param improvements the best plan over time, from the end of construction
 * @param annealing empty unless the runner recorded it
 * @param daResult the plug-in's own account, in an arm that used it
 * @param interrupted whether the user stopped the run
 */
public record Run(
        Construction construction,
        Evaluation constructed,
        Evaluation best,
        double constructionMillis,
        double totalMillis,
        List<Improvement> improvements,
        List<AnnealingStep<Visit>> annealing,
        @Nullable DaResult<Vehicle, Visit> daResult,
        boolean interrupted) {

    /** Timefold counts whole milliseconds on another clock. */
    private static final double NEARLY_ALL = 0.98;

    /** Whether the budget ended before any local search, while the construction still had visits to place. */
    public boolean ranOutOfTime(Duration budget) {
        if (daResult != null
                && daResult.unplaced().stream().noneMatch(left -> left.reason() == UnplacedReason.TERMINATED)) {
            // The plug-in gave every visit its turn, and only its polish filled the time.
            return false;
        }
        return !budget.isZero()
                && !interrupted
                && totalMillis <= constructionMillis
                && constructed.unassigned() > 0
                && constructionMillis > NEARLY_ALL * budget.toMillis();
    }

    /** A new best plan, at some time since the start of the run. */
    public record Improvement(double millis, double cost, HardMediumSoftLongScore score) {

        public boolean feasible() {
            return Evaluation.isFeasible(score);
        }
    }
}
