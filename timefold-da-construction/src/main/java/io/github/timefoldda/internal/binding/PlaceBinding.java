package io.github.timefoldda.internal.binding;

import io.github.timefoldda.internal.model.ModelSpec;
import io.github.timefoldda.internal.model.Origin;
import io.github.timefoldda.internal.model.Property;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Binds the locations of visits and vehicles, and their coordinates. */
final class PlaceBinding {

    private final Lookup lookup;
    private final ModelSpec spec;
    private final List<Object> vehicles;
    private final List<Object> locations = new ArrayList<>();

    private PlaceBinding(Lookup lookup) {
        this.lookup = lookup;
        spec = lookup.spec();
        vehicles = lookup.roots(Property.DEPOT);
    }

    /** Returns all the locations that exist, or none if no visit has one. */
    static List<Object> bind(Lookup lookup) {
        PlaceBinding binding = new PlaceBinding(lookup);
        List<Object> visits = lookup.roots(Property.LOCATION);
        PropertyPath location = lookup.find(Property.LOCATION);
        if (location != null) {
            lookup.bind(Property.LOCATION, location, location);
        }
        binding.locations.addAll(location == null ? visits : PropertyPath.valuesOf(visits, location));
        if (!binding.locations.isEmpty()) {
            binding.bindEnds();
            binding.spec.position = findPosition(lookup, binding.locations);
        }
        return binding.locations;
    }

    /** A route ends where it starts, unless something names its end. */
    private void bindEnds() {
        boolean hasOwnEnds = lookup.isSet(Property.START_LOCATION) && !lookup.isSet(Property.DEPOT);
        PropertyPath depot = hasOwnEnds ? null : findEnd(lookup, Property.DEPOT, locations);
        PropertyPath start = findEnd(lookup, Property.START_LOCATION, locations);
        PropertyPath end = findEnd(lookup, Property.END_LOCATION, locations);
        start = start != null || lookup.isGiven(Property.START_LOCATION) ? start : depot;
        end = end != null || lookup.isGiven(Property.END_LOCATION) ? end : depot != null ? depot : start;
        bindEnd(Property.START_LOCATION, start);
        bindEnd(Property.END_LOCATION, end);
    }

    private void bindEnd(Property property, @Nullable PropertyPath path) {
        if (path != null) {
            boolean isGuessed = !lookup.isSet(property, Property.DEPOT);
            spec.bind(property, path, new Origin(Lookup.ownerName(vehicles) + "." + path, isGuessed));
            locations.addAll(PropertyPath.valuesOf(vehicles, path));
        }
    }

    /** A depot that is not a location itself, but has one, stands for that location. */
    static @Nullable PropertyPath findEnd(Lookup lookup, Property property, List<Object> locations) {
        List<Object> vehicles = lookup.roots(property);
        PropertyPath path = lookup.find(
                property, vehicles, lookup.isSet(Property.DEPOT) ? List.of() : property.conventionalNames());
        if (path == null) {
            return null;
        }
        List<Object> depots = PropertyPath.valuesOf(vehicles, path);
        boolean hasLocation = !depots.isEmpty()
                && !locations.get(0).getClass().isInstance(depots.get(0))
                && locations.get(0) != lookup.roots(Property.LOCATION).get(0)
                && new PropertyPath("location").startsOn(depots);
        return hasLocation ? path.then("location") : path;
    }

    /** Returns the coordinates of these locations, if they have any, and notes where they came from. */
    static ModelSpec.@Nullable Position findPosition(Lookup lookup, List<Object> locations) {
        boolean wantsPlane = lookup.isSet(Property.X, Property.Y);
        boolean wantsGlobe = lookup.isSet(Property.LATITUDE, Property.LONGITUDE);
        ModelSpec.Position onGlobe = wantsPlane && !wantsGlobe
                ? null
                : findPosition(lookup, locations, Property.LONGITUDE, Property.LATITUDE);
        if (onGlobe != null && lookup.named(Property.X) != null) {
            throw new IllegalArgumentException(
                    "Both x and y, and latitude and longitude are set." + "\nMaybe remove one of the two pairs.");
        }
        return onGlobe != null || (wantsGlobe && !wantsPlane)
                ? onGlobe
                : findPosition(lookup, locations, Property.X, Property.Y);
    }

    private static ModelSpec.@Nullable Position findPosition(
            Lookup lookup, List<Object> locations, Property first, Property second) {
        PropertyPath x = lookup.find(first, locations, first.conventionalNames());
        PropertyPath y = lookup.find(second, locations, second.conventionalNames());
        if ((x == null) != (y == null) && lookup.isSet(x == null ? second : first)) {
            throw new IllegalArgumentException("Only one coordinate of " + Lookup.ownerName(locations)
                    + " was found.\nMaybe set both x and y, or both latitude and longitude.");
        }
        if (x == null || y == null) {
            return null;
        }
        lookup.spec().note(first, lookup.origin(first, locations, x));
        lookup.spec().note(second, lookup.origin(second, locations, y));
        return new ModelSpec.Position(
                Lookup.number(x.toAmount(locations), Double.NaN),
                Lookup.number(y.toAmount(locations), Double.NaN),
                first == Property.LONGITUDE);
    }
}
