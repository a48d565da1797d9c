package io.github.timefoldda.demo.run;

import ai.timefold.solver.core.api.solver.phase.PhaseCommand;
import ai.timefold.solver.core.config.constructionheuristic.ConstructionHeuristicPhaseConfig;
import ai.timefold.solver.core.config.phase.custom.CustomPhaseConfig;
import ai.timefold.solver.core.config.solver.SolverConfig;
import io.github.timefoldda.AnnealingStep;
import io.github.timefoldda.DaPhase;
import io.github.timefoldda.DaResult;
import io.github.timefoldda.DaSettings;
import io.github.timefoldda.demo.domain.RoutePlan;
import io.github.timefoldda.demo.domain.Rule;
import io.github.timefoldda.demo.domain.Vehicle;
import io.github.timefoldda.demo.domain.Visit;
import io.github.timefoldda.demo.instance.Instance;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** The construction phases of one run, and what they report. This is all that the arms differ in. */
final class Arm {

    private final Instance instance;
    private final Set<Rule> rules;
    private final SolverConfig config;
    private final List<AnnealingStep<Visit>> annealing = new ArrayList<>();
    private @Nullable DaResult<Vehicle, Visit> daResult;
    private long startNanos;

    Arm(Instance instance, Construction construction, DaSettings settings, boolean recordsAnnealing) {
        this.instance = instance;
        rules = instance.rules();
        config = Runner.modelConfig();
        // The clock starts once Timefold has compiled the constraints, which is no part of a construction.
        CustomPhaseConfig startClock = phaseOf((director, terminated) -> startNanos = System.nanoTime());
        if (construction == Construction.DEFAULT) {
            config.withPhases(startClock, new ConstructionHeuristicPhaseConfig());
            return;
        }
        DaSettings own = construction == Construction.PAPER ? settings.withPreset(DaSettings.Preset.PAPER) : settings;
        DaPhase<RoutePlan, Vehicle, Visit> phase = new DaPhase<>(new RoutePlanAdapter(instance))
                .withSettings(own)
                .withResultListener(result -> daResult = result);
        if (recordsAnnealing) {
            phase.withAnnealingListener(annealing::add);
        }
        config.withPhases(startClock, phaseOf(phase), new ConstructionHeuristicPhaseConfig());
        if (own.preset() == DaSettings.Preset.PAPER) {
            rules.add(Rule.SERVE_AT_ANY_PRICE);
        }
    }

    private static CustomPhaseConfig phaseOf(PhaseCommand<RoutePlan> command) {
        return new CustomPhaseConfig().withCustomPhaseCommands(command);
    }

    SolverConfig config() {
        return config;
    }

    /** Also sets the clock, for a solve that is stopped before its first phase. */
    RoutePlan newPlan() {
        RoutePlan plan = instance.newPlan(instance.initialRoutes(), rules);
        startNanos = System.nanoTime();
        return plan;
    }

    double millisSpent() {
        return (System.nanoTime() - startNanos) / 1e6;
    }

    /** Every arm is judged by the instance's own rules. */
    Evaluation evaluate(RoutePlan solved) {
        return rules.contains(Rule.SERVE_AT_ANY_PRICE)
                ? Scorer.evaluate(instance, solved.routes())
                : Evaluation.of(instance, solved);
    }

    List<AnnealingStep<Visit>> annealing() {
        return List.copyOf(annealing);
    }

    @Nullable
    DaResult<Vehicle, Visit> daResult() {
        return daResult;
    }
}
