package org.acme.courier;

import ai.timefold.solver.core.api.domain.entity.PlanningEntity;
import ai.timefold.solver.core.api.domain.variable.PlanningListVariable;
import java.util.ArrayList;
import java.util.List;

@PlanningEntity
public class Courier {
    Corner hub;
    Corner home;
    int maxGrams;
    int startsAt;
    int callOutFee;

    @PlanningListVariable
    List<Parcel> bag = new ArrayList<>();

    int overload() {
        return Math.max(0, bag.stream().mapToInt(parcel -> parcel.grams).sum() - maxGrams);
    }

    int pay() {
        int minutes = 0;
        Corner here = hub;
        for (Parcel parcel : bag) {
            minutes += here.minutesTo(parcel.corner);
            here = parcel.corner;
        }
        return bag.isEmpty() ? 0 : callOutFee + minutes + here.minutesTo(home);
    }
}
