package io.github.timefoldda.internal.timefold;

import ai.timefold.solver.core.impl.score.director.ScoreDirector;
import ai.timefold.solver.core.preview.api.domain.metamodel.PlanningListVariableMetaModel;
import ai.timefold.solver.core.preview.api.move.MutableSolutionView;
import io.github.timefoldda.internal.binding.Members;
import java.lang.reflect.Method;
import java.util.List;
import java.util.Optional;

/** Changes list variables from within a move of Timefold 2.x. */
record ViewEditor<Solution_>(MutableSolutionView<Solution_> view) implements ListEditor {

    /** Per class of view, the method that gives its score director; empty where that is closed to us or has changed. */
    private static final ClassValue<Optional<Method>> DIRECTOR_GETTERS = new ClassValue<>() {
        @Override
        protected Optional<Method> computeValue(Class<?> type) {
            try {
                ScoreDirector.class.getMethod(
                        "beforeListVariableChanged", Object.class, String.class, int.class, int.class);
                return Optional.of(type.getMethod("getScoreDirector")).filter(Method::trySetAccessible);
            } catch (NoSuchMethodException e) {
                return Optional.empty();
            }
        }
    };

    /** The view itself updates the shadow variables after each visit, so its score director is used where it can be. */
    @Override
    public void splice(ListVariable variable, List<Splice> splices, List<Object> newcomers) {
        Optional<Method> getter = DIRECTOR_GETTERS.get(view.getClass());
        if (splices.size() == 1 && newcomers.size() == splices.get(0).visits().size()) {
            view.assignValuesAndAdd(
                    metaModel(),
                    newcomers,
                    splices.get(0).vehicle(),
                    splices.get(0).from());
        } else if (getter.isPresent() && Members.read(getter.get(), view) instanceof ScoreDirector<?> director) {
            spliceAsOne(director, variable, splices, newcomers);
        } else {
            spliceSingly(variable, splices);
        }
    }

    private void spliceSingly(ListVariable variable, List<Splice> splices) {
        for (Splice splice : splices) {
            for (int index = splice.to() - 1; index >= splice.from(); index--) {
                remove(variable, splice.vehicle(), index);
            }
        }
        for (Splice splice : splices) {
            // One by one, or an undo would unassign them in a batch.
            for (int offset = 0; offset < splice.visits().size(); offset++) {
                view.assignValuesAndAdd(
                        metaModel(), List.of(splice.visits().get(offset)), splice.vehicle(), splice.from() + offset);
            }
        }
    }

    /** Timefold updates the shadow variables at the end of the move, or with its next edit. */
    private static void spliceAsOne(
            ScoreDirector<?> director, ListVariable variable, List<Splice> splices, List<Object> newcomers) {
        String name = variable.name();
        Object anyVehicle = splices.get(0).vehicle();
        newcomers.forEach(visit -> director.beforeListVariableElementAssigned(anyVehicle, name, visit));
        splices.forEach(
                splice -> director.beforeListVariableChanged(splice.vehicle(), name, splice.from(), splice.to()));
        splices.forEach(splice -> splice.applyTo(variable));
        splices.forEach(
                splice -> director.afterListVariableChanged(splice.vehicle(), name, splice.from(), splice.end()));
        newcomers.forEach(visit -> director.afterListVariableElementAssigned(anyVehicle, name, visit));
    }

    @Override
    public void remove(ListVariable variable, Object vehicle, int index) {
        view.unassignValue(metaModel(), vehicle, index);
    }

    @SuppressWarnings("unchecked") // Timefold allows one list variable, and the vehicles and visits came from it.
    private PlanningListVariableMetaModel<Solution_, Object, Object> metaModel() {
        for (var entity : view.getSolutionMetaModel().entities()) {
            for (Object variable : entity.variables()) {
                if (variable instanceof PlanningListVariableMetaModel) {
                    return (PlanningListVariableMetaModel<Solution_, Object, Object>) variable;
                }
            }
        }
        throw new IllegalStateException("Impossible state: the solution has no list variable.");
    }
}
