package io.github.timefoldda.internal.model;

import java.util.List;
import java.util.Locale;
import java.util.regex.Pattern;

/**
 * Everything that can be said of a model. A row gives a custom property, such as {@code dueTime} for {@code DUE_TIME}.
 *
 * <p>A <em>conventional</em> name is bound without being asked for, so adding one changes how existing models are read. A
 * <em>likely</em> name earns a hint, and goes first where trial scores choose among members.
 */
public enum Property {
    LOCATION(Subject.VISIT, Type.OTHER, "location", ""),
    X(Subject.LOCATION, Type.OTHER, "x", ""),
    Y(Subject.LOCATION, Type.OTHER, "y", ""),
    LATITUDE(Subject.LOCATION, Type.OTHER, "latitude lat", ""),
    LONGITUDE(Subject.LOCATION, Type.OTHER, "longitude lon lng", ""),
    TRAVEL(Subject.LOCATION, Type.OTHER, "drivingTimeTo travelTimeTo timeTo distanceTo", ""),
    TRAVEL_TIME(Subject.LOCATION, Type.OTHER, "drivingTimeTo travelTimeTo timeTo", ""),
    VEHICLE_TRAVEL(Subject.VEHICLE, Type.OTHER, "", ""),
    VEHICLE_TRAVEL_TIME(Subject.VEHICLE, Type.OTHER, "", ""),
    SPEED(Subject.VEHICLE, Type.NUMBER, "", "speed(Factor|Multiplier)?"),
    TIME_UNIT(Subject.MODEL, Type.OTHER, "", ""),
    TRAVEL_TIME_UNIT(Subject.MODEL, Type.OTHER, "", ""),
    THREAD_SAFE(Subject.MODEL, Type.FLAG, "", ""),
    DEPOT(Subject.VEHICLE, Type.OTHER, "homeLocation depot depotLocation", ""),
    START_LOCATION(Subject.VEHICLE, Type.OTHER, "startLocation", ""),
    END_LOCATION(Subject.VEHICLE, Type.OTHER, "endLocation", ""),

    DEMAND(Subject.VISIT, Type.LOAD, "demand", "weight|volume|quantity|load|.*demands?"),
    RETURNED(Subject.VISIT, Type.LOAD, "", "returns|returned|(return|returned|pickup)(Load|Amount|Demand|Quantity)"),
    CAPACITY(Subject.VEHICLE, Type.LOAD, "capacity", "max(Weight|Volume|Load)|payload|.*capacit(y|ies)"),
    MAX_STOPS(Subject.VEHICLE, Type.NUMBER, "", "max(imum)?(Stop|Visit|Job|Task|Customer)(s|Count)"),
    MAX_DISTANCE(Subject.VEHICLE, Type.NUMBER, "", "max(imum)?(Route|Travel|Driving)?(Distance|Range).*|range"),

    PICKUP(Subject.VISIT, Type.OTHER, "", ""),
    DELIVERY(Subject.VISIT, Type.OTHER, "", ""),
    ORDER(Subject.VISIT, Type.VALUE, "", ""),
    IS_PICKUP(Subject.VISIT, Type.OTHER, "", ""),
    MAX_RIDE_TIME(Subject.VISIT, Type.TIME, "", "max(imum)?(Ride|Transit)(Time|Duration)?"),

    WINDOWS(Subject.VISIT, Type.OTHER, "", "(time)?Window(s|List)|openingHours"),
    READY_TIME(
            Subject.VISIT,
            Type.TIME,
            "minStartTime readyTime",
            "earliest(Start|Arrival)?(Time)?|((time)?Window|tw)(Start|Open|Begin)|notBefore|startTime"),
    DUE_TIME(
            Subject.VISIT,
            Type.TIME,
            "maxEndTime maxStartTime dueTime",
            "latest(Start|Arrival|End)?(Time)?|((time)?Window|tw)(End|Close|Finish)|deadline|dueDate|endTime"),
    DUE_TIME_BOUNDS(Subject.MODEL, Type.OTHER, "", ""),
    SERVICE_TIME(
            Subject.VISIT,
            Type.TIME,
            "serviceDuration serviceTime",
            "(service|work)?Duration(In)?(Seconds|Minutes)?|(srv|svc|service)(Time)?"),
    SHIFT_START(
            Subject.VEHICLE,
            Type.TIME,
            "departureTime shiftStart",
            "(min|shift|work)?StartTime|earliest(Start|Departure)(Time)?|availableFrom"),
    SHIFT_END(
            Subject.VEHICLE,
            Type.TIME,
            "shiftEnd",
            "(max|shift|work)?EndTime|latest(End|Return|Arrival)(Time)?|available(To|Until)|dueTime"),
    LATEST_SERVICE_START(Subject.VEHICLE, Type.TIME, "", "(max|latest)?Last(Visit|Service)(Start|Arrival)(Time)?"),
    LATEST_SERVICE_END(Subject.VEHICLE, Type.TIME, "", "(max|latest)?Last(Visit|Service)(End|Departure)(Time)?"),
    LOADING_TIME(Subject.VEHICLE, Type.TIME, "", "load(ing)?(Time|Duration)"),
    MAX_DURATION(Subject.VEHICLE, Type.TIME, "", "max(imum)?(Route|Shift|Tour|Work|Working)?Duration"),
    FLEXIBLE_DEPARTURE(Subject.MODEL, Type.FLAG, "", ""),

    FIXED_COST(Subject.VEHICLE, Type.NUMBER, "", "fixedCosts|dailyCost"),
    COST_PER_DISTANCE(Subject.VEHICLE, Type.NUMBER, "", "costPer(Km|Mile|Meter|Metre)"),
    PRIZE(Subject.VISIT, Type.NUMBER, "", "profit|reward"),
    PRIORITY(Subject.VISIT, Type.NUMBER, "", "importance"),
    REQUIRED_SKILLS(Subject.VISIT, Type.VALUE, "", "(required)?(Skill|Qualification)(s|Set|List)?"),
    SKILLS(Subject.VEHICLE, Type.VALUE, "", "(skill|qualification)(s|Set|List)?");

    /** What a property is read from. */
    public enum Subject {
        VISIT,
        VEHICLE,
        LOCATION,
        /** Nothing: the custom property is the value itself. */
        MODEL
    }

    /** What a property gives. */
    public enum Type {
        /** A moment or a span. */
        TIME,
        NUMBER,
        /** Any object. */
        VALUE,
        /** A number for each capacity dimension. */
        LOAD,
        FLAG,
        /** Something that has rules of its own. */
        OTHER
    }

    private final Subject subject;
    private final Type type;
    private final String label = name().toLowerCase(Locale.ROOT).replace('_', ' ');
    private final String conventionalNames;
    private final String likelyNames;

    /**
     * @param conventionalNames with spaces between
     * @param likelyNames a regular expression, in which case does not matter
     */
    Property(Subject subject, Type type, String conventionalNames, String likelyNames) {
        this.subject = subject;
        this.type = type;
        this.conventionalNames = conventionalNames;
        this.likelyNames = likelyNames;
    }

    /** The name of the custom property. */
    public String key() {
        StringBuilder key = new StringBuilder(label());
        for (int space = key.indexOf(" "); space >= 0; space = key.indexOf(" ")) {
            key.deleteCharAt(space).setCharAt(space, Character.toUpperCase(key.charAt(space)));
        }
        return key.toString();
    }

    /** The name in a sentence. */
    public String label() {
        return label;
    }

    public Subject subject() {
        return subject;
    }

    public Type type() {
        return type;
    }

    public List<String> conventionalNames() {
        return conventionalNames.isEmpty() ? List.of() : List.of(conventionalNames.split(" "));
    }

    /** Matches the names that suggest this property: its own, and the likely ones. Without likely ones, it matches none. */
    public Pattern likelyNames() {
        return Pattern.compile(likelyNames.isEmpty() ? "" : key() + "|" + likelyNames, Pattern.CASE_INSENSITIVE);
    }
}
