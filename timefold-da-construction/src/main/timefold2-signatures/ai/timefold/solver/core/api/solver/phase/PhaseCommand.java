package ai.timefold.solver.core.api.solver.phase;

public interface PhaseCommand<Solution_> {
    void changeWorkingSolution(PhaseCommandContext<Solution_> context);
}
