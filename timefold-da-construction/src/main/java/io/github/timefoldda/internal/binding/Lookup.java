package io.github.timefoldda.internal.binding;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.function.ToDoubleFunction;
import org.jspecify.annotations.Nullable;

/** Finds each property of one model, as given or by convention, and keeps the account that is logged. */
final class Lookup {

    private final Map<String, String> properties;
    private final List<String> bound = new ArrayList<>();
    private final List<String> notFound = new ArrayList<>();
    private final List<String> passedOver = new ArrayList<>();

    Lookup(Map<String, String> properties) {
        this.properties = properties;
    }

    @Nullable
    Text given(String name) {
        String value = properties.get(name);
        return value == null ? null : new Text(name, value);
    }

    boolean isGiven(String... names) {
        return Arrays.stream(names).anyMatch(properties::containsKey);
    }

    boolean flag(String name) {
        Text text = given(name);
        boolean isSet = text != null && text.toBoolean();
        if (isSet) {
            note(name, "true");
        }
        return isSet;
    }

    /** The path that was given, or else the one conventional name that the objects have. */
    @Nullable
    PropertyPath path(String name, Collection<?> roots, String... conventions) {
        PropertyPath path = peek(name, roots, conventions);
        if (path == null && !isGiven(name) && hasProperty(roots, name)) {
            passedOver.add(ownerName(roots) + "." + name);
        } else {
            note(name, roots, path);
        }
        return path;
    }

    /** As {@link #path}, but leaves it out of the account. */
    @Nullable
    PropertyPath peek(String name, Collection<?> roots, String... conventions) {
        Text text = given(name);
        if (text != null) {
            return text.is("none") ? null : checked(text.value(), roots, text);
        }
        List<PropertyPath> candidates = Arrays.stream(conventions)
                .map(PropertyPath::new)
                .filter(path -> path.startsOn(roots))
                .toList();
        if (candidates.size() > 1) {
            throw ambiguous(name, roots, candidates);
        }
        return candidates.isEmpty() ? null : candidates.get(0);
    }

    private static boolean hasProperty(Collection<?> roots, String name) {
        return PropertyPath.classesOf(roots).stream().anyMatch(type -> Members.property(type, name) != null);
    }

    static PropertyPath checked(String path, Collection<?> roots, Text property) {
        PropertyPath result = new PropertyPath(path);
        result.requireOn(roots, property);
        return result;
    }

    static IllegalArgumentException ambiguous(String name, Collection<?> roots, List<?> candidates) {
        return new IllegalArgumentException(
                "The " + name + " is ambiguous: " + ownerName(roots) + " has the candidates " + candidates
                        + ".\nMaybe set the custom property " + name + " to the one that you mean.");
    }

    static String ownerName(Collection<?> roots) {
        return PropertyPath.names(PropertyPath.classesOf(roots));
    }

    static ToDoubleFunction<Object> number(PropertyPath path, double ifNull) {
        return object -> toNumber(path, path.apply(object), ifNull);
    }

    static double toNumber(Object path, @Nullable Object value, double ifNull) {
        if (value != null && !(value instanceof Number)) {
            throw new IllegalArgumentException(
                    "The property (" + path + ") gives a " + value.getClass().getSimpleName() + " and not a number");
        }
        return value == null ? ifNull : ((Number) value).doubleValue();
    }

    void note(String name, Collection<?> roots, @Nullable Object path) {
        if (path == null) {
            notFound.add(name);
        } else {
            note(name, ownerName(roots) + "." + path);
        }
    }

    void note(String name, String meaning) {
        bound.add(name + " = " + meaning);
    }

    String account() {
        return "Bound " + String.join(", ", bound) + ". Not found, so not modelled: "
                + (notFound.isEmpty() ? "nothing" : String.join(", ", notFound)) + "."
                + (passedOver.isEmpty()
                        ? ""
                        : " Not modelled unless a custom property names them: " + String.join(", ", passedOver) + ".");
    }
}
