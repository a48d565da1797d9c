package io.github.timefoldda.demo.report;

import io.github.timefoldda.DaResult;
import io.github.timefoldda.UnplacedReason;
import io.github.timefoldda.demo.domain.Vehicle;
import io.github.timefoldda.demo.domain.Visit;
import io.github.timefoldda.demo.run.Comparison;
import io.github.timefoldda.demo.run.Construction;
import io.github.timefoldda.demo.run.Run;
import io.github.timefoldda.demo.run.Verdict;
import java.time.Duration;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * One run.
 *
 * @param comparesWithDa whether its final cost says anything beside DA's
 * @param constructed null if local search left the plan as it was
 * @param reasons why the plug-in left required visits out, by their positions
 * @param curve the best score over time
 */
record ArmView(
        String id,
        double constructionMillis,
        double totalMillis,
        boolean interrupted,
        boolean outOfTime,
        boolean comparesWithDa,
        @Nullable PlanView constructed,
        PlanView best,
        Map<Integer, UnplacedReason> reasons,
        List<Point> curve,
        List<AnnealingFrame> annealing) {

    /** More than a chart has pixels for. */
    private static final int MOST_POINTS = 600;

    record Point(double millis, double cost, boolean feasible, long leftOut) {}

    static ArmView of(Comparison comparison, Run run, TransferFinder finder, Duration budget) {
        boolean improved = !run.constructed().routes().equals(run.best().routes());
        return new ArmView(
                run.construction().toString(),
                run.constructionMillis(),
                run.totalMillis(),
                run.interrupted(),
                run.ranOutOfTime(budget),
                comparison.runs().stream()
                        .anyMatch(da -> da.construction() == Construction.DA
                                && Verdict.costsCompare(comparison.instance(), da.best(), run.best())),
                improved ? PlanView.of(comparison, run.constructed(), finder) : null,
                PlanView.of(comparison, run.best(), finder),
                reasons(run.daResult()),
                curve(run.improvements(), run.totalMillis()),
                AnnealingFrame.of(run.annealing()));
    }

    private static Map<Integer, UnplacedReason> reasons(@Nullable DaResult<Vehicle, Visit> result) {
        Map<Integer, UnplacedReason> reasons = new HashMap<>();
        if (result != null) {
            result.unplaced().stream()
                    .filter(left -> left.visit().isRequired())
                    .forEach(left -> reasons.put(left.visit().getIndex(), left.reason()));
        }
        return reasons;
    }

    /** Keeps the first improvement, the last of each slice of time, and the first feasible one. */
    static List<Point> curve(List<Run.Improvement> all, double totalMillis) {
        double slice = totalMillis / MOST_POINTS;
        return IntStream.range(0, all.size())
                .filter(i -> i == 0
                        || i == all.size() - 1
                        || all.get(i).feasible() != all.get(i - 1).feasible()
                        || (int) (all.get(i).millis() / slice)
                                != (int) (all.get(i + 1).millis() / slice))
                .mapToObj(all::get)
                .map(best -> new Point(
                        best.millis(),
                        best.cost(),
                        best.feasible(),
                        -best.score().mediumScore()))
                .toList();
    }
}
