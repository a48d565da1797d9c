package io.github.timefoldda.internal.binding;

import io.github.timefoldda.internal.model.Hint;
import io.github.timefoldda.internal.model.ModelSpec;
import io.github.timefoldda.internal.model.Origin;
import io.github.timefoldda.internal.model.Property;
import io.github.timefoldda.internal.model.Roster;
import java.lang.reflect.Field;
import java.lang.reflect.Member;
import java.time.Duration;
import java.time.temporal.Temporal;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.Collections;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/** Finds members of a user's classes that look like rules which the description lacks. It binds nothing, and never fails. */
public final class Hints {

    private static final Logger LOGGER = LoggerFactory.getLogger(Hints.class);

    /** Enough to meet a value that one object in ten has, and few enough to cost nothing. */
    private static final int SAMPLE_SIZE = 64;

    /** Names of a visit's neighbours on its route, which some models keep without an annotation. */
    private static final Pattern NEIGHBOUR = Pattern.compile("prev.*|next.*");

    private final ModelSpec spec;
    private final Set<String> boundMembers;
    private final boolean hasAdapter;
    private final List<Hint> hints = new ArrayList<>();

    private Hints(ModelSpec spec) {
        this.spec = spec;
        hasAdapter = spec.origins().containsValue(Origin.ADAPTER);
        boundMembers = spec.origins().values().stream()
                .flatMap(origin -> Arrays.stream(origin.path().split(", ")))
                .collect(Collectors.toSet());
    }

    public static List<Hint> of(ModelSpec spec, Roster roster) {
        Hints found = new Hints(spec);
        try {
            found.search(roster);
        } catch (LinkageError e) {
            LOGGER.debug("A class names a type that is missing, so there may be fewer hints.", e);
        }
        return List.copyOf(found.hints);
    }

    private void search(Roster roster) {
        List<String> ofVisits = freeMembers(roster.visits());
        List<String> ofVehicles = freeMembers(roster.vehicles());
        for (Property property : Property.values()) {
            if (property.subject() == Property.Subject.VISIT) {
                byName(property, roster.visits(), ofVisits);
            } else if (property.subject() == Property.Subject.VEHICLE) {
                byName(property, roster.vehicles(), ofVehicles);
            }
        }
        if (!spec.hasPairs()) {
            byReference(roster.visits(), ofVisits);
        }
    }

    /** The names of the properties that are neither bound nor managed by Timefold. */
    private List<String> freeMembers(List<Object> objects) {
        String owner = Lookup.ownerName(objects);
        return memberNames(objects).stream()
                .filter(name -> !boundMembers.contains(owner + "." + name))
                .toList();
    }

    private static Set<String> memberNames(List<Object> objects) {
        List<Member> members = PropertyPath.classesOf(objects).stream()
                .filter(type -> !type.getName().startsWith("java."))
                .flatMap(type -> Members.of(type).stream())
                .filter(Members::isProperty)
                .toList();
        Set<String> names = members.stream().map(Members::propertyName).collect(Collectors.toCollection(TreeSet::new));
        members.stream()
                .filter(member -> !Members.timefoldAnnotations(member).isEmpty())
                .forEach(member -> names.remove(Members.propertyName(member)));
        return names;
    }

    private void byName(Property property, List<Object> objects, List<String> names) {
        boolean boundsLastService = spec.has(Property.LATEST_SERVICE_START) || spec.has(Property.LATEST_SERVICE_END);
        if (spec.has(property) || (property == Property.SHIFT_END && boundsLastService)) {
            return;
        }
        Predicate<String> isLikely = property.likelyNames().asMatchPredicate();
        for (String name : names) {
            if (isLikely.test(name) && sample(objects, name).stream().anyMatch(value -> suits(property, value))) {
                add(property, objects, name);
            }
        }
    }

    /** A field that leads to another visit, at once or through an object such as an order, suggests pairs. */
    private void byReference(List<Object> visits, List<String> names) {
        Set<Object> all = Collections.newSetFromMap(new IdentityHashMap<>());
        all.addAll(visits);
        for (String name : names) {
            if (NEIGHBOUR.matcher(name).matches() || !isField(visits, name)) {
                continue;
            }
            List<Object> values = sample(visits, name);
            if (values.stream().anyMatch(all::contains)) {
                add(roleOf(name), visits, name);
                continue;
            }
            memberNames(values).stream()
                    .filter(inner -> inner.toLowerCase(Locale.ROOT).contains("pick") && isField(values, inner))
                    .filter(inner -> sample(values, inner).stream().anyMatch(all::contains))
                    .forEach(inner -> add(Property.PICKUP, visits, name + "." + inner));
        }
    }

    /** Only stored values are read at a venture: a method of any name may be slow, or change something. */
    private static boolean isField(List<Object> objects, String name) {
        return PropertyPath.classesOf(objects).stream()
                .flatMap(type -> Members.of(type).stream())
                .anyMatch(member -> member instanceof Field && member.getName().equals(name));
    }

    private static Property roleOf(String name) {
        String words = name.toLowerCase(Locale.ROOT);
        return words.contains("deliver") || words.contains("drop") ? Property.DELIVERY : Property.PICKUP;
    }

    /** The values of some objects. A member that cannot be read has none. */
    private static List<Object> sample(List<Object> objects, String name) {
        List<Object> some = new ArrayList<>();
        int count = Math.min(SAMPLE_SIZE, objects.size());
        // Odd, so that it meets both pickups and deliveries where they alternate.
        int stride = (objects.size() / SAMPLE_SIZE) | 1;
        for (int index = 0; index < count; index++) {
            some.add(objects.get(index * stride % objects.size()));
        }
        return PropertyPath.valuesOf(some, new PropertyPath(name));
    }

    private static boolean suits(Property property, Object value) {
        return switch (property.type()) {
            case TIME -> value instanceof Number || value instanceof Temporal || value instanceof Duration;
            case NUMBER -> value instanceof Number;
            case LOAD -> value instanceof Number || value instanceof Map || Members.elements(value) != null;
            default -> !(value instanceof Collection<?> collection && collection.isEmpty());
        };
    }

    private void add(Property property, List<Object> objects, String path) {
        String member = Lookup.ownerName(objects) + "." + path;
        hints.add(new Hint(
                property,
                member,
                hasAdapter
                        ? "describe " + member + " in the adapter, as " + property.key()
                        : "set the custom property " + property.key() + " to " + path));
    }
}
