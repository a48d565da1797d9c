package io.github.timefoldda.demo.paper;

import io.github.timefoldda.scheduling.Shipment;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.IntStream;

/** A place of the paper's routing instances. Its number stays with it when it is moved or shuffled. */
record City(int number, double x, double y, Shipment window) {

    static final int COUNT = 59;
    static final double HALF_SIDE = 100;
    static final double SPEED = 10;
    static final City DEPOT = new City(-1, 0, 0, Shipment.of(0, Windows.DAY));

    /** A seed gives the same places whatever the windows. No window closes before a vehicle can get there. */
    static List<City> draw(long seed, Windows windows) {
        SplittableRandom places = new SplittableRandom(seed);
        SplittableRandom times = places.split();
        return IntStream.range(0, COUNT)
                .mapToObj(number -> {
                    double x = within(HALF_SIDE, places);
                    double y = within(HALF_SIDE, places);
                    City city;
                    do {
                        city = new City(number, x, y, windows.draw(times));
                    } while (city.window.closes() < DEPOT.distanceTo(city) / SPEED);
                    return city;
                })
                .toList();
    }

    static double within(double bound, SplittableRandom random) {
        return bound * (2 * random.nextDouble() - 1);
    }

    double distanceTo(City other) {
        return Math.sqrt((x - other.x) * (x - other.x) + (y - other.y) * (y - other.y));
    }
}
