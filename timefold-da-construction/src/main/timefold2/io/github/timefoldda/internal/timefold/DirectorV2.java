package io.github.timefoldda.internal.timefold;

import ai.timefold.solver.core.api.score.Score;
import ai.timefold.solver.core.api.solver.phase.PhaseCommandContext;
import ai.timefold.solver.core.preview.api.domain.metamodel.PlanningListVariableMetaModel;
import java.util.List;

/** Changes and scores the working solution of Timefold 2.x. */
public final class DirectorV2<Solution_> implements Director {

    private final PhaseCommandContext<Solution_> context;
    private final List<?> listVariables;

    private DirectorV2(PhaseCommandContext<Solution_> context) {
        this.context = context;
        listVariables = context.getSolutionMetaModel().entities().stream()
                .flatMap(entity -> entity.variables().stream())
                .filter(PlanningListVariableMetaModel.class::isInstance)
                .toList();
    }

    public static Director of(PhaseCommandContext<?> context) {
        return new DirectorV2<>(context);
    }

    @Override
    public Object solution() {
        return context.getWorkingSolution();
    }

    @Override
    public void insert(ListVariable variable, Object vehicle, int index, List<Object> visits) {
        context.execute(view -> view.assignValuesAndAdd(metaModel(), visits, vehicle, index));
    }

    @Override
    public void remove(ListVariable variable, Object vehicle, int index) {
        context.execute(view -> view.unassignValue(metaModel(), vehicle, index));
    }

    @Override
    public Score<?> score() {
        return context.executeAndCalculateScore(view -> {});
    }

    @SuppressWarnings("unchecked") // Timefold allows one list variable, and the vehicles and visits came from it.
    private PlanningListVariableMetaModel<Solution_, Object, Object> metaModel() {
        return (PlanningListVariableMetaModel<Solution_, Object, Object>) listVariables.get(0);
    }
}
