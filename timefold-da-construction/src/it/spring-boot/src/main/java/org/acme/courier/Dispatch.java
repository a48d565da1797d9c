package org.acme.courier;

import ai.timefold.solver.core.api.domain.solution.PlanningEntityCollectionProperty;
import ai.timefold.solver.core.api.domain.solution.PlanningScore;
import ai.timefold.solver.core.api.domain.solution.PlanningSolution;
import ai.timefold.solver.core.api.domain.valuerange.ValueRangeProvider;
import ai.timefold.solver.core.api.score.buildin.hardsoft.HardSoftScore;
import java.util.ArrayList;
import java.util.List;

@PlanningSolution
public class Dispatch {
    @PlanningEntityCollectionProperty
    List<Courier> couriers = new ArrayList<>();

    @PlanningEntityCollectionProperty
    @ValueRangeProvider
    List<Parcel> parcels = new ArrayList<>();

    @PlanningScore
    HardSoftScore score;
}
