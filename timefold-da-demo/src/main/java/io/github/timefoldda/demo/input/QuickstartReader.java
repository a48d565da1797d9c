package io.github.timefoldda.demo.input;

import io.github.timefoldda.demo.instance.Customer;
import io.github.timefoldda.demo.instance.Instance;
import io.github.timefoldda.demo.instance.Measures;
import io.github.timefoldda.demo.instance.Metric;
import io.github.timefoldda.demo.instance.MetricDistances;
import io.github.timefoldda.demo.instance.Rounding;
import io.github.timefoldda.demo.instance.Truck;
import io.github.timefoldda.demo.output.Escape;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** Reads the JSON of Timefold's vehicle-routing quickstart. Node 0 is the first home, the visits follow, then the other homes. */
final class QuickstartReader {

    private final JsonValue document;
    private final JsonValue root;
    private final List<JsonValue> vehicles;
    private final List<JsonValue> visits;
    private final QuickstartClock clock;
    private final double[] latitudes;
    private final double[] longitudes;
    private final Map<String, Integer> visitById = new HashMap<>();

    QuickstartReader(Source source) {
        document = JsonValue.parse(source);
        root = QuickstartFields.planIn(document);
        vehicles = root.field("vehicles").elements("\"vehicles\"", Limits.VEHICLES);
        visits = root.field("visits").elements("\"visits\"", Limits.VISITS);
        if (vehicles.isEmpty()) {
            throw root.field("vehicles").error("there is no vehicle.");
        }
        clock = new QuickstartClock(vehicles.get(0).field("departureTime"), "the departureTime of the first vehicle");
        latitudes = new double[vehicles.size() + visits.size()];
        longitudes = new double[latitudes.length];
    }

    Instance read() {
        List<Truck> fleet = new ArrayList<>();
        Set<String> vehicleIds = new HashSet<>();
        for (JsonValue vehicle : vehicles) {
            Truck truck = truck(vehicle, fleet.isEmpty() ? 0 : visits.size() + fleet.size());
            if (!vehicleIds.add(truck.name())) {
                throw vehicle.error("two vehicles have the id " + Source.quote(truck.name()) + ".");
            }
            fleet.add(truck);
        }
        double firstDeparture =
                fleet.stream().mapToDouble(Truck::shiftStart).min().orElseThrow();
        List<Customer> customers = new ArrayList<>();
        for (JsonValue visit : visits) {
            customers.add(customer(visit, customers.size(), firstDeparture));
        }
        QuickstartFields.warnOfOthers(document, vehicles, visits);
        warnOfMissingLimits(fleet, customers);
        List<List<Integer>> routes = routes();
        warnOfVehiclesNamedByVisits(routes);
        String name = root.field("name").node().asText("");
        MetricDistances distances =
                new MetricDistances(Metric.DRIVING_SECONDS, Rounding.NEAREST, longitudes, latitudes, null);
        return Instance.of(name.isBlank() ? root.source().stem() : name, distances, customers, fleet)
                .measuredIn(Measures.driving(MetricDistances.QUICKSTART_KILOMETRES_PER_HOUR))
                .startingFrom(routes);
    }

    private void warnOfMissingLimits(List<Truck> fleet, List<Customer> customers) {
        List<String> unbounded = fleet.stream()
                .filter(truck -> Double.isInfinite(truck.capacity()[0]))
                .map(Truck::name)
                .toList();
        if (!unbounded.isEmpty() && customers.stream().anyMatch(customer -> customer.demand()[0] > 0)) {
            root.source()
                    .warn("there is no \"capacity\" for vehicle " + Source.quoteAll(unbounded)
                            + ", so it carries any load.");
        }
        JsonValue end = root.field("endDateTime");
        double lastEnd = customers.stream()
                .mapToDouble(customer -> customer.closes() + customer.serviceTime())
                .max()
                .orElse(0);
        if (!end.isAbsent() && !clock.isAtOrAfter(end, lastEnd)) {
            root.source().warn("\"endDateTime\" is not read, so a visit may end later. Maybe give each a maxEndTime.");
        }
    }

    private void warnOfVehiclesNamedByVisits(List<List<Integer>> routes) {
        Set<Integer> assigned = routes.stream().flatMap(List::stream).collect(Collectors.toSet());
        for (String field : List.of("vehicle", "vehicleId")) {
            if (IntStream.range(0, visits.size())
                    .anyMatch(visit -> !assigned.contains(visit)
                            && !visits.get(visit).field(field).isAbsent())) {
                root.source()
                        .warn("the " + Source.quote(field)
                                + " of a visit is not read. Maybe list the visit in that vehicle's route.");
            }
        }
    }

    QuickstartPlan document() {
        return new QuickstartPlan(document, clock);
    }

    private Truck truck(JsonValue vehicle, int node) {
        String id = vehicle.field("id").id("the id of a vehicle");
        String owner = " of vehicle " + Source.quote(id);
        locate(vehicle.field("homeLocation"), "the homeLocation" + owner, node);
        JsonValue capacity = vehicle.field("capacity");
        return Truck.plain(
                Escape.oneLine(id),
                node,
                new double[] {capacity.isAbsent() ? Double.POSITIVE_INFINITY : capacity.amount("the capacity" + owner)},
                clock.seconds(vehicle.field("departureTime"), "the departureTime" + owner),
                Double.POSITIVE_INFINITY);
    }

    private Customer customer(JsonValue visit, int index, double firstDeparture) {
        String id = visit.field("id").id("the id of a visit");
        if (visitById.putIfAbsent(id, index) != null) {
            throw visit.error("two visits have the id " + Source.quote(id) + ".");
        }
        String owner = " of visit " + Source.quote(id);
        locate(visit.field("location"), "the location" + owner, index + 1);
        JsonValue demand = visit.field("demand");
        JsonValue minStart = visit.field("minStartTime");
        JsonValue maxEnd = visit.field("maxEndTime");
        double service = serviceSeconds(visit, owner);
        double closes = maxEnd.isAbsent()
                ? Double.POSITIVE_INFINITY
                : clock.seconds(maxEnd, "the maxEndTime" + owner) - service;
        double opens = minStart.isAbsent()
                ? Math.min(firstDeparture, closes)
                : clock.seconds(minStart, "the minStartTime" + owner);
        if (closes < opens) {
            throw maxEnd.error("the window" + owner + " is too short: maxEndTime must be at least minStartTime plus"
                    + " serviceDuration.");
        }
        String name = visit.field("name").node().asText("");
        double[] load = {demand.isAbsent() ? 0 : demand.amount("the demand" + owner)};
        // Names reach the solver's log, which escapes nothing.
        return new Customer(Escape.oneLine(name.isBlank() ? id : name), index + 1, load, opens, closes, service, null)
                .statedAs(new Customer.StatedWindow(
                        minStart.isAbsent() ? null : opens, maxEnd.isAbsent() ? null : closes + service, true));
    }

    private static double serviceSeconds(JsonValue visit, String owner) {
        JsonValue duration = visit.field("serviceDuration");
        JsonValue minutes = visit.field("serviceDurationMinutes");
        double seconds = duration.isAbsent() ? 0 : QuickstartClock.span(duration, "the serviceDuration" + owner);
        if (minutes.isAbsent()) {
            return seconds;
        }
        double fromMinutes = 60 * minutes.amount("the serviceDurationMinutes" + owner);
        if (!duration.isAbsent() && Math.abs(seconds - fromMinutes) >= 1) {
            throw minutes.error(
                    "the serviceDuration and the serviceDurationMinutes" + owner + " differ. Maybe remove one.");
        }
        return fromMinutes;
    }

    /** Release 0.1.0 wrote its routes to "visits" even beside "visitIds", so that field comes first. */
    private static JsonValue routeOf(JsonValue vehicle, boolean hasOlderRoutes) {
        JsonValue older = vehicle.field("visits");
        JsonValue current = vehicle.field("visitIds");
        if (current.isAbsent()) {
            return older;
        }
        if (older.isAbsent() || !hasOlderRoutes) {
            return current;
        }
        if (!current.node().isEmpty() && !current.node().equals(older.node())) {
            vehicle.source()
                    .warn("the \"visitIds\" of vehicle " + vehicle.field("id").node()
                            + " are not read, since it has other \"visits\".");
        }
        return older;
    }

    private void locate(JsonValue location, String what, int node) {
        JsonValue latitude = location.field("latitude");
        JsonValue longitude = location.field("longitude");
        if (!location.node().isObject()) {
            if (!location.node().isArray() || location.node().size() != 2) {
                throw location.expected(what, "[latitude, longitude]");
            }
            List<JsonValue> pair = location.elements(what, 2);
            latitude = pair.get(0);
            longitude = pair.get(1);
        }
        latitudes[node] = latitude.number("the latitude in " + what, -90, 90);
        longitudes[node] = longitude.number("the longitude in " + what, -180, 180);
    }

    private List<List<Integer>> routes() {
        Set<Integer> assigned = new HashSet<>();
        List<List<Integer>> routes = new ArrayList<>();
        boolean older = vehicles.stream()
                .anyMatch(vehicle -> !vehicle.field("visits").node().isEmpty());
        for (JsonValue vehicle : vehicles) {
            List<Integer> route = new ArrayList<>();
            JsonValue stops = routeOf(vehicle, older);
            for (JsonValue stop : stops.isAbsent() ? List.<JsonValue>of() : stops.elements("a route", Limits.VISITS)) {
                String id = stop.id("a visit on a route");
                Integer visit = visitById.get(id);
                if (visit == null || !assigned.add(visit)) {
                    throw stop.error("visit " + Source.quote(id)
                            + (visit == null ? " is on a route, but not in \"visits\"." : " is on the routes twice."));
                }
                route.add(visit);
            }
            routes.add(List.copyOf(route));
        }
        return List.copyOf(routes);
    }
}
