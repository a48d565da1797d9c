package ai.timefold.solver.core.preview.api.move;

import ai.timefold.solver.core.preview.api.domain.metamodel.PlanningListVariableMetaModel;
import ai.timefold.solver.core.preview.api.domain.metamodel.PlanningSolutionMetaModel;
import java.util.List;

public interface MutableSolutionView<Solution_> {
    PlanningSolutionMetaModel<Solution_> getSolutionMetaModel();

    <Entity_, Value_> void assignValuesAndAdd(
            PlanningListVariableMetaModel<Solution_, Entity_, Value_> variable,
            List<Value_> values,
            Entity_ entity,
            int index);

    <Entity_, Value_> Value_ unassignValue(
            PlanningListVariableMetaModel<Solution_, Entity_, Value_> variable, Entity_ entity, int index);
}
