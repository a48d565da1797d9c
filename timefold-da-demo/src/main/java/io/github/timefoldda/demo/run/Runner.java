package io.github.timefoldda.demo.run;

import ai.timefold.solver.core.api.score.buildin.hardmediumsoftlong.HardMediumSoftLongScore;
import ai.timefold.solver.core.api.solver.Solver;
import ai.timefold.solver.core.api.solver.SolverFactory;
import ai.timefold.solver.core.config.solver.SolverConfig;
import io.github.timefoldda.DaSettings;
import io.github.timefoldda.demo.domain.RoutePlan;
import io.github.timefoldda.demo.domain.RoutingConstraints;
import io.github.timefoldda.demo.domain.Vehicle;
import io.github.timefoldda.demo.domain.Visit;
import io.github.timefoldda.demo.instance.Instance;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Collectors;

/**
 * Runs one arm: its construction, then its local search for what is left of the budget.
 *
 * @param budget for both together; zero means construction alone, however long it takes
 * @param settings for the arms that use the plug-in
 * @param recordsAnnealing whether runs keep the clusters at every temperature
 */
public record Runner(Duration budget, DaSettings settings, boolean recordsAnnealing, StopSignal stop) {

    public Runner(Duration budget, DaSettings settings) {
        this(budget, settings, false, new StopSignal());
    }

    /** The model without phases. Everything else is at Timefold's defaults, in every arm. */
    public static SolverConfig modelConfig() {
        return new SolverConfig()
                .withSolutionClass(RoutePlan.class)
                .withEntityClasses(Vehicle.class, Visit.class)
                .withConstraintProviderClass(RoutingConstraints.class);
    }

    public Run run(Instance instance, Construction construction) {
        Arm arm = new Arm(instance, construction, settings, recordsAnnealing);
        SolverConfig config =
                arm.config(!budget.isZero() && !instance.customers().isEmpty());
        if (!budget.isZero()) {
            config.withTerminationSpentLimit(Duration.ofMillis(Math.max(1, budget.toMillis())));
        }
        // The solver is configured before the clock starts, as an application does at start-up.
        Solver<RoutePlan> solver = SolverFactory.<RoutePlan>create(config).buildSolver();
        RoutePlan problem = arm.newPlan();
        RunClock clock = RunClock.on(solver);
        List<Run.Improvement> improvements = new ArrayList<>();
        solver.addEventListener(event -> {
            if (clock.constructed() != null) {
                improvements.add(improvement(instance, event.getNewBestSolution(), clock.millis()));
            }
        });
        stop.watch(solver);

        RunClock.Moment end = new RunClock.Moment(solver.solve(problem), clock.millis());
        RunClock.Moment constructed = Objects.requireNonNullElse(clock.constructed(), end);
        improvements.add(0, improvement(instance, constructed.plan(), constructed.millis()));
        return new Run(
                construction,
                withWholePairs(instance, arm.evaluate(constructed.plan())),
                withWholePairs(instance, arm.evaluate(end.plan())),
                constructed.millis(),
                end.millis(),
                List.copyOf(improvements),
                arm.annealing(),
                arm.daResult(),
                stop.isRaised());
    }

    /** A search may end with half of a pair on a route, which nobody can drive. That half is left out too. */
    static Evaluation withWholePairs(Instance instance, Evaluation plan) {
        if (plan.unassigned() == 0 || !instance.hasPairs()) {
            return plan;
        }
        int[] partners = instance.partners();
        Set<Integer> served = plan.routes().stream().flatMap(List::stream).collect(Collectors.toSet());
        List<List<Integer>> whole = plan.routes().stream()
                .map(route -> route.stream()
                        .filter(visit -> partners[visit] < 0 || served.contains(partners[visit]))
                        .toList())
                .toList();
        return whole.equals(plan.routes()) ? plan : Scorer.evaluate(instance, whole);
    }

    private static Run.Improvement improvement(Instance instance, RoutePlan plan, double millis) {
        HardMediumSoftLongScore score = Objects.requireNonNull(plan.getScore(), "score");
        return new Run.Improvement(millis, instance.units().toFile(-score.softScore()), score);
    }
}
