package io.github.timefoldda.internal.framework;

import ai.timefold.solver.core.config.constructionheuristic.ConstructionHeuristicPhaseConfig;
import ai.timefold.solver.core.config.localsearch.LocalSearchPhaseConfig;
import ai.timefold.solver.core.config.phase.custom.CustomPhaseConfig;
import ai.timefold.solver.core.config.solver.SolverConfig;
import ai.timefold.solver.core.config.solver.termination.TerminationConfig;
import io.github.timefoldda.DaSetup;
import io.github.timefoldda.PhaseProperties;
import io.github.timefoldda.RoutingAdapter;
import io.github.timefoldda.RoutingModel;
import io.github.timefoldda.internal.binding.Members;
import io.github.timefoldda.internal.timefold.RecommendedPhases;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/** What both frameworks do with a solver's configuration once the application has opted in. */
final class FrameworkSetup {
    /** Read by reflection, since few applications have the benchmarker. */
    static final String BENCHMARK_CONFIG = "ai.timefold.solver.benchmark.config.PlannerBenchmarkConfig";

    private static final Logger LOGGER = LoggerFactory.getLogger(FrameworkSetup.class);

    private final DaSetup setup;
    /** The configuration as the application gave it, once that has been changed. */
    private @Nullable SolverConfig before;

    /** @param adapterBean null if there is none. It is asked when a solver runs, so the bean may depend on the solver. */
    FrameworkSetup(Map<String, String> customProperties, @Nullable Supplier<?> adapterBean) {
        DaSetup withProperties = DaSetup.recommended().withProperties(customProperties);
        setup = adapterBean == null ? withProperties : withProperties.withAdapter(deferred(adapterBean));
    }

    @SuppressWarnings("unchecked") // The adapter's types are checked when its functions are first called.
    private static RoutingAdapter<Object, Object, Object, Object> deferred(Supplier<?> bean) {
        return (Object solution, RoutingModel<Object, Object, Object> model) ->
                ((RoutingAdapter<Object, Object, Object, Object>) bean.get()).describe(solution, model);
    }

    void applyTo(SolverConfig config) {
        List<?> phases = Objects.requireNonNullElse(config.getPhaseConfigList(), List.of());
        if (!phases.isEmpty() && !areTheDefault(phases)) {
            LOGGER.warn(
                    "The solver has phases of its own, so they stay, and the {} properties and any adapter bean are"
                            + " not used.\nMaybe remove the phases from the solver's configuration, or add those of"
                            + " timefold-da to them and remove {}.",
                    ApplicationProperties.PREFIX,
                    ApplicationProperties.ENABLED);
            return;
        }
        TerminationConfig searchEnd =
                phases.isEmpty() ? null : ((LocalSearchPhaseConfig) phases.get(1)).getTerminationConfig();
        before = config.copyConfig();
        if (!hasOurPhase(setup.applyTo(config))) {
            return;
        }
        if (searchEnd != null) {
            RecommendedPhases.warnOfCountedLimit(searchEnd);
            Objects.requireNonNull(config.getPhaseConfigList()).stream()
                    .filter(LocalSearchPhaseConfig.class::isInstance)
                    .forEach(search -> search.setTerminationConfig(searchEnd));
        }
        LOGGER.info("The solver has the recommended phases of timefold-da.");
    }

    /** XML names a phase by its class, so one that is an object is from {@link DaSetup}. */
    private static boolean hasOurPhase(SolverConfig config) {
        return Objects.requireNonNullElse(config.getPhaseConfigList(), List.of()).stream()
                .anyMatch(phase -> phase instanceof CustomPhaseConfig custom
                        && Objects.requireNonNullElse(custom.getCustomPhaseCommandList(), List.of()).stream()
                                .anyMatch(PhaseProperties.class::isInstance));
    }

    /**
     * Timefold lets the entries of a benchmark inherit from the application's solver. They get the phases that it had before,
     * so that each runs what it says. A benchmark that has no entries of its own measures the application's solver as it is.
     *
     * @param benchmark a {@link #BENCHMARK_CONFIG}
     */
    void keepOutOf(Object benchmark) {
        Object inherited = Members.valueOf(benchmark, "inheritedSolverBenchmarkConfig");
        if (before != null
                && inherited != null
                && Members.valueOf(inherited, "solverConfig") instanceof SolverConfig config
                && hasOurPhase(config)
                && hasEntries(benchmark)) {
            config.setPhaseConfigList(before.copyConfig().getPhaseConfigList());
        }
    }

    private static boolean hasEntries(Object benchmark) {
        return Members.valueOf(benchmark, "solverBenchmarkBluePrintConfigList") != null
                || (Members.valueOf(benchmark, "solverBenchmarkConfigList") instanceof List<?> entries
                        && (entries.size() > 1 || entries.stream().anyMatch(FrameworkSetup::saysAnything)));
    }

    private static boolean saysAnything(Object entry) {
        return Members.valueOf(entry, "name") != null
                || (Members.valueOf(entry, "solverConfig") instanceof SolverConfig own
                        && own.getPhaseConfigList() != null);
    }

    /** Timefold's two default phases may be spelled out only to end the search, as some of its own properties do. */
    private static boolean areTheDefault(List<?> phases) {
        return phases.size() == 2
                && phases.get(0) instanceof ConstructionHeuristicPhaseConfig construction
                && phases.get(1) instanceof LocalSearchPhaseConfig search
                && Stream.of(
                                construction.getConstructionHeuristicType(),
                                construction.getEntitySorterManner(),
                                construction.getValueSorterManner(),
                                construction.getEntityPlacerConfig(),
                                construction.getMoveSelectorConfigList(),
                                construction.getForagerConfig(),
                                construction.getTerminationConfig(),
                                search.getLocalSearchType(),
                                search.getMoveSelectorConfig(),
                                search.getAcceptorConfig(),
                                search.getForagerConfig())
                        .allMatch(Objects::isNull);
    }

    /** For an application that has no {@code SolverConfig} bean. */
    static void warnOfUnreachable(Collection<String> solverNames) {
        if (solverNames.isEmpty()) {
            LOGGER.warn(
                    "The property {} is true, but there is no SolverConfig bean to change.\nMaybe add Timefold's"
                            + " starter or extension, or call DaSetup.recommended().applyTo(config) on your own.",
                    ApplicationProperties.ENABLED);
        } else {
            LOGGER.warn(
                    "The named solvers {} keep their phases, because Timefold builds them without a SolverConfig bean."
                            + "\nMaybe put the phases of timefold-da into the solver-config-xml of each, and remove {}.",
                    solverNames.stream().sorted().toList(),
                    ApplicationProperties.ENABLED);
        }
    }
}
