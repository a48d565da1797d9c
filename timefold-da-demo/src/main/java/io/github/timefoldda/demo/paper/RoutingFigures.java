package io.github.timefoldda.demo.paper;

import io.github.timefoldda.DaSettings;
import io.github.timefoldda.analysis.TransferPoint;
import java.util.List;
import java.util.function.ToDoubleFunction;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;

/** The paper's figures 3 and 4. The maps show one seed, and the curves the means of all. */
final class RoutingFigures {

    private static final double MAP_MARGIN = 1.05;

    private RoutingFigures() {}

    static String third(long seed) {
        Svg svg = new Svg("Figure 3. Cluster first, route second: 59 cities, 6 vehicles, as published");
        Tours tours = Tours.ignoringWindows(City.draw(seed, Windows.STANDARD), Tours.PUBLISHED);
        map(svg, "Length " + Table.number(tours.length(), 0), "Large dot: the depot.", tours);
        List<Double> excess = tours.routes().stream()
                .map(route -> Math.max(0, Tours.length(route) / Optimum.tourLength(route) - 1))
                .toList();
        Panel panel = svg.panel(
                "Each tour against its optimum",
                "Under each bar: the excess over Held-Karp.",
                Axis.categories(
                        "tours",
                        excess.stream().map(share -> Table.percent(share, 1)).toList()),
                Axis.upTo(
                        "length",
                        tours.routes().stream().mapToDouble(Tours::length).max().orElse(0)));
        for (int route = 0; route < excess.size(); route++) {
            panel.bar(
                    "bar series" + route,
                    route,
                    0.7,
                    Tours.length(tours.routes().get(route)));
        }
        return svg.document();
    }

    static String fourth(long seed, VelocitySweep sweep) {
        Svg svg = new Svg("Figure 4. Routing with windows, and what the velocity does to the published method");
        List<City> cities = City.draw(seed, Windows.STANDARD);
        timedMap(svg, "Velocity 0.1", Tours.withWindows(cities, Tours.PUBLISHED.withVelocity(0.1)));
        timedMap(svg, "Velocity 1", Tours.withWindows(cities, Tours.PUBLISHED));
        timedMap(svg, "Our default", Tours.withWindows(cities, DaSettings.defaults()));
        curve(svg, "Length", sweep, VelocitySweep.Step::length);
        curve(svg, "Late cities", sweep, VelocitySweep.Step::late);
        curve(svg, "Crossings", sweep, VelocitySweep.Step::crossings);
        return svg.document();
    }

    private static void timedMap(Svg svg, String name, Tours tours) {
        Panel panel = map(
                svg,
                name + ": length " + Table.number(tours.length(), 0) + ", " + tours.lateCount() + " late",
                "Bold rings: late. Dashed rings: transfer points.",
                tours);
        tours.late().forEach(city -> panel.dot("late", city.x(), city.y(), 6));
        for (TransferPoint point : tours.transferPoints()) {
            panel.dot("transfer", point.x(), point.y(), 9);
        }
    }

    private static Panel map(Svg svg, String heading, String key, Tours tours) {
        double reach = MAP_MARGIN * City.HALF_SIDE;
        Panel panel = svg.panel(heading, key, Axis.of("x", -reach, reach), Axis.of("y", -reach, reach));
        for (int route = 0; route < tours.routes().size(); route++) {
            List<City> cities = tours.routes().get(route);
            panel.line(
                    "route series" + route,
                    Stream.of(List.of(City.DEPOT), cities, List.of(City.DEPOT))
                            .flatMap(List::stream)
                            .flatMapToDouble(city -> DoubleStream.of(city.x(), city.y()))
                            .toArray());
            for (City city : cities) {
                panel.dot("series" + route, city.x(), city.y(), 3);
            }
        }
        panel.dot("depot", City.DEPOT.x(), City.DEPOT.y(), 6);
        return panel;
    }

    private static void curve(Svg svg, String name, VelocitySweep sweep, ToDoubleFunction<VelocitySweep.Step> measure) {
        double[] values = sweep.steps().stream().mapToDouble(measure).toArray();
        Panel panel = svg.panel(
                name,
                "Means over the seeds.",
                Axis.categories(
                        "velocity, in vehicle speeds",
                        sweep.steps().stream().map(VelocitySweep.Step::label).toList()),
                Axis.upTo("", DoubleStream.of(values).max().orElse(0)));
        for (int step = 0; step < values.length; step++) {
            int previous = Math.max(0, step - 1);
            panel.line("route series0", previous, values[previous], step, values[step]);
            panel.dot("series0", step, values[step], 3);
        }
    }
}
