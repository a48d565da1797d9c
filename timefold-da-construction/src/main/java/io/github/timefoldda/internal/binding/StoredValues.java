package io.github.timefoldda.internal.binding;

import io.github.timefoldda.internal.model.Property;
import java.lang.reflect.Field;
import java.lang.reflect.Member;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Collectors;

/**
 * Finds the paths to what some objects store, whatever their names. Only fields are followed at a venture: a method of any
 * name may be slow, or change something.
 */
final class StoredValues {
    private static final int MAX_DEPTH = 3;
    /** Bounds the work on a model that leads into a whole database. The shortest paths come first. */
    private static final int MAX_PATHS = 200;

    /** @param values those that exist */
    record Stored(PropertyPath path, List<Object> values) {
        Class<?> type() {
            return values.get(0).getClass();
        }
    }

    private StoredValues() {}

    static List<Stored> of(List<Object> roots, Lookup lookup) {
        return find(roots, "", lookup);
    }

    static List<Stored> ofSolution(Lookup lookup) {
        return find(List.of(lookup.solution()), PropertyPath.SOLUTION + ".", lookup);
    }

    private static List<Stored> find(List<Object> roots, String prefix, Lookup lookup) {
        Set<Class<?>> closed = new HashSet<>(PropertyPath.classesOf(lookup.roots(Property.LOCATION)));
        closed.addAll(PropertyPath.classesOf(lookup.roots(Property.DEPOT)));
        closed.add(lookup.solution().getClass());
        List<Stored> found = new ArrayList<>();
        for (String name : fieldNames(roots)) {
            add(PropertyPath.parse(prefix + name, List.of(), lookup.solution()), roots, found);
        }
        for (int index = 0; index < found.size() && found.size() < MAX_PATHS; index++) {
            Stored outer = found.get(index);
            if (!closed.contains(outer.type()) && outer.path().toString().split("\\.", -1).length < MAX_DEPTH) {
                fieldNames(outer.values()).forEach(name -> add(outer.path().then(name), roots, found));
            }
        }
        return found;
    }

    private static void add(PropertyPath path, List<Object> roots, List<Stored> found) {
        List<Object> values = PropertyPath.valuesOf(roots, path);
        if (!values.isEmpty()) {
            found.add(new Stored(path, values));
        }
    }

    /** Without what the solver changes. */
    private static Set<String> fieldNames(List<Object> objects) {
        List<Member> members;
        try {
            members = PropertyPath.classesOf(objects).stream()
                    .filter(type -> !type.getName().startsWith("java.") && !Enum.class.isAssignableFrom(type))
                    .flatMap(type -> Members.of(type).stream())
                    .toList();
        } catch (LinkageError namesMissingType) {
            return Set.of();
        }
        Set<String> names = members.stream()
                .filter(Field.class::isInstance)
                .map(Member::getName)
                .collect(Collectors.toCollection(TreeSet::new));
        members.stream()
                .filter(member -> Members.timefoldAnnotations(member).stream()
                        .anyMatch(name -> name.endsWith("Variable")
                                || name.startsWith("PlanningPin")
                                || name.equals("PlanningScore")))
                .forEach(member -> names.remove(Members.propertyName(member)));
        return names;
    }
}
