package io.github.timefoldda;

import ai.timefold.solver.core.config.solver.SolverConfig;
import io.github.timefoldda.internal.binding.Members;
import io.github.timefoldda.internal.binding.Text;
import io.github.timefoldda.internal.timefold.DeclaredModel;
import io.github.timefoldda.internal.timefold.RecommendedPhases;
import io.github.timefoldda.internal.timefold.TimefoldVersion;
import java.lang.reflect.Method;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;
import org.slf4j.LoggerFactory;

/**
 * Gives a solver the recommended phases, on either Timefold line: our construction, and a local search with our moves.
 *
 * <pre>{@code DaSetup.recommended().applyTo(solverConfig);}</pre>
 *
 * <p>A setup is immutable, and threads may share it.
 */
public final class DaSetup {

    private final @Nullable RoutingAdapter<?, ?, ?, ?> adapter;
    private final DaSettings settings;
    private final Map<String, String> properties;

    private DaSetup(@Nullable RoutingAdapter<?, ?, ?, ?> adapter, DaSettings settings, Map<String, String> properties) {
        this.adapter = adapter;
        this.settings = settings;
        this.properties = properties;
    }

    /** The default settings, for any model with a list variable. */
    public static DaSetup recommended() {
        return new DaSetup(null, DaSettings.defaults(), Map.of());
    }

    /** A copy for the model that the adapter describes. */
    public DaSetup withAdapter(RoutingAdapter<?, ?, ?, ?> adapter) {
        return new DaSetup(Objects.requireNonNull(adapter, "adapter"), settings, properties);
    }

    /** A copy with other settings. A setting that is also among the properties is taken from there. */
    public DaSetup withSettings(DaSettings settings) {
        return new DaSetup(adapter, Objects.requireNonNull(settings, "settings"), properties);
    }

    /** A copy with these custom properties of the phase added, such as {@code dueTime} or {@code polishEffort}. */
    public DaSetup withProperties(Map<String, String> properties) {
        Map<String, String> all = new LinkedHashMap<>(this.properties);
        all.putAll(Map.copyOf(properties));
        return new DaSetup(adapter, settings, all);
    }

    /**
     * Replaces the config's phases, and returns it. Set its entity classes first, so that basic planning variables get their own
     * construction and moves, and the properties are checked against them.
     *
     * <p>A model without a list variable keeps its phases, as does a Timefold that is too old or too new. One warning says why.
     *
     * @throws IllegalArgumentException if a property is unknown or has a bad value
     */
    public SolverConfig applyTo(SolverConfig config) {
        try {
            DeclaredModel model = new DeclaredModel(config);
            if (model.lacksListVariable()) {
                return keep(
                        config,
                        "No entity class has a @PlanningListVariable.\nMaybe the model is chained. Then"
                                + " DaInitializer.plan(solution, vehicles, visits) gives plain routes to start from.");
            }
            String suffix = TimefoldVersion.line() == 1 ? "" : "V2";
            TimefoldVersion.requireInternals();
            load("internal.timefold.RewriteMoveV" + TimefoldVersion.line());
            PhaseProperties phase = newPhase(load("DaPhase" + suffix));
            phase.settings = settings;
            phase.solverConfig = config;
            setProperties(phase);
            phase.requireOneDescription(adapter != null);
            model.check(phase.modelProperties);
            return RecommendedPhases.applyTo(
                    config, phase, load("DaMoves" + suffix), load("internal.timefold.IdleFilter" + suffix));
        } catch (IllegalStateException e) {
            return keep(config, String.valueOf(e.getMessage()));
        } catch (LinkageError e) {
            return keep(config, "It cannot link to this Timefold (" + e + ").\nMaybe use a version from 1.20 to 2.2.");
        }
    }

    private static SolverConfig keep(SolverConfig config, String reason) {
        LoggerFactory.getLogger(DaSetup.class)
                .warn("timefold-da is not used, and the solver keeps its own phases. {}", reason);
        return config;
    }

    private void setProperties(PhaseProperties phase) {
        Map<String, Method> setters = setters();
        properties.forEach((name, value) -> {
            Method setter = setters.get(name);
            if (setter == null) {
                throw Text.unknownName("property", name, setters.keySet());
            }
            Members.read(setter, phase, value);
        });
    }

    /** By name, since only the classes of one line can be linked. */
    private static Class<?> load(String name) {
        try {
            Class<?> type = Class.forName(DaSetup.class.getPackageName() + "." + name);
            TimefoldVersion.requireImplemented(type);
            return type;
        } catch (ClassNotFoundException e) {
            throw new IllegalStateException("The class (" + name + ") is missing.\nMaybe the jar was minimized.", e);
        }
    }

    private PhaseProperties newPhase(Class<?> type) {
        try {
            return (PhaseProperties)
                    (adapter == null
                            ? type.getConstructor().newInstance()
                            : type.getConstructor(RoutingAdapter.class).newInstance(adapter));
        } catch (ReflectiveOperationException e) {
            throw new IllegalStateException("The class (" + type.getName() + ") cannot be instantiated.", e);
        }
    }

    private static Map<String, Method> setters() {
        Map<String, Method> setters = new TreeMap<>();
        Arrays.stream(PhaseProperties.class.getMethods())
                .filter(method -> method.getName().startsWith("set"))
                .forEach(method -> setters.put(
                        Character.toLowerCase(method.getName().charAt(3))
                                + method.getName().substring(4),
                        method));
        return setters;
    }
}
