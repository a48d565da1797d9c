package org.acme.routing;

import ai.timefold.solver.core.api.domain.entity.PlanningEntity;
import ai.timefold.solver.core.api.domain.variable.InverseRelationShadowVariable;
import ai.timefold.solver.core.api.domain.variable.PreviousElementShadowVariable;
import ai.timefold.solver.core.api.domain.variable.ShadowSources;
import ai.timefold.solver.core.api.domain.variable.ShadowVariable;
import java.time.Duration;
import java.time.LocalDateTime;

@PlanningEntity
public class Visit {
    Location location;
    int demand;
    LocalDateTime minStartTime;
    LocalDateTime maxEndTime;
    Duration serviceDuration;

    @InverseRelationShadowVariable(sourceVariableName = "visits")
    private Vehicle vehicle;

    @PreviousElementShadowVariable(sourceVariableName = "visits")
    private Visit previousVisit;

    @ShadowVariable(supplierName = "computeArrivalTime")
    private LocalDateTime arrivalTime;

    @ShadowSources({"vehicle", "previousVisit.arrivalTime"})
    public LocalDateTime computeArrivalTime() {
        if (vehicle == null) {
            return null;
        }
        return previousVisit == null
                ? vehicle.departureTime.plusSeconds(
                        vehicle.homeLocation.getTravelTimeTo(location).seconds())
                : previousVisit
                        .endTime()
                        .plusSeconds(
                                previousVisit.location.getTravelTimeTo(location).seconds());
    }

    LocalDateTime endTime() {
        return (arrivalTime.isBefore(minStartTime) ? minStartTime : arrivalTime).plus(serviceDuration);
    }

    public Vehicle getVehicle() {
        return vehicle;
    }

    public void setVehicle(Vehicle vehicle) {
        this.vehicle = vehicle;
    }

    public Visit getPreviousVisit() {
        return previousVisit;
    }

    public void setPreviousVisit(Visit previousVisit) {
        this.previousVisit = previousVisit;
    }

    public LocalDateTime getArrivalTime() {
        return arrivalTime;
    }

    public void setArrivalTime(LocalDateTime arrivalTime) {
        this.arrivalTime = arrivalTime;
    }
}
