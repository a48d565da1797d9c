package io.github.timefoldda;

import io.github.timefoldda.internal.binding.NamedClass;
import io.github.timefoldda.internal.binding.PropertyBinder;
import io.github.timefoldda.internal.model.ModelSpec;
import io.github.timefoldda.internal.timefold.Construction;
import io.github.timefoldda.internal.timefold.Director;
import io.github.timefoldda.internal.timefold.MoveSource;
import io.github.timefoldda.internal.timefold.Outcome;
import java.util.Objects;
import java.util.OptionalInt;
import java.util.function.BooleanSupplier;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** What the phases and moves of both Timefold lines do. It holds their configuration, and nothing of any one run. */
final class PhaseRunner<Vehicle_, Visit_> {

    private final ModelSpec.@Nullable Source adapter;
    private @Nullable PropertyBinder binder;
    private @Nullable AnnealingListener<Visit_> annealingListener;
    private @Nullable Consumer<? super DaResult<Vehicle_, Visit_>> resultListener;

    PhaseRunner(ModelSpec.@Nullable Source adapter) {
        this.adapter = adapter;
    }

    void listenToAnnealing(AnnealingListener<Visit_> listener) {
        annealingListener = Objects.requireNonNull(listener);
    }

    void listenToResults(Consumer<? super DaResult<Vehicle_, Visit_>> listener) {
        resultListener = Objects.requireNonNull(listener);
    }

    @SuppressWarnings("unchecked") // A class name has no type arguments.
    void run(PhaseProperties properties, Director director, BooleanSupplier terminated) {
        Class<?> domain = director.solution().getClass();
        AnnealingListener<Visit_> onTemperature = properties.annealingListenerClass == null
                ? annealingListener
                : NamedClass.instantiate(
                        "annealingListenerClass", properties.annealingListenerClass, AnnealingListener.class, domain);
        Consumer<? super DaResult<Vehicle_, Visit_>> onResult = properties.resultListenerClass == null
                ? resultListener
                : NamedClass.instantiate("resultListenerClass", properties.resultListenerClass, Consumer.class, domain);
        Outcome outcome = new Construction(
                        director,
                        source(properties, domain),
                        properties.settings.toOptions(),
                        AnnealingStep.observerFor(onTemperature),
                        terminated)
                .run();
        if (onResult != null) {
            onResult.accept(new DaResult<>(outcome));
        }
    }

    /** Starts the moves of one local search phase. */
    MoveSource startMoves(PhaseProperties properties, Director director) {
        boolean hasDescription = properties.adapterClass != null || !properties.modelProperties.isEmpty();
        OptionalInt threadCount = properties.settings.threadCount();
        return new MoveSource(
                director,
                hasDescription ? source(properties, director.solution().getClass()) : null,
                threadCount.isPresent() ? (Integer) threadCount.getAsInt() : null);
    }

    private ModelSpec.Source source(PhaseProperties properties, Class<?> domain) {
        ModelSpec.Source typed = adapter;
        if (properties.adapterClass != null) {
            RoutingAdapter<?, ?, ?, ?> named =
                    NamedClass.instantiate("adapterClass", properties.adapterClass, RoutingAdapter.class, domain);
            typed = RoutingModel.sourceOf(named);
        }
        if (typed == null) {
            return binder(properties);
        }
        if (!properties.modelProperties.isEmpty()) {
            throw new IllegalArgumentException("The phase has an adapter and also the model properties "
                    + properties.modelProperties.keySet() + ".\nMaybe move those into the adapter.");
        }
        return typed;
    }

    /** The binder is kept so that it logs the binding once, and not after every problem change. */
    private synchronized PropertyBinder binder(PhaseProperties properties) {
        if (binder == null || !binder.hasProperties(properties.modelProperties)) {
            binder = new PropertyBinder(properties.modelProperties);
        }
        return binder;
    }
}
