package io.github.timefoldda.demo.report;

import io.github.timefoldda.demo.run.Comparison;
import io.github.timefoldda.demo.run.Run;
import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * One run.
 *
 * @param constructed null if local search left the plan as it was
 * @param curve the best score over time
 */
record ArmView(
        String id,
        double constructionMillis,
        double totalMillis,
        boolean interrupted,
        @Nullable PlanView constructed,
        PlanView best,
        List<Point> curve,
        List<AnnealingFrame> annealing) {

    /** More than a chart has pixels for. */
    private static final int MOST_POINTS = 600;

    record Point(double millis, double cost, boolean feasible, String score) {}

    static ArmView of(Comparison comparison, Run run, TransferFinder finder) {
        boolean improved = !run.constructed().routes().equals(run.best().routes());
        return new ArmView(
                run.construction().toString(),
                run.constructionMillis(),
                run.totalMillis(),
                run.interrupted(),
                improved ? PlanView.of(comparison, run.constructed(), finder) : null,
                PlanView.of(comparison, run.best(), finder),
                curve(run.improvements(), run.totalMillis()),
                AnnealingFrame.of(run.annealing()));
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
                        best.score().toString()))
                .toList();
    }
}
