package io.github.timefoldda.internal.binding;

import io.github.timefoldda.internal.model.ModelSpec;
import io.github.timefoldda.internal.model.Origin;
import io.github.timefoldda.internal.model.Property;
import io.github.timefoldda.internal.model.Roster;
import java.util.Arrays;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.atomic.AtomicBoolean;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/** Describes a model from the property paths that the user gave, and from a guess and conventional names for the rest. */
public final class PropertyBinder implements ModelSpec.Source {

    /** The custom properties, in the order of {@link Property}. */
    public static final List<String> NAMES =
            Arrays.stream(Property.values()).map(Property::key).toList();

    private static final Logger LOGGER = LoggerFactory.getLogger(PropertyBinder.class);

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

    Map<Property, String> properties() {
        return properties;
    }

    public boolean hasProperties(Map<String, String> other) {
        return byName.equals(other);
    }

    /** Reads no more than these visits and vehicles, of which there must be one each, unless a name needs all. */
    public Candidates candidates(Object solution, Roster roster, List<Object> visits, List<Object> vehicles) {
        return new Candidates(new Lookup(properties, Map.of(), solution, roster), visits, vehicles);
    }

    @Override
    public ModelSpec describe(Object solution, Roster roster) {
        return describe(solution, roster, Guess.NONE);
    }

    public ModelSpec describe(Object solution, Roster roster, Guess guess) {
        Lookup lookup = new Lookup(properties, guess.paths(), solution, roster);
        ModelSpec spec = lookup.spec();
        spec.travel = (from, to) -> 0; // Stays only where there is no trip to make.
        if (roster.visits().isEmpty() || roster.vehicles().isEmpty()) {
            return spec;
        }
        List<Object> locations = PlaceBinding.bind(lookup);
        if (locations.isEmpty()) {
            return spec; // The reader names the first visit without a location.
        }
        bindPlainProperties(lookup);
        LoadBinding.bind(lookup);
        PairBinding.bind(lookup);
        new TravelBinding(lookup, locations).bind(TimeBinding.bind(lookup), guess);
        return spec;
    }

    /** Says once how the model was bound, however many runs follow. */
    public void log(ModelSpec spec, Roster roster, Guess guess, List<String> remarks) {
        if (spec.has(Property.TRAVEL) || spec.has(Property.VEHICLE_TRAVEL)) {
            if (!hasLogged.getAndSet(true) && LOGGER.isInfoEnabled()) {
                LOGGER.info("{}", new Account(spec, properties, guess).text(remarks, Hints.of(spec, roster)));
            }
        }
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
}
