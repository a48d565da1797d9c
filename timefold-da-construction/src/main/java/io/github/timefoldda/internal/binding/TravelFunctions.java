package io.github.timefoldda.internal.binding;

import io.github.timefoldda.internal.model.Property;
import java.lang.reflect.Array;
import java.lang.reflect.Method;
import java.time.Duration;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.function.ToDoubleBiFunction;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Finds what could be the travel between some locations, by its type: any way from two of them to an amount. */
final class TravelFunctions {
    /** Such a method is no question, so it is not called at a venture. */
    private static final Pattern COMMAND =
            Pattern.compile("(add|put|set|remove|register|update|link|insert|move|compare|index)([A-Z].*)?");

    private static final int TABLE_SAMPLE = 16;

    private record Named(String name, boolean givesDuration, ToDoubleBiFunction<Object, Object> function)
            implements TravelFunction {
        @Override
        public double applyAsDouble(Object from, Object to) {
            return function.applyAsDouble(from, to);
        }

        @Override
        public String toString() {
            return name;
        }
    }

    private TravelFunctions() {}

    /** The locations' methods that have a conventional name, in the order of those names. */
    static List<TravelFunction> conventional(Property property, List<Object> locations) {
        List<Method> methods = questions(locations, locations, 1);
        return property.conventionalNames().stream()
                .flatMap(name -> methods.stream()
                        .filter(method -> Members.isNamed(method, name))
                        .limit(1))
                .<TravelFunction>map(TravelFunctions::call)
                .toList();
    }

    /** The locations' methods that take another location, the conventional ones first. */
    static List<TravelFunction> methods(List<Object> locations) {
        Map<String, TravelFunction> byName = new LinkedHashMap<>();
        Stream.concat(
                        conventional(Property.TRAVEL, locations).stream(),
                        questions(locations, locations, 1).stream().map(TravelFunctions::call))
                .forEach(function -> byName.putIfAbsent(function.toString(), function));
        return List.copyOf(byName.values());
    }

    /** A map on each location, and the matrices and the methods for two locations that the solution leads to. */
    static List<TravelFunction> tables(List<Object> locations, List<StoredValues.Stored> ofSolution, Lookup lookup) {
        List<TravelFunction> found = new ArrayList<>();
        addMethods(PropertyPath.SOLUTION, lookup.solution(), locations, found);
        for (StoredValues.Stored stored : ofSolution) {
            Object value = stored.values().get(0);
            addMethods(stored.path().toString(), value, locations, found);
            addTable(stored, from -> cell(value, from), locations, found);
        }
        for (StoredValues.Stored stored : StoredValues.of(locations.subList(0, 1), lookup)) {
            addTable(stored, stored.path(), locations, found);
        }
        return found;
    }

    private static void addMethods(String path, Object receiver, List<Object> locations, List<TravelFunction> found) {
        for (Method method : questions(List.of(receiver), locations, 2)) {
            TravelMethod call = call(method);
            found.add(new Named(path + "." + call, call.givesDuration(), (from, to) -> call.call(receiver, from, to)));
        }
    }

    private static void addTable(
            StoredValues.Stored stored,
            Function<Object, @Nullable Object> rowOf,
            List<Object> locations,
            List<TravelFunction> found) {
        PropertyPath.valuesOf(
                        locations.subList(0, Math.min(TABLE_SAMPLE, locations.size())),
                        to -> cell(rowOf.apply(locations.get(0)), to))
                .stream()
                .filter(sample -> sample instanceof Number || sample instanceof Duration)
                .limit(1)
                .forEach(sample -> found.add(new Named(
                        stored.path().toString(),
                        sample instanceof Duration,
                        (from, to) -> TravelMethod.toNumber(cell(rowOf.apply(from), to)))));
    }

    /** Null if the table has no such key, or is no table. */
    private static @Nullable Object cell(@Nullable Object table, Object key) {
        if (table instanceof Map<?, ?> map) {
            return map.get(key);
        } else if (table != null && key instanceof Integer index) {
            return table instanceof List<?> list
                    ? list.get(index)
                    : table.getClass().isArray() ? Array.get(table, index) : null;
        }
        return null;
    }

    private static List<Method> questions(List<Object> receivers, List<Object> locations, int parameterCount) {
        if (receivers.get(0).getClass().getName().startsWith("java.")) {
            return List.of();
        }
        try {
            return TravelMethod.candidates(receivers, locations, parameterCount).stream()
                    .filter(method -> !COMMAND.matcher(method.getName()).matches()
                            && TravelMethod.givesAmount(method)
                            && method.trySetAccessible())
                    .toList();
        } catch (LinkageError namesMissingType) {
            return List.of();
        }
    }

    private static TravelMethod call(Method method) {
        return new TravelMethod(method, null, new Text(Property.TRAVEL.key(), method.getName()));
    }
}
