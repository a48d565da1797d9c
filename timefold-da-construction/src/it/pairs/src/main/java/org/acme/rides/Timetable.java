package org.acme.rides;

import ai.timefold.solver.core.api.domain.solution.PlanningEntityCollectionProperty;
import ai.timefold.solver.core.api.domain.solution.PlanningScore;
import ai.timefold.solver.core.api.domain.solution.PlanningSolution;
import ai.timefold.solver.core.api.domain.solution.ProblemFactCollectionProperty;
import ai.timefold.solver.core.api.domain.valuerange.ValueRangeProvider;
import ai.timefold.solver.core.api.score.buildin.hardsoftlong.HardSoftLongScore;
import java.util.ArrayList;
import java.util.List;

@PlanningSolution
public class Timetable {
    @PlanningEntityCollectionProperty
    List<Minibus> minibuses = new ArrayList<>();

    @ProblemFactCollectionProperty
    @ValueRangeProvider
    List<Call> calls = new ArrayList<>();

    @PlanningScore
    HardSoftLongScore score;
}
