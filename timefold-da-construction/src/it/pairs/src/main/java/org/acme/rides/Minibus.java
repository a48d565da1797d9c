package org.acme.rides;

import ai.timefold.solver.core.api.domain.entity.PlanningEntity;
import ai.timefold.solver.core.api.domain.variable.PlanningListVariable;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

@PlanningEntity
public class Minibus {
    Door depot;
    int seats;

    @PlanningListVariable
    List<Call> calls = new ArrayList<>();

    /** Counts late calls, long rides, legs with too many aboard, and passengers who are not both fetched and set down. */
    long violations() {
        long count = 0;
        long time = 0;
        Door here = depot;
        Map<Booking, Long> aboardSince = new HashMap<>();
        for (Call call : calls) {
            time = Math.max(time + here.timeTo(call.location()), call.minStartTime());
            count += time > call.maxStartTime() ? 1 : 0;
            if (call.role() == Call.Role.PICKUP) {
                aboardSince.put(call.booking(), time + call.serviceDuration());
            } else {
                Long since = aboardSince.remove(call.booking());
                count += since == null || time - since > call.booking().longestRide() ? 1 : 0;
            }
            count += aboardSince.keySet().stream().mapToInt(Booking::passengers).sum() > seats ? 1 : 0;
            time += call.serviceDuration();
            here = call.location();
        }
        return count + aboardSince.size();
    }

    long driving() {
        long time = 0;
        Door here = depot;
        for (Call call : calls) {
            time += here.timeTo(call.location());
            here = call.location();
        }
        return time + here.timeTo(depot);
    }
}
