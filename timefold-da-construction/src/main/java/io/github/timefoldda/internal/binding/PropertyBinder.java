package io.github.timefoldda.internal.binding;

import io.github.timefoldda.internal.model.ModelSpec;
import io.github.timefoldda.internal.model.Roster;
import java.util.List;
import java.util.Map;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import org.jspecify.annotations.Nullable;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/** Describes a model from the property paths that the user gave, and from conventional names for the rest. */
public final class PropertyBinder implements ModelSpec.Source {

    public static final List<String> NAMES = List.of(
            "location",
            "x",
            "y",
            "latitude",
            "longitude",
            "travel",
            "travelTime",
            "timeUnit",
            "travelTimeUnit",
            "depot",
            "startLocation",
            "endLocation",
            "demand",
            "capacity",
            "readyTime",
            "dueTime",
            "dueTimeBounds",
            "serviceTime",
            "shiftStart",
            "shiftEnd",
            "maxDuration",
            "flexibleDeparture",
            "fixedCost",
            "costPerDistance",
            "requiredSkills",
            "skills",
            "prize",
            "priority",
            "threadSafe");

    private static final Logger LOGGER = LoggerFactory.getLogger(PropertyBinder.class);

    private enum Bound {
        START,
        END
    }

    private final Map<String, String> properties;
    private final AtomicBoolean hasLogged = new AtomicBoolean();

    public PropertyBinder(Map<String, String> properties) {
        for (String name : properties.keySet()) {
            if (!NAMES.contains(name)) {
                throw Text.unknownName("model property", name, NAMES);
            }
        }
        this.properties = Map.copyOf(properties);
    }

    public boolean hasProperties(Map<String, String> other) {
        return properties.equals(other);
    }

    @Override
    public ModelSpec<Object, Object, Object> describe(Object solution, Roster roster) {
        ModelSpec<Object, Object, Object> spec = new ModelSpec<>();
        spec.travel = (from, to) -> 0; // Stays only where there is no trip to make.
        if (roster.visits().isEmpty() || roster.vehicles().isEmpty()) {
            return spec;
        }
        Lookup lookup = new Lookup(properties);
        List<Object> locations = PlaceBinding.bind(lookup, spec, roster);
        if (locations.isEmpty()) {
            return spec; // The reader names the first visit without a location.
        }
        LoadBinding.bind(lookup, spec, roster);
        boolean isTimed = bindTimes(lookup, spec, roster);
        new TravelBinding(lookup, locations).bind(spec, isTimed);
        bindCosts(lookup, spec, roster);
        bindSkills(lookup, spec, roster);
        spec.threadSafe = lookup.flag("threadSafe");
        if (!hasLogged.getAndSet(true)) {
            LOGGER.info("{}", lookup.account());
        }
        return spec;
    }

    /** Returns whether anything bounds time. */
    private static boolean bindTimes(Lookup lookup, ModelSpec<Object, Object, Object> spec, Roster roster) {
        List<Object> visits = roster.visits();
        List<Object> vehicles = roster.vehicles();
        PropertyPath dueTime = lookup.path("dueTime", visits, "maxEndTime", "maxStartTime", "dueTime");
        PropertyPath serviceTime = lookup.path("serviceTime", visits, "serviceDuration", "serviceTime");
        PropertyPath shiftEnd = lookup.path("shiftEnd", vehicles, "shiftEnd");
        PropertyPath maxDuration = lookup.path("maxDuration", vehicles);
        spec.readyTime = orNull(lookup.path("readyTime", visits, "minStartTime", "readyTime"));
        spec.shiftStart = orNull(lookup.path("shiftStart", vehicles, "departureTime", "shiftStart"));
        spec.dueTime = orNull(dueTime);
        spec.serviceTime = orNull(serviceTime);
        spec.shiftEnd = orNull(shiftEnd);
        spec.maxDuration = orNull(maxDuration);
        spec.flexibleDeparture = lookup.flag("flexibleDeparture");
        if (dueTime != null && (serviceTime != null || lookup.isGiven("dueTimeBounds"))) {
            spec.dueTimeBoundsEnd = dueTimeBound(lookup, dueTime) == Bound.END;
        }
        return dueTime != null || shiftEnd != null || maxDuration != null;
    }

    private static Bound dueTimeBound(Lookup lookup, PropertyPath dueTime) {
        Text text = lookup.given("dueTimeBounds");
        Bound bound = text != null
                ? text.toChoice(List.of(Bound.values()))
                : switch (dueTime.toString()) {
                    case "maxEndTime" -> Bound.END;
                    case "maxStartTime" -> Bound.START;
                    default ->
                        throw new Text("dueTime", dueTime.toString())
                                .error(
                                        "may bound the start or the end of service",
                                        "set the custom property dueTimeBounds to start or end");
                };
        lookup.note(
                "dueTimeBounds",
                Text.spelling(bound) + (text == null ? " (assumed from the name " + dueTime + ")" : ""));
        return bound;
    }

    private static void bindCosts(Lookup lookup, ModelSpec<Object, Object, Object> spec, Roster roster) {
        spec.fixedCost = number(lookup.path("fixedCost", roster.vehicles()), 0);
        spec.costPerDistance = number(lookup.path("costPerDistance", roster.vehicles()), 1);
        spec.prize = number(lookup.path("prize", roster.visits()), Double.POSITIVE_INFINITY);
        spec.priority = number(lookup.path("priority", roster.visits()), 1);
    }

    private static void bindSkills(Lookup lookup, ModelSpec<Object, Object, Object> spec, Roster roster) {
        PropertyPath required = lookup.path("requiredSkills", roster.visits());
        PropertyPath offered = lookup.path("skills", roster.vehicles());
        if ((required == null) != (offered == null)) {
            throw new IllegalArgumentException(
                    "Only one of requiredSkills and skills is set.\nMaybe set both custom properties.");
        }
        spec.requiredSkills = required;
        spec.skills = orNull(offered);
    }

    private static Function<Object, ?> orNull(@Nullable PropertyPath path) {
        return path == null ? object -> null : path;
    }

    private static ToDoubleFunction<Object> number(@Nullable PropertyPath path, double ifAbsent) {
        return path == null ? object -> ifAbsent : Lookup.number(path, ifAbsent);
    }
}
