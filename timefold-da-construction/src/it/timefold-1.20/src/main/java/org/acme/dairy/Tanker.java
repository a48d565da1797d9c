package org.acme.dairy;

import ai.timefold.solver.core.api.domain.entity.PlanningEntity;
import ai.timefold.solver.core.api.domain.lookup.PlanningId;
import ai.timefold.solver.core.api.domain.variable.PlanningListVariable;
import java.util.ArrayList;
import java.util.List;

@PlanningEntity
public class Tanker {
    @PlanningId
    Integer id;

    Gate dairy;
    int tankLitres;
    boolean certified;

    @PlanningListVariable
    List<Farm> farms = new ArrayList<>();

    long driving() {
        long minutes = 0;
        Gate here = dairy;
        for (Farm farm : farms) {
            minutes += here.minutesTo(farm.gate);
            here = farm.gate;
        }
        return minutes + here.minutesTo(dairy);
    }
}
