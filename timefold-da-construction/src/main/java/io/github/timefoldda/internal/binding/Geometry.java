package io.github.timefoldda.internal.binding;

import io.github.timefoldda.internal.model.Property;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * One way in which a model may say where things are.
 *
 * @param paths the custom properties that say the same
 * @param location of a visit
 * @param start of a vehicle, or null for none; so is the end
 * @param times what may be the driving time, the likeliest first
 * @param isLikely whether it will do where the score cannot tell
 */
public record Geometry(
        Map<Property, String> paths,
        Function<Object, @Nullable Object> location,
        Function<Object, @Nullable Object> start,
        Function<Object, @Nullable Object> end,
        TravelFunction travel,
        List<TravelFunction> times,
        boolean isLikely) {
    /** The geometry of a model that no path describes. */
    public static Geometry unnamed(
            Function<Object, @Nullable Object> location,
            Function<Object, @Nullable Object> start,
            Function<Object, @Nullable Object> end,
            TravelFunction travel) {
        Map<Property, String> none = new EnumMap<>(Property.class);
        for (Property property : List.of(
                Property.LOCATION,
                Property.DEPOT,
                Property.START_LOCATION,
                Property.END_LOCATION,
                Property.TRAVEL,
                Property.TRAVEL_TIME,
                Property.X,
                Property.Y,
                Property.LATITUDE,
                Property.LONGITUDE)) {
            none.put(property, Text.NONE);
        }
        return new Geometry(none, location, start, end, travel, List.of(travel), false);
    }

    /** Whether a custom property names the travel. */
    public boolean namesTravel() {
        return !Text.NONE.equals(paths.get(Property.TRAVEL));
    }

    /** With a straight line in the unit of the score. Any other travel stays as it is. */
    public Geometry scaledBy(double scale) {
        if (!(travel instanceof StraightLine line)) {
            return this;
        }
        TravelFunction scaled = new StraightLine(line.position(), scale);
        return new Geometry(paths, location, start, end, scaled, List.of(scaled), isLikely);
    }
}
