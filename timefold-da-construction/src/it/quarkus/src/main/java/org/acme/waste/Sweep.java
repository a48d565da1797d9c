package org.acme.waste;

import ai.timefold.solver.core.api.domain.solution.PlanningEntityCollectionProperty;
import ai.timefold.solver.core.api.domain.solution.PlanningScore;
import ai.timefold.solver.core.api.domain.solution.PlanningSolution;
import ai.timefold.solver.core.api.domain.valuerange.ValueRangeProvider;
import ai.timefold.solver.core.api.score.buildin.bendablelong.BendableLongScore;
import java.util.ArrayList;
import java.util.List;

@PlanningSolution
public class Sweep {
    @PlanningEntityCollectionProperty
    public List<Lorry> lorries = new ArrayList<>();

    @PlanningEntityCollectionProperty
    @ValueRangeProvider
    public List<Bin> bins = new ArrayList<>();

    @PlanningScore(bendableHardLevelsSize = 2, bendableSoftLevelsSize = 1)
    public BendableLongScore score;
}
