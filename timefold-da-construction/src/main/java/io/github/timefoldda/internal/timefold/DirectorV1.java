package io.github.timefoldda.internal.timefold;

import ai.timefold.solver.core.api.score.Score;
import ai.timefold.solver.core.api.score.director.ScoreDirector;
import io.github.timefoldda.internal.binding.Members;
import java.lang.reflect.Method;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** Changes and scores the working solution of Timefold 1.x. */
public final class DirectorV1 implements Director {

    private final ScoreDirector<?> director;

    /** Outside Timefold's API, and by reflection because later versions wrap the score that it returns. */
    private final Method calculateScore;

    private final @Nullable Method unwrapScore;

    private DirectorV1(ScoreDirector<?> director) {
        this.director = director;
        try {
            calculateScore = Class.forName(
                            "ai.timefold.solver.core.impl.score.director.InnerScoreDirector",
                            false,
                            ScoreDirector.class.getClassLoader())
                    .getMethod("calculateScore");
            Class<?> result = calculateScore.getReturnType();
            unwrapScore = result == Score.class ? null : result.getMethod("raw");
        } catch (ReflectiveOperationException e) {
            throw new IllegalStateException(
                    "This Timefold version cannot be asked for a score.\nMaybe use 1.20 or later.", e);
        }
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
        visits.forEach(visit -> director.beforeListVariableElementAssigned(vehicle, name, visit));
        director.beforeListVariableChanged(vehicle, name, index, index);
        variable.get(vehicle).addAll(index, visits);
        director.afterListVariableChanged(vehicle, name, index, index + visits.size());
        visits.forEach(visit -> director.afterListVariableElementAssigned(vehicle, name, visit));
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
    public Score<?> score() {
        Object result = Objects.requireNonNull(Members.read(calculateScore, director));
        return (Score<?>) Objects.requireNonNull(unwrapScore == null ? result : Members.read(unwrapScore, result));
    }
}
