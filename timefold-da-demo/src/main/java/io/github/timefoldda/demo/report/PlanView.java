package io.github.timefoldda.demo.report;

import io.github.timefoldda.demo.domain.RoutePlan;
import io.github.timefoldda.demo.domain.Rule;
import io.github.timefoldda.demo.domain.Vehicle;
import io.github.timefoldda.demo.instance.Instance;
import io.github.timefoldda.demo.run.Comparison;
import io.github.timefoldda.demo.run.Evaluation;
import io.github.timefoldda.demo.run.Scorer;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.OptionalDouble;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** One plan, with a route for each vehicle that it uses. */
record PlanView(
        boolean feasible,
        double cost,
        double distance,
        @Nullable Double gap,
        String score,
        int unassigned,
        int unassignedRequired,
        int late,
        List<PenaltyView> penalties,
        List<RouteView> routes,
        TransferFinder.Transfers transfers) {

    record PenaltyView(Rule rule, String name, boolean isCost, int matches, double amount) {

        static PenaltyView of(Scorer.Penalty penalty) {
            Rule rule = penalty.rule();
            return new PenaltyView(
                    rule, rule.title(), rule.level() == Rule.Level.SOFT, penalty.matches(), penalty.amount());
        }
    }

    static PlanView of(Comparison comparison, Evaluation evaluation, TransferFinder finder) {
        Instance instance = comparison.instance();
        RoutePlan plan = instance.newPlan(evaluation.routes(), instance.rules());
        OptionalDouble gap = comparison.gapPercent(evaluation);
        BitSet splitting = vehiclesThatSplitAPair(instance, evaluation.routes());
        List<Vehicle> vehicles = plan.getVehicles();
        List<RouteView> routes = IntStream.range(0, vehicles.size())
                .filter(vehicle -> vehicles.get(vehicle).isUsed())
                .mapToObj(vehicle -> RouteView.of(instance, vehicles.get(vehicle), splitting.get(vehicle)))
                .toList();
        return new PlanView(
                evaluation.feasible(),
                evaluation.cost(),
                routes.stream().mapToDouble(RouteView::distance).sum(),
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

    private static BitSet vehiclesThatSplitAPair(Instance instance, List<List<Integer>> routes) {
        int[] partners = instance.partners();
        int[] vehicleOf = new int[partners.length];
        Arrays.fill(vehicleOf, -1);
        for (int vehicle = 0; vehicle < routes.size(); vehicle++) {
            for (int stop : routes.get(vehicle)) {
                vehicleOf[stop] = vehicle;
            }
        }
        BitSet splitting = new BitSet();
        for (int visit = 0; visit < partners.length; visit++) {
            int other = partners[visit] < 0 ? -1 : vehicleOf[partners[visit]];
            if (vehicleOf[visit] >= 0 && other >= 0 && other != vehicleOf[visit]) {
                splitting.set(vehicleOf[visit]);
            }
        }
        return splitting;
    }
}
