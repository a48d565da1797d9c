package io.github.timefoldda.demo.paper;

import io.github.timefoldda.scheduling.Schedule;
import io.github.timefoldda.scheduling.Shipment;
import java.util.Comparator;
import java.util.List;
import java.util.function.ToDoubleBiFunction;
import java.util.stream.IntStream;

/** The paper's figures 1 and 2, for the published method on one seed. */
final class SchedulingFigures {

    private final Svg svg;
    private final Depot depot;
    private final Schedule schedule;

    private SchedulingFigures(Svg svg, Depot depot) {
        this.svg = svg;
        this.depot = depot;
        schedule = depot.asPublished();
    }

    static String first(long seed) {
        Svg svg = new Svg("Figure 1. Scheduling without and with capacities, as published");
        new SchedulingFigures(svg, Depot.uncapacitated(seed, Windows.STANDARD)).windows();
        SchedulingFigures capacitated = new SchedulingFigures(svg, Depot.capacitated(seed, Windows.STANDARD));
        capacitated.windows();
        capacitated.masses();
        return svg.document();
    }

    static String second(long seed) {
        Svg svg = new Svg("Figure 2. Scheduling with three types of shipment, as published");
        SchedulingFigures typed = new SchedulingFigures(svg, Depot.typed(seed, Windows.STANDARD));
        typed.windows();
        typed.bars("Shipments served", (vehicle, type) -> typed.depot.load(typed.schedule, vehicle, type));
        typed.masses();
        return svg.document();
    }

    private void windows() {
        List<Shipment> shipments = depot.shipments();
        int count = shipments.size();
        Panel panel = svg.panel(
                schedule.vehicleCount() + " vehicles serve "
                        + (count - schedule.missed().size()) + " of " + count,
                "Upright: arrivals. Dotted: missed windows.",
                Axis.of("minutes", 0, Windows.DAY),
                Axis.of(depot.types().size() > 1 ? "shipments of types 1, 2 and 3" : "shipments", 0, count + 1));
        List<Integer> order = IntStream.range(0, count)
                .boxed()
                .sorted(Comparator.comparing(
                        shipments::get, Comparator.comparing(Shipment::type).thenComparingDouble(Shipment::opens)))
                .toList();
        for (int row = 1; row <= count; row++) {
            int index = order.get(row - 1);
            Shipment shipment = shipments.get(index);
            String style = schedule.missed().contains(index) ? "missed" : "window " + colour(shipment.type());
            panel.line(style, shipment.opens(), row, shipment.closes(), row);
        }
        for (int vehicle = 0; vehicle < schedule.vehicleCount(); vehicle++) {
            panel.line("arrival", schedule.arrivalTime(vehicle), 0, schedule.arrivalTime(vehicle), count + 1);
        }
    }

    private void masses() {
        bars("Soft masses", schedule::softMass);
    }

    private void bars(String heading, ToDoubleBiFunction<Integer, String> height) {
        List<String> types = depot.types();
        int largest = depot.capacities().stream()
                .flatMap(capacities -> capacities.values().stream())
                .reduce(0, Math::max);
        Panel panel = svg.panel(
                heading,
                "Outlines: capacities." + (types.size() > 1 ? " Types 1 to 3 from the left." : ""),
                Axis.categories(
                        "vehicle",
                        IntStream.rangeClosed(1, schedule.vehicleCount())
                                .mapToObj(Integer::toString)
                                .toList()),
                Axis.upTo("shipments", largest));
        double width = 0.75 / types.size();
        for (int vehicle = 0; vehicle < schedule.vehicleCount(); vehicle++) {
            for (String type : types) {
                double centre = vehicle + width * (types.indexOf(type) - (types.size() - 1) / 2.0);
                panel.bar("bar " + colour(type), centre, width, height.applyAsDouble(vehicle, type));
                panel.bar("capacity", centre, width, depot.capacity(vehicle, type));
            }
        }
    }

    private String colour(String type) {
        return "series" + depot.types().indexOf(type);
    }
}
