package io.github.timefoldda.benchmark;

import io.github.timefoldda.demo.instance.City;
import io.github.timefoldda.demo.instance.Customer;
import io.github.timefoldda.demo.instance.Instance;
import io.github.timefoldda.demo.instance.Truck;
import java.util.Collections;
import java.util.List;

/** The generated problems of the scaling benchmark. All have the demo city's map. */
enum Shape {
    city("city with windows"),
    loads("city without windows"),
    routes("routes of 500"),
    tour("one tour");

    private static final int ROUTE_LENGTH = 500;

    private final String title;

    Shape(String title) {
        this.title = title;
    }

    String title() {
        return title;
    }

    Instance generate(int visitCount) {
        Instance windows = City.generate(visitCount, City.DEFAULT_SEED);
        return switch (this) {
            case city -> windows;
            case loads -> withoutWindows(windows);
            case routes -> byCount(windows, ROUTE_LENGTH, 1 + 13 * visitCount / (10 * ROUTE_LENGTH));
            case tour -> byCount(windows, visitCount, 1);
        };
    }

    private static Instance withoutWindows(Instance windows) {
        List<Customer> customers = windows.customers().stream()
                .map(customer -> untimed(customer, customer.demand()))
                .toList();
        Truck truck = Truck.plain("van", 0, windows.fleet().get(0).capacity(), 0, Double.POSITIVE_INFINITY);
        return Instance.withOpenFleet(windows.name(), windows.distances(), customers, truck);
    }

    private static Customer untimed(Customer customer, double[] demand) {
        return new Customer(customer.name(), customer.node(), demand, 0, Double.POSITIVE_INFINITY, 0, null);
    }

    /** Drops the windows, and lets each vehicle take a number of visits. */
    private static Instance byCount(Instance windows, int routeLength, int vehicleCount) {
        List<Customer> customers = windows.customers().stream()
                .map(customer -> untimed(customer, new double[] {1}))
                .toList();
        Truck truck = Truck.plain("truck", 0, new double[] {routeLength}, 0, Double.POSITIVE_INFINITY);
        return Instance.of(windows.name(), windows.distances(), customers, Collections.singletonList(truck))
                .withCopiesOfFirstTruck(vehicleCount);
    }
}
