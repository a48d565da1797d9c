package io.github.timefoldda.demo.paper;

import static org.assertj.core.api.Assertions.assertThat;

import io.github.timefoldda.scheduling.Schedule;
import io.github.timefoldda.scheduling.Shipment;
import java.util.List;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;

/** The measures on cases worked out by hand, and the bounds that docs/paper.md reports. */
class ExperimentsTest {

    @Test
    void aVehicleWaitsAndIsThenLate() {
        City waitedFor = new City(0, 30, 40, Shipment.of(20, 30));
        City justInTime = new City(1, 30, 0, Shipment.of(0, 24));
        City late = new City(2, 10, 0, Shipment.of(0, 25));

        Tours tours = new Tours(List.of(List.of(waitedFor, justInTime, late)), 2);

        assertThat(tours.length()).isEqualTo(120);
        assertThat(tours.late()).containsExactly(late);
        assertThat(tours.lateCount()).isEqualTo(3);
    }

    @Test
    void pairsStayTogetherOnAnyVehicleButNotOffAll() {
        Robustness.Outcome before = new Robustness.Outcome(8, List.of(List.of(1, 2, 3), List.of(4, 5)));
        Robustness.Outcome after = new Robustness.Outcome(7, List.of(List.of(3), List.of(2, 1)));

        assertThat(before.changeTo(after)).isEqualTo(new Robustness.Change(0.125, 0.25));
    }

    @Test
    void theDefaultScheduleIsWithinTwoPercentOfTheOptimum() {
        Seeds<Depot> depots = Seeds.run(20, seed -> Depot.uncapacitated(seed, Windows.STANDARD));
        double optimum = depots.mean(depot -> Optimum.served(depot.shipments(), Depot.FEW_VEHICLES));

        assertThat(depots.mean(depot -> depot.byDefault().servedPriority())).isBetween(0.98 * optimum, optimum);
    }

    @Test
    void typedMassesMeetTheirTargets() {
        Depot depot = Depot.typed(2, Windows.STANDARD);
        Schedule schedule = depot.asPublished();

        assertThat(depot.shipments().stream()
                        .collect(Collectors.groupingBy(Shipment::type, Collectors.counting()))
                        .values())
                .containsExactlyInAnyOrder(34L, 36L, 30L);
        assertThat(depot.massError(schedule)).isLessThan(0.01);
        assertThat(depot.exceededCapacities(schedule)).isZero();

        Depot otherFleet = Depot.typed(3, Windows.STANDARD).with(depot.shipments());
        assertThat(otherFleet.massError(schedule)).isGreaterThan(0.5);
        assertThat(otherFleet.exceededCapacities(schedule)).isPositive();
    }

    @Test
    void theElasticNetAloneIsWithinOnePercentOfHeldKarp() {
        Seeds<Tours> plans =
                Seeds.run(10, seed -> Tours.ignoringWindows(City.draw(seed, Windows.STANDARD), Tours.PUBLISHED));

        assertThat(plans.mean(tours ->
                        new Seeds<>(tours.routes()).mean(route -> Tours.length(route) / Optimum.tourLength(route) - 1)))
                .isBetween(0.0, 0.01);
    }
}
