package io.github.timefoldda.demo.run;

import ai.timefold.solver.core.api.solver.phase.PhaseCommand;
import ai.timefold.solver.core.config.constructionheuristic.ConstructionHeuristicPhaseConfig;
import ai.timefold.solver.core.config.heuristic.selector.move.composite.UnionMoveSelectorConfig;
import ai.timefold.solver.core.config.heuristic.selector.move.factory.MoveIteratorFactoryConfig;
import ai.timefold.solver.core.config.localsearch.LocalSearchPhaseConfig;
import ai.timefold.solver.core.config.phase.PhaseConfig;
import ai.timefold.solver.core.config.phase.custom.CustomPhaseConfig;
import ai.timefold.solver.core.config.solver.SolverConfig;
import io.github.timefoldda.AnnealingStep;
import io.github.timefoldda.DaPhase;
import io.github.timefoldda.DaResult;
import io.github.timefoldda.DaSettings;
import io.github.timefoldda.DaSetup;
import io.github.timefoldda.demo.domain.RoutePlan;
import io.github.timefoldda.demo.domain.Rule;
import io.github.timefoldda.demo.domain.Vehicle;
import io.github.timefoldda.demo.domain.Visit;
import io.github.timefoldda.demo.instance.Instance;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** The phases of one run, and what they report. This is all that the arms differ in. */
@SuppressWarnings("rawtypes") // Timefold's config classes take raw types.
final class Arm {

    private final Instance instance;
    private final Construction construction;
    private final DaSettings settings;
    private final boolean recordsAnnealing;
    private final Set<Rule> rules;
    private final List<AnnealingStep<Visit>> annealing = new ArrayList<>();
    private @Nullable DaResult<Vehicle, Visit> daResult;

    Arm(Instance instance, Construction construction, DaSettings settings, boolean recordsAnnealing) {
        this.instance = instance;
        this.construction = construction == Construction.DA && settings.preset() == DaSettings.Preset.PAPER
                ? Construction.PAPER
                : construction;
        this.settings = construction == Construction.PAPER ? settings.withPreset(DaSettings.Preset.PAPER) : settings;
        this.recordsAnnealing = recordsAnnealing;
        rules = instance.rules();
        if (this.construction == Construction.PAPER) {
            rules.add(Rule.SERVE_AT_ANY_PRICE);
        }
    }

    /** Without a search, no phase is there that places nothing: each costs Timefold seconds at 100,000 visits. */
    SolverConfig config(boolean searches) {
        List<PhaseConfig> recommended = recommendedPhases();
        PhaseConfig ours = recommended.get(1);
        PhaseConfig standard = new ConstructionHeuristicPhaseConfig();
        List<PhaseConfig> phases = new ArrayList<>(
                switch (construction) {
                    case DEFAULT, MOVES -> List.of(standard);
                    case DA -> searches ? recommended.subList(0, 2) : List.of(ours);
                    case PAPER -> List.of(ours, standard);
                });
        if (searches) {
            phases.add(
                    switch (construction) {
                        case DEFAULT, PAPER -> new LocalSearchPhaseConfig();
                        case DA -> recommended.get(2);
                        case MOVES -> withOwnDescription((LocalSearchPhaseConfig) recommended.get(2));
                    });
        }
        return Runner.modelConfig().withPhaseList(phases);
    }

    /** A construction heuristic that places nothing, the plug-in's phase, and a local search with its moves. */
    @SuppressWarnings("unchecked") // The phase was made for the adapter's types.
    private List<PhaseConfig> recommendedPhases() {
        List<PhaseConfig> phases = Objects.requireNonNull(DaSetup.recommended()
                .withAdapter(new RoutePlanAdapter())
                .withSettings(settings)
                .applyTo(Runner.modelConfig())
                .getPhaseConfigList());
        List<? extends PhaseCommand> commands =
                Objects.requireNonNull(((CustomPhaseConfig) phases.get(1)).getCustomPhaseCommandList());
        DaPhase<RoutePlan, Vehicle, Visit> phase = (DaPhase<RoutePlan, Vehicle, Visit>) commands.get(0);
        phase.withResultListener(result -> daResult = result);
        if (recordsAnnealing) {
            phase.withAnnealingListener(annealing::add);
        }
        return phases;
    }

    /** The moves take the model from the plug-in's phase. Where none runs, they must be told. */
    private PhaseConfig withOwnDescription(LocalSearchPhaseConfig search) {
        Map<String, String> properties = new HashMap<>(Map.of("adapterClass", RoutePlanAdapter.class.getName()));
        settings.threadCount().ifPresent(count -> properties.put("threadCount", Integer.toString(count)));
        UnionMoveSelectorConfig union =
                (UnionMoveSelectorConfig) Objects.requireNonNull(search.getMoveSelectorConfig());
        for (Object selector : Objects.requireNonNull(union.getMoveSelectorList())) {
            if (selector instanceof MoveIteratorFactoryConfig moves) {
                moves.setMoveIteratorFactoryCustomProperties(properties);
            }
        }
        return search;
    }

    RoutePlan newPlan() {
        return instance.newPlan(instance.initialRoutes(), rules);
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
