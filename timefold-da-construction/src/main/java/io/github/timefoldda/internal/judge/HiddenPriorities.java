package io.github.timefoldda.internal.judge;

import io.github.timefoldda.internal.problem.Problem;
import io.github.timefoldda.internal.routing.Plan;
import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Objects;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Learns from the score which visits an overbooked fleet should serve: those that cost most while they are unassigned. */
public final class HiddenPriorities {

    /** Weights that differ by less than this factor are not worth another run of the pipeline. */
    private static final double LEAST_SPREAD = 1.1;

    /** A visit that earns nothing still needs a positive priority: this share of the lowest that was seen. */
    private static final double WORTHLESS_SHARE = 1e-3;

    private HiddenPriorities() {}

    /** Whether the plan had to choose among visits, and the model gave it nothing to choose by. */
    public static boolean couldMatter(Problem problem, Plan plan) {
        return plan.unplaced().stream().anyMatch(left -> left.reason() == Plan.Reason.FLEET_FULL)
                && IntStream.range(0, problem.visitCount())
                        .mapToObj(problem::visit)
                        .allMatch(visit -> visit.priority() == 1 && Double.isInfinite(visit.prize()));
    }

    /**
     * Tries each new visit alone on routes that hold only their kept visits.
     *
     * @return the problem with priorities, or null if the score treats all visits alike
     */
    public static @Nullable Problem learn(WorkingRoutes routes) {
        Problem problem = routes.problem();
        Levels empty = routes.score();
        double[][] gains = new double[problem.visitCount()][];
        for (int visit : routes.missing().stream().toArray()) {
            gains[visit] = gainOf(routes, visit, empty);
        }
        List<double[]> known = Arrays.stream(gains).filter(Objects::nonNull).toList();
        for (int level = 0; !known.isEmpty() && level < known.get(0).length; level++) {
            int rewarded = level;
            DoubleSummaryStatistics rewards = known.stream()
                    .mapToDouble(gain -> gain[rewarded])
                    .filter(gain -> gain > 0)
                    .summaryStatistics();
            if (rewards.getCount() == known.size() && rewards.getMax() < LEAST_SPREAD * rewards.getMin()) {
                return null;
            } else if (rewards.getCount() > 0) {
                return withPriorities(problem, gains, level, rewards);
            }
        }
        return null;
    }

    /** The summed priority of the visits that a plan leaves out. */
    public static double shortfall(Problem problem, Plan plan) {
        return plan.unplaced().stream()
                .mapToDouble(left -> problem.visit(left.visit()).priority())
                .sum();
    }

    private static double @Nullable [] gainOf(WorkingRoutes routes, int visit, Levels empty) {
        for (int vehicle = 0; vehicle < routes.problem().vehicleCount(); vehicle++) {
            if (routes.mayTake(vehicle, visit)) {
                int end = routes.size(vehicle);
                return Double.isFinite(routes.detour(vehicle, end, visit))
                        ? routes.scoreWith(vehicle, end, visit).gainOver(empty)
                        : null;
            }
        }
        return null;
    }

    private static Problem withPriorities(
            Problem problem, double[][] gains, int level, DoubleSummaryStatistics rewards) {
        return Revision.of(
                problem,
                visit -> {
                    double gain = gains[visit] == null ? rewards.getAverage() : gains[visit][level];
                    double priority = Math.max(gain / rewards.getMin(), WORTHLESS_SHARE);
                    return Revision.of(
                            problem.visit(visit), problem.visit(visit).demand(), priority);
                },
                problem::vehicle);
    }
}
