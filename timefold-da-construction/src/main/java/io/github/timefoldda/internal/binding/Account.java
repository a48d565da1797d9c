package io.github.timefoldda.internal.binding;

import io.github.timefoldda.internal.model.Hint;
import io.github.timefoldda.internal.model.ModelSpec;
import io.github.timefoldda.internal.model.Property;
import java.util.Arrays;
import java.util.EnumMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Collectors;

/** The log entry on a binding. Its properties can be pasted into {@code application.properties}. */
record Account(ModelSpec spec, Map<Property, String> ofUser, Guess guess) {
    /** Most models have these, so the log says when one is missing. */
    private static final List<Property> USUAL = List.of(
            Property.START_LOCATION,
            Property.DEMAND,
            Property.CAPACITY,
            Property.READY_TIME,
            Property.DUE_TIME,
            Property.SERVICE_TIME,
            Property.SHIFT_END);

    String text(List<String> remarks, List<Hint> hints) {
        StringBuilder text = new StringBuilder("Bound the model, as these properties would:");
        pins().forEach((property, value) -> text.append(line(property, value)));
        if (guess.travel() != null) {
            text.append("\nNo travel was found, so it is " + guess.travel()
                    + ". Naming it, in timefold-da.travel or an adapter, may give better plans.");
        }
        if (guess.pace() != 1) {
            text.append(
                    String.format(Locale.ROOT, "\nBy your score, driving takes %.3g times the travel.", guess.pace()));
        }
        remarks.forEach(remark -> text.append('\n').append(remark));
        List<String> missing = USUAL.stream()
                .filter(property -> !spec.has(property))
                .map(Property::key)
                .toList();
        if (!missing.isEmpty()) {
            text.append("\nNot found: " + String.join(", ", missing) + ".");
        }
        if (!hints.isEmpty()) {
            text.append("\nIf they are rules of yours, these would help:");
            hints.forEach(hint -> text.append(line(hint.property(), withoutOwners(hint.member()))));
        }
        return text.toString();
    }

    private Map<Property, String> pins() {
        Map<Property, String> pins = new EnumMap<>(Property.class);
        spec.origins().forEach((property, origin) -> {
            if (origin.isGuessed() && !isUnnamed(property)) {
                pins.put(property, withoutOwners(origin.path()));
            }
        });
        String start = pins.get(Property.START_LOCATION);
        if (start != null && start.equals(pins.get(Property.END_LOCATION))) {
            pins.keySet().removeAll(List.of(Property.START_LOCATION, Property.END_LOCATION));
            pins.put(Property.DEPOT, start);
        } else if (start != null) {
            pins.putIfAbsent(Property.END_LOCATION, Text.NONE);
        }
        pins.putAll(ofUser);
        return pins;
    }

    /** Whether the property would not say what was bound. */
    private boolean isUnnamed(Property property) {
        return Text.NONE.equals(guess.paths().get(property))
                || (guess.pace() != 1 && (property == Property.TRAVEL_TIME || property == Property.TRAVEL_TIME_UNIT));
    }

    private static String withoutOwners(String paths) {
        return Arrays.stream(paths.split(", ", -1))
                .map(path -> path.substring(path.indexOf('.') + 1))
                .collect(Collectors.joining(","));
    }

    private static String line(Property property, String value) {
        return "\n  timefold-da." + property.key() + "=" + value;
    }
}
