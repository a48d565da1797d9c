package io.github.timefoldda.internal.timefold;

import ai.timefold.solver.core.config.constructionheuristic.ConstructionHeuristicPhaseConfig;
import ai.timefold.solver.core.config.constructionheuristic.placer.QueuedValuePlacerConfig;
import ai.timefold.solver.core.config.heuristic.selector.move.generic.list.ListChangeMoveSelectorConfig;
import ai.timefold.solver.core.config.heuristic.selector.value.ValueSelectorConfig;
import ai.timefold.solver.core.config.solver.termination.TerminationConfig;
import ai.timefold.solver.core.impl.heuristic.selector.common.decorator.SelectionFilter;

/**
 * A construction heuristic that places nothing, for {@code recommendAssignment}, which takes its placer from the first phase.
 * Timefold would warn of one that a termination cuts short. This one ends by itself, since its filter offers it no visit.
 */
public final class IdleConstruction {
    private static final String SELECTOR = "timefoldDaVisit";

    private IdleConstruction() {}

    /** The filter is the {@code SelectionFilter} of the line that is running. */
    static ConstructionHeuristicPhaseConfig config(Class<?> filter) {
        ValueSelectorConfig visits = new ValueSelectorConfig().withId(SELECTOR);
        visits.setFilterClass(filter.asSubclass(SelectionFilter.class));
        return new ConstructionHeuristicPhaseConfig()
                .withEntityPlacerConfig(new QueuedValuePlacerConfig()
                        .withValueSelectorConfig(visits)
                        .withMoveSelectorConfig(new ListChangeMoveSelectorConfig()
                                .withValueSelectorConfig(new ValueSelectorConfig().withMimicSelectorRef(SELECTOR))))
                // Only counts where the filter cannot tell who asks.
                .withTerminationConfig(new TerminationConfig().withStepCountLimit(0));
    }

    /** Whether the caller is a recommendation, and not the phase itself. */
    public static boolean offersVisits() {
        return StackWalker.getInstance()
                .walk(frames -> frames.noneMatch(frame -> frame.getClassName().endsWith("ConstructionHeuristicPhase")));
    }
}
