package io.github.timefoldda.internal.timefold;

import ai.timefold.solver.core.api.domain.variable.PlanningListVariable;
import ai.timefold.solver.core.config.solver.SolverConfig;
import io.github.timefoldda.internal.binding.PropertyBinder;
import io.github.timefoldda.internal.binding.SetupCheck;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** What a solver's configuration shows of its model, before there is a solution. */
public final class DeclaredModel {
    private final List<Class<?>> entityTypes;
    private final @Nullable ListVariable variable;

    public DeclaredModel(SolverConfig config) {
        entityTypes = Objects.requireNonNullElse(config.getEntityClassList(), List.of());
        variable = entityTypes.stream()
                .flatMap(type -> new Annotated(false).members(type, PlanningListVariable.class).stream())
                .findFirst()
                .map(ListVariable::new)
                .orElse(null);
    }

    /** False also if the entity classes are not set yet. */
    public boolean lacksListVariable() {
        return variable == null && !entityTypes.isEmpty();
    }

    /** Fails on a path that these classes cannot have. */
    public void check(Map<String, String> modelProperties) {
        new SetupCheck(
                        variable == null ? Object.class : variable.visitType(),
                        variable == null ? Object.class : variable.vehicleType())
                .run(new PropertyBinder(modelProperties));
    }
}
