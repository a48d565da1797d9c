package io.github.timefoldda.demo.instance;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;

class CityTest {

    @Test
    void theSeedDecidesTheCity() {
        assertThat(City.generate(80, 3)).usingRecursiveComparison().isEqualTo(City.generate(80, 3));
        assertThat(City.generate(80, 3).distances().coordinates().x())
                .isNotEqualTo(City.generate(80, 4).distances().coordinates().x());
    }

    @Test
    void everyVisitCanBeServedAlone() {
        Instance city = City.generate(City.DEFAULT_VISITS, City.DEFAULT_SEED);
        Truck van = city.fleet().get(0);
        assertThat(city.customers()).hasSize(500).allSatisfy(customer -> {
            double leg = city.distances().between(0, customer.node());
            double start = Math.max(van.shiftStart() + leg, customer.opens());
            assertThat(start).isLessThanOrEqualTo(customer.closes());
            assertThat(start + customer.serviceTime() + leg).isLessThanOrEqualTo(van.shiftEnd());
        });
    }

    @Test
    void theFleetHasAboutThirtyPercentToSpareAtAnySize() {
        for (int size : new int[] {500, 20_000}) {
            Instance city = City.generate(size, 1);
            double demand = city.customers().stream()
                    .mapToDouble(customer -> customer.demand()[0])
                    .sum();
            assertThat(city.fleet().size() * city.fleet().get(0).capacity()[0] / demand)
                    .isBetween(1.3, 1.6);
        }
    }
}
