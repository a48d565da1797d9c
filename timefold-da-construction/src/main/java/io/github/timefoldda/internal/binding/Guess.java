package io.github.timefoldda.internal.binding;

import io.github.timefoldda.internal.model.Property;
import java.util.EnumMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * What we take a model to mean where the user has not said it.
 *
 * @param paths custom properties, which yield to those that are set
 * @param travel stands in where no property names one, or null
 * @param pace multiplies the driving time, for a model that keeps its speed to itself
 */
public record Guess(Map<Property, String> paths, @Nullable TravelFunction travel, double pace) {
    /** Leaves everything to conventional names. */
    public static final Guess NONE = new Guess(Map.of(), null, 1);

    public static Guess of(Geometry geometry) {
        return new Guess(geometry.paths(), geometry.namesTravel() ? null : geometry.travel(), 1);
    }

    /** A copy in which these paths replace others of their properties. */
    public Guess with(Map<Property, String> others) {
        Map<Property, String> all = new EnumMap<>(Property.class);
        all.putAll(paths);
        all.putAll(others);
        return new Guess(all, travel, pace);
    }
}
