package org.acme.post;

import ai.timefold.solver.core.api.domain.entity.PlanningEntity;
import ai.timefold.solver.core.api.domain.variable.CascadingUpdateShadowVariable;
import ai.timefold.solver.core.api.domain.variable.InverseRelationShadowVariable;
import ai.timefold.solver.core.api.domain.variable.PreviousElementShadowVariable;

@PlanningEntity
public class Box {
    Location location;
    long maxStartTime;

    @InverseRelationShadowVariable(sourceVariableName = "boxes")
    Van van;

    @PreviousElementShadowVariable(sourceVariableName = "boxes")
    Box previous;

    @CascadingUpdateShadowVariable(targetMethodName = "updateEmptiedAt")
    Long emptiedAt;

    public void updateEmptiedAt() {
        if (van == null) {
            emptiedAt = null;
        } else if (previous == null) {
            emptiedAt = van.depot.timeTo(location);
        } else {
            emptiedAt = previous.emptiedAt + previous.location.timeTo(location);
        }
    }
}
