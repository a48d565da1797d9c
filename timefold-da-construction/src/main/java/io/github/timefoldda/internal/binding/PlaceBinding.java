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
    private final PropertyPath locationOfDepot = new PropertyPath("location");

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
            binding.bindCoordinates();
        }
        return binding.locations;
    }

    private void bindEnds() {
        boolean hasOwnEnds = lookup.isGiven(Property.START_LOCATION) && !lookup.isGiven(Property.DEPOT);
        PropertyPath depot = hasOwnEnds ? null : find(Property.DEPOT, true);
        PropertyPath start = find(Property.START_LOCATION, !lookup.isGiven(Property.DEPOT));
        PropertyPath end = find(Property.END_LOCATION, !lookup.isGiven(Property.DEPOT));
        if (depot != null && start != null && !lookup.isGiven(Property.START_LOCATION)) {
            throw Lookup.ambiguous(Property.START_LOCATION, vehicles, List.of(depot, start));
        }
        if (depot == null && start != null && end == null && !lookup.isGiven(Property.END_LOCATION)) {
            throw new IllegalArgumentException("The routes start at " + start + ", but nothing says where they end."
                    + "\nMaybe set the custom property depot to " + start
                    + " for round trips, or endLocation to a path, or to none for open routes.");
        }
        if (depot == null && start == null && !lookup.isGiven(Property.DEPOT, Property.START_LOCATION)) {
            requireNoUnboundLocation(end);
        }
        start = start != null || lookup.isGiven(Property.START_LOCATION) ? start : depot;
        end = end != null || lookup.isGiven(Property.END_LOCATION) ? end : depot;
        bindEnd(Property.START_LOCATION, start);
        bindEnd(Property.END_LOCATION, end);
    }

    private void bindEnd(Property property, @Nullable PropertyPath path) {
        if (path != null) {
            boolean isGuessed = !lookup.isGiven(property, Property.DEPOT);
            spec.bind(property, path, new Origin(Lookup.ownerName(vehicles) + "." + path, isGuessed));
            locations.addAll(PropertyPath.valuesOf(vehicles, path));
        }
    }

    /** A depot that is not a location itself, but has one, stands for that location. */
    private @Nullable PropertyPath find(Property property, boolean mayGuess) {
        PropertyPath path = find(property, vehicles, mayGuess);
        if (path == null || !spec.has(Property.LOCATION)) {
            return path;
        }
        List<Object> depots = PropertyPath.valuesOf(vehicles, path);
        boolean hasLocation = !depots.isEmpty()
                && !locations.get(0).getClass().isInstance(depots.get(0))
                && locationOfDepot.startsOn(depots);
        return hasLocation ? new PropertyPath(path + ".location") : path;
    }

    /** Planning as if there were no depot would be a silent guess when a vehicle plainly has a location. */
    private void requireNoUnboundLocation(@Nullable PropertyPath end) {
        Class<?> locationType = locations.get(0).getClass();
        List<String> candidates = PropertyPath.classesOf(vehicles).stream()
                .flatMap(type -> Members.of(type).stream())
                .filter(member -> Members.isProperty(member)
                        && Members.type(member) != Object.class
                        && Members.type(member).isAssignableFrom(locationType))
                .map(Members::propertyName)
                .filter(name -> end == null || !name.equals(end.toString()))
                .distinct()
                .toList();
        if (!candidates.isEmpty()) {
            throw new IllegalArgumentException("No depot was found, but " + Lookup.ownerName(vehicles)
                    + " has the candidates " + candidates + ".\nMaybe set the custom property depot to one of them or"
                    + " to none, or set startLocation and endLocation.");
        }
    }

    private void bindCoordinates() {
        boolean wantsPlane = lookup.isGiven(Property.X, Property.Y);
        boolean wantsGlobe = lookup.isGiven(Property.LATITUDE, Property.LONGITUDE);
        PropertyPath x = find(Property.X, locations, !wantsGlobe);
        PropertyPath y = find(Property.Y, locations, !wantsGlobe);
        PropertyPath latitude = find(Property.LATITUDE, locations, wantsGlobe || !wantsPlane);
        PropertyPath longitude = find(Property.LONGITUDE, locations, wantsGlobe || !wantsPlane);
        if ((wantsPlane && (x == null) != (y == null)) || (wantsGlobe && (latitude == null) != (longitude == null))) {
            throw new IllegalArgumentException("Only one coordinate of " + Lookup.ownerName(locations)
                    + " was found.\nMaybe set both x and y, or both latitude and longitude.");
        }
        if (x != null && y != null && latitude != null && longitude != null) {
            throw new IllegalArgumentException("The coordinates are ambiguous: " + Lookup.ownerName(locations)
                    + " has the candidates " + List.of(x, y) + " and " + List.of(latitude, longitude)
                    + ".\nMaybe set either the custom properties x and y, or latitude and longitude.");
        }
        if (x != null && y != null) {
            bindPosition(Property.X, x, Property.Y, y, false);
        } else if (latitude != null && longitude != null) {
            bindPosition(Property.LONGITUDE, longitude, Property.LATITUDE, latitude, true);
        }
    }

    private void bindPosition(Property first, PropertyPath x, Property second, PropertyPath y, boolean isGeographic) {
        spec.note(first, lookup.origin(first, locations, x));
        spec.note(second, lookup.origin(second, locations, y));
        spec.position =
                new ModelSpec.Position(Lookup.number(x, Double.NaN), Lookup.number(y, Double.NaN), isGeographic);
    }

    private @Nullable PropertyPath find(Property property, List<Object> roots, boolean mayGuess) {
        return lookup.find(property, roots, mayGuess ? property.conventionalNames() : List.of());
    }
}
