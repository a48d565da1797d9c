package io.github.timefoldda.demo.cli;

import io.github.timefoldda.demo.domain.RouteClock;
import io.github.timefoldda.demo.instance.Instance;
import io.github.timefoldda.demo.run.Comparison;
import io.github.timefoldda.demo.run.Evaluation;
import io.github.timefoldda.demo.run.Run;
import java.util.List;

/** Warns of a result that can hardly be meant. */
final class Doubts {

    private static final double DAY_SECONDS = 24 * 3600;

    private Doubts() {}

    static List<String> about(Job job, Comparison comparison) {
        Instance instance = job.instance();
        List<Evaluation> plans = comparison.runs().stream()
                .map(Run::best)
                .filter(Evaluation::feasible)
                .toList();
        if (plans.stream().anyMatch(plan -> plan.vehicles() > 0 && plan.cost() == 0)) {
            return List.of("a plan for " + instance.name()
                    + " costs nothing. Maybe check its coordinates, its distances and --rounding.");
        }
        if (!plans.isEmpty()
                && !instance.customers().isEmpty()
                && plans.stream().allMatch(plan -> plan.vehicles() == 0)) {
            return List.of("no visit of " + instance.name()
                    + " is served, since no prize pays for the drive. Maybe check the unit of the prizes.");
        }
        if (job.sheet() != null && plans.stream().anyMatch(plan -> worksPastMidnight(instance, plan))) {
            return List.of("a route of " + instance.name()
                    + " ends after midnight. Maybe bound the day, as in --shift 8:00-17:00.");
        }
        return List.of();
    }

    private static boolean worksPastMidnight(Instance instance, Evaluation plan) {
        return instance.newPlan(plan.routes(), instance.rules()).getVehicles().stream()
                .filter(vehicle -> vehicle.isUsed() && !vehicle.getShift().isBounded())
                .anyMatch(vehicle ->
                        instance.units().toFile(RouteClock.ofRoute(vehicle).time()) > DAY_SECONDS);
    }
}
