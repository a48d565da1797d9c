package org.acme.vending;

import ai.timefold.solver.core.api.domain.entity.PlanningEntity;
import ai.timefold.solver.core.api.domain.variable.PlanningListVariable;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;

@PlanningEntity
public class Van {
    Site depot;
    BigDecimal capacity;

    @PlanningListVariable
    List<Machine> machines = new ArrayList<>();

    BigDecimal overload() {
        return machines.stream()
                .map(Machine::demand)
                .reduce(capacity.negate(), BigDecimal::add)
                .max(BigDecimal.ZERO);
    }

    BigDecimal kilometres() {
        long metres = 0;
        Site here = depot;
        for (Machine machine : machines) {
            metres += here.distanceTo(machine.location());
            here = machine.location();
        }
        return BigDecimal.valueOf(metres + here.distanceTo(depot), 3);
    }
}
