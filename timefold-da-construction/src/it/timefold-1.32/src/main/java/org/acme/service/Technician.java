package org.acme.service;

import ai.timefold.solver.core.api.domain.entity.PlanningEntity;
import ai.timefold.solver.core.api.domain.lookup.PlanningId;
import ai.timefold.solver.core.api.domain.valuerange.ValueRangeProvider;
import ai.timefold.solver.core.api.domain.variable.PlanningListVariable;
import java.time.OffsetDateTime;
import java.util.ArrayList;
import java.util.List;

@PlanningEntity
public class Technician {
    @PlanningId
    Integer id;

    Address home;
    OffsetDateTime clocksIn;

    @ValueRangeProvider(id = "trainedFor")
    List<Ticket> trainedFor = new ArrayList<>();

    @PlanningListVariable(valueRangeProviderRefs = "trainedFor", allowsUnassignedValues = true)
    List<Ticket> tickets = new ArrayList<>();

    /** The day ends at the last customer. */
    long drivingSeconds() {
        long seconds = 0;
        Address here = home;
        for (Ticket ticket : tickets) {
            seconds += here.driveTo(ticket.address).toSeconds();
            here = ticket.address;
        }
        return seconds;
    }
}
