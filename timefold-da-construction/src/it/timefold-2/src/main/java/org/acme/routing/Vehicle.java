package org.acme.routing;

import ai.timefold.solver.core.api.domain.entity.PlanningEntity;
import ai.timefold.solver.core.api.domain.entity.PlanningPin;
import ai.timefold.solver.core.api.domain.entity.PlanningPinToIndex;
import ai.timefold.solver.core.api.domain.variable.PlanningListVariable;
import java.time.LocalDateTime;
import java.util.ArrayList;
import java.util.List;

@PlanningEntity
public class Vehicle {
    Location homeLocation;
    int capacity;
    LocalDateTime departureTime;
    int maxStops;
    boolean inRepair;

    @PlanningListVariable(allowsUnassignedValues = true)
    private List<Visit> visits = new ArrayList<>();

    @PlanningPin
    private boolean locked;

    @PlanningPinToIndex
    private int servedCount;

    int overload() {
        return Math.max(0, visits.stream().mapToInt(visit -> visit.demand).sum() - capacity);
    }

    long drivingSeconds() {
        long seconds = 0;
        Location here = homeLocation;
        for (Visit visit : visits) {
            seconds += here.getTravelTimeTo(visit.location).seconds();
            here = visit.location;
        }
        return seconds + here.getTravelTimeTo(homeLocation).seconds();
    }

    public List<Visit> getVisits() {
        return visits;
    }

    public void setVisits(List<Visit> visits) {
        this.visits = visits;
    }

    public boolean isLocked() {
        return locked || inRepair;
    }

    public void setLocked(boolean locked) {
        this.locked = locked;
    }

    public int getServedCount() {
        return servedCount;
    }

    public void setServedCount(int servedCount) {
        this.servedCount = servedCount;
    }
}
