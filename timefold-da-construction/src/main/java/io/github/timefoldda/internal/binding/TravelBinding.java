package io.github.timefoldda.internal.binding;

import io.github.timefoldda.internal.model.ModelSpec;
import io.github.timefoldda.internal.model.Origin;
import io.github.timefoldda.internal.model.Property;
import java.lang.reflect.Method;
import java.time.temporal.ChronoUnit;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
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
        TravelMethod ownTravel = bindOwn(Property.VEHICLE_TRAVEL);
        TravelMethod ownTime = bindOwn(Property.VEHICLE_TRAVEL_TIME);
        // Where vehicles have their own travel, a location's methods count only if the user names them.
        TravelMethod travel = ownTravel == null || lookup.isGiven(Property.TRAVEL) ? find(Property.TRAVEL) : null;
        TravelMethod time = (isTimed && ownTravel == null) || lookup.isGiven(Property.TRAVEL_TIME)
                ? find(Property.TRAVEL_TIME)
                : null;
        travel = travel == null && ownTravel == null ? time : travel;
        if (travel == null && ownTravel == null) {
            throw new IllegalArgumentException("No travel was found: " + Lookup.ownerName(locations)
                    + " has none of the methods " + Property.TRAVEL.conventionalNames()
                    + ", with or without get.\nMaybe set the custom property"
                    + " location to a visit's location and travel to its method" + offer()
                    + ", or set adapterClass.");
        }
        boolean isTimeKnown = time != null || ownTime != null || ownTravel != null;
        if (isTimed && !isTimeKnown && !lookup.isGiven(Property.TRAVEL, Property.TRAVEL_TIME)) {
            throw new IllegalArgumentException("The model has times, but " + Lookup.ownerName(locations)
                    + " only has a distance (" + travel + ").\nMaybe set the custom property travelTime to the method"
                    + " that gives the driving time, or to " + travel + " if that is the same number.");
        }
        spec.travel = travel;
        note(Property.TRAVEL, travel);
        if (time != null && (ownTravel != null || !time.toString().equals(String.valueOf(travel)))) {
            spec.travelTime = time;
        }
        if (isTimed) {
            TravelMethod commonTime = time == null ? travel : time;
            note(Property.TRAVEL_TIME, commonTime);
            bindUnits(Stream.of(ownTime, time, ownTravel, travel)
                    .filter(Objects::nonNull)
                    .findFirst()
                    .orElseThrow());
        }
    }

    private @Nullable TravelMethod bindOwn(Property property) {
        Text text = lookup.named(property);
        VehicleTravel own = text == null ? null : VehicleTravel.parse(text, lookup.roots(property), locations);
        if (own == null) {
            return null;
        }
        lookup.bind(property, own, own);
        return own.method();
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
