package io.github.timefoldda.demo.run;

import ai.timefold.solver.core.api.score.buildin.hardmediumsoftlong.HardMediumSoftLongScore;
import io.github.timefoldda.demo.domain.RoutePlan;
import io.github.timefoldda.demo.instance.Instance;
import java.util.List;
import java.util.Objects;

/**
 * A plan and what the constraint streams say of it.
 *
 * @param routes one per vehicle, as positions in the instance's customers
 * @param score in the instance's fixed point
 * @param cost in the file's units: travel, fixed costs and missed prizes
 * @param unassigned the visits on no route, optional ones included
 * @param late the visits whose service starts after their window
 * @param vehicles how many are used
 */
public record Evaluation(
        List<List<Integer>> routes,
        HardMediumSoftLongScore score,
        double cost,
        int unassigned,
        int late,
        int vehicles) {

    /** Of a plan that Timefold has scored. */
    public static Evaluation of(Instance instance, RoutePlan scored) {
        List<List<Integer>> routes = scored.routes();
        HardMediumSoftLongScore score = Objects.requireNonNull(scored.getScore(), "score");
        return new Evaluation(
                routes,
                score,
                instance.units().toFile(-score.softScore()),
                scored.getVisits().size() - routes.stream().mapToInt(List::size).sum(),
                (int) scored.getVisits().stream()
                        .filter(visit -> visit.getDelay() > 0)
                        .count(),
                (int) routes.stream().filter(route -> !route.isEmpty()).count());
    }

    /** Whether no rule is broken and every required visit is served. */
    public boolean feasible() {
        return isFeasible(score);
    }

    public int unassignedRequired() {
        return (int) -score.mediumScore();
    }

    static boolean isFeasible(HardMediumSoftLongScore score) {
        return score.hardScore() == 0 && score.mediumScore() == 0;
    }
}
