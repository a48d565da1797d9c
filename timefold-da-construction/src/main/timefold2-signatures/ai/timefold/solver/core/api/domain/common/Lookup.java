package ai.timefold.solver.core.api.domain.common;

public interface Lookup {
    <T> T lookUpWorkingObject(T object);
}
