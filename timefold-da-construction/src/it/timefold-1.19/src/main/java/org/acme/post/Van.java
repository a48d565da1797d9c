package org.acme.post;

import ai.timefold.solver.core.api.domain.entity.PlanningEntity;
import ai.timefold.solver.core.api.domain.variable.PlanningListVariable;
import java.util.ArrayList;
import java.util.List;

@PlanningEntity
public class Van {
    Location depot;

    @PlanningListVariable
    List<Box> boxes = new ArrayList<>();

    long driving() {
        long time = 0;
        Location here = depot;
        for (Box box : boxes) {
            time += here.timeTo(box.location);
            here = box.location;
        }
        return time + here.timeTo(depot);
    }
}
