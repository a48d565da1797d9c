package io.github.timefoldda.internal.binding;

import io.github.timefoldda.internal.model.ModelSpec;
import io.github.timefoldda.internal.model.Roster;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Binds the locations of visits and vehicles, and their coordinates. */
final class PlaceBinding {

    private final Lookup lookup;
    private final ModelSpec<Object, Object, Object> spec;
    private final List<Object> vehicles;
    private final List<Object> locations = new ArrayList<>();
    private final PropertyPath locationOfDepot = new PropertyPath("location");

    private PlaceBinding(Lookup lookup, ModelSpec<Object, Object, Object> spec, List<Object> vehicles) {
        this.lookup = lookup;
        this.spec = spec;
        this.vehicles = vehicles;
    }

    /** Returns all the locations that exist, or none if no visit has one. */
    static List<Object> bind(Lookup lookup, ModelSpec<Object, Object, Object> spec, Roster roster) {
        PlaceBinding binding = new PlaceBinding(lookup, spec, roster.vehicles());
        PropertyPath location = lookup.path("location", roster.visits(), "location");
        if (location != null) {
            spec.location = location;
        }
        binding.locations.addAll(location == null ? roster.visits() : PropertyPath.valuesOf(roster.visits(), location));
        if (!binding.locations.isEmpty()) {
            binding.bindEnds();
            binding.bindCoordinates();
        }
        return binding.locations;
    }

    private void bindEnds() {
        boolean hasOwnEnds = lookup.isGiven("startLocation") && !lookup.isGiven("depot");
        PropertyPath depot = hasOwnEnds ? null : find("depot", "homeLocation", "depot", "depotLocation");
        PropertyPath start = lookup.isGiven("depot") ? find("startLocation") : find("startLocation", "startLocation");
        PropertyPath end = lookup.isGiven("depot") ? find("endLocation") : find("endLocation", "endLocation");
        if (depot != null && start != null && !lookup.isGiven("startLocation")) {
            throw Lookup.ambiguous("startLocation", vehicles, List.of(depot, start));
        }
        if (depot == null && start != null && end == null && !lookup.isGiven("endLocation")) {
            throw new IllegalArgumentException("The routes start at " + start + ", but nothing says where they end."
                    + "\nMaybe set the custom property depot to " + start
                    + " for round trips, or endLocation to a path, or to none for open routes.");
        }
        if (depot == null && start == null && !lookup.isGiven("depot", "startLocation")) {
            requireNoUnboundLocation(end);
        }
        start = start != null || lookup.isGiven("startLocation") ? start : depot;
        end = end != null || lookup.isGiven("endLocation") ? end : depot;
        spec.start = start;
        spec.end = end;
        addEnd("startLocation", start);
        addEnd("endLocation", end);
    }

    private void addEnd(String name, @Nullable PropertyPath path) {
        lookup.note(name, vehicles, path);
        if (path != null) {
            locations.addAll(PropertyPath.valuesOf(vehicles, path));
        }
    }

    /** A depot that is not a location itself, but has one, stands for that location. */
    private @Nullable PropertyPath find(String name, String... conventions) {
        PropertyPath path = lookup.peek(name, vehicles, conventions);
        if (path == null || !(spec.location instanceof PropertyPath)) {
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
        boolean wantsPlane = lookup.isGiven("x", "y");
        boolean wantsGlobe = lookup.isGiven("latitude", "longitude");
        PropertyPath x = wantsGlobe ? lookup.peek("x", locations) : lookup.peek("x", locations, "x");
        PropertyPath y = wantsGlobe ? lookup.peek("y", locations) : lookup.peek("y", locations, "y");
        PropertyPath latitude =
                wantsPlane && !wantsGlobe ? null : lookup.peek("latitude", locations, "latitude", "lat");
        PropertyPath longitude =
                wantsPlane && !wantsGlobe ? null : lookup.peek("longitude", locations, "longitude", "lon", "lng");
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
            bindPosition("x", x, "y", y, false);
        } else if (latitude != null && longitude != null) {
            bindPosition("longitude", longitude, "latitude", latitude, true);
        } else {
            lookup.note("coordinates", "derived from travel");
        }
    }

    private void bindPosition(String xName, PropertyPath x, String yName, PropertyPath y, boolean isGeographic) {
        lookup.note(xName, locations, x);
        lookup.note(yName, locations, y);
        spec.position =
                new ModelSpec.Position<>(Lookup.number(x, Double.NaN), Lookup.number(y, Double.NaN), isGeographic);
    }
}
