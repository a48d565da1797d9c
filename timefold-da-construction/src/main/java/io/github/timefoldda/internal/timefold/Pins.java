package io.github.timefoldda.internal.timefold;

import ai.timefold.solver.core.api.domain.entity.PlanningEntity;
import ai.timefold.solver.core.api.domain.entity.PlanningPin;
import ai.timefold.solver.core.api.domain.entity.PlanningPinToIndex;
import io.github.timefoldda.internal.binding.Members;
import io.github.timefoldda.internal.problem.VehicleSpec;
import java.lang.reflect.Method;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Predicate;

/** Reads how much of a route is pinned. */
final class Pins {

    private final Annotated annotated;
    private final Object solution;
    private final Map<Class<?>, List<Predicate<Object>>> filters = new HashMap<>();

    Pins(Annotated annotated, Object solution) {
        this.annotated = annotated;
        this.solution = solution;
    }

    /** As {@link VehicleSpec#pinnedCount()}. */
    int pinnedCount(Object vehicle, int routeSize) {
        Class<?> type = vehicle.getClass();
        for (Annotated.Accessor pin : annotated.members(type, PlanningPin.class)) {
            if (pin.read(vehicle) instanceof Boolean isPinned && isPinned) {
                return VehicleSpec.PINNED;
            }
        }
        if (filters.computeIfAbsent(type, this::filtersOf).stream().anyMatch(filter -> filter.test(vehicle))) {
            return VehicleSpec.PINNED;
        }
        int count = 0;
        for (Annotated.Accessor pin : annotated.members(type, PlanningPinToIndex.class)) {
            if (pin.read(vehicle) instanceof Integer index) {
                count = Math.max(count, index);
            }
        }
        // Past the end, even the place after the last visit is pinned.
        return count > routeSize ? VehicleSpec.PINNED : count;
    }

    /** By reflection, because only Timefold 1.x has pinning filters. */
    private List<Predicate<Object>> filtersOf(Class<?> vehicleType) {
        Optional<Method> attribute = Arrays.stream(PlanningEntity.class.getMethods())
                .filter(method -> method.getName().equals("pinningFilter"))
                .findFirst();
        List<Predicate<Object>> result = new ArrayList<>();
        for (Class<?> type : Members.hierarchy(vehicleType)) {
            PlanningEntity entity = type.getDeclaredAnnotation(PlanningEntity.class);
            if (entity != null
                    && attribute.isPresent()
                    && Members.read(attribute.get(), entity) instanceof Class<?> filterClass
                    && !filterClass.isInterface()) {
                result.add(instantiate(filterClass));
            }
        }
        return result;
    }

    private Predicate<Object> instantiate(Class<?> filterClass) {
        try {
            Object filter = Members.open(filterClass.getDeclaredConstructor()).newInstance();
            Method accept = Members.open(filterClass.getMethod("accept", Object.class, Object.class));
            return vehicle -> Members.read(accept, filter, solution, vehicle) instanceof Boolean isPinned && isPinned;
        } catch (ReflectiveOperationException e) {
            throw new IllegalArgumentException(
                    "The pinning filter (" + filterClass.getName() + ") cannot be created.\nMaybe use @PlanningPin.",
                    e);
        }
    }
}
