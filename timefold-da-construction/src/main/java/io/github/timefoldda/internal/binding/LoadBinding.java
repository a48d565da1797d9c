package io.github.timefoldda.internal.binding;

import io.github.timefoldda.internal.model.ModelSpec;
import io.github.timefoldda.internal.model.Roster;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.Comparator;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;

/** Binds demands to capacities. A pair of paths gives one dimension, or one per element of an array, a list or a map. */
final class LoadBinding {

    private LoadBinding() {}

    static void bind(Lookup lookup, ModelSpec<Object, Object, Object> spec, Roster roster) {
        List<PropertyPath> demands = paths(lookup, "demand", roster.visits());
        List<PropertyPath> capacities = paths(lookup, "capacity", roster.vehicles());
        boolean isHalfFound = demands.size() != capacities.size();
        if (isHalfFound && (isNamed(lookup, "demand") || isNamed(lookup, "capacity"))) {
            throw new IllegalArgumentException("The demands " + demands + " do not pair up with the capacities "
                    + capacities + ".\nMaybe give the custom properties demand and capacity the same number of paths.");
        }
        if (isHalfFound || demands.isEmpty()) {
            lookup.note(demands.isEmpty() ? "demand" : "capacity", roster.visits(), null);
            return;
        }
        for (int pair = 0; pair < demands.size(); pair++) {
            lookup.note("demand", roster.visits(), demands.get(pair));
            lookup.note("capacity", roster.vehicles(), capacities.get(pair));
            bindPair(spec, roster, demands.get(pair), capacities.get(pair));
        }
    }

    private static boolean isNamed(Lookup lookup, String name) {
        Text text = lookup.given(name);
        return text != null && !text.is("none");
    }

    private static List<PropertyPath> paths(Lookup lookup, String name, List<Object> roots) {
        Text text = lookup.given(name);
        if (text == null || text.is("none")) {
            return Stream.ofNullable(lookup.peek(name, roots, name)).toList();
        }
        return Arrays.stream(text.value().split(",", -1))
                .map(path -> Lookup.checked(path, roots, text))
                .toList();
    }

    private static void bindPair(
            ModelSpec<Object, Object, Object> spec, Roster roster, PropertyPath demand, PropertyPath capacity) {
        List<Object> values = new ArrayList<>(PropertyPath.valuesOf(roster.vehicles(), capacity));
        values.addAll(PropertyPath.valuesOf(roster.visits(), demand));
        Set<Object> keys = new LinkedHashSet<>();
        int length = 0;
        for (Object value : values) {
            Collection<?> elements = Members.elements(value);
            length = Math.max(length, elements == null ? 0 : elements.size());
            if (value instanceof Map<?, ?> map) {
                keys.addAll(map.keySet());
            }
        }
        if (length == 0 && keys.isEmpty() && values.stream().noneMatch(LoadBinding::isContainer)) {
            spec.dimensions.add(new ModelSpec.Dimension<>(
                    Lookup.number(demand, 0), Lookup.number(capacity, Double.POSITIVE_INFINITY)));
        }
        for (int index = 0; index < length; index++) {
            spec.dimensions.add(new ModelSpec.Dimension<>(
                    element(demand, index, length, 0), element(capacity, index, length, Double.POSITIVE_INFINITY)));
        }
        // Sorted, because the order of a hash map may differ from one run to the next.
        keys.stream()
                .sorted(Comparator.comparing(String::valueOf))
                .forEach(key -> spec.dimensions.add(new ModelSpec.Dimension<>(
                        entry(demand, key, 0), entry(capacity, key, Double.POSITIVE_INFINITY))));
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
