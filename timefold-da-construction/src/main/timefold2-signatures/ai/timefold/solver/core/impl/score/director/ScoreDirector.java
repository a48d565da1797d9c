package ai.timefold.solver.core.impl.score.director;

public interface ScoreDirector<Solution_> {
    Solution_ getWorkingSolution();

    void beforeListVariableElementAssigned(Object entity, String variableName, Object element);

    void afterListVariableElementAssigned(Object entity, String variableName, Object element);

    void beforeListVariableChanged(Object entity, String variableName, int fromIndex, int toIndex);

    void afterListVariableChanged(Object entity, String variableName, int fromIndex, int toIndex);
}
