package io.github.timefoldda.internal.framework;

import ai.timefold.solver.core.api.solver.SolverManager;
import ai.timefold.solver.core.config.solver.SolverConfig;
import io.github.timefoldda.RoutingAdapter;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CopyOnWriteArrayList;
import org.springframework.beans.factory.ListableBeanFactory;
import org.springframework.beans.factory.SmartInitializingSingleton;
import org.springframework.beans.factory.config.BeanPostProcessor;
import org.springframework.boot.autoconfigure.AutoConfiguration;
import org.springframework.boot.autoconfigure.condition.ConditionalOnProperty;
import org.springframework.boot.context.properties.bind.Bindable;
import org.springframework.boot.context.properties.bind.Binder;
import org.springframework.context.ApplicationContext;
import org.springframework.context.annotation.Bean;

/** Spring Boot's way in. Timefold passes its configuration through XML, so it is changed afterwards, as a bean. */
@AutoConfiguration
@ConditionalOnProperty(ApplicationProperties.ENABLED)
public final class SpringSetup {

    /** Timefold always defines a bean of this name, even beside named solvers. */
    private static final String UNNAMED_SOLVER = "solverManager";

    @Bean
    static BeanPostProcessor timefoldDaSetup(ApplicationContext context) {
        ApplicationProperties properties = new ApplicationProperties(context.getEnvironment()::getProperty);
        boolean isEnabled = properties.isEnabled();
        Map<String, String> customProperties = properties.customProperties(keys(context));
        return new BeanPostProcessor() {
            private final List<FrameworkSetup> applied = new CopyOnWriteArrayList<>();

            @Override
            public Object postProcessAfterInitialization(Object bean, String name) {
                if (isEnabled && bean instanceof SolverConfig config) {
                    boolean hasAdapter = !names(context, RoutingAdapter.class).isEmpty();
                    FrameworkSetup setup = new FrameworkSetup(
                            customProperties, hasAdapter ? () -> context.getBean(RoutingAdapter.class) : null);
                    setup.applyTo(config);
                    applied.add(setup);
                } else if (bean.getClass().getName().equals(FrameworkSetup.BENCHMARK_CONFIG)) {
                    applied.forEach(setup -> setup.keepOutOf(bean));
                }
                return bean;
            }
        };
    }

    /** Two adapter beans should stop the start, and not the first solve. */
    @Bean
    static SmartInitializingSingleton timefoldDaCheck(ApplicationContext context) {
        return () -> {
            context.getBeanProvider(RoutingAdapter.class).getIfAvailable();
            if (names(context, SolverConfig.class).isEmpty()) {
                FrameworkSetup.warnOfUnreachable(names(context, SolverManager.class).stream()
                        .filter(name -> !name.equals(UNNAMED_SOLVER))
                        .toList());
            }
        };
    }

    private static List<String> keys(ApplicationContext context) {
        return Binder.get(context.getEnvironment())
                .bind(ApplicationProperties.PREFIX, Bindable.mapOf(String.class, String.class))
                .orElseGet(Map::of)
                .keySet()
                .stream()
                .map(key -> ApplicationProperties.PREFIX + "." + key)
                .toList();
    }

    private static List<String> names(ListableBeanFactory beans, Class<?> type) {
        return Arrays.asList(beans.getBeanNamesForType(type));
    }
}
