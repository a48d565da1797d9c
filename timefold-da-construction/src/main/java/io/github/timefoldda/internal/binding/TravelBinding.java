package io.github.timefoldda.internal.binding;

import io.github.timefoldda.internal.model.ModelSpec;
import io.github.timefoldda.internal.model.Origin;
import io.github.timefoldda.internal.model.Property;
import java.lang.reflect.Method;
import java.time.temporal.ChronoUnit;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Binds travel, driving time and their units. */
final class TravelBinding {

    private final Lookup lookup;
    private final ModelSpec spec;
    private final List<Object> locations;

    TravelBinding(Lookup lookup, List<Object> locations) {
        this.lookup = lookup;
        this.locations = locations;
        spec = lookup.spec();
    }

    /** @param isTimed whether the model bounds time, so that the driving time matters */
    void bind(boolean isTimed, Guess guess) {
        VehicleTravel ownTravel = bindOwn(Property.VEHICLE_TRAVEL);
        VehicleTravel ownTime = bindOwn(Property.VEHICLE_TRAVEL_TIME);
        TravelFunction travel =
                isOnEveryVehicle(ownTravel) && !lookup.isSet(Property.TRAVEL) ? null : find(Property.TRAVEL);
        // A vehicle's own travel is its driving time too, unless the user names another.
        boolean wantsTime = (isTimed && ownTravel == null) || lookup.isSet(Property.TRAVEL_TIME);
        TravelFunction time = wantsTime ? find(Property.TRAVEL_TIME) : null;
        if (ownTravel == null && travel == null) {
            travel = time == null ? guess.travel() : time;
        }
        if (ownTravel == null && travel == null) {
            throw new IllegalArgumentException("No travel was found: " + Lookup.ownerName(locations)
                    + " has neither coordinates nor a method that takes another location.\nMaybe set the custom"
                    + " property location to a visit's location and travel to its method, or set adapterClass.");
        }
        spec.travel = travel;
        note(Property.TRAVEL, travel);
        if (time != null && (ownTravel != null || !time.toString().equals(String.valueOf(travel)))) {
            spec.travelTime = time;
        }
        if (isTimed) {
            TravelFunction driving = timeMethod(ownTime, time, ownTravel, travel);
            note(Property.TRAVEL_TIME, time == null ? travel : time);
            bindUnits(driving);
            if (guess.pace() != 1) {
                spec.travelTime = (from, to) -> guess.pace() * driving.applyAsDouble(from, to);
            }
        }
    }

    /** Of the methods that give some vehicle its driving time, the first. They share a unit, so they must agree in kind. */
    private TravelFunction timeMethod(
            @Nullable VehicleTravel ownTime,
            @Nullable TravelFunction time,
            @Nullable VehicleTravel ownTravel,
            @Nullable TravelFunction travel) {
        List<TravelFunction> used = new ArrayList<>();
        if (ownTime != null) {
            used.add(ownTime.method());
        }
        if (!isOnEveryVehicle(ownTime) && time != null) {
            used.add(time);
        } else if (!isOnEveryVehicle(ownTime)) {
            if (ownTravel != null) {
                used.add(ownTravel.method());
            }
            if (!isOnEveryVehicle(ownTravel) && travel != null) {
                used.add(travel);
            }
        }
        if (used.stream().map(TravelFunction::givesDuration).distinct().count() > 1) {
            throw new IllegalArgumentException("Of the driving times " + used + ", only some give a Duration."
                    + "\nMaybe name methods that all give a Duration, or all a number in one unit.");
        }
        return used.get(0);
    }

    private @Nullable VehicleTravel bindOwn(Property property) {
        Text text = lookup.named(property);
        VehicleTravel own = text == null ? null : VehicleTravel.parse(text, lookup.roots(property), locations);
        if (own != null) {
            lookup.bind(property, own, own);
        }
        return own;
    }

    private boolean isOnEveryVehicle(@Nullable VehicleTravel own) {
        List<Object> vehicles = lookup.roots(Property.VEHICLE_TRAVEL);
        return own != null && PropertyPath.valuesOf(vehicles, own).size() == vehicles.size();
    }

    private void note(Property property, @Nullable TravelFunction method) {
        if (method != null) {
            spec.note(property, lookup.origin(property, locations, method));
        }
    }

    private void bindUnits(TravelFunction time) {
        spec.timeUnit = unit(Property.TIME_UNIT);
        spec.travelTimeUnit = time.givesDuration() ? ChronoUnit.SECONDS : unit(Property.TRAVEL_TIME_UNIT);
        spec.secondsByConvention = time.isNamedAsSeconds();
    }

    private @Nullable ChronoUnit unit(Property property) {
        Text text = lookup.given(property);
        if (text == null) {
            return null;
        }
        spec.note(property, new Origin(text.value(), !lookup.isSet(property)));
        return text.toTimeUnit();
    }

    private @Nullable TravelFunction find(Property property) {
        Text text = lookup.given(property);
        if (text == null) {
            return TravelFunctions.conventional(property, locations).stream()
                    .findFirst()
                    .orElse(null);
        }
        TravelFunction found = text.is(Text.NONE) ? null : resolve(text, locations, lookup);
        if (found == null && !text.is(Text.NONE)) {
            List<TravelFunction> methods = TravelFunctions.methods(locations);
            throw text.error(
                    "is no method of " + Lookup.ownerName(locations) + " that takes another location",
                    "name one that is" + (methods.isEmpty() ? "" : " (one of " + methods + ")")
                            + ", or set adapterClass");
        }
        return found;
    }

    /** Null if the text names no travel between these locations. */
    static @Nullable TravelFunction resolve(Text text, List<Object> locations, Lookup lookup) {
        String name = text.value().replaceAll("\\([^)]*\\)", "");
        String[] parts = name.split("\\.", 2);
        for (Method method : TravelMethod.candidates(locations, locations, 1)) {
            if (Members.isNamed(method, parts[0].strip())) {
                return new TravelMethod(method, parts.length == 2 ? parts[1] : null, text);
            }
        }
        return TravelFunctions.tables(locations, StoredValues.ofSolution(lookup), lookup).stream()
                .filter(table -> table.toString().equals(name))
                .findFirst()
                .orElse(null);
    }
}
