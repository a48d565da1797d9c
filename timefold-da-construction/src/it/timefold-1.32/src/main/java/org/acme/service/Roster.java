package org.acme.service;

import ai.timefold.solver.core.api.domain.solution.PlanningEntityCollectionProperty;
import ai.timefold.solver.core.api.domain.solution.PlanningScore;
import ai.timefold.solver.core.api.domain.solution.PlanningSolution;
import ai.timefold.solver.core.api.score.buildin.hardmediumsoftlong.HardMediumSoftLongScore;
import java.util.ArrayList;
import java.util.List;

@PlanningSolution
public class Roster {
    @PlanningEntityCollectionProperty
    List<Technician> technicians = new ArrayList<>();

    @PlanningEntityCollectionProperty
    List<Ticket> tickets = new ArrayList<>();

    @PlanningScore
    HardMediumSoftLongScore score;
}
