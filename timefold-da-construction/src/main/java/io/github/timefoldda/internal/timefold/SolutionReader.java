package io.github.timefoldda.internal.timefold;

import ai.timefold.solver.core.api.domain.solution.PlanningEntityCollectionProperty;
import ai.timefold.solver.core.api.domain.solution.PlanningEntityProperty;
import ai.timefold.solver.core.api.domain.valuerange.ValueRange;
import ai.timefold.solver.core.api.domain.valuerange.ValueRangeProvider;
import ai.timefold.solver.core.api.domain.variable.PlanningListVariable;
import io.github.timefoldda.internal.binding.Members;
import io.github.timefoldda.internal.model.Roster;
import io.github.timefoldda.internal.model.StopSignal;
import io.github.timefoldda.internal.timefold.Annotated.Accessor;
import java.lang.reflect.Field;
import java.lang.reflect.Method;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collection;
import java.util.Collections;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.Iterator;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Finds a solution's vehicles, visits, routes, pins and value ranges. It reads Timefold's annotations and not its descriptors,
 * because the annotations are public, the same in every version, and there without a solver.
 */
final class SolutionReader {

    private final Object solution;
    private final StopSignal stop;
    private final Annotated annotated;
    private final List<Accessor> entityMembers;
    private final List<Object> entities;
    private final ListVariable variable;
    private final VisitIndex index;
    private final Map<Class<?>, List<Accessor>> providersByType = new HashMap<>();
    private final IdentityHashMap<Object, BitSet> rangeByIdentity = new IdentityHashMap<>();

    SolutionReader(Object solution, StopSignal stop) {
        this(solution, stop, TimefoldTraits.READS_FIELDS_BY_GETTER);
    }

    SolutionReader(Object solution, StopSignal stop, boolean readsFieldsByGetter) {
        this.solution = solution;
        this.stop = stop;
        annotated = new Annotated(readsFieldsByGetter);
        entityMembers = findEntityMembers();
        entities = readEntities();
        variable = findVariable();
        index = new VisitIndex(providers(solution.getClass()).size() > 1
                || vehicles().stream()
                        .anyMatch(vehicle -> !providers(vehicle.getClass()).isEmpty()));
    }

    ListVariable variable() {
        return variable;
    }

    Roster read() {
        List<Object> vehicles = vehicles();
        BitSet common = new BitSet();
        for (Accessor provider : providers(solution.getClass())) {
            common.or(range(provider.read(solution)));
        }
        List<@Nullable BitSet> ranges = new ArrayList<>();
        for (Object vehicle : vehicles) {
            ranges.add(rangeOf(vehicle, common));
        }
        if (!vehicles.isEmpty() && providersByType.values().stream().allMatch(List::isEmpty)) {
            throw new IllegalArgumentException("The list variable (" + variable.name() + ") has no @ValueRangeProvider."
                    + "\nMaybe annotate the solution's list of visits, or name its id in valueRangeProviderRefs.");
        }
        int[][] routes = index.ofRoutes(vehicles.stream().map(this::routeOf).toList());
        Pins pins = new Pins(annotated, solution);
        List<Roster.State> states = new ArrayList<>();
        for (int vehicle = 0; vehicle < routes.length; vehicle++) {
            int pinnedCount = pins.pinnedCount(vehicles.get(vehicle), routes[vehicle].length);
            states.add(new Roster.State(routes[vehicle], pinnedCount, ranges.get(vehicle)));
        }
        return new Roster(
                vehicles, index.visits(), states, variable.annotation().allowsUnassignedValues());
    }

    /** The classes of the entities, declared and actual, and of the visits that have been read. */
    Set<Class<?>> types() {
        Set<Class<?>> types = new LinkedHashSet<>();
        entityMembers.forEach(member -> types.add(member.elementType()));
        Stream.concat(entities.stream(), index.visits().stream()).forEach(object -> types.add(object.getClass()));
        return types;
    }

    private List<Object> vehicles() {
        return entities.stream().filter(variable.vehicleType()::isInstance).toList();
    }

    private List<Accessor> findEntityMembers() {
        Class<?> type = solution.getClass();
        List<Accessor> members = Stream.concat(
                        annotated.members(type, PlanningEntityProperty.class).stream(),
                        annotated.members(type, PlanningEntityCollectionProperty.class).stream())
                .toList();
        if (!members.isEmpty()) {
            return members;
        }
        // A solution with autoDiscoverMemberType has no such annotations.
        return Members.of(type).stream()
                .filter(member -> member instanceof Field
                        && declaredVariable(ListVariable.elementType(Members.genericType(member)))
                                .isPresent())
                .map(annotated::accessor)
                .toList();
    }

    private List<Object> readEntities() {
        Set<Object> seen = Collections.newSetFromMap(new IdentityHashMap<>());
        List<Object> result = new ArrayList<>();
        for (Accessor member : entityMembers) {
            Object value = member.read(solution);
            Collection<?> elements = Members.elements(value);
            for (Object entity : elements == null ? Collections.singleton(value) : elements) {
                if (entity != null && seen.add(entity)) {
                    result.add(entity);
                }
            }
        }
        return result;
    }

    private ListVariable findVariable() {
        Stream<Accessor> declared =
                entityMembers.stream().flatMap(member -> declaredVariable(member.elementType()).stream());
        Stream<Accessor> actual = entities.stream()
                .flatMap(entity -> annotated.members(entity.getClass(), PlanningListVariable.class).stream());
        return Stream.concat(declared, actual)
                .findFirst()
                .map(ListVariable::new)
                .orElseThrow(() -> new IllegalArgumentException("The solution ("
                        + solution.getClass().getName()
                        + ") has no entity with a @PlanningListVariable, so there is no route to fill.\nMaybe the model"
                        + " is chained. Then DaInitializer.plan(solution, vehicles, visits) gives plain routes, from"
                        + " which you can link the chains before solving."));
    }

    private Optional<Accessor> declaredVariable(Class<?> entityType) {
        return annotated.members(entityType, PlanningListVariable.class).stream()
                .findFirst();
    }

    /** The providers that the variable names, or else those without a name whose values it can hold. */
    private List<Accessor> providers(Class<?> owner) {
        return providersByType.computeIfAbsent(owner, type -> {
            List<String> names = List.of(variable.annotation().valueRangeProviderRefs());
            return annotated.members(type, ValueRangeProvider.class).stream()
                    .filter(provider -> {
                        String name =
                                provider.annotation(ValueRangeProvider.class).id();
                        Class<?> valueType = provider.elementType();
                        return names.isEmpty()
                                ? name.isEmpty() && variable.visitType().isAssignableFrom(valueType)
                                : names.contains(name);
                    })
                    .toList();
        });
    }

    /** Null if the vehicle has no range of its own. */
    private @Nullable BitSet rangeOf(Object vehicle, BitSet common) {
        BitSet union = common.isEmpty() ? null : common;
        List<Accessor> providers = providers(vehicle.getClass());
        for (Accessor provider : providers) {
            boolean takesSolution = provider.reader() instanceof Method method && method.getParameterCount() == 1;
            BitSet range = range(takesSolution ? provider.read(vehicle, solution) : provider.read(vehicle));
            if (union == null) {
                union = range;
            } else {
                union = (BitSet) union.clone();
                union.or(range);
            }
        }
        return providers.isEmpty() ? null : union;
    }

    private BitSet range(@Nullable Object values) {
        if (values == null) {
            throw new IllegalArgumentException("A @ValueRangeProvider of the list variable (" + variable.name()
                    + ") gives null.\nMaybe give an empty list.");
        }
        return rangeByIdentity.computeIfAbsent(values, key -> {
            BitSet range = new BitSet();
            iterate(values).forEachRemaining(visit -> range.set(index.ofRangeValue(checked(visit))));
            return range;
        });
    }

    private static Iterator<?> iterate(Object values) {
        if (!(values instanceof ValueRange)) {
            return Objects.requireNonNull(Members.elements(values)).iterator();
        }
        try {
            // By reflection, because the method moved to another interface in Timefold 2.x.
            Method iterator = Members.open(values.getClass().getMethod("createOriginalIterator"));
            return (Iterator<?>) Objects.requireNonNull(Members.read(iterator, values));
        } catch (NoSuchMethodException e) {
            throw new IllegalArgumentException(
                    "The value range (" + values + ") is not countable.\nMaybe give a list of the visits.", e);
        }
    }

    private List<Object> routeOf(Object vehicle) {
        List<Object> route = variable.get(vehicle);
        route.forEach(this::checked);
        return route;
    }

    private Object checked(@Nullable Object visit) {
        stop.pass();
        if (visit == null) {
            throw new IllegalArgumentException("A visit in a value range or a route (" + variable.name()
                    + ") is null.\nMaybe remove it from the list.");
        }
        return visit;
    }
}
