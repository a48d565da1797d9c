package io.github.timefoldda.scheduling;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;

class SchedulerTest {

    private static final List<String> TYPES = List.of("dry", "cold");

    @ParameterizedTest
    @CsvSource({"30, 1", "120, 1", "60, 9"})
    void uncapacitatedComesWithinTwoPercentOfBruteForce(int maxWidth, int maxPriority) {
        Random random = new Random(maxWidth);
        double served = 0;
        double optimum = 0;
        for (int round = 0; round < 30; round++) {
            List<Shipment> shipments = shipments(random, 20, maxWidth, maxPriority);
            served += Scheduler.uncapacitated(3).schedule(shipments).servedPriority();
            optimum += bestOfAllArrivals(shipments, 3, 0);
        }
        assertThat(served).isBetween(0.98 * optimum, optimum);
    }

    @Test
    void theAssignmentIsValidAndTheBestForItsArrivals() {
        Random random = new Random(1);
        for (int round = 0; round < 60; round++) {
            List<Shipment> shipments = shipments(random, 9, 300, 1 + round % 5);
            List<Map<String, Integer>> capacities = IntStream.range(0, 4)
                    .mapToObj(vehicle -> Map.of("dry", random.nextInt(3), "cold", random.nextInt(2)))
                    .toList();

            Schedule schedule = Scheduler.capacitatedByType(capacities)
                    .withRefinement(round % 2 == 0)
                    .schedule(shipments);

            List<Map<String, Integer>> room = new ArrayList<>();
            capacities.forEach(capacity -> room.add(new HashMap<>(capacity)));
            assertThat(schedule.servedPriority()).isEqualTo(bestOfAllAssignments(shipments, 0, schedule, room));
            List<Integer> all = new ArrayList<>(schedule.missed());
            double served = 0;
            for (int vehicle = 0; vehicle < 4; vehicle++) {
                for (int index : schedule.servedBy(vehicle)) {
                    Shipment shipment = shipments.get(index);
                    assertThat(schedule.arrivalTime(vehicle)).isBetween(shipment.opens(), shipment.closes());
                    assertThat(room.get(vehicle).merge(shipment.type(), -1, Integer::sum))
                            .isNotNegative();
                    served += shipment.priority();
                    all.add(index);
                }
            }
            assertThat(served).isEqualTo(schedule.servedPriority());
            assertThat(all).hasSize(9).doesNotHaveDuplicates();
        }
    }

    @ParameterizedTest
    @EnumSource
    void softMassesFollowTheCapacities(TimeDistance distance) {
        int[] capacities = {3, 5, 9, 9, 9, 10, 13, 13, 13, 16};
        for (int count : new int[] {50, 100, 150}) {
            Schedule schedule = Scheduler.capacitated(capacities)
                    .withTimeDistance(distance)
                    .withRefinement(false)
                    .schedule(shipments(new Random(count), count, 40, count / 50));

            for (int vehicle = 0; vehicle < capacities.length; vehicle++) {
                assertThat(schedule.softMass(vehicle))
                        .isCloseTo(capacities[vehicle] * count / 100.0, withinPercentage(1));
                assertThat(schedule.servedBy(vehicle)).hasSizeLessThanOrEqualTo(capacities[vehicle]);
            }
        }
    }

    @ParameterizedTest
    @EnumSource
    void softMassesFollowTheCapacitiesOfEachType(TimeDistance distance) {
        List<Map<String, Integer>> capacities =
                List.of(Map.of("dry", 20), Map.of("dry", 5, "cold", 10), Map.of("dry", 5, "cold", 5), Map.of());

        Schedule schedule = Scheduler.capacitatedByType(capacities)
                .withTimeDistance(distance)
                .schedule(shipments(new Random(2), 60, 100, 1));

        assertThat(IntStream.range(0, 4)
                        .mapToDouble(vehicle -> schedule.softMass(vehicle, "dry"))
                        .toArray())
                .containsExactly(new double[] {20, 5, 5, 0}, within(0.05));
        assertThat(IntStream.range(0, 4)
                        .mapToDouble(vehicle -> schedule.softMass(vehicle, "cold"))
                        .toArray())
                .containsExactly(new double[] {0, 20, 10, 0}, within(0.05));
    }

    @Test
    void aLoneVehicleAnnealsToWhereItsDistanceIsLeast() {
        List<Shipment> shipments =
                List.of(Shipment.of(0, 100), Shipment.of(120, 140).withPriority(3));
        Scheduler annealing = Scheduler.uncapacitated(1).withRefinement(false);

        assertThat(annealing.schedule(shipments).arrivalTime(0)).isCloseTo((50 + 3 * 130) / 4.0, within(1e-9));
        assertThat(annealing
                        .withTimeDistance(TimeDistance.WINDOW)
                        .schedule(shipments)
                        .arrivalTime(0))
                .isCloseTo((100 + 3 * 120) / 4.0, within(0.1));
        assertThat(annealing.withRefinement(true).schedule(shipments).arrivalTime(0))
                .isEqualTo(130);
    }

    @Test
    void theOrderOfTheInputDoesNotMatter() {
        List<Shipment> shipments = new ArrayList<>(shipments(new Random(3), 40, 50, 3));
        Scheduler scheduler = Scheduler.capacitated(4, 9, 15);
        String before = scheduler.schedule(shipments).toString();

        Collections.shuffle(shipments, new Random(4));

        assertThat(scheduler.schedule(shipments)).hasToString(before);
    }

    @ParameterizedTest
    @EnumSource
    void copesWithDegenerateInput(TimeDistance distance) {
        for (Scheduler fleet : List.of(Scheduler.uncapacitated(5), Scheduler.capacitated(0, Integer.MAX_VALUE, 2, 2))) {
            for (List<Shipment> shipments : List.of(
                    List.<Shipment>of(),
                    List.of(Shipment.of(-0.0, 0.0)),
                    Collections.nCopies(4, Shipment.of(1.8e12, 1.8e12 + 1)),
                    List.of(
                            Shipment.of(1, 2).withPriority(1e-300),
                            Shipment.of(3, 4).withPriority(1e300)),
                    List.of(Shipment.of(-Double.MAX_VALUE, Double.MAX_VALUE), Shipment.of(5, 5)))) {
                Schedule schedule = fleet.withTimeDistance(distance).schedule(shipments);

                assertThat(schedule.missed()).as("%s", shipments).isEmpty();
                assertThat(IntStream.range(0, schedule.vehicleCount()).mapToDouble(schedule::arrivalTime))
                        .allMatch(Double::isFinite);
            }
        }
        assertThat(Scheduler.capacitated(0).schedule(List.of(Shipment.of(0, 1))).missed())
                .containsExactly(0);
    }

    @Test
    void refusesBadInputByName() {
        Scheduler typed = Scheduler.capacitatedByType(List.of(Map.of("cold", 1, "dry", 2)));
        Map<String, Runnable> mistakes = Map.of(
                "from 5.0 to 4.0", () -> Shipment.of(5, 4),
                "from 0.0 to Infinity", () -> Shipment.of(0, Double.POSITIVE_INFINITY),
                "priority (NaN)", () -> Shipment.of(0, 1).withPriority(Double.NaN),
                "vehicles (0)", () -> Scheduler.uncapacitated(0),
                "index (1) has a capacity (-2)", () -> Scheduler.capacitated(1, -2),
                "(-1) for the type (dry)", () -> Scheduler.capacitatedByType(List.of(Map.of("dry", -1))),
                "index (0) is null", () -> typed.schedule(Arrays.asList((Shipment) null)),
                "(Cold) that is none of the vehicles' types (cold, dry)",
                        () -> typed.schedule(List.of(Shipment.of(0, 1).withType("Cold"))),
                "type (wet)", () -> typed.schedule(List.of()).softMass(0, "wet"));

        mistakes.forEach((message, mistake) -> assertThatIllegalArgumentException()
                .isThrownBy(mistake::run)
                .withMessageContainingAll(message, "\nMaybe"));
    }

    private static List<Shipment> shipments(Random random, int count, int maxWidth, int maxPriority) {
        return IntStream.range(0, count)
                .mapToObj(index -> {
                    int width = random.nextInt(maxWidth);
                    int opens = random.nextInt(350 - width);
                    return Shipment.of(opens, opens + width)
                            .withPriority(1 + random.nextInt(maxPriority))
                            .withType(TYPES.get(index % 2));
                })
                .toList();
    }

    /** Some best schedule has every vehicle arrive as a window closes. */
    private static double bestOfAllArrivals(List<Shipment> open, int vehicleCount, double served) {
        double best = served;
        for (int index = 0; index < open.size() && vehicleCount > 0; index++) {
            double time = open.get(index).closes();
            List<Shipment> later = new ArrayList<>();
            double gain = 0;
            for (Shipment shipment : open) {
                if (shipment.opens() > time) {
                    later.add(shipment);
                } else if (shipment.closes() >= time) {
                    gain += shipment.priority();
                }
            }
            best = Math.max(best, bestOfAllArrivals(later, vehicleCount - 1, served + gain));
        }
        return best;
    }

    private static double bestOfAllAssignments(
            List<Shipment> shipments, int index, Schedule schedule, List<Map<String, Integer>> room) {
        if (index == shipments.size()) {
            return 0;
        }
        Shipment shipment = shipments.get(index);
        double best = bestOfAllAssignments(shipments, index + 1, schedule, room);
        for (int vehicle = 0; vehicle < room.size(); vehicle++) {
            double time = schedule.arrivalTime(vehicle);
            if (shipment.opens() <= time
                    && time <= shipment.closes()
                    && room.get(vehicle).get(shipment.type()) > 0) {
                room.get(vehicle).merge(shipment.type(), -1, Integer::sum);
                best = Math.max(best, shipment.priority() + bestOfAllAssignments(shipments, index + 1, schedule, room));
                room.get(vehicle).merge(shipment.type(), 1, Integer::sum);
            }
        }
        return best;
    }
}
