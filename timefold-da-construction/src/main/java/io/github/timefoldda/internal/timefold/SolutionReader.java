package io.github.timefoldda.internal.timefold;

import ai.timefold.solver.core.api.domain.solution.PlanningEntityCollectionProperty;
import ai.timefold.solver.core.api.domain.solution.PlanningEntityProperty;
import ai.timefold.solver.core.api.domain.valuerange.ValueRange;
import ai.timefold.solver.core.api.domain.valuerange.ValueRangeProvider;
import ai.timefold.solver.core.api.domain.variable.PlanningListVariable;
import io.github.timefoldda.internal.binding.Members;
import io.github.timefoldda.internal.model.Checkpoint;
import io.github.timefoldda.internal.model.Roster;
import java.lang.reflect.Field;
import java.lang.reflect.Member;
import java.lang.reflect.Method;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collection;
import java.util.Collections;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.Iterator;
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
    private final Checkpoint checkpoint;
    private final Annotated annotated = new Annotated();
    private final List<Member> entityMembers;
    private final List<Object> entities;
    private final ListVariable variable;
    private final List<Object> visits = new ArrayList<>();
    private final IdentityHashMap<Object, Integer> indexOfVisit = new IdentityHashMap<>();
    private final Map<Object, Integer> indexOfEqualVisit = new HashMap<>();
    private final Map<Class<?>, List<Member>> providersByType = new HashMap<>();
    private final IdentityHashMap<Object, BitSet> rangeByIdentity = new IdentityHashMap<>();

    SolutionReader(Object solution, Checkpoint checkpoint) {
        this.solution = solution;
        this.checkpoint = checkpoint;
        entityMembers = findEntityMembers();
        entities = readEntities();
        variable = findVariable();
    }

    ListVariable variable() {
        return variable;
    }

    Roster read() {
        List<Object> vehicles =
                entities.stream().filter(variable.vehicleType()::isInstance).toList();
        BitSet common = new BitSet();
        for (Member provider : providers(solution.getClass())) {
            common.or(range(Members.read(provider, solution)));
        }
        List<@Nullable BitSet> ranges = new ArrayList<>();
        for (Object vehicle : vehicles) {
            ranges.add(rangeOf(vehicle, common));
        }
        if (!vehicles.isEmpty() && providersByType.values().stream().allMatch(List::isEmpty)) {
            throw new IllegalArgumentException("The list variable (" + variable.name() + ") has no @ValueRangeProvider."
                    + "\nMaybe annotate the solution's list of visits, or name its id in valueRangeProviderRefs.");
        }
        Pins pins = new Pins(annotated, solution);
        List<Roster.State> states = new ArrayList<>();
        for (Object vehicle : vehicles) {
            int[] route = variable.get(vehicle).stream().mapToInt(this::indexOf).toArray();
            states.add(new Roster.State(route, pins.pinnedCount(vehicle, route.length), ranges.get(states.size())));
        }
        return new Roster(
                vehicles, List.copyOf(visits), states, variable.annotation().allowsUnassignedValues());
    }

    private List<Member> findEntityMembers() {
        Class<?> type = solution.getClass();
        List<Member> members = Stream.concat(
                        annotated.members(type, PlanningEntityProperty.class).stream(),
                        annotated.members(type, PlanningEntityCollectionProperty.class).stream())
                .toList();
        if (!members.isEmpty()) {
            return members;
        }
        // A solution with autoDiscoverMemberType has no such annotations.
        return Members.of(type).stream()
                .filter(member ->
                        member instanceof Field && declaredVariable(member).isPresent())
                .map(Members::open)
                .toList();
    }

    private List<Object> readEntities() {
        Set<Object> seen = Collections.newSetFromMap(new IdentityHashMap<>());
        List<Object> result = new ArrayList<>();
        for (Member member : entityMembers) {
            Object value = Members.read(member, solution);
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
        Stream<Member> declared = entityMembers.stream().flatMap(member -> declaredVariable(member).stream());
        Stream<Member> actual = entities.stream()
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

    private Optional<Member> declaredVariable(Member entityMember) {
        Class<?> entityType = ListVariable.elementType(Members.genericType(entityMember));
        return annotated.members(entityType, PlanningListVariable.class).stream()
                .findFirst();
    }

    /** The providers that the variable names, or else those without a name whose values it can hold. */
    private List<Member> providers(Class<?> owner) {
        return providersByType.computeIfAbsent(owner, type -> {
            List<String> names = List.of(variable.annotation().valueRangeProviderRefs());
            return annotated.members(type, ValueRangeProvider.class).stream()
                    .filter(provider -> {
                        String name = Annotated.annotation(provider, ValueRangeProvider.class)
                                .id();
                        Class<?> valueType = ListVariable.elementType(Members.genericType(provider));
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
        List<Member> providers = providers(vehicle.getClass());
        for (Member provider : providers) {
            boolean takesSolution = provider instanceof Method method && method.getParameterCount() == 1;
            BitSet range =
                    range(takesSolution ? Members.read(provider, vehicle, solution) : Members.read(provider, vehicle));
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
            iterate(values).forEachRemaining(visit -> range.set(indexOf(visit)));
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

    private int indexOf(@Nullable Object visit) {
        checkpoint.pass();
        if (visit == null) {
            throw new IllegalArgumentException("A visit in a value range or a route (" + variable.name()
                    + ") is null.\nMaybe remove it from the list.");
        }
        // To Timefold, equal values of an immutable type are one value.
        boolean isValue = visit instanceof Record || visit instanceof Number || visit instanceof String;
        return (isValue ? indexOfEqualVisit : indexOfVisit).computeIfAbsent(visit, key -> {
            visits.add(visit);
            return visits.size() - 1;
        });
    }
}
