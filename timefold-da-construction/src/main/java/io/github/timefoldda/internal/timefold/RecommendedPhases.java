package io.github.timefoldda.internal.timefold;

import ai.timefold.solver.core.api.domain.variable.PlanningVariable;
import ai.timefold.solver.core.api.solver.phase.PhaseCommand;
import ai.timefold.solver.core.config.constructionheuristic.ConstructionHeuristicPhaseConfig;
import ai.timefold.solver.core.config.constructionheuristic.placer.QueuedEntityPlacerConfig;
import ai.timefold.solver.core.config.heuristic.selector.common.SelectionCacheType;
import ai.timefold.solver.core.config.heuristic.selector.common.SelectionOrder;
import ai.timefold.solver.core.config.heuristic.selector.entity.EntitySelectorConfig;
import ai.timefold.solver.core.config.heuristic.selector.move.MoveSelectorConfig;
import ai.timefold.solver.core.config.heuristic.selector.move.composite.UnionMoveSelectorConfig;
import ai.timefold.solver.core.config.heuristic.selector.move.factory.MoveIteratorFactoryConfig;
import ai.timefold.solver.core.config.heuristic.selector.move.generic.ChangeMoveSelectorConfig;
import ai.timefold.solver.core.config.heuristic.selector.move.generic.SwapMoveSelectorConfig;
import ai.timefold.solver.core.config.heuristic.selector.move.generic.list.ListChangeMoveSelectorConfig;
import ai.timefold.solver.core.config.heuristic.selector.move.generic.list.ListSwapMoveSelectorConfig;
import ai.timefold.solver.core.config.heuristic.selector.move.generic.list.kopt.KOptListMoveSelectorConfig;
import ai.timefold.solver.core.config.localsearch.LocalSearchPhaseConfig;
import ai.timefold.solver.core.config.localsearch.LocalSearchType;
import ai.timefold.solver.core.config.phase.PhaseConfig;
import ai.timefold.solver.core.config.phase.custom.CustomPhaseConfig;
import ai.timefold.solver.core.config.solver.SolverConfig;
import ai.timefold.solver.core.config.solver.termination.TerminationConfig;
import ai.timefold.solver.core.impl.heuristic.selector.move.factory.MoveIteratorFactory;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/** The phases of the README, and those that the docs give for a model that also has basic variables. */
@SuppressWarnings("rawtypes") // Timefold's config classes take raw types.
public final class RecommendedPhases {

    private static final Logger LOGGER = LoggerFactory.getLogger(RecommendedPhases.class);

    /** One move of ours is a slice of search, and takes as long as some thousand of Timefold's, which weigh 1. */
    private static final double WEIGHT = 0.02;

    /** Only Timefold's moves change basic variables, so they get more of the time. */
    private static final double WEIGHT_BESIDE_BASIC_VARIABLES = 0.005;

    private RecommendedPhases() {}

    /** The phase, the moves and the filter of {@link IdleConstruction} are those of the line that is running. */
    public static SolverConfig applyTo(SolverConfig config, Object phase, Class<?> moves, Class<?> filter) {
        List<Class<?>> withBasicVariables =
                Objects.requireNonNullElse(config.getEntityClassList(), List.<Class<?>>of()).stream()
                        .filter(type -> !new Annotated(false)
                                .members(type, PlanningVariable.class)
                                .isEmpty())
                        .toList();
        warnOfCountedLimit(config.getTerminationConfig());
        List<PhaseConfig> phases = new ArrayList<>();
        withBasicVariables.forEach(type -> phases.add(basicConstruction(type)));
        if (phases.isEmpty()) {
            phases.add(IdleConstruction.config(filter));
        }
        phases.add(new CustomPhaseConfig().withCustomPhaseCommandList(List.of((PhaseCommand) phase)));
        phases.add(localSearch(moves, withBasicVariables));
        return config.withPhaseList(phases);
    }

    /** A limit that was chosen for Timefold's own moves would make the solve far longer than its user expects. */
    public static void warnOfCountedLimit(@Nullable TerminationConfig termination) {
        if (termination != null && countsMoves(termination)) {
            LOGGER.warn(
                    "The termination has a limit on steps or moves. Each move of timefold-da is a slice of search, so"
                            + " that limit may take up to a hundred times as long as with Timefold's default phases.\nMaybe lower"
                            + " it, or use a spentLimit, an unimprovedSpentLimit or a scoreCalculationCountLimit.");
        }
    }

    private static boolean countsMoves(TerminationConfig termination) {
        List<TerminationConfig> nested = Objects.requireNonNullElse(termination.getTerminationConfigList(), List.of());
        return termination.getStepCountLimit() != null
                || termination.getUnimprovedStepCountLimit() != null
                || termination.getMoveCountLimit() != null
                || nested.stream().anyMatch(RecommendedPhases::countsMoves);
    }

    private static PhaseConfig basicConstruction(Class<?> type) {
        EntitySelectorConfig entities = new EntitySelectorConfig(type)
                .withId(type.getName())
                .withCacheType(SelectionCacheType.PHASE)
                .withSelectionOrder(SelectionOrder.ORIGINAL);
        return new ConstructionHeuristicPhaseConfig()
                .withEntityPlacerConfig(new QueuedEntityPlacerConfig().withEntitySelectorConfig(entities));
    }

    private static PhaseConfig localSearch(Class<?> moves, List<Class<?>> withBasicVariables) {
        boolean hasBasicVariables = !withBasicVariables.isEmpty();
        MoveIteratorFactoryConfig ours = new MoveIteratorFactoryConfig()
                .withMoveIteratorFactoryClass(moves.asSubclass(MoveIteratorFactory.class));
        ours.setFixedProbabilityWeight(hasBasicVariables ? WEIGHT_BESIDE_BASIC_VARIABLES : WEIGHT);
        List<MoveSelectorConfig> selectors = new ArrayList<>(List.of(ours));
        selectors.addAll(timefoldsMoves(withBasicVariables));
        LocalSearchPhaseConfig search = new LocalSearchPhaseConfig();
        if (!hasBasicVariables) {
            // Our moves anneal by themselves, and a working solution that wanders would only have to be brought back.
            search.setLocalSearchType(LocalSearchType.HILL_CLIMBING);
        }
        return search.withMoveSelectorConfig(new UnionMoveSelectorConfig().withMoveSelectorList(selectors));
    }

    private static List<MoveSelectorConfig> timefoldsMoves(List<Class<?>> withBasicVariables) {
        List<MoveSelectorConfig> selectors = new ArrayList<>();
        if (!withBasicVariables.isEmpty() && !TimefoldTraits.MIXES_MOVE_SELECTORS) {
            selectors.add(new ChangeMoveSelectorConfig());
            withBasicVariables.forEach(type -> selectors.add(
                    new SwapMoveSelectorConfig().withEntitySelectorConfig(new EntitySelectorConfig(type))));
            return selectors;
        }
        selectors.addAll(List.of(
                new ListChangeMoveSelectorConfig(),
                new ListSwapMoveSelectorConfig(),
                new KOptListMoveSelectorConfig()));
        if (!withBasicVariables.isEmpty()) {
            selectors.addAll(List.of(new ChangeMoveSelectorConfig(), new SwapMoveSelectorConfig()));
        }
        return selectors;
    }
}
