package ai.timefold.solver.core.preview.api.move;

import ai.timefold.solver.core.api.domain.common.Lookup;

public interface Move<Solution_> {
    void execute(MutableSolutionView<Solution_> view);

    default Move<Solution_> rebase(Lookup lookup) {
        throw new UnsupportedOperationException();
    }
}
