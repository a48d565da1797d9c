package io.github.timefoldda;

import ai.timefold.solver.core.api.score.director.ScoreDirector;
import ai.timefold.solver.core.api.solver.phase.PhaseCommand;
import io.github.timefoldda.internal.timefold.DirectorV1;
import io.github.timefoldda.internal.timefold.TimefoldVersion;
import java.util.Objects;
import java.util.function.BooleanSupplier;
import java.util.function.Consumer;

/**
 * The custom phase for Timefold 1.x. On 2.x, use {@code DaPhaseV2}.
 *
 * <p>It adds the unassigned visits to the list variables, with your score as the judge. {@link DaSetup} gives a solver this phase
 * and the others that go with it. Once configured, a phase may serve concurrent solves.
 *
 * @param <Solution_> the planning solution
 * @param <Vehicle_> the entity that has the list variable
 * @param <Visit_> the element of the list variable
 */
public final class DaPhase<Solution_, Vehicle_, Visit_> extends PhaseProperties implements PhaseCommand<Solution_> {

    static {
        // Timefold would report an exception from the constructor as a missing constructor.
        TimefoldVersion.require(1, "DaPhase", "DaPhaseV2");
    }

    private final PhaseRunner<Vehicle_, Visit_> runner;

    /** A phase that learns the model from its properties, and finds the rest by names, types and trial scores. */
    public DaPhase() {
        runner = new PhaseRunner<>(null);
    }

    /** A phase for the model that the adapter describes. */
    public DaPhase(RoutingAdapter<Solution_, Vehicle_, Visit_, ?> adapter) {
        runner = new PhaseRunner<>(RoutingModel.sourceOf(adapter));
    }

    /** Replaces all settings, and returns this phase. */
    public DaPhase<Solution_, Vehicle_, Visit_> withSettings(DaSettings settings) {
        this.settings = Objects.requireNonNull(settings);
        return this;
    }

    /** Reports each temperature on the solver thread, and returns this phase. */
    public DaPhase<Solution_, Vehicle_, Visit_> withAnnealingListener(AnnealingListener<Visit_> listener) {
        runner.listenToAnnealing(listener);
        return this;
    }

    /** Reports the result of each run on the solver thread, and returns this phase. */
    public DaPhase<Solution_, Vehicle_, Visit_> withResultListener(
            Consumer<? super DaResult<Vehicle_, Visit_>> listener) {
        runner.listenToResults(listener);
        return this;
    }

    @Override
    public void changeWorkingSolution(ScoreDirector<Solution_> scoreDirector, BooleanSupplier isPhaseTerminated) {
        runner.run(this, DirectorV1.of(scoreDirector), isPhaseTerminated);
    }
}
