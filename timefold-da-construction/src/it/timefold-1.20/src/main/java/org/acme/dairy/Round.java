package org.acme.dairy;

import ai.timefold.solver.core.api.domain.solution.PlanningEntityCollectionProperty;
import ai.timefold.solver.core.api.domain.solution.PlanningScore;
import ai.timefold.solver.core.api.domain.solution.PlanningSolution;
import ai.timefold.solver.core.api.domain.valuerange.ValueRangeProvider;
import ai.timefold.solver.core.api.score.buildin.hardsoftlong.HardSoftLongScore;
import java.util.ArrayList;
import java.util.List;

@PlanningSolution
public class Round {
    @PlanningEntityCollectionProperty
    List<Tanker> tankers = new ArrayList<>();

    @PlanningEntityCollectionProperty
    @ValueRangeProvider
    List<Farm> farms = new ArrayList<>();

    @PlanningScore
    HardSoftLongScore score;
}
