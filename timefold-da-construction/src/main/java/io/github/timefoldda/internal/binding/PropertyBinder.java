package io.github.timefoldda.internal.binding;

import io.github.timefoldda.internal.model.Hint;
import io.github.timefoldda.internal.model.ModelSpec;
import io.github.timefoldda.internal.model.Origin;
import io.github.timefoldda.internal.model.Property;
import io.github.timefoldda.internal.model.Roster;
import java.util.Arrays;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.stream.Collectors;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/** Describes a model from the property paths that the user gave, and from conventional names for the rest. */
public final class PropertyBinder implements ModelSpec.Source {

    /** The custom properties, in the order of {@link Property}. */
    public static final List<String> NAMES =
            Arrays.stream(Property.values()).map(Property::key).toList();

    private static final Logger LOGGER = LoggerFactory.getLogger(PropertyBinder.class);

    /** Most models have these, so the log says when one is missing. */
    private static final List<Property> USUAL = List.of(
            Property.LOCATION,
            Property.START_LOCATION,
            Property.END_LOCATION,
            Property.DEMAND,
            Property.CAPACITY,
            Property.READY_TIME,
            Property.DUE_TIME,
            Property.SERVICE_TIME,
            Property.SHIFT_START,
            Property.SHIFT_END);

    private final Map<String, String> byName;
    private final Map<Property, String> properties = new EnumMap<>(Property.class);
    private final AtomicBoolean hasLogged = new AtomicBoolean();

    public PropertyBinder(Map<String, String> properties) {
        properties.forEach((name, value) -> this.properties.put(
                Arrays.stream(Property.values())
                        .filter(property -> property.key().equals(name))
                        .findFirst()
                        .orElseThrow(() -> Text.unknownName("model property", name, NAMES)),
                value));
        byName = Map.copyOf(properties);
    }

    public boolean hasProperties(Map<String, String> other) {
        return byName.equals(other);
    }

    @Override
    public ModelSpec describe(Object solution, Roster roster) {
        ModelSpec spec = new ModelSpec();
        spec.travel = (from, to) -> 0; // Stays only where there is no trip to make.
        if (roster.visits().isEmpty() || roster.vehicles().isEmpty()) {
            return spec;
        }
        Lookup lookup = new Lookup(properties, roster, spec);
        List<Object> locations = PlaceBinding.bind(lookup);
        if (locations.isEmpty()) {
            return spec; // The reader names the first visit without a location.
        }
        bindPlainProperties(lookup);
        LoadBinding.bind(lookup);
        PairBinding.bind(lookup);
        boolean isTimed = TimeBinding.bind(lookup);
        new TravelBinding(lookup, locations).bind(isTimed);
        if (!hasLogged.getAndSet(true) && LOGGER.isInfoEnabled()) {
            LOGGER.info("{}", account(spec, Hints.of(spec, roster)));
        }
        return spec;
    }

    /** Those that are one flag or one path, with no rule of their own. */
    private static void bindPlainProperties(Lookup lookup) {
        for (Property property : Property.values()) {
            Text text = lookup.given(property);
            if (property.type() == Property.Type.NUMBER || property.type() == Property.Type.VALUE) {
                lookup.bind(property);
            } else if (property.type() == Property.Type.FLAG && text != null && text.toBoolean()) {
                lookup.spec().note(property, new Origin("true", false));
            }
        }
        if (lookup.spec().has(Property.REQUIRED_SKILLS) != lookup.spec().has(Property.SKILLS)) {
            throw new IllegalArgumentException(
                    "Only one of requiredSkills and skills is set.\nMaybe set both custom properties.");
        }
    }

    private static String account(ModelSpec spec, List<Hint> hints) {
        String bound = spec.origins().entrySet().stream()
                .map(entry -> entry.getKey().key() + " = " + entry.getValue().path())
                .collect(Collectors.joining(", "));
        String missing = USUAL.stream()
                .filter(property -> !spec.has(property))
                .map(Property::key)
                .collect(Collectors.joining(", "));
        String likely = hints.stream()
                .map(hint -> hint.member() + " (as " + hint.property().key() + ")")
                .collect(Collectors.joining(", "));
        return "Bound " + bound + (spec.position == null ? ", coordinates = derived from travel" : "")
                + ". Not found, so not modelled: " + (missing.isEmpty() ? "nothing" : missing) + "."
                + (likely.isEmpty() ? "" : " Not modelled unless a custom property names them: " + likely + ".");
    }
}
