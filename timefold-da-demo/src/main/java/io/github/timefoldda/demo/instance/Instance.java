package io.github.timefoldda.demo.instance;

import io.github.timefoldda.demo.domain.RoutePlan;
import io.github.timefoldda.demo.domain.Rule;
import io.github.timefoldda.demo.domain.Units;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.EnumSet;
import java.util.List;
import java.util.Set;

/**
 * A routing problem. Routes, here and in the other packages, are one list per vehicle of positions in {@code
 * customers}; vehicles beyond the last list stay at home.
 *
 * @param fleetIsOpen whether the problem allows any number of vehicles, and {@code fleet} is only enough of them
 * @param initialRoutes what every solve starts from
 */
public record Instance(
        String name,
        Distances distances,
        List<Customer> customers,
        List<Truck> fleet,
        Units units,
        boolean fleetIsOpen,
        Measures measures,
        List<List<Integer>> initialRoutes) {

    /** The instance's numbers could overflow a score. */
    public static final class TooLargeException extends IllegalArgumentException {

        private static final long serialVersionUID = 1;

        TooLargeException(String message) {
            super(message);
        }
    }

    /** Throws {@link TooLargeException}, and checks nothing else: that is for the readers, which know the lines. */
    public static Instance of(String name, Distances distances, List<Customer> customers, List<Truck> fleet) {
        Units units = FixedPoint.choose(distances, customers, fleet);
        return new Instance(
                name, distances, List.copyOf(customers), List.copyOf(fleet), units, false, Measures.UNNAMED, List.of());
    }

    /** With as many copies of one truck as the customers need, and about 30% to spare. */
    public static Instance withOpenFleet(String name, Distances distances, List<Customer> customers, Truck truck) {
        Instance single = of(name, distances, customers, List.of(truck));
        return single.withCopiesOfFirstTruck(FleetSize.withSpare(single));
    }

    public Instance withCopiesOfFirstTruck(int count) {
        List<Truck> copies = new ArrayList<>(count);
        for (int number = 1; number <= count; number++) {
            copies.add(fleet.get(0).named(Integer.toString(number)));
        }
        Units fitting = FixedPoint.choose(distances, customers, copies);
        return new Instance(name, distances, customers, List.copyOf(copies), fitting, true, measures, initialRoutes);
    }

    public Instance measuredIn(Measures other) {
        return new Instance(name, distances, customers, fleet, units, fleetIsOpen, other, initialRoutes);
    }

    public Instance startingFrom(List<List<Integer>> routes) {
        return new Instance(name, distances, customers, fleet, units, fleetIsOpen, measures, routes);
    }

    /** A fresh Timefold model that holds the initial routes. */
    public RoutePlan newPlan() {
        return newPlan(initialRoutes, rules());
    }

    /** A fresh Timefold model. Its shadow variables are unset until Timefold solves or updates it. */
    public RoutePlan newPlan(List<List<Integer>> routes, Set<Rule> rules) {
        return new PlanFactory(this).create(routes, rules);
    }

    /** The rules that can affect this instance's score. */
    public Set<Rule> rules() {
        Set<Rule> rules = EnumSet.of(Rule.TRAVEL_COST);
        addIf(rules, Rule.CAPACITY, dimensionCount() > 0);
        addIf(rules, Rule.REACHABLE, distances.hasUnreachablePairs());
        for (Customer customer : customers) {
            addIf(rules, Rule.TIME_WINDOW, Double.isFinite(customer.closes()));
            addIf(rules, Rule.PAIR_TOGETHER, customer.hasPickup());
            addIf(rules, Rule.PICKUP_FIRST, customer.hasPickup());
            rules.add(customer.prize() == null ? Rule.REQUIRED_VISIT : Rule.MISSED_PRIZE);
        }
        for (Truck truck : fleet) {
            addIf(rules, Rule.SHIFT_END, Double.isFinite(truck.shiftEnd()));
            addIf(rules, Rule.MAX_DURATION, Double.isFinite(truck.maxDuration()));
            addIf(rules, Rule.ALLOWED_VEHICLE, truck.allowedNodes() != null);
            addIf(rules, Rule.FIXED_COST, truck.fixedCost() > 0);
        }
        return rules;
    }

    private static void addIf(Set<Rule> rules, Rule rule, boolean applies) {
        if (applies) {
            rules.add(rule);
        }
    }

    /** Whether anything bounds time. */
    public boolean isTimed() {
        Set<Rule> rules = rules();
        return rules.contains(Rule.TIME_WINDOW) || rules.contains(Rule.SHIFT_END) || rules.contains(Rule.MAX_DURATION);
    }

    /** Whether times are seconds since a midnight, and distances seconds of driving. */
    public boolean clock() {
        return measures.clock();
    }

    public boolean hasPairs() {
        return customers.stream().anyMatch(Customer::hasPickup);
    }

    /** Whether a load can rise on the way, by pairs or by goods that are handed back. */
    public boolean hasRunningLoads() {
        return customers.stream().anyMatch(customer -> customer.collected() != null);
    }

    /** For each customer, the position of the other half of its pair, or -1. */
    public int[] partners() {
        int[] customerAt = new int[distances.nodeCount()];
        for (int customer = 0; customer < customers.size(); customer++) {
            customerAt[customers.get(customer).node()] = customer;
        }
        int[] partners = new int[customers.size()];
        Arrays.fill(partners, -1);
        for (int delivery = 0; delivery < partners.length; delivery++) {
            if (customers.get(delivery).hasPickup()) {
                partners[delivery] = customerAt[customers.get(delivery).pickupNode()];
                partners[partners[delivery]] = delivery;
            }
        }
        return partners;
    }

    public int dimensionCount() {
        return fleet.isEmpty() ? 0 : fleet.get(0).capacity().length;
    }

    /** The name of the rounding, or "none" where the file fixes the lengths. */
    public String roundingName() {
        Rounding rounding = distances.rounding();
        return rounding == null ? "none" : rounding.toString();
    }

    @Override
    public String toString() {
        return name;
    }
}
