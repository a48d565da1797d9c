package io.github.timefoldda;

import io.github.timefoldda.internal.binding.PropertyBinder;
import io.github.timefoldda.internal.model.ModelSpec;
import io.github.timefoldda.internal.model.Roster;
import io.github.timefoldda.internal.timefold.Initialization;
import java.util.Collection;
import java.util.Map;
import java.util.Objects;
import java.util.function.BooleanSupplier;
import org.jspecify.annotations.Nullable;

/**
 * Builds routes outside a solver, on Timefold 1.8 and later. Unlike {@link DaPhase}, it has no score to check them
 * against.
 *
 * <p>An initializer is immutable, and threads may share it. Bad input throws {@link IllegalArgumentException} and leaves the
 * solution untouched.
 *
 * @param <Solution_> the planning solution
 * @param <Vehicle_> the entity that has the list variable
 * @param <Visit_> the element of the list variable
 */
public final class DaInitializer<Solution_, Vehicle_, Visit_> {

    private final ModelSpec.Source source;
    private final DaSettings settings;
    private final @Nullable AnnealingListener<Visit_> listener;

    private DaInitializer(ModelSpec.Source source, DaSettings settings, @Nullable AnnealingListener<Visit_> listener) {
        this.source = source;
        this.settings = settings;
        this.listener = listener;
    }

    /** An initializer for the model that the adapter describes. */
    public static <Solution_, Vehicle_, Visit_> DaInitializer<Solution_, Vehicle_, Visit_> of(
            RoutingAdapter<Solution_, Vehicle_, Visit_, ?> adapter) {
        return new DaInitializer<>(RoutingModel.sourceOf(adapter), DaSettings.defaults(), null);
    }

    /**
     * An initializer that finds the model's properties by name, as a phase does.
     *
     * @param modelProperties the model properties that a phase takes, such as {@code dueTime}; empty for conventional names
     */
    public static <Solution_, Vehicle_, Visit_> DaInitializer<Solution_, Vehicle_, Visit_> byConvention(
            Map<String, String> modelProperties) {
        return new DaInitializer<>(new PropertyBinder(modelProperties), DaSettings.defaults(), null);
    }

    /** A copy with other settings. */
    public DaInitializer<Solution_, Vehicle_, Visit_> withSettings(DaSettings settings) {
        return new DaInitializer<>(source, Objects.requireNonNull(settings), listener);
    }

    /** A copy that reports each temperature. */
    public DaInitializer<Solution_, Vehicle_, Visit_> withAnnealingListener(AnnealingListener<Visit_> listener) {
        return new DaInitializer<>(source, settings, Objects.requireNonNull(listener));
    }

    /**
     * Adds the unassigned visits to the solution's list variables. Assigned visits keep their vehicle and order. The
     * solution can then be solved as it is: before Timefold 1.26, whose solver would not, this updates the shadow variables.
     * To read those or the score without solving, call {@code SolutionManager.update}.
     */
    public DaResult<Vehicle_, Visit_> initialize(Solution_ solution) {
        return initialize(solution, () -> false);
    }

    /** As {@link #initialize(Object)}, but hands over what it has once {@code terminated} is true. */
    public DaResult<Vehicle_, Visit_> initialize(Solution_ solution, BooleanSupplier terminated) {
        return new DaResult<>(initialization(terminated).initialize(Objects.requireNonNull(solution, "solution")));
    }

    /**
     * Builds plain routes from scratch. It reads no annotation and writes nothing, so it also serves a chained model.
     *
     * @param solution only passed on to the adapter
     */
    public DaResult<Vehicle_, Visit_> plan(
            Solution_ solution, Collection<? extends Vehicle_> vehicles, Collection<? extends Visit_> visits) {
        return plan(solution, vehicles, visits, () -> false);
    }

    /** As {@link #plan(Object, Collection, Collection)}, but hands over what it has once {@code terminated} is true. */
    public DaResult<Vehicle_, Visit_> plan(
            Solution_ solution,
            Collection<? extends Vehicle_> vehicles,
            Collection<? extends Visit_> visits,
            BooleanSupplier terminated) {
        return new DaResult<>(initialization(terminated).plan(solution, Roster.unrouted(vehicles, visits)));
    }

    private Initialization initialization(BooleanSupplier terminated) {
        return new Initialization(source, settings.toOptions(), AnnealingStep.observerFor(listener), terminated);
    }
}
