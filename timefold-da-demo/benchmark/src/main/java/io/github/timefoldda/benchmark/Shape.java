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
            case routes -> byCount(windows, ROUTE_LENGTH, 1 + 13 * visitCount / (10 * ROUTE_LENGTH));
            case tour -> byCount(windows, visitCount, 1);
        };
    }

    /** Drops the windows, and lets each vehicle take a number of visits. */
    private static Instance byCount(Instance windows, int routeLength, int vehicleCount) {
        List<Customer> customers = windows.customers().stream()
                .map(customer -> new Customer(
                        customer.name(), customer.node(), new double[] {1}, 0, Double.POSITIVE_INFINITY, 0, null))
                .toList();
        Truck truck = Truck.plain("truck", 0, new double[] {routeLength}, 0, Double.POSITIVE_INFINITY);
        return Instance.of(windows.name(), windows.distances(), customers, Collections.singletonList(truck))
                .withCopiesOfFirstTruck(vehicleCount);
    }
}
