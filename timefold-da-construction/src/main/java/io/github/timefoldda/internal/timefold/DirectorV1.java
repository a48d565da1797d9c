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
    public void insert(ListVariable variable, Object vehicle, int index, List<Object> visits) {
        String name = variable.name();
        for (Object visit : visits) {
            director.beforeListVariableElementAssigned(vehicle, name, visit);
        }
        director.beforeListVariableChanged(vehicle, name, index, index);
        variable.get(vehicle).addAll(index, visits);
        director.afterListVariableChanged(vehicle, name, index, index + visits.size());
        for (Object visit : visits) {
            director.afterListVariableElementAssigned(vehicle, name, visit);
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
