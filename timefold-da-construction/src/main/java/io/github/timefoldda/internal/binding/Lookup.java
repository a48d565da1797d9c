package io.github.timefoldda.internal.binding;

import io.github.timefoldda.internal.model.ModelSpec;
import io.github.timefoldda.internal.model.Origin;
import io.github.timefoldda.internal.model.Property;
import io.github.timefoldda.internal.model.Roster;
import java.util.Arrays;
import java.util.Collection;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Finds each property of one model, as set, as guessed or by convention, and enters it into the description. */
final class Lookup {

    private final Map<Property, String> ofUser;
    private final Map<Property, String> properties = new EnumMap<>(Property.class);
    private final Object solution;
    private final Roster roster;
    private final ModelSpec spec = new ModelSpec();

    /** A guess only counts where the user has set nothing. */
    Lookup(Map<Property, String> ofUser, Map<Property, String> guesses, Object solution, Roster roster) {
        this.ofUser = ofUser;
        properties.putAll(guesses);
        properties.putAll(ofUser);
        this.solution = solution;
        this.roster = roster;
    }

    Object solution() {
        return solution;
    }

    ModelSpec spec() {
        return spec;
    }

    /** The objects that a property of a visit or a vehicle is read from. */
    List<Object> roots(Property property) {
        return property.subject() == Property.Subject.VEHICLE ? roster.vehicles() : roster.visits();
    }

    @Nullable
    Text given(Property property) {
        String value = properties.get(property);
        return value == null ? null : new Text(property.key(), value);
    }

    /** Whether the user has set one of them, be it to {@code none}. */
    boolean isSet(Property... any) {
        return Arrays.stream(any).anyMatch(ofUser::containsKey);
    }

    /** Whether one of them is set or guessed. */
    boolean isGiven(Property... any) {
        return Arrays.stream(any).anyMatch(properties::containsKey);
    }

    /** The text, unless there is none or it says {@code none}. */
    @Nullable
    Text named(Property property) {
        Text text = given(property);
        return text == null || text.is("none") ? null : text;
    }

    /** Whether the user gave this path for one of the properties. */
    boolean isClaimed(PropertyPath path, Property... any) {
        return Arrays.stream(any)
                .flatMap(property -> Stream.ofNullable(given(property)))
                .anyMatch(text -> text.value().equals(path.toString()));
    }

    /** Binds a visit's or a vehicle's property to its one path, if it has one. */
    void bind(Property property) {
        PropertyPath path = find(property);
        if (path != null) {
            bind(property, path, path);
        }
    }

    void bind(Property property, Object path, Function<Object, ?> getter) {
        spec.bind(property, getter, origin(property, roots(property), path));
    }

    @Nullable
    PropertyPath find(Property property) {
        return find(property, roots(property), property.conventionalNames());
    }

    /** The path that was given, or else the first conventional name that the objects have. */
    @Nullable
    PropertyPath find(Property property, Collection<?> roots, List<String> conventions) {
        Text text = given(property);
        if (text != null) {
            return text.is("none") ? null : toValue(property, checked(text.value(), roots, text), roots);
        }
        return conventions.stream()
                .map(PropertyPath::new)
                .filter(path -> path.startsOn(roots))
                .findFirst()
                .map(path -> toValue(property, path, roots))
                .orElse(null);
    }

    private static PropertyPath toValue(Property property, PropertyPath path, Collection<?> roots) {
        return switch (property.type()) {
            case TIME, NUMBER, LOAD -> path.toAmount(roots);
            default -> path;
        };
    }

    /** As {@link #find}, for a property that may give several paths with commas between. */
    List<PropertyPath> findAll(Property property) {
        Text text = named(property);
        if (text == null) {
            return Stream.ofNullable(find(property)).toList();
        }
        return Arrays.stream(text.value().split(",", -1))
                .map(path -> toValue(property, checked(path, roots(property), text), roots(property)))
                .toList();
    }

    Origin origin(Property property, Collection<?> roots, Object path) {
        return new Origin(ownerName(roots) + "." + path, !isSet(property));
    }

    private PropertyPath checked(String path, Collection<?> roots, Text property) {
        PropertyPath result = PropertyPath.parse(path, roots, solution);
        result.requireOn(roots, property);
        return result;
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
}
