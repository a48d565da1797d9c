package io.github.timefoldda.internal.binding;

import io.github.timefoldda.internal.model.ModelSpec;
import java.lang.reflect.Method;
import java.time.temporal.ChronoUnit;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Binds travel, driving time and their units. */
final class TravelBinding {

    /** The quickstart's name, and the only one whose unit we take as known. */
    private static final String QUICKSTART_NAME = "drivingTimeTo";

    private static final List<String> TIME_NAMES = List.of(QUICKSTART_NAME, "travelTimeTo", "timeTo");
    private static final List<String> COST_NAMES =
            Stream.concat(TIME_NAMES.stream(), Stream.of("distanceTo")).toList();
    private static final List<ChronoUnit> UNITS = List.of(
            ChronoUnit.NANOS,
            ChronoUnit.MICROS,
            ChronoUnit.MILLIS,
            ChronoUnit.SECONDS,
            ChronoUnit.MINUTES,
            ChronoUnit.HOURS,
            ChronoUnit.DAYS);

    private final Lookup lookup;
    private final Collection<?> locations;
    private final List<Method> methods;

    TravelBinding(Lookup lookup, Collection<?> locations) {
        this.lookup = lookup;
        this.locations = locations;
        methods = TravelMethod.candidates(locations);
    }

    /** @param isTimed whether the model bounds time, so that the driving time matters */
    void bind(ModelSpec<Object, Object, Object> spec, boolean isTimed) {
        TravelMethod travel = find("travel", COST_NAMES);
        TravelMethod time = isTimed || lookup.isGiven("travelTime") ? find("travelTime", TIME_NAMES) : null;
        travel = travel == null ? time : travel;
        if (travel == null) {
            throw new IllegalArgumentException("No travel was found: " + Lookup.ownerName(locations)
                    + " has none of the methods " + COST_NAMES + ", with or without get.\nMaybe set the custom property"
                    + " location to a visit's location and travel to its method" + offer()
                    + ", or set adapterClass.");
        }
        if (isTimed && time == null && !lookup.isGiven("travel", "travelTime")) {
            throw new IllegalArgumentException("The model has times, but " + Lookup.ownerName(locations)
                    + " only has a distance (" + travel + ").\nMaybe set the custom property travelTime to the method"
                    + " that gives the driving time, or to " + travel + " if that is the same number.");
        }
        spec.travel = travel;
        lookup.note("travel", locations, travel);
        if (time != null && !time.toString().equals(travel.toString())) {
            spec.travelTime = time;
        }
        if (isTimed) {
            bindUnits(spec, time == null ? travel : time);
        }
    }

    private void bindUnits(ModelSpec<Object, Object, Object> spec, TravelMethod time) {
        lookup.note("travelTime", locations, time);
        spec.timeUnit = unit("timeUnit");
        spec.travelTimeUnit = time.givesDuration() ? ChronoUnit.SECONDS : unit("travelTimeUnit");
        if (spec.timeUnit == null && spec.travelTimeUnit == null) {
            spec.secondsByConvention = Members.isNamed(time.method(), QUICKSTART_NAME)
                    || time.toString().endsWith(".seconds");
            lookup.note(
                    "timeUnit",
                    spec.secondsByConvention
                            ? "seconds beside java.time values (assumed from the name " + time + ")"
                            : "the same for all times");
        }
    }

    private @Nullable ChronoUnit unit(String name) {
        Text text = lookup.given(name);
        if (text == null) {
            return null;
        }
        lookup.note(name, text.value());
        return text.is("milliseconds") ? ChronoUnit.MILLIS : text.toChoice(UNITS);
    }

    private @Nullable TravelMethod find(String name, List<String> conventions) {
        Text text = lookup.given(name);
        if (text != null) {
            return text.is("none") ? null : parse(text);
        }
        List<Method> found = new ArrayList<>();
        for (String convention : conventions) {
            methods.stream()
                    .filter(method -> Members.isNamed(method, convention))
                    .findFirst()
                    .ifPresent(found::add);
        }
        if (found.size() > 1) {
            throw Lookup.ambiguous(
                    name, locations, found.stream().map(Members::sourceName).toList());
        }
        if (found.isEmpty()) {
            return null;
        }
        Method method = found.get(0);
        Class<?> result = method.getReturnType();
        boolean wrapsSeconds = !result.getName().startsWith("java.") && Members.property(result, "seconds") != null;
        return new TravelMethod(method, wrapsSeconds ? "seconds" : null, new Text(name, method.getName()));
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
