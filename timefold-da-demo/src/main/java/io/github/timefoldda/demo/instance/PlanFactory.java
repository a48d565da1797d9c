package io.github.timefoldda.demo.instance;

import io.github.timefoldda.demo.domain.Location;
import io.github.timefoldda.demo.domain.Roads;
import io.github.timefoldda.demo.domain.RoutePlan;
import io.github.timefoldda.demo.domain.Rule;
import io.github.timefoldda.demo.domain.TimeWindow;
import io.github.timefoldda.demo.domain.Units;
import io.github.timefoldda.demo.domain.Vehicle;
import io.github.timefoldda.demo.domain.Visit;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Set;

/** Turns an instance into the Timefold model, in fixed point. */
final class PlanFactory {

    private final Instance instance;
    private final Units units;
    private final boolean timed;
    private final Location[] locations;

    PlanFactory(Instance instance) {
        this.instance = instance;
        units = instance.units();
        timed = instance.isTimed();
        Roads roads = RoadFactory.of(instance.distances(), units);
        Coordinates at = instance.distances().coordinates();
        locations = new Location[instance.distances().nodeCount()];
        Arrays.setAll(
                locations,
                node -> at == null
                        ? new Location(node, 0, 0, roads)
                        : new Location(node, at.x()[node], at.y()[node], roads));
    }

    RoutePlan create(List<List<Integer>> routes, Set<Rule> rules) {
        List<Visit> visits = new ArrayList<>();
        for (Customer customer : instance.customers()) {
            visits.add(visit(visits.size(), customer));
        }
        int[] partners = instance.partners();
        for (Visit visit : visits) {
            if (instance.customers().get(visit.getIndex()).hasPickup()) {
                visit.deliverFrom(visits.get(partners[visit.getIndex()]));
            }
        }
        List<Vehicle> vehicles = new ArrayList<>();
        for (Truck truck : instance.fleet()) {
            vehicles.add(vehicle(vehicles.size(), truck));
        }
        for (int vehicle = 0; vehicle < routes.size(); vehicle++) {
            for (int visit : routes.get(vehicle)) {
                vehicles.get(vehicle).getVisits().add(visits.get(visit));
            }
        }
        return new RoutePlan(vehicles, visits, rules, surface());
    }

    private RoutePlan.Surface surface() {
        Coordinates at = instance.distances().coordinates();
        return switch (at == null ? Coordinates.Kind.SKETCH : at.kind()) {
            case PLANE -> RoutePlan.Surface.PLANE;
            case GLOBE -> RoutePlan.Surface.GLOBE;
            case SKETCH -> RoutePlan.Surface.NONE;
        };
    }

    private Visit visit(int index, Customer customer) {
        Double prize = customer.prize();
        Visit visit = new Visit(
                index,
                customer.name(),
                locations[customer.node()],
                amounts(customer.demand()),
                window(customer.opens(), customer.closes()),
                units.up(customer.serviceTime()),
                prize == null ? null : units.up(prize));
        double[] collected = customer.collected();
        if (collected != null) {
            visit.collect(amounts(collected));
        }
        return visit;
    }

    private long[] amounts(double[] goods) {
        long[] amounts = new long[goods.length];
        Arrays.setAll(amounts, dimension -> units.up(goods[dimension]));
        return amounts;
    }

    private Vehicle vehicle(int index, Truck truck) {
        TimeWindow shift = window(truck.shiftStart(), truck.shiftEnd());
        return new Vehicle(
                index,
                truck.name(),
                locations[truck.startNode()],
                truck.endNode() == Truck.OPEN_END ? null : locations[truck.endNode()],
                Arrays.stream(truck.capacity()).mapToLong(units::down).toArray(),
                new Vehicle.Hours(shift, units.down(truck.maxDuration()), timed),
                new Vehicle.Tariff(units.up(truck.fixedCost()), truck.unitCost()),
                truck.allowedNodes());
    }

    /** Rounding inwards must not turn a window of a single moment inside out. */
    private TimeWindow window(double opens, double closes) {
        long last = units.down(closes);
        return new TimeWindow(Math.min(units.up(opens), last), last);
    }
}
