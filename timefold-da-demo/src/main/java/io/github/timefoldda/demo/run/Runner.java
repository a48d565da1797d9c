package io.github.timefoldda.demo.run;

import ai.timefold.solver.core.api.score.buildin.hardmediumsoftlong.HardMediumSoftLongScore;
import ai.timefold.solver.core.api.solver.Solver;
import ai.timefold.solver.core.api.solver.SolverConfigOverride;
import ai.timefold.solver.core.api.solver.SolverFactory;
import ai.timefold.solver.core.config.constructionheuristic.ConstructionHeuristicPhaseConfig;
import ai.timefold.solver.core.config.localsearch.LocalSearchPhaseConfig;
import ai.timefold.solver.core.config.phase.custom.CustomPhaseConfig;
import ai.timefold.solver.core.config.solver.SolverConfig;
import ai.timefold.solver.core.config.solver.termination.TerminationConfig;
import io.github.timefoldda.AnnealingStep;
import io.github.timefoldda.DaPhase;
import io.github.timefoldda.DaResult;
import io.github.timefoldda.DaSettings;
import io.github.timefoldda.demo.domain.RoutePlan;
import io.github.timefoldda.demo.domain.RoutingConstraints;
import io.github.timefoldda.demo.domain.Rule;
import io.github.timefoldda.demo.domain.Vehicle;
import io.github.timefoldda.demo.domain.Visit;
import io.github.timefoldda.demo.instance.Instance;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.concurrent.atomic.AtomicReference;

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
        return run(instance, construction, !budget.isZero());
    }

    Run run(Instance instance, Construction construction, boolean withLocalSearch) {
        List<AnnealingStep<Visit>> annealing = new ArrayList<>();
        AtomicReference<DaResult<Vehicle, Visit>> daResult = new AtomicReference<>();
        SolverConfig config = modelConfig().withPhases(new ConstructionHeuristicPhaseConfig());
        Set<Rule> rules = instance.rules();
        if (construction != Construction.DEFAULT) {
            DaSettings own =
                    construction == Construction.PAPER ? settings.withPreset(DaSettings.Preset.PAPER) : settings;
            DaPhase<RoutePlan, Vehicle, Visit> phase = new DaPhase<>(new RoutePlanAdapter(instance))
                    .withSettings(own)
                    .withResultListener(daResult::set);
            config.withPhases(
                    new CustomPhaseConfig()
                            .withCustomPhaseCommands(
                                    recordsAnnealing ? phase.withAnnealingListener(annealing::add) : phase),
                    new ConstructionHeuristicPhaseConfig());
            if (own.preset() == DaSettings.Preset.PAPER) {
                rules.add(Rule.SERVE_AT_ANY_PRICE);
            }
        }
        // Both solvers are configured before the clock starts, as an application does at start-up.
        Solver<RoutePlan> constructor = solver(SolverFactory.create(config), budget);
        SolverFactory<RoutePlan> searchers =
                withLocalSearch ? SolverFactory.create(modelConfig().withPhases(new LocalSearchPhaseConfig())) : null;
        RoutePlan empty = instance.newPlan(instance.initialRoutes(), rules);

        long start = System.nanoTime();
        RoutePlan constructed = constructor.solve(empty);
        double constructionMillis = millisSince(start);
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
                    event -> improvements.add(improvement(instance, event.getNewBestSolution(), millisSince(start))));
            best = searcher.solve(constructed);
        }
        double totalMillis = searchers == null ? constructionMillis : millisSince(start);

        return new Run(
                construction,
                evaluate(instance, constructed, rules),
                evaluate(instance, best, rules),
                constructionMillis,
                totalMillis,
                List.copyOf(improvements),
                List.copyOf(annealing),
                daResult.get(),
                stop.isRaised());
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

    /** Every arm is judged by the instance's own rules. */
    private static Evaluation evaluate(Instance instance, RoutePlan plan, Set<Rule> rules) {
        return rules.contains(Rule.SERVE_AT_ANY_PRICE)
                ? Scorer.evaluate(instance, plan.routes())
                : Evaluation.of(instance, plan);
    }

    private static Run.Improvement improvement(Instance instance, RoutePlan plan, double millis) {
        HardMediumSoftLongScore score = Objects.requireNonNull(plan.getScore(), "score");
        return new Run.Improvement(millis, instance.units().toFile(-score.softScore()), Evaluation.isFeasible(score));
    }

    private static double millisSince(long start) {
        return (System.nanoTime() - start) / 1e6;
    }
}
