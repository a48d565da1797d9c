package io.github.timefoldda.internal.binding;

import io.github.timefoldda.internal.model.Property;
import java.lang.reflect.Member;
import java.time.Duration;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** Finds the mistakes in a user's model properties that the classes already show. The rest waits for the objects. */
public record SetupCheck(Class<?> visitType, Class<?> vehicleType) {
    public void run(PropertyBinder binder) {
        Map<Property, String> properties = binder.properties();
        properties.forEach((property, value) -> {
            Text text = new Text(property.key(), value);
            boolean isOnWindow = properties.containsKey(Property.WINDOWS)
                    && (property == Property.READY_TIME || property == Property.DUE_TIME);
            if (property.subject() == Property.Subject.MODEL) {
                checkValue(property, text);
            } else if (!text.is(Text.NONE) && !isOnWindow) {
                for (String path : value.replaceAll("\\([^)]*\\)", "").split(",", -1)) {
                    follow(rootOf(property, properties.get(Property.LOCATION)), path, text);
                }
            }
        });
    }

    private static void checkValue(Property property, Text text) {
        switch (property) {
            case TIME_UNIT, TRAVEL_TIME_UNIT -> text.toTimeUnit();
            case DUE_TIME_BOUNDS -> text.toChoice(List.of(TimeBinding.Bound.values()));
            default -> text.toBoolean();
        }
    }

    /** Object where the class is not known. */
    private Class<?> rootOf(Property property, @Nullable String location) {
        return switch (property.subject()) {
            case VISIT -> visitType;
            case VEHICLE -> vehicleType;
            default -> follow(visitType, Objects.requireNonNullElse(location, "location"), null);
        };
    }

    private static String memberNames(Class<?> type) {
        return Members.of(type).stream()
                .map(Members::propertyName)
                .filter(name -> !List.of("equals", "hashCode", "toString").contains(name))
                .distinct()
                .sorted()
                .collect(Collectors.joining(", "));
    }

    /** Returns the class that the path gives. Without a property to blame, it does not fail. */
    private static Class<?> follow(Class<?> root, String path, @Nullable Text property) {
        Class<?> type = root;
        for (String step : path.split("\\.", -1)) {
            String name = step.strip();
            Member member = Members.of(type).stream()
                    .filter(each -> Members.isNamed(each, name))
                    .min(Comparator.comparing(each -> !Members.isProperty(each)))
                    .orElse(null);
            if (member == null) {
                boolean isAnchor = name.equals(PropertyPath.SOLUTION) || name.matches("\\d+");
                if (property != null && !isAnchor && !Subclasses.mayExist(type)) {
                    throw property.error(
                            "names a member (" + name + ") that " + type.getSimpleName() + " does not have",
                            "use one of " + memberNames(type));
                }
                return Object.class;
            }
            type = KotlinDurations.isGivenBy(member) ? Duration.class : Members.type(member);
        }
        return type;
    }
}
