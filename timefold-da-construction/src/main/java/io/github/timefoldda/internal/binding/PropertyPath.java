package io.github.timefoldda.internal.binding;

import java.lang.reflect.Member;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.OptionalInt;
import java.util.OptionalLong;
import java.util.Set;
import java.util.TreeSet;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/**
 * A chain of properties, such as {@code order.address}. Each step is looked up on the object's own class, so it finds what only
 * a subclass has. A null on the way, an empty Optional, or a class without the property gives null.
 */
final class PropertyPath implements Function<Object, @Nullable Object> {

    private record Getter(Member member, boolean givesKotlinDuration) {}

    private record Step(String name, Map<Class<?>, Optional<Getter>> getters) {

        @Nullable
        Getter on(Class<?> type) {
            Optional<Getter> getter = getters.get(type);
            if (getter == null) {
                getter = Optional.ofNullable(Members.property(type, name))
                        .map(member -> new Getter(Members.open(member), KotlinDurations.isGivenBy(member)));
                getters.put(type, getter);
            }
            return getter.orElse(null);
        }

        @Nullable
        Object read(Object target) {
            Getter getter = on(target.getClass());
            if (getter == null) {
                return null;
            }
            Object value = Members.read(getter.member(), target);
            return getter.givesKotlinDuration() ? KotlinDurations.convert(value) : unwrap(value);
        }
    }

    /** What a path begins with that is read from the solution. */
    static final String SOLUTION = "solution";

    private final String text;
    private final List<Step> steps = new ArrayList<>();
    /** What the path starts from, whichever object it is asked about. */
    private final @Nullable Object anchor;

    PropertyPath(String text) {
        this(text.strip(), text.strip(), null);
    }

    private PropertyPath(String text, String names, @Nullable Object anchor) {
        this.text = text;
        this.anchor = anchor;
        for (String name : names.isEmpty() && anchor != null ? new String[0] : names.split("\\.", -1)) {
            steps.add(new Step(name.strip().replace("()", ""), new ConcurrentHashMap<>()));
        }
    }

    /** A path from each of the roots, or one that is the same for all: a path from the solution, or a whole number. */
    static PropertyPath parse(String given, Collection<?> roots, Object solution) {
        String text = given.strip();
        if (text.matches("\\d{1,9}")) {
            return new PropertyPath(text, "", Integer.valueOf(text));
        }
        return text.startsWith(SOLUTION + ".") && !new PropertyPath(SOLUTION).startsOn(roots)
                ? new PropertyPath(text, text.substring(SOLUTION.length() + 1), solution)
                : new PropertyPath(text);
    }

    /** Whether it gives the same for every object. */
    boolean isAnchored() {
        return anchor != null;
    }

    PropertyPath then(String name) {
        String names = steps.stream().map(step -> step.name() + ".").collect(Collectors.joining());
        return new PropertyPath(text + "." + name, names + name, anchor);
    }

    /** This path, and on into the one amount that its values wrap, if they do. */
    PropertyPath toAmount(Collection<?> roots) {
        String wrapped = roots.stream()
                .flatMap(root -> valuesOf(List.of(root), this).stream())
                .findFirst()
                .map(value -> Members.wrappedAmount(value.getClass()))
                .orElse(null);
        return wrapped == null ? this : then(wrapped);
    }

    @Override
    public @Nullable Object apply(Object root) {
        Object value = anchor == null ? root : anchor;
        for (int step = 0; value != null && step < steps.size(); step++) {
            value = steps.get(step).read(value);
        }
        return value;
    }

    /** Whether any of the objects has the first property. */
    boolean startsOn(Collection<?> roots) {
        return classesOf(roots).stream().anyMatch(type -> steps.get(0).on(type) != null);
    }

    /** Fails on the first step that none of the objects has, and lists what they do have. */
    void requireOn(Collection<?> roots, Text property) {
        Collection<?> objects = anchor == null ? roots : List.of(anchor);
        for (int index = 0; index < steps.size() && !objects.isEmpty(); index++) {
            Step step = steps.get(index);
            List<Class<?>> types = classesOf(objects);
            if (types.stream().allMatch(type -> step.on(type) == null)) {
                throw property.error(
                        "names a property (" + step.name() + ") that " + names(types) + " does not have",
                        "use one of " + String.join(", ", propertyNames(types)));
            }
            if (index + 1 < steps.size()) {
                objects = valuesOf(objects, step::read);
            }
        }
    }

    /** The values that exist. A getter that throws is left for the reader, which names the object. */
    static List<Object> valuesOf(Collection<?> objects, Function<Object, ?> getter) {
        List<Object> values = new ArrayList<>();
        for (Object object : objects) {
            try {
                values.add(getter.apply(object));
            } catch (RuntimeException reportedLater) {
                values.add(null);
            }
        }
        values.removeIf(Objects::isNull);
        return values;
    }

    static List<Class<?>> classesOf(Collection<?> objects) {
        List<Class<?>> types = new ArrayList<>();
        for (Object object : objects) {
            if (!types.contains(object.getClass())) {
                types.add(object.getClass());
            }
        }
        return types;
    }

    static String names(List<Class<?>> types) {
        return types.stream().map(Class::getSimpleName).collect(Collectors.joining("/"));
    }

    static @Nullable Object unwrap(@Nullable Object value) {
        if (value instanceof Optional<?> optional) {
            return optional.orElse(null);
        } else if (value instanceof OptionalInt optional) {
            return optional.isPresent() ? optional.getAsInt() : null;
        } else if (value instanceof OptionalLong optional) {
            return optional.isPresent() ? optional.getAsLong() : null;
        } else if (value instanceof OptionalDouble optional) {
            return optional.isPresent() ? optional.getAsDouble() : null;
        }
        return value;
    }

    private static Set<String> propertyNames(List<Class<?>> types) {
        Set<String> names = types.stream()
                .flatMap(type -> Members.of(type).stream())
                .filter(Members::isProperty)
                .map(Members::propertyName)
                .collect(Collectors.toCollection(TreeSet::new));
        names.removeAll(Set.of("hashCode", "toString"));
        return names;
    }

    @Override
    public String toString() {
        return text;
    }
}
