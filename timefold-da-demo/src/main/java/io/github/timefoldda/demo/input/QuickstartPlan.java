package io.github.timefoldda.demo.input;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import com.fasterxml.jackson.databind.node.NullNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import com.fasterxml.jackson.databind.node.TextNode;
import io.github.timefoldda.demo.domain.RouteClock;
import io.github.timefoldda.demo.domain.RoutePlan;
import io.github.timefoldda.demo.domain.Units;
import io.github.timefoldda.demo.domain.Vehicle;
import io.github.timefoldda.demo.domain.Visit;
import io.github.timefoldda.demo.instance.Instance;
import java.math.BigDecimal;
import java.util.List;

/** A quickstart file as it was read, to be written back with other routes. */
public final class QuickstartPlan {

    private final JsonValue original;
    private final QuickstartClock clock;

    QuickstartPlan(JsonValue original, QuickstartClock clock) {
        this.original = original;
        this.clock = clock;
    }

    /** A copy with the routes filled in. Fields that follow from the routes are renewed where the file has them. */
    public JsonNode withRoutes(Instance instance, List<List<Integer>> routes) {
        JsonValue document =
                new JsonValue(original.source(), "", original.node().deepCopy());
        JsonValue root = QuickstartFields.planIn(document);
        List<JsonValue> vehicles = root.field("vehicles").elements("vehicles", Limits.VEHICLES);
        List<JsonValue> visits = root.field("visits").elements("visits", Limits.VISITS);
        for (JsonValue visit : visits) {
            QuickstartFields.DERIVED_OF_VISIT.forEach(field -> renew(visit, field, NullNode.getInstance()));
        }
        RoutePlan plan = instance.newPlan(routes, instance.rules());
        boolean current = vehicles.stream().anyMatch(vehicle -> vehicle.has("visitIds"))
                || visits.stream().anyMatch(visit -> visit.has("serviceDurationMinutes"));
        for (JsonValue vehicle : vehicles) {
            if (!vehicle.has("visitIds") && !vehicle.has("visits")) {
                ((ObjectNode) vehicle.node()).putArray(current ? "visitIds" : "visits");
            }
        }
        long driving = 0;
        for (Vehicle vehicle : plan.getVehicles()) {
            fill(vehicles.get(vehicle.getIndex()), vehicle, visits, instance.units());
            driving += vehicle.getDistance();
        }
        renew(root, "totalDrivingTimeSeconds", number(driving, instance.units()));
        return document.node();
    }

    private void fill(JsonValue json, Vehicle vehicle, List<JsonValue> visits, Units units) {
        ArrayNode ids = JsonNodeFactory.instance.arrayNode();
        renew(json, "visits", ids);
        renew(json, "visitIds", ids);
        RouteClock at = RouteClock.startOf(vehicle);
        JsonValue previous = null;
        for (Visit visit : vehicle.getVisits()) {
            JsonValue stop = visits.get(visit.getIndex());
            long left = at.time();
            at = at.after(visit);
            ids.add(stop.field("id").node());
            renew(stop, "vehicle", json.field("id").node());
            renew(stop, "vehicleId", json.field("id").node());
            renew(stop, "arrivalTime", moment(at.arrival(), units));
            renew(stop, "startServiceTime", moment(at.time() - visit.getServiceDuration(), units));
            renew(stop, "departureTime", moment(at.time(), units));
            renew(stop, "drivingTimeSecondsFromPreviousStandstill", number(at.arrival() - left, units));
            if (previous != null) {
                renew(stop, "previousVisit", previous.field("id").node());
                renew(previous, "nextVisit", stop.field("id").node());
            }
            previous = stop;
        }
        renew(json, "totalDemand", number(vehicle.getLoad(0), units));
        renew(json, "totalDrivingTimeSeconds", number(vehicle.getDistance(), units));
        renew(json, "arrivalTime", moment(at.atEndOf(vehicle).time(), units));
    }

    private JsonNode moment(long time, Units units) {
        return TextNode.valueOf(clock.format(units.toFile(time)));
    }

    private static JsonNode number(long amount, Units units) {
        return amount % units.scale() == 0
                ? JsonNodeFactory.instance.numberNode(amount / units.scale())
                : JsonNodeFactory.instance.numberNode(BigDecimal.valueOf(units.toFile(amount)));
    }

    private static void renew(JsonValue owner, String field, JsonNode value) {
        String key = owner.keyOf(field);
        if (owner.node().has(key)) {
            ((ObjectNode) owner.node()).set(key, value);
        }
    }
}
