package io.github.timefoldda.internal.model;

import io.github.timefoldda.internal.problem.Coordinates;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** The location of every place: the visits first, and then each distinct depot. */
final class Places {

    private final List<Object> locations = new ArrayList<>();
    private final List<Owner> owners = new ArrayList<>();
    private final Map<Object, Integer> depots = new HashMap<>();

    void addVisit(Owner visit, Object location) {
        locations.add(location);
        owners.add(visit);
    }

    int depot(Owner vehicle, Object location) {
        return depots.computeIfAbsent(location, key -> {
            locations.add(location);
            owners.add(vehicle);
            return locations.size() - 1;
        });
    }

    Object[] locations() {
        return locations.toArray();
    }

    List<Object> depotLocations() {
        return locations.subList(locations.size() - depots.size(), locations.size());
    }

    @Nullable
    Coordinates coordinates(ModelSpec.@Nullable Position position, StopSignal stop, Consumer<String> warn) {
        if (position == null) {
            return null;
        }
        double[] x = new double[locations.size()];
        double[] y = new double[locations.size()];
        boolean isGeographic = position.isGeographic();
        for (int place = 0; place < x.length; place++) {
            stop.pass();
            Object location = locations.get(place);
            Owner owner = owners.get(place);
            x[place] = owner.number("coordinate", unused -> position.x().applyAsDouble(location));
            y[place] = owner.number("coordinate", unused -> position.y().applyAsDouble(location));
            if (!Double.isFinite(x[place]) || !Double.isFinite(y[place])) {
                String point = position.isGeographic() ? y[place] + ", " + x[place] : x[place] + ", " + y[place];
                throw owner.error("coordinates (" + point + ") that are not finite", "its location was never geocoded");
            }
            if (isGeographic && (Math.abs(y[place]) > 90 || Math.abs(x[place]) > 360)) {
                isGeographic = false;
                warn.accept("The " + owner.kind() + " (" + owner.object() + ") has a latitude (" + y[place]
                        + ") and longitude (" + x[place]
                        + ") that are not on the globe, so all coordinates are taken as"
                        + " points in a plane.\nMaybe the two are swapped, or should be given as x and y.");
            }
        }
        return isGeographic ? Projection.of(x, y) : new Coordinates(x, y);
    }
}
