package io.github.timefoldda;

import io.github.timefoldda.internal.binding.NamedClass;
import io.github.timefoldda.internal.binding.PropertyBinder;
import io.github.timefoldda.internal.model.ModelSpec;
import io.github.timefoldda.internal.routing.Options;
import io.github.timefoldda.internal.timefold.Director;
import io.github.timefoldda.internal.timefold.MoveSource;
import io.github.timefoldda.internal.timefold.Outcome;
import io.github.timefoldda.internal.timefold.PhaseRun;
import io.github.timefoldda.internal.timefold.Solve;
import java.util.Collections;
import java.util.Map;
import java.util.Objects;
import java.util.OptionalInt;
import java.util.WeakHashMap;
import java.util.concurrent.ThreadFactory;
import java.util.function.BooleanSupplier;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** What the phases and moves of both Timefold lines do. */
final class PhaseRunner<Vehicle_, Visit_> {

    /** The moves' first polish ends sooner than a phase's, since they go on from there. It costs a tenth of a point. */
    private static final double EFFORT_IN_MOVES = 0.7;

    private final ModelSpec.@Nullable Source adapter;
    /** Holds the solves that no solver holds, for their moves to find. */
    private final Map<Thread, Solve> unprobedSolves = Collections.synchronizedMap(new WeakHashMap<>());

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
        Solve solve = Solve.join(director, terminated);
        if (!solve.isProbed()) {
            unprobedSolves.put(Thread.currentThread(), solve);
        }
        boolean leavesPolishToMoves = leavesPolishToMoves(properties, solve);
        Options given = properties.settings.toOptions();
        Options options = (leavesPolishToMoves ? given.withPolishEffort(EFFORT_IN_MOVES) : given)
                .withThreads(given.threadCount(), threadFactory(properties, solve));
        Outcome outcome = new PhaseRun(
                        director,
                        solve,
                        source(properties, domain),
                        options,
                        leavesPolishToMoves,
                        AnnealingStep.observerFor(onTemperature),
                        terminated)
                .run();
        if (onResult != null) {
            onResult.accept(new DaResult<>(outcome));
        }
    }

    /** If our moves follow, a phase does so when it is told not to polish, and that of {@link DaSetup} unless told otherwise. */
    private static boolean leavesPolishToMoves(PhaseProperties properties, Solve solve) {
        DaSettings settings = properties.settings;
        boolean isRecommended = properties.solverConfig != null;
        boolean skipsPolish = settings.hasPolishBudget()
                ? settings.polishEffort() == 0 && settings.polishTime().isEmpty()
                : isRecommended;
        return skipsPolish && settings.preset() == DaSettings.Preset.DEFAULT && solve.areMovesAhead(isRecommended);
    }

    private static @Nullable ThreadFactory threadFactory(PhaseProperties properties, Solve solve) {
        Class<?> type = properties.solverConfig == null ? null : properties.solverConfig.getThreadFactoryClass();
        return solve.threadFactory() != null || type == null
                ? solve.threadFactory()
                : NamedClass.instantiate("threadFactoryClass", type.getName(), ThreadFactory.class, type);
    }

    /** Starts the moves of one local search phase. */
    MoveSource startMoves(PhaseProperties properties, Director director) {
        boolean hasDescription = properties.adapterClass != null || !properties.modelProperties.isEmpty();
        OptionalInt threadCount = properties.settings.threadCount();
        return new MoveSource(
                director,
                hasDescription ? source(properties, director.solution().getClass()) : null,
                DaSettings.defaults().toOptions(),
                threadCount.isPresent() ? (Integer) threadCount.getAsInt() : null);
    }

    private ModelSpec.Source source(PhaseProperties properties, Class<?> domain) {
        ModelSpec.Source typed = adapter;
        if (properties.adapterClass != null) {
            RoutingAdapter<?, ?, ?, ?> named =
                    NamedClass.instantiate("adapterClass", properties.adapterClass, RoutingAdapter.class, domain);
            typed = RoutingModel.sourceOf(named);
        }
        properties.requireOneDescription(adapter != null);
        return typed == null ? binder(properties) : typed;
    }

    /** The binder is kept so that it logs the binding once, and not after every problem change. */
    private synchronized PropertyBinder binder(PhaseProperties properties) {
        if (binder == null || !binder.hasProperties(properties.modelProperties)) {
            binder = new PropertyBinder(properties.modelProperties);
        }
        return binder;
    }
}
