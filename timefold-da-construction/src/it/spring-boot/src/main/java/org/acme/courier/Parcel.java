package org.acme.courier;

import ai.timefold.solver.core.api.domain.entity.PlanningEntity;
import ai.timefold.solver.core.api.domain.variable.CascadingUpdateShadowVariable;
import ai.timefold.solver.core.api.domain.variable.InverseRelationShadowVariable;
import ai.timefold.solver.core.api.domain.variable.PreviousElementShadowVariable;

@PlanningEntity
public class Parcel {
    static final int HANDOVER_MINUTES = 4;

    Corner corner;
    int grams;
    Integer promisedBy;

    @InverseRelationShadowVariable(sourceVariableName = "bag")
    Courier courier;

    @PreviousElementShadowVariable(sourceVariableName = "bag")
    Parcel previous;

    @CascadingUpdateShadowVariable(targetMethodName = "updateRingsAt")
    Integer ringsAt;

    public void updateRingsAt() {
        if (courier == null) {
            ringsAt = null;
        } else if (previous == null) {
            ringsAt = courier.startsAt + courier.hub.minutesTo(corner);
        } else {
            ringsAt = previous.ringsAt + HANDOVER_MINUTES + previous.corner.minutesTo(corner);
        }
    }
}
