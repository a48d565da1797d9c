package io.github.timefoldda.internal.binding;

import io.github.timefoldda.internal.model.ModelSpec;
import io.github.timefoldda.internal.model.Origin;
import io.github.timefoldda.internal.model.Property;
import java.lang.reflect.Method;
import java.time.temporal.ChronoUnit;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Binds travel, driving time and their units. */
final class TravelBinding {

    /** The quickstart's name, and the only one whose unit we take as known. */
    private static final String QUICKSTART_NAME = "drivingTimeTo";

    private static final List<ChronoUnit> UNITS = List.of(
            ChronoUnit.NANOS,
            ChronoUnit.MICROS,
            ChronoUnit.MILLIS,
            ChronoUnit.SECONDS,
            ChronoUnit.MINUTES,
            ChronoUnit.HOURS,
            ChronoUnit.DAYS);

    private final Lookup lookup;
    private final ModelSpec spec;
    private final Collection<?> locations;
    private final List<Method> methods;

    TravelBinding(Lookup lookup, Collection<?> locations) {
        this.lookup = lookup;
        this.locations = locations;
        methods = TravelMethod.candidates(locations, locations, 1);
        spec = lookup.spec();
    }

    /** @param isTimed whether the model bounds time, so that the driving time matters */
    void bind(boolean isTimed) {
        VehicleTravel ownTravel = bindOwn(Property.VEHICLE_TRAVEL);
        VehicleTravel ownTime = bindOwn(Property.VEHICLE_TRAVEL_TIME);
        TravelMethod travel =
                isOnEveryVehicle(ownTravel) && !lookup.isGiven(Property.TRAVEL) ? null : find(Property.TRAVEL);
        // A vehicle's own travel is its driving time too, unless the user names another.
        boolean wantsTime = (isTimed && ownTravel == null) || lookup.isGiven(Property.TRAVEL_TIME);
        TravelMethod time = wantsTime ? find(Property.TRAVEL_TIME) : null;
        if (ownTravel == null) {
            travel = requireTravel(travel == null ? time : travel);
            if (isTimed && time == null && !isOnEveryVehicle(ownTime)) {
                requireNamedAsTime(travel);
            }
        }
        spec.travel = travel;
        note(Property.TRAVEL, travel);
        if (time != null && (ownTravel != null || !time.toString().equals(String.valueOf(travel)))) {
            spec.travelTime = time;
        }
        if (isTimed) {
            note(Property.TRAVEL_TIME, time == null ? travel : time);
            bindUnits(timeMethod(ownTime, time, ownTravel, travel));
        }
    }

    private TravelMethod requireTravel(@Nullable TravelMethod travel) {
        if (travel == null) {
            throw new IllegalArgumentException("No travel was found: " + Lookup.ownerName(locations)
                    + " has none of the methods " + Property.TRAVEL.conventionalNames()
                    + ", with or without get.\nMaybe set the custom property location to a visit's location and travel"
                    + " to its method" + offer() + ", or set adapterClass.");
        }
        return travel;
    }

    private void requireNamedAsTime(TravelMethod travel) {
        if (!lookup.isGiven(Property.TRAVEL, Property.TRAVEL_TIME)) {
            throw new IllegalArgumentException("The model has times, but " + Lookup.ownerName(locations)
                    + " only has a distance (" + travel + ").\nMaybe set the custom property travelTime to the method"
                    + " that gives the driving time, or to " + travel + " if that is the same number.");
        }
    }

    /** Of the methods that give some vehicle its driving time, the first. They share a unit, so they must agree in kind. */
    private TravelMethod timeMethod(
            @Nullable VehicleTravel ownTime,
            @Nullable TravelMethod time,
            @Nullable VehicleTravel ownTravel,
            @Nullable TravelMethod travel) {
        List<TravelMethod> used = new ArrayList<>();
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
        if (used.stream().map(TravelMethod::givesDuration).distinct().count() > 1) {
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

    private void note(Property property, @Nullable TravelMethod method) {
        if (method != null) {
            spec.note(property, lookup.origin(property, locations, method));
        }
    }

    private void bindUnits(TravelMethod time) {
        spec.timeUnit = unit(Property.TIME_UNIT);
        spec.travelTimeUnit = time.givesDuration() ? ChronoUnit.SECONDS : unit(Property.TRAVEL_TIME_UNIT);
        if (spec.timeUnit == null && spec.travelTimeUnit == null) {
            spec.secondsByConvention = Members.isNamed(time.method(), QUICKSTART_NAME)
                    || time.toString().endsWith(".seconds");
            String meaning = spec.secondsByConvention
                    ? "seconds beside java.time values (assumed from the name " + time + ")"
                    : "the same for all times";
            spec.note(Property.TIME_UNIT, new Origin(meaning, true));
        }
    }

    private @Nullable ChronoUnit unit(Property property) {
        Text text = lookup.given(property);
        if (text == null) {
            return null;
        }
        spec.note(property, new Origin(text.value(), false));
        return text.is("milliseconds") ? ChronoUnit.MILLIS : text.toChoice(UNITS);
    }

    private @Nullable TravelMethod find(Property property) {
        Text text = lookup.given(property);
        if (text != null) {
            return text.is("none") ? null : parse(text);
        }
        List<Method> found = new ArrayList<>();
        for (String convention : property.conventionalNames()) {
            methods.stream()
                    .filter(method -> Members.isNamed(method, convention))
                    .findFirst()
                    .ifPresent(found::add);
        }
        if (found.size() > 1) {
            throw Lookup.ambiguous(
                    property, locations, found.stream().map(Members::sourceName).toList());
        }
        if (found.isEmpty()) {
            return null;
        }
        Method method = found.get(0);
        Class<?> result = method.getReturnType();
        boolean wrapsSeconds = !result.getName().startsWith("java.") && Members.property(result, "seconds") != null;
        return new TravelMethod(method, wrapsSeconds ? "seconds" : null, new Text(property.key(), method.getName()));
    }

    private TravelMethod parse(Text text) {
        String[] parts = text.value().replaceAll("\\([^)]*\\)", "").split("\\.", 2);
        Method method = methods.stream()
                .filter(candidate -> Members.isNamed(candidate, parts[0].strip()))
                .findFirst()
                .orElseThrow(() -> text.error(
                        "is no method of " + Lookup.ownerName(locations) + " that takes another location",
                        "name one that is" + offer() + ", or set adapterClass"));
        return new TravelMethod(method, parts.length == 2 ? parts[1] : null, text);
    }

    private String offer() {
        return methods.isEmpty()
                ? ""
                : " (one of "
                        + methods.stream().map(Members::sourceName).distinct().toList() + ")";
    }
}
