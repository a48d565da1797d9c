package io.github.timefoldda.demo.report;

import io.github.timefoldda.demo.domain.RoutePlan;
import io.github.timefoldda.demo.domain.Vehicle;
import io.github.timefoldda.demo.instance.Instance;
import io.github.timefoldda.demo.run.Comparison;
import io.github.timefoldda.demo.run.Evaluation;
import io.github.timefoldda.demo.run.Scorer;
import java.util.List;
import java.util.Locale;
import java.util.OptionalDouble;
import org.jspecify.annotations.Nullable;

/** One plan, with a route for each vehicle that it uses. */
record PlanView(
        boolean feasible,
        double cost,
        @Nullable Double gap,
        String score,
        int unassigned,
        int unassignedRequired,
        int late,
        List<PenaltyView> penalties,
        List<RouteView> routes,
        TransferFinder.Transfers transfers) {

    record PenaltyView(String name, String level, int matches, double amount) {

        static PenaltyView of(Scorer.Penalty penalty) {
            String level = penalty.rule().level().name().toLowerCase(Locale.ROOT);
            return new PenaltyView(penalty.rule().title(), level, penalty.matches(), penalty.amount());
        }
    }

    static PlanView of(Comparison comparison, Evaluation evaluation, TransferFinder finder) {
        Instance instance = comparison.instance();
        RoutePlan plan = instance.newPlan(evaluation.routes(), instance.rules());
        OptionalDouble gap = comparison.gapPercent(evaluation);
        List<RouteView> routes = plan.getVehicles().stream()
                .filter(Vehicle::isUsed)
                .map(vehicle -> RouteView.of(instance, vehicle))
                .toList();
        return new PlanView(
                evaluation.feasible(),
                evaluation.cost(),
                gap.isPresent() ? gap.getAsDouble() : null,
                evaluation.score().toString(),
                evaluation.unassigned(),
                evaluation.unassignedRequired(),
                evaluation.late(),
                Scorer.penalties(instance, evaluation.routes()).stream()
                        .map(PenaltyView::of)
                        .toList(),
                routes,
                finder.find(routes));
    }
}
