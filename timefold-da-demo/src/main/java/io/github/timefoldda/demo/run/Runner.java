package io.github.timefoldda.demo.run;

import ai.timefold.solver.core.api.score.buildin.hardmediumsoftlong.HardMediumSoftLongScore;
import ai.timefold.solver.core.api.solver.Solver;
import ai.timefold.solver.core.api.solver.SolverConfigOverride;
import ai.timefold.solver.core.api.solver.SolverFactory;
import ai.timefold.solver.core.config.localsearch.LocalSearchPhaseConfig;
import ai.timefold.solver.core.config.solver.SolverConfig;
import ai.timefold.solver.core.config.solver.termination.TerminationConfig;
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
 * Runs one arm: its construction, then Timefold's default local search for what is left of the budget. They are two
 * solves, so that the time and the plan at the end of construction are exact.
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
        // Both solvers are configured before the clock starts, as an application does at start-up.
        Solver<RoutePlan> constructor = solver(SolverFactory.create(arm.config()), budget);
        SolverFactory<RoutePlan> searchers =
                budget.isZero() ? null : SolverFactory.create(modelConfig().withPhases(new LocalSearchPhaseConfig()));

        RoutePlan constructed = constructor.solve(arm.newPlan());
        double constructionMillis = arm.millisSpent();
        double totalMillis = constructionMillis;
        List<Run.Improvement> improvements = new ArrayList<>();
        improvements.add(improvement(instance, constructed, constructionMillis));
        RoutePlan best = constructed;
        Duration left = budget.minusMillis((long) Math.ceil(constructionMillis));
        if (searchers != null
                && left.toMillis() > 0
                && !stop.isRaised()
                && !instance.customers().isEmpty()) {
            Solver<RoutePlan> searcher = solver(searchers, left);
            searcher.addEventListener(
                    event -> improvements.add(improvement(instance, event.getNewBestSolution(), arm.millisSpent())));
            best = searcher.solve(constructed);
            totalMillis = arm.millisSpent();
        }

        return new Run(
                construction,
                withWholePairs(instance, arm.evaluate(constructed)),
                withWholePairs(instance, arm.evaluate(best)),
                constructionMillis,
                totalMillis,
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

    /** Searches from a plan for the whole budget, and drops the result. */
    void search(RoutePlan plan) {
        solver(SolverFactory.create(modelConfig().withPhases(new LocalSearchPhaseConfig())), budget)
                .solve(plan);
    }

    private Solver<RoutePlan> solver(SolverFactory<RoutePlan> factory, Duration limit) {
        TerminationConfig termination = new TerminationConfig();
        if (!limit.isZero()) {
            termination.setMillisecondsSpentLimit(Math.max(1, limit.toMillis()));
        }
        Solver<RoutePlan> solver =
                factory.buildSolver(new SolverConfigOverride<RoutePlan>().withTerminationConfig(termination));
        stop.watch(solver);
        return solver;
    }

    private static Run.Improvement improvement(Instance instance, RoutePlan plan, double millis) {
        HardMediumSoftLongScore score = Objects.requireNonNull(plan.getScore(), "score");
        return new Run.Improvement(millis, instance.units().toFile(-score.softScore()), score);
    }
}
