package org.acme.post;

import ai.timefold.solver.core.api.domain.solution.PlanningEntityCollectionProperty;
import ai.timefold.solver.core.api.domain.solution.PlanningScore;
import ai.timefold.solver.core.api.domain.solution.PlanningSolution;
import ai.timefold.solver.core.api.domain.valuerange.ValueRangeProvider;
import ai.timefold.solver.core.api.score.buildin.hardsoftlong.HardSoftLongScore;
import java.util.ArrayList;
import java.util.List;

@PlanningSolution
public class Evening {
    @PlanningEntityCollectionProperty
    List<Van> vans = new ArrayList<>();

    @PlanningEntityCollectionProperty
    @ValueRangeProvider
    List<Box> boxes = new ArrayList<>();

    @PlanningScore
    HardSoftLongScore score;
}
