package org.acme.dairy;

import ai.timefold.solver.core.api.domain.entity.PlanningEntity;
import ai.timefold.solver.core.api.domain.lookup.PlanningId;
import ai.timefold.solver.core.api.domain.variable.InverseRelationShadowVariable;
import ai.timefold.solver.core.api.domain.variable.PreviousElementShadowVariable;
import ai.timefold.solver.core.api.domain.variable.ShadowVariable;

@PlanningEntity
public class Farm {
    @PlanningId
    Integer id;

    Gate gate;
    int litres;
    long milkedAt;
    long soursAt;
    long pumping;
    boolean organic;

    @InverseRelationShadowVariable(sourceVariableName = "farms")
    Tanker tanker;

    @PreviousElementShadowVariable(sourceVariableName = "farms")
    Farm previous;

    @ShadowVariable(variableListenerClass = PumpStartListener.class, sourceVariableName = "tanker")
    @ShadowVariable(variableListenerClass = PumpStartListener.class, sourceVariableName = "previous")
    Long pumpStart;
}
