package io.github.timefoldda.internal.framework;

import ai.timefold.solver.core.api.solver.SolverManager;
import ai.timefold.solver.core.config.solver.SolverConfig;
import io.github.timefoldda.RoutingAdapter;
import jakarta.annotation.Priority;
import jakarta.enterprise.event.Observes;
import jakarta.enterprise.event.Startup;
import jakarta.enterprise.inject.Any;
import jakarta.enterprise.inject.Instance;
import jakarta.enterprise.inject.spi.Bean;
import jakarta.enterprise.inject.spi.BeanManager;
import jakarta.inject.Singleton;
import java.util.List;
import java.util.Objects;
import org.eclipse.microprofile.config.Config;
import org.eclipse.microprofile.config.ConfigProvider;
import org.jspecify.annotations.Nullable;

/**
 * Quarkus's way in. The jar's Jandex index lists this class, where a {@code beans.xml} would have every CDI container scan the
 * whole jar. Its signatures name nothing of Timefold's, since it is also loaded where the application has not opted in.
 */
@Singleton
public class QuarkusSetup {

    /** Before the application's own observers, which may already solve. */
    private static final int FIRST = 1;

    private final Instance<RoutingAdapter<?, ?, ?, ?>> adapters;
    private volatile @Nullable Object adapter;

    /** This injection point keeps Quarkus from removing an adapter bean as unused. */
    QuarkusSetup(Instance<RoutingAdapter<?, ?, ?, ?>> adapters) {
        this.adapters = adapters;
    }

    void onStart(@Observes @Priority(FIRST) Startup event, BeanManager beans) {
        Config config = ConfigProvider.getConfig();
        ApplicationProperties properties = new ApplicationProperties(
                key -> config.getOptionalValue(key, String.class).orElse(null));
        if (!properties.isEnabled()) {
            return;
        }
        boolean hasAdapter = !adapters.isUnsatisfied();
        FrameworkSetup setup = new FrameworkSetup(
                properties.customProperties(config.getPropertyNames()), hasAdapter ? () -> adapter : null);
        Instance<SolverConfig> solverConfig = beans.createInstance().select(SolverConfig.class);
        if (solverConfig.isUnsatisfied()) {
            FrameworkSetup.warnOfUnreachable(solverNames(beans));
        } else {
            setup.applyTo(solverConfig.get());
            benchmarks(beans).forEach(setup::keepOutOf);
        }
        // Only now, because the bean may depend on the solver.
        adapter = hasAdapter ? adapters.get() : null;
    }

    private static List<Object> benchmarks(BeanManager beans) {
        try {
            return beans.getBeans(Object.class, Any.Literal.INSTANCE).stream()
                    .filter(bean -> bean.getTypes().stream()
                            .anyMatch(type -> type.getTypeName().equals(FrameworkSetup.BENCHMARK_CONFIG)))
                    .map(bean -> beans.getReference(bean, Object.class, beans.createCreationalContext(bean)))
                    .toList();
        } catch (RuntimeException failsAgainForWhoeverUsesIt) {
            return List.of();
        }
    }

    private static List<String> solverNames(BeanManager beans) {
        return beans.getBeans(Object.class, Any.Literal.INSTANCE).stream()
                .filter(bean -> bean.getTypes().stream()
                        .anyMatch(type -> type.getTypeName().startsWith(SolverManager.class.getName())))
                .map(Bean::getName)
                .filter(Objects::nonNull)
                .toList();
    }
}
