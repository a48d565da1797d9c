package io.github.timefoldda.internal.timefold;

import ai.timefold.solver.core.api.domain.common.Lookup;
import ai.timefold.solver.core.preview.api.move.Move;
import ai.timefold.solver.core.preview.api.move.MutableSolutionView;

/** A rewrite as a move of Timefold 2.x. */
public record RewriteMoveV2<Solution_>(Rewrite rewrite) implements Move<Solution_> {

    @Override
    public void execute(MutableSolutionView<Solution_> view) {
        rewrite.applyTo(new ViewEditor<>(view));
    }

    @Override
    public Move<Solution_> rebase(Lookup lookup) {
        return new RewriteMoveV2<>(rewrite.rebased(lookup::lookUpWorkingObject));
    }
}
