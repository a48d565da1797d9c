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
 * @param constructionMillis from the start of the first phase until Timefold returns the constructed plan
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

    /** Timefold's limit runs from a little before the construction's own clock. */
    private static final double NEARLY_ALL = 0.8;

    /** Whether the budget ended while the construction still had visits to place. */
    public boolean ranOutOfTime(Duration budget) {
        if (daResult != null
                && daResult.unplaced().stream().noneMatch(left -> left.reason() == UnplacedReason.TERMINATED)) {
            // The plug-in gave every visit its turn, and only its polish filled the time.
            return false;
        }
        // An optional visit may be left out by choice, so it takes the whole budget to tell.
        double share = constructed.unassignedRequired() > 0 ? NEARLY_ALL : 1;
        return !budget.isZero()
                && !interrupted
                && constructed.unassigned() > 0
                && constructionMillis > share * budget.toMillis();
    }

    /** A new best plan, at some time since the start of the run. */
    public record Improvement(double millis, double cost, HardMediumSoftLongScore score) {

        public boolean feasible() {
            return Evaluation.isFeasible(score);
        }
    }
}
