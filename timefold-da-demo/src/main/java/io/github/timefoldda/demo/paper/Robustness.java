package io.github.timefoldda.demo.paper;

import static io.github.timefoldda.demo.paper.Table.percent;

import io.github.timefoldda.DaSettings;
import io.github.timefoldda.scheduling.Schedule;
import io.github.timefoldda.scheduling.Shipment;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.SplittableRandom;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.stream.IntStream;

/** How much a result changes when its input is disturbed. */
final class Robustness {

    private static final List<Disturbance> DISTURBANCES = List.of(
            new Disturbance("input shuffled", true, 0, 0),
            new Disturbance("places, 1%", false, 0.01, 0),
            new Disturbance("places, 5%", false, 0.05, 0),
            new Disturbance("windows, 1%", false, 0, 0.01),
            new Disturbance("windows, 5%", false, 0, 0.05));

    private final int seedCount;
    private final Table table =
            new Table("Robustness", """
            Each place moves along each axis by up to the given share of the map's side, or each window by up to that
            share of the day. The result is the length of the tours, or the number of shipments served; its change is
            the mean absolute one. Pairs are two cities or shipments that shared a vehicle before.""", "Method", "Disturbance", "Result changes by", "Pairs still together");

    private Robustness(int seedCount) {
        this.seedCount = seedCount;
    }

    static Table measure(int seedCount) {
        Robustness robustness = new Robustness(seedCount);
        robustness.routing("59 cities with windows, as published", Tours.PUBLISHED);
        robustness.routing("59 cities with windows, our default", DaSettings.defaults());
        robustness.scheduling("100 shipments, as published", Depot::asPublished);
        robustness.scheduling("100 shipments, our default", Depot::byDefault);
        return robustness.table;
    }

    private void routing(String name, DaSettings settings) {
        addRows(name, DISTURBANCES, (seed, disturbance) -> {
            Tours tours = Tours.withWindows(disturbance.apply(City.draw(seed, Windows.STANDARD), seed), settings);
            return new Outcome(
                    tours.length(),
                    tours.routes().stream()
                            .map(route -> route.stream().map(City::number).toList())
                            .toList());
        });
    }

    private void scheduling(String name, Function<Depot, Schedule> method) {
        addRows(name, DISTURBANCES.stream().filter(each -> each.space == 0).toList(), (seed, disturbance) -> {
            Depot depot = Depot.capacitated(seed, Windows.STANDARD);
            List<City> numbered = disturbance.apply(atOnePlace(depot.shipments()), seed);
            Schedule schedule =
                    method.apply(depot.with(numbered.stream().map(City::window).toList()));
            return new Outcome(
                    schedule.servedPriority(),
                    IntStream.range(0, schedule.vehicleCount())
                            .mapToObj(vehicle -> schedule.servedBy(vehicle).stream()
                                    .map(index -> numbered.get(index).number())
                                    .toList())
                            .toList());
        });
    }

    private static List<City> atOnePlace(List<Shipment> shipments) {
        return IntStream.range(0, shipments.size())
                .mapToObj(number -> new City(number, 0, 0, shipments.get(number)))
                .toList();
    }

    private void addRows(String name, List<Disturbance> disturbances, BiFunction<Long, Disturbance, Outcome> solve) {
        List<Outcome> undisturbed = Seeds.run(seedCount, seed -> solve.apply(seed, Disturbance.NONE))
                .results();
        for (Disturbance disturbance : disturbances) {
            Seeds<Change> changes = Seeds.run(
                    seedCount, seed -> undisturbed.get((int) seed - 1).changeTo(solve.apply(seed, disturbance)));
            table.row(
                    disturbance.shuffles ? name : "",
                    disturbance.name,
                    percent(changes.mean(Change::result), 1),
                    percent(changes.mean(Change::pairsKept), 0));
        }
    }

    record Change(double result, double pairsKept) {}

    /** A result, and the numbers that each vehicle serves. */
    record Outcome(double result, List<List<Integer>> groups) {

        Change changeTo(Outcome other) {
            Map<Integer, Integer> groupOf = new HashMap<>();
            for (int group = 0; group < other.groups.size(); group++) {
                for (int member : other.groups.get(group)) {
                    groupOf.put(member, group);
                }
            }
            int pairs = 0;
            int kept = 0;
            for (List<Integer> group : groups) {
                for (int first = 0; first < group.size(); first++) {
                    Integer now = groupOf.get(group.get(first));
                    for (int second = 0; second < first; second++) {
                        pairs++;
                        kept += now != null && now.equals(groupOf.get(group.get(second))) ? 1 : 0;
                    }
                }
            }
            return new Change(Math.abs(other.result / result - 1), (double) kept / pairs);
        }
    }

    private record Disturbance(String name, boolean shuffles, double space, double time) {

        static final Disturbance NONE = new Disturbance("none", false, 0, 0);

        List<City> apply(List<City> cities, long seed) {
            // The negative seed keeps the noise apart from the numbers that drew the instance.
            SplittableRandom random = new SplittableRandom(-seed);
            List<City> disturbed = new ArrayList<>();
            for (City city : cities) {
                disturbed.add(new City(
                        city.number(),
                        city.x() + City.within(space * 2 * City.HALF_SIDE, random),
                        city.y() + City.within(space * 2 * City.HALF_SIDE, random),
                        Windows.shifted(city.window(), City.within(time * Windows.DAY, random))));
            }
            if (shuffles) {
                Collections.shuffle(disturbed, new Random(seed));
            }
            return disturbed;
        }
    }
}
