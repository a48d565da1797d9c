package ai.timefold.solver.core.preview.api.move;

public interface Move<Solution_> {
    void execute(MutableSolutionView<Solution_> view);
}
