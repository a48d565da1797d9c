package org.acme.vending;

import ai.timefold.solver.core.api.domain.solution.PlanningEntityCollectionProperty;
import ai.timefold.solver.core.api.domain.solution.PlanningScore;
import ai.timefold.solver.core.api.domain.solution.PlanningSolution;
import ai.timefold.solver.core.api.domain.solution.ProblemFactCollectionProperty;
import ai.timefold.solver.core.api.domain.valuerange.ValueRangeProvider;
import ai.timefold.solver.core.api.score.buildin.hardsoftbigdecimal.HardSoftBigDecimalScore;
import java.util.ArrayList;
import java.util.List;

@PlanningSolution
public class Refill {
    @PlanningEntityCollectionProperty
    List<Van> vans = new ArrayList<>();

    @ProblemFactCollectionProperty
    @ValueRangeProvider
    List<Machine> machines = new ArrayList<>();

    @PlanningScore
    HardSoftBigDecimalScore score;
}
