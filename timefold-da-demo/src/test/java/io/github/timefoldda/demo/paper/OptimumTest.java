package io.github.timefoldda.demo.paper;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import io.github.timefoldda.scheduling.Shipment;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;

class OptimumTest {

    @ParameterizedTest
    @ValueSource(ints = {1, 2, 3, 5, 7})
    void theTourIsTheShortestOfAllOrders(int count) {
        List<City> cities = new ArrayList<>(City.draw(count, Windows.STANDARD).subList(0, count));

        assertThat(Optimum.tourLength(cities)).isCloseTo(shortestOrder(cities, 0), within(1e-9));
    }

    @ParameterizedTest
    @EnumSource
    void theScheduleIsTheBestOfAllPairsOfOpenings(Windows windows) {
        List<Shipment> shipments = Depot.uncapacitated(1, windows).shipments();
        long best = 0;
        for (Shipment first : shipments) {
            for (Shipment second : shipments) {
                best = Math.max(
                        best,
                        shipments.stream()
                                .filter(shipment -> holds(shipment, first.opens()) || holds(shipment, second.opens()))
                                .count());
            }
        }

        assertThat(Optimum.served(shipments, 2)).isEqualTo(best);
        assertThat(Optimum.served(shipments, 20)).isEqualTo(20);
    }

    private static boolean holds(Shipment shipment, double time) {
        return shipment.opens() <= time && time <= shipment.closes();
    }

    private static double shortestOrder(List<City> cities, int fixed) {
        double shortest = Tours.length(cities);
        for (int next = fixed; next < cities.size(); next++) {
            Collections.swap(cities, fixed, next);
            shortest = Math.min(shortest, shortestOrder(cities, fixed + 1));
            Collections.swap(cities, fixed, next);
        }
        return shortest;
    }
}
