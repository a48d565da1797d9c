package io.github.timefoldda.internal.timefold;

import ai.timefold.solver.core.preview.api.domain.metamodel.PlanningListVariableMetaModel;
import ai.timefold.solver.core.preview.api.move.MutableSolutionView;
import java.util.List;

/** Changes list variables from within a move of Timefold 2.x. */
record ViewEditor<Solution_>(MutableSolutionView<Solution_> view) implements ListEditor {

    @Override
    public void insert(ListVariable variable, Object vehicle, int index, List<Object> visits) {
        view.assignValuesAndAdd(metaModel(), visits, vehicle, index);
    }

    @Override
    public void remove(ListVariable variable, Object vehicle, int index) {
        view.unassignValue(metaModel(), vehicle, index);
    }

    @SuppressWarnings("unchecked") // Timefold allows one list variable, and the vehicles and visits came from it.
    private PlanningListVariableMetaModel<Solution_, Object, Object> metaModel() {
        for (var entity : view.getSolutionMetaModel().entities()) {
            for (Object variable : entity.variables()) {
                if (variable instanceof PlanningListVariableMetaModel) {
                    return (PlanningListVariableMetaModel<Solution_, Object, Object>) variable;
                }
            }
        }
        throw new IllegalStateException("Impossible state: the solution has no list variable.");
    }
}
