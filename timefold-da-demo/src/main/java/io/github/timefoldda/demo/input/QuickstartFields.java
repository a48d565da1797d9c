package io.github.timefoldda.demo.input;

import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;

/** The fields of the quickstart's JSON, in its current and its older form. Any other may hold a rule that is lost. */
final class QuickstartFields {

    /** The current quickstart wraps a plan in a request. */
    static final String WRAPPER = "modelInput";

    /** The quickstart exports these along with a solved plan. They follow from the routes. */
    static final List<String> DERIVED_OF_VISIT = List.of(
            "vehicle",
            "vehicleId",
            "previousVisit",
            "nextVisit",
            "arrivalTime",
            "startServiceTime",
            "departureTime",
            "drivingTimeSecondsFromPreviousStandstill");

    private static final List<String> OF_PLAN = List.of(
            "name",
            "vehicles",
            "visits",
            "southWestCorner",
            "northEastCorner",
            "startDateTime",
            "endDateTime",
            "score",
            "solverStatus",
            "scoreExplanation",
            "totalDrivingTimeSeconds");
    private static final List<String> OF_VEHICLE = List.of(
            "id",
            "name",
            "capacity",
            "homeLocation",
            "departureTime",
            "visits",
            "visitIds",
            "totalDemand",
            "totalDrivingTimeSeconds",
            "arrivalTime");
    private static final List<String> OF_VISIT = Stream.concat(
                    Stream.of(
                            "id",
                            "name",
                            "location",
                            "demand",
                            "minStartTime",
                            "maxEndTime",
                            "serviceDuration",
                            "serviceDurationMinutes"),
                    DERIVED_OF_VISIT.stream())
            .toList();
    private static final List<String> OF_LOCATION = List.of("latitude", "longitude");

    private QuickstartFields() {}

    static JsonValue planIn(JsonValue document) {
        return document.has("vehicles") || !document.has(WRAPPER) ? document : document.field(WRAPPER);
    }

    static void warnOfOthers(JsonValue document, List<JsonValue> vehicles, List<JsonValue> visits) {
        JsonValue plan = planIn(document);
        if (!plan.pointer().isEmpty()) {
            warn("the request", List.of(document), List.of(WRAPPER));
        }
        warn("the plan", List.of(plan), OF_PLAN);
        warn("the vehicles", vehicles, OF_VEHICLE);
        warn("the visits", visits, OF_VISIT);
        warn(
                "the locations",
                Stream.concat(
                                vehicles.stream().map(vehicle -> vehicle.field("homeLocation")),
                                visits.stream().map(visit -> visit.field("location")))
                        .toList(),
                OF_LOCATION);
    }

    private static void warn(String owner, List<JsonValue> objects, List<String> known) {
        Set<String> others = new LinkedHashSet<>();
        objects.forEach(object -> object.collectOtherFields(known, others));
        if (!others.isEmpty()) {
            objects.get(0)
                    .source()
                    .warn("not read in " + owner + ": " + Source.quoteAll(others)
                            + ". The plan ignores any rule there. Maybe use the field names of docs/demo.md.");
        }
    }
}
