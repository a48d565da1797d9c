package io.github.timefoldda.demo.paper;

import io.github.timefoldda.scheduling.Schedule;
import io.github.timefoldda.scheduling.Scheduler;
import io.github.timefoldda.scheduling.Shipment;
import io.github.timefoldda.scheduling.TimeDistance;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * A scheduling instance of one of the paper's three shapes.
 *
 * @param types a single empty name where there are none
 * @param capacities per vehicle, by type; empty where there is no limit
 */
record Depot(List<Shipment> shipments, List<String> types, List<Map<String, Integer>> capacities) {

    static final int FEW_VEHICLES = 3;

    private static final List<Integer> CAPACITIES = List.of(3, 5, 9, 9, 9, 10, 13, 13, 13, 16);
    private static final List<String> TYPES = List.of("type 1", "type 2", "type 3");
    private static final List<Integer> TYPE_COUNTS = List.of(34, 36, 30);
    private static final List<String> NO_TYPES = List.of("");

    /** Section V-A. */
    static Depot uncapacitated(long seed, Windows windows) {
        return new Depot(draw(20, windows, new SplittableRandom(seed)), NO_TYPES, List.of());
    }

    /** Section V-B. */
    static Depot capacitated(long seed, Windows windows) {
        return new Depot(
                draw(100, windows, new SplittableRandom(seed)),
                NO_TYPES,
                CAPACITIES.stream().map(capacity -> Map.of("", capacity)).toList());
    }

    /** Section V-C. Its capacities are "randomly chosen": here one place per shipment, dealt out at random. */
    static Depot typed(long seed, Windows windows) {
        SplittableRandom random = new SplittableRandom(seed);
        List<Shipment> shipments = new ArrayList<>();
        List<Map<String, Integer>> capacities = Stream.<Map<String, Integer>>generate(HashMap::new)
                .limit(CAPACITIES.size())
                .toList();
        for (int type = 0; type < TYPES.size(); type++) {
            for (Shipment shipment : draw(TYPE_COUNTS.get(type), windows, random)) {
                shipments.add(shipment.withType(TYPES.get(type)));
                capacities.get(random.nextInt(capacities.size())).merge(TYPES.get(type), 1, Integer::sum);
            }
        }
        return new Depot(shipments, TYPES, capacities);
    }

    private static List<Shipment> draw(int count, Windows windows, SplittableRandom random) {
        return Stream.generate(() -> windows.draw(random)).limit(count).toList();
    }

    Depot with(List<Shipment> others) {
        return new Depot(others, types, capacities);
    }

    Scheduler scheduler() {
        return capacities.isEmpty() ? Scheduler.uncapacitated(FEW_VEHICLES) : Scheduler.capacitatedByType(capacities);
    }

    Schedule asPublished() {
        return scheduler()
                .withTimeDistance(TimeDistance.MIDPOINT)
                .withRefinement(false)
                .schedule(shipments);
    }

    Schedule byDefault() {
        return scheduler().schedule(shipments);
    }

    /** Capacities sum to the number of shipments, so each is also the target of a soft mass. */
    int capacity(int vehicle, String type) {
        return capacities.get(vehicle).getOrDefault(type, 0);
    }

    int load(Schedule schedule, int vehicle, String type) {
        return Collections.frequency(
                schedule.servedBy(vehicle).stream()
                        .map(shipment -> shipments.get(shipment).type())
                        .toList(),
                type);
    }

    /** The largest miss of a soft mass, as a share of its target, or of one shipment where that is 0. */
    double massError(Schedule schedule) {
        double worst = 0;
        for (int vehicle = 0; vehicle < capacities.size(); vehicle++) {
            for (String type : types) {
                int target = capacity(vehicle, type);
                worst = Math.max(worst, Math.abs(schedule.softMass(vehicle, type) - target) / Math.max(1, target));
            }
        }
        return worst;
    }

    long exceededCapacities(Schedule schedule) {
        return IntStream.range(0, capacities.size())
                .mapToLong(vehicle -> types.stream()
                        .filter(type -> load(schedule, vehicle, type) > capacity(vehicle, type))
                        .count())
                .sum();
    }
}
