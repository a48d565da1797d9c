package io.github.timefoldda;

import ai.timefold.solver.core.api.solver.phase.PhaseCommand;
import ai.timefold.solver.core.api.solver.phase.PhaseCommandContext;
import io.github.timefoldda.internal.timefold.DirectorV2;
import io.github.timefoldda.internal.timefold.TimefoldVersion;
import java.util.Objects;
import java.util.function.Consumer;

/**
 * The custom phase for Timefold 2.x. It does what {@link DaPhase} does on 1.x.
 *
 * @param <Solution_> the planning solution
 * @param <Vehicle_> the entity that has the list variable
 * @param <Visit_> the element of the list variable
 */
public final class DaPhaseV2<Solution_, Vehicle_, Visit_> extends PhaseProperties implements PhaseCommand<Solution_> {

    static {
        // Timefold would report an exception from the constructor as a missing constructor.
        TimefoldVersion.require(2, "DaPhaseV2", "DaPhase");
    }

    private final PhaseRunner<Vehicle_, Visit_> runner;

    /** A phase that learns the model from its properties and from conventional names. */
    public DaPhaseV2() {
        runner = new PhaseRunner<>(null);
    }

    /** A phase for the model that the adapter describes. */
    public DaPhaseV2(RoutingAdapter<Solution_, Vehicle_, Visit_, ?> adapter) {
        runner = new PhaseRunner<>(RoutingModel.sourceOf(adapter));
    }

    /** Replaces all settings, and returns this phase. */
    public DaPhaseV2<Solution_, Vehicle_, Visit_> withSettings(DaSettings settings) {
        this.settings = Objects.requireNonNull(settings);
        return this;
    }

    /** Reports each temperature on the solver thread, and returns this phase. */
    public DaPhaseV2<Solution_, Vehicle_, Visit_> withAnnealingListener(AnnealingListener<Visit_> listener) {
        runner.listenToAnnealing(listener);
        return this;
    }

    /** Reports the result of each run on the solver thread, and returns this phase. */
    public DaPhaseV2<Solution_, Vehicle_, Visit_> withResultListener(
            Consumer<? super DaResult<Vehicle_, Visit_>> listener) {
        runner.listenToResults(listener);
        return this;
    }

    @Override
    public void changeWorkingSolution(PhaseCommandContext<Solution_> context) {
        runner.run(this, DirectorV2.of(context), context::isPhaseTerminated);
    }
}
