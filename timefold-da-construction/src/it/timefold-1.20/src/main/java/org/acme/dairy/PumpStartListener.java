package org.acme.dairy;

import ai.timefold.solver.core.api.domain.variable.VariableListener;
import ai.timefold.solver.core.api.score.director.ScoreDirector;
import java.util.Objects;

public class PumpStartListener implements VariableListener<Round, Farm> {

    @Override
    public void afterVariableChanged(ScoreDirector<Round> director, Farm changed) {
        if (changed.tanker == null) {
            update(director, changed, null);
            return;
        }
        long time = 0;
        Gate here = changed.tanker.dairy;
        for (Farm farm : changed.tanker.farms) {
            time = Math.max(time + here.minutesTo(farm.gate), farm.milkedAt);
            update(director, farm, time);
            time += farm.pumping;
            here = farm.gate;
        }
    }

    private static void update(ScoreDirector<Round> director, Farm farm, Long pumpStart) {
        if (!Objects.equals(farm.pumpStart, pumpStart)) {
            director.beforeVariableChanged(farm, "pumpStart");
            farm.pumpStart = pumpStart;
            director.afterVariableChanged(farm, "pumpStart");
        }
    }

    @Override
    public void beforeVariableChanged(ScoreDirector<Round> director, Farm farm) {}

    @Override
    public void beforeEntityAdded(ScoreDirector<Round> director, Farm farm) {}

    @Override
    public void afterEntityAdded(ScoreDirector<Round> director, Farm farm) {}

    @Override
    public void beforeEntityRemoved(ScoreDirector<Round> director, Farm farm) {}

    @Override
    public void afterEntityRemoved(ScoreDirector<Round> director, Farm farm) {}
}
