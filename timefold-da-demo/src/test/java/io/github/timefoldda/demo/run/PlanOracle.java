package io.github.timefoldda.demo.run;

import io.github.timefoldda.demo.instance.Customer;
import io.github.timefoldda.demo.instance.Instance;
import io.github.timefoldda.demo.instance.Truck;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;

/** Judges routes in the file's own numbers, sharing no code with the model or the engine. */
record PlanOracle(Instance instance, List<List<Integer>> routes) {

    private static final double SLACK = 1e-9;

    boolean breaksNoRule() {
        for (int vehicle = 0; vehicle < routes.size(); vehicle++) {
            if (!keepsItsPairs(vehicle)) {
                return false;
            }
            if (!routes.get(vehicle).isEmpty() && !isValid(instance.fleet().get(vehicle), stops(vehicle))) {
                return false;
            }
        }
        return true;
    }

    double cost() {
        double cost = 0;
        List<Customer> left = new ArrayList<>(instance.customers());
        for (int vehicle = 0; vehicle < routes.size(); vehicle++) {
            Truck truck = instance.fleet().get(vehicle);
            if (left.removeAll(stops(vehicle))) {
                cost += truck.fixedCost() + truck.unitCost() * length(truck, stops(vehicle));
            }
        }
        return cost
                + left.stream()
                        .filter(visit -> visit.prize() != null)
                        .mapToDouble(Customer::prize)
                        .sum();
    }

    private List<Customer> stops(int vehicle) {
        return routes.get(vehicle).stream().map(instance.customers()::get).toList();
    }

    /** A pickup that is on any route must come earlier on this one. */
    private boolean keepsItsPairs(int vehicle) {
        List<Customer> served = routes.stream()
                .flatMap(List::stream)
                .map(instance.customers()::get)
                .toList();
        List<Customer> stops = stops(vehicle);
        return IntStream.range(0, stops.size())
                .allMatch(stop ->
                        !hasPickupOf(stops.get(stop), served) || hasPickupOf(stops.get(stop), stops.subList(0, stop)));
    }

    private static boolean hasPickupOf(Customer delivery, List<Customer> stops) {
        return stops.stream().anyMatch(stop -> stop.node() == delivery.pickupNode());
    }

    /** After that many stops: what the depot gave for later ones, and what was collected and not yet delivered. */
    private static double onBoard(List<Customer> stops, int done, int dimension) {
        double load = 0;
        for (int i = 0; i < stops.size(); i++) {
            Customer stop = stops.get(i);
            boolean fromRoute = hasPickupOf(stop, stops);
            load += i >= done && !fromRoute ? stop.demand()[dimension] : 0;
            load -= i < done && fromRoute ? stop.demand()[dimension] : 0;
            load += i < done && stop.collected() != null ? stop.collected()[dimension] : 0;
        }
        return load;
    }

    private boolean isValid(Truck truck, List<Customer> stops) {
        for (int done = 0; done <= stops.size(); done++) {
            for (int dimension = 0; dimension < truck.capacity().length; dimension++) {
                if (onBoard(stops, done, dimension) > truck.capacity()[dimension]) {
                    return false;
                }
            }
        }
        for (Customer stop : stops) {
            if (truck.allowedNodes() != null && !truck.allowedNodes().get(stop.node())) {
                return false;
            }
        }
        if (Double.isInfinite(finish(truck, stops, truck.shiftStart()))) {
            return false;
        }
        // A later departure never makes a route longer, so bisect for the last one that is in time.
        double early = truck.shiftStart();
        double late = 10_000;
        while (late - early > SLACK) {
            double middle = (early + late) / 2;
            if (Double.isFinite(finish(truck, stops, middle))) {
                early = middle;
            } else {
                late = middle;
            }
        }
        return finish(truck, stops, early) - early <= truck.maxDuration() + 10 * SLACK;
    }

    /** Infinite if the route misses a window, the shift or a road. */
    private double finish(Truck truck, List<Customer> stops, double departure) {
        double time = departure;
        int here = truck.startNode();
        for (Customer stop : stops) {
            time = Math.max(time + leg(here, stop.node()), stop.opens());
            time = time > stop.closes() + SLACK ? Double.POSITIVE_INFINITY : time + stop.serviceTime();
            here = stop.node();
        }
        time += leg(here, truck.endNode());
        return time > truck.shiftEnd() + SLACK ? Double.POSITIVE_INFINITY : time;
    }

    private double length(Truck truck, List<Customer> stops) {
        double length = 0;
        int here = truck.startNode();
        for (Customer stop : stops) {
            length += leg(here, stop.node());
            here = stop.node();
        }
        return length + leg(here, truck.endNode());
    }

    private double leg(int from, int to) {
        return to == Truck.OPEN_END ? 0 : instance.distances().between(from, to);
    }
}
