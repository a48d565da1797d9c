package org.acme.waste;

import ai.timefold.solver.core.api.domain.entity.PlanningEntity;
import ai.timefold.solver.core.api.domain.variable.InverseRelationShadowVariable;

@PlanningEntity
public class Bin {
    private Order order;

    @InverseRelationShadowVariable(sourceVariableName = "bins")
    private Lorry lorry;

    public Bin() {}

    Bin(Order order) {
        this.order = order;
    }

    public Order getOrder() {
        return order;
    }

    public Lorry getLorry() {
        return lorry;
    }

    public void setLorry(Lorry lorry) {
        this.lorry = lorry;
    }
}
