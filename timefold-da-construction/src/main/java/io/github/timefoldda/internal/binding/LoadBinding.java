package io.github.timefoldda.internal.binding;

import io.github.timefoldda.internal.model.ModelSpec;
import io.github.timefoldda.internal.model.Origin;
import io.github.timefoldda.internal.model.Property;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Binds demands to capacities. Each capacity's path gives one dimension, or one per element of an array, a list or a map. */
final class LoadBinding {

    /** The paths of one kind of load. Visits may only take it, or only hand it back. */
    private record Paths(
            @Nullable PropertyPath demand, @Nullable PropertyPath returned, PropertyPath capacity) {}

    /** Reads one dimension from what a path gives. */
    @FunctionalInterface
    private interface Part {
        ToDoubleFunction<Object> of(PropertyPath path, double ifNull);
    }

    private final Lookup lookup;
    private final List<Object> visits;
    private final List<Object> vehicles;

    private LoadBinding(Lookup lookup) {
        this.lookup = lookup;
        visits = lookup.roots(Property.DEMAND);
        vehicles = lookup.roots(Property.CAPACITY);
    }

    static void bind(Lookup lookup) {
        List<PropertyPath> returns = lookup.findAll(Property.RETURNED);
        // A conventional demand that the user names as what is handed back is not also delivered.
        List<PropertyPath> demands = lookup.findAll(Property.DEMAND).stream()
                .filter(path -> lookup.isGiven(Property.DEMAND) || !lookup.isClaimed(path, Property.RETURNED))
                .toList();
        List<PropertyPath> capacities = lookup.findAll(Property.CAPACITY);
        if (!returns.isEmpty() && returns.size() != capacities.size()) {
            throw unpaired(Property.RETURNED, "returned loads", returns, capacities);
        }
        if (demands.size() != capacities.size() && (returns.isEmpty() || !demands.isEmpty())) {
            if (isNamedByUser(lookup, Property.DEMAND)
                    || (isNamedByUser(lookup, Property.CAPACITY) && !lookup.isGiven(Property.DEMAND))) {
                throw unpaired(Property.DEMAND, "demands", demands, capacities);
            }
            return;
        }
        LoadBinding binding = new LoadBinding(lookup);
        binding.note(Property.DEMAND, demands);
        binding.note(Property.RETURNED, returns);
        binding.note(Property.CAPACITY, capacities);
        for (int kind = 0; kind < capacities.size(); kind++) {
            binding.bindKind(new Paths(
                    demands.isEmpty() ? null : demands.get(kind),
                    returns.isEmpty() ? null : returns.get(kind),
                    capacities.get(kind)));
        }
    }

    private static boolean isNamedByUser(Lookup lookup, Property property) {
        return lookup.isSet(property) && lookup.named(property) != null;
    }

    private static IllegalArgumentException unpaired(
            Property property, String name, List<PropertyPath> paths, List<PropertyPath> capacities) {
        return new IllegalArgumentException("The " + name + " " + paths + " do not pair up with the capacities "
                + capacities + ".\nMaybe give the custom properties " + property.key()
                + " and capacity the same number of paths.");
    }

    private void note(Property property, List<PropertyPath> paths) {
        if (!paths.isEmpty()) {
            String owner = Lookup.ownerName(lookup.roots(property));
            String text = paths.stream().map(path -> owner + "." + path).collect(Collectors.joining(", "));
            lookup.spec().note(property, new Origin(text, !lookup.isSet(property)));
        }
    }

    private void bindKind(Paths paths) {
        List<Object> values = new ArrayList<>(PropertyPath.valuesOf(vehicles, paths.capacity()));
        Stream.of(paths.demand(), paths.returned())
                .filter(Objects::nonNull)
                .forEach(path -> values.addAll(PropertyPath.valuesOf(visits, path)));
        if (values.stream().noneMatch(LoadBinding::isContainer)) {
            add(paths, "", Lookup::number);
            return;
        }
        int length = values.stream()
                .map(Members::elements)
                .mapToInt(elements -> elements == null ? 0 : elements.size())
                .max()
                .orElse(0);
        IntStream.range(0, length)
                .forEach(
                        index -> add(paths, "[" + index + "]", (path, ifNull) -> element(path, index, length, ifNull)));
        // Sorted, because the order of a hash map may differ from one run to the next.
        values.stream()
                .flatMap(value -> value instanceof Map<?, ?> map ? map.keySet().stream() : Stream.empty())
                .distinct()
                .sorted(Comparator.comparing(String::valueOf))
                .forEach(key -> add(paths, "[" + key + "]", (path, ifNull) -> entry(path, key, ifNull)));
    }

    private void add(Paths paths, String suffix, Part part) {
        boolean isGuessed = !lookup.isSet(Property.DEMAND, Property.RETURNED, Property.CAPACITY);
        lookup.spec()
                .addDimension(new ModelSpec.Dimension(
                        paths.demand() == null ? visit -> 0 : part.of(paths.demand(), 0),
                        paths.returned() == null ? null : part.of(paths.returned(), 0),
                        part.of(paths.capacity(), Double.POSITIVE_INFINITY),
                        new Origin(Lookup.ownerName(vehicles) + "." + paths.capacity() + suffix, isGuessed)));
    }

    private static boolean isContainer(Object value) {
        return value instanceof Map || Members.elements(value) != null;
    }

    private static ToDoubleFunction<Object> element(PropertyPath path, int index, int length, double ifNull) {
        return owner -> {
            Object value = path.apply(owner);
            if (value == null) {
                return ifNull;
            }
            Collection<?> elements = Members.elements(value);
            if (elements == null || elements.size() != length) {
                throw new IllegalArgumentException("The property (" + path + ") does not have " + length + " elements");
            }
            return Lookup.toNumber(path, elements.toArray()[index], ifNull);
        };
    }

    /** A key that a map lacks is an amount of 0: no demand, or no room. */
    private static ToDoubleFunction<Object> entry(PropertyPath path, Object key, double ifNull) {
        return owner -> {
            Object value = path.apply(owner);
            return value == null ? ifNull : Lookup.toNumber(path, ((Map<?, ?>) value).get(key), 0);
        };
    }
}
