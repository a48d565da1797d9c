package io.github.timefoldda.internal.binding;

import io.github.timefoldda.internal.model.Property;
import java.util.Arrays;
import java.util.Comparator;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** What a model offers for each property that the user has not set. It reads a sample of the objects, and binds nothing. */
public final class Candidates {
    private static final int GEOMETRY_SAMPLE = 16;

    private final Lookup lookup;
    private final List<Object> visits;
    private final List<Object> vehicles;
    private @Nullable Geometries geometries;
    private final Map<Property.Subject, List<Quantity>> unnamed = new EnumMap<>(Property.Subject.class);

    Candidates(Lookup lookup, List<Object> visits, List<Object> vehicles) {
        this.lookup = lookup;
        this.visits = visits;
        this.vehicles = vehicles;
    }

    /** Whether the user has set one of them, be it to {@code none}. */
    public boolean isSet(Property... any) {
        return lookup.isSet(any);
    }

    /** What the user has set it to, or null. */
    public @Nullable Text setting(Property property) {
        return lookup.given(property);
    }

    /** The likeliest come first. */
    public List<Geometry> geometries() {
        return findGeometries().all();
    }

    /** Whether the one geometry has only names that are set or conventional. */
    public boolean isGeometryNamed() {
        return findGeometries().areNamesEnough();
    }

    private Geometries findGeometries() {
        if (geometries == null) {
            geometries = new Geometries(lookup, visits.subList(0, Math.min(GEOMETRY_SAMPLE, visits.size())), vehicles);
        }
        return geometries;
    }

    /** Whether it is set, or found by its conventional name. */
    public boolean isNamed(Property property) {
        return lookup.isSet(property) || lookup.find(property) != null;
    }

    /** What is set, or has a conventional name. Empty if that is no single quantity. */
    public List<Quantity> named(Property property) {
        List<PropertyPath> paths = lookup.isSet(property)
                ? lookup.findAll(property)
                : property.conventionalNames().stream()
                        .flatMap(
                                name -> Stream.ofNullable(lookup.find(property, lookup.roots(property), List.of(name))))
                        .toList();
        return lookup.isSet(property) && paths.size() > 1
                ? List.of()
                : paths.stream()
                        .flatMap(path -> Stream.ofNullable(Quantity.of(path, objectsOf(property))))
                        .toList();
    }

    /** The quantities of the property's subject that no name gives a meaning, those that look like it first. */
    public List<Quantity> unnamed(Property property) {
        return unnamed.computeIfAbsent(property.subject(), subject -> findUnnamed(property)).stream()
                .sorted(Comparator.comparing(quantity -> !quantity.looksLike(property)))
                .toList();
    }

    private List<Quantity> findUnnamed(Property property) {
        List<String> taken = Arrays.stream(Property.values())
                .filter(other -> other.subject() == property.subject())
                .flatMap(other -> lookup.named(other) != null
                        ? Arrays.stream(Objects.requireNonNull(lookup.named(other))
                                .value()
                                .split(",", -1))
                        : other.conventionalNames().stream())
                .map(path -> path.strip() + ".")
                .toList();
        List<Object> objects = objectsOf(property);
        Stream<StoredValues.Stored> shared = property.subject() == Property.Subject.VEHICLE
                ? StoredValues.ofSolution(lookup).stream()
                : Stream.empty();
        return Stream.concat(StoredValues.of(objects, lookup).stream(), shared)
                .filter(stored -> Members.isQuantity(stored.type())
                        && !isIdOrCoordinate(stored.path().toString()))
                .filter(stored -> taken.stream().noneMatch((stored.path() + ".")::startsWith))
                .flatMap(stored -> Stream.ofNullable(Quantity.of(stored.path(), objects)))
                .toList();
    }

    private static boolean isIdOrCoordinate(String path) {
        String name = path.substring(path.lastIndexOf('.') + 1);
        return name.equals("id")
                || Stream.of(Property.X, Property.Y, Property.LATITUDE, Property.LONGITUDE)
                        .anyMatch(property -> property.conventionalNames().contains(name));
    }

    private List<Object> objectsOf(Property property) {
        return property.subject() == Property.Subject.VEHICLE ? vehicles : visits;
    }
}
