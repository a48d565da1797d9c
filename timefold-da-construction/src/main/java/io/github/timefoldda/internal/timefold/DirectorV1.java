package io.github.timefoldda.internal.timefold;

import ai.timefold.solver.core.api.score.Score;
import ai.timefold.solver.core.api.score.director.ScoreDirector;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Changes and scores the working solution of Timefold 1.x. */
public final class DirectorV1 implements Director {

    private final ScoreDirector<?> director;

    private @Nullable ScoreCall scoreCall;

    private DirectorV1(ScoreDirector<?> director) {
        this.director = director;
    }

    public static Director of(ScoreDirector<?> director) {
        return new DirectorV1(director);
    }

    @Override
    public Object solution() {
        return director.getWorkingSolution();
    }

    @Override
    public void splice(ListVariable variable, List<Splice> splices, List<Object> newcomers) {
        String name = variable.name();
        Object anyVehicle = splices.get(0).vehicle();
        for (Object visit : newcomers) {
            director.beforeListVariableElementAssigned(anyVehicle, name, visit);
        }
        for (Splice splice : splices) {
            director.beforeListVariableChanged(splice.vehicle(), name, splice.from(), splice.to());
        }
        for (Splice splice : splices) {
            splice.applyTo(variable);
        }
        for (Splice splice : splices) {
            director.afterListVariableChanged(splice.vehicle(), name, splice.from(), splice.end());
        }
        for (Object visit : newcomers) {
            director.afterListVariableElementAssigned(anyVehicle, name, visit);
        }
        director.triggerVariableListeners();
    }

    @Override
    public void remove(ListVariable variable, Object vehicle, int index) {
        String name = variable.name();
        List<Object> route = variable.get(vehicle);
        Object visit = route.get(index);
        director.beforeListVariableElementUnassigned(vehicle, name, visit);
        director.beforeListVariableChanged(vehicle, name, index, index + 1);
        route.remove(index);
        director.afterListVariableChanged(vehicle, name, index, index);
        director.afterListVariableElementUnassigned(vehicle, name, visit);
        director.triggerVariableListeners();
    }

    @Override
    public @Nullable Score<?> score() {
        if (scoreCall == null) {
            scoreCall = new ScoreCall(director);
        }
        return scoreCall.get();
    }

    @Override
    public Object solverIdentity() {
        return director;
    }
}
