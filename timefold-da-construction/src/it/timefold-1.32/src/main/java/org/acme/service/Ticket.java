package org.acme.service;

import ai.timefold.solver.core.api.domain.entity.PlanningEntity;
import ai.timefold.solver.core.api.domain.lookup.PlanningId;
import ai.timefold.solver.core.api.domain.variable.InverseRelationShadowVariable;
import ai.timefold.solver.core.api.domain.variable.PreviousElementShadowVariable;
import ai.timefold.solver.core.api.domain.variable.ShadowSources;
import ai.timefold.solver.core.api.domain.variable.ShadowVariable;
import java.time.Duration;
import java.time.OffsetDateTime;

@PlanningEntity
public class Ticket {
    @PlanningId
    Integer id;

    Address address;
    OffsetDateTime notBefore;
    OffsetDateTime doneBy;
    Duration labour;

    @InverseRelationShadowVariable(sourceVariableName = "tickets")
    Technician technician;

    @PreviousElementShadowVariable(sourceVariableName = "tickets")
    Ticket previous;

    @ShadowVariable(supplierName = "computeDoneAt")
    OffsetDateTime doneAt;

    @ShadowSources({"technician", "previous.doneAt"})
    public OffsetDateTime computeDoneAt() {
        if (technician == null) {
            return null;
        }
        OffsetDateTime arrival = previous == null
                ? technician.clocksIn.plus(technician.home.driveTo(address))
                : previous.doneAt.plus(previous.address.driveTo(address));
        return (arrival.isBefore(notBefore) ? notBefore : arrival).plus(labour);
    }
}
