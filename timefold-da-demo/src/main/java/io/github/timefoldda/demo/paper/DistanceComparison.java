package io.github.timefoldda.demo.paper;

import static io.github.timefoldda.demo.paper.Table.number;

import io.github.timefoldda.DaSettings;
import io.github.timefoldda.DaSettings.WindowDistance;
import io.github.timefoldda.scheduling.Schedule;
import io.github.timefoldda.scheduling.TimeDistance;
import java.util.function.BiFunction;

/** The distance to a window's midpoint against the distance to the window itself, for each way to draw windows. */
final class DistanceComparison {

    private DistanceComparison() {}

    static Table scheduling(int seedCount) {
        Table table = new Table(
                "Midpoint or window: scheduling",
                "Shipments served, by the annealing alone and after the refinement.",
                "Problem",
                "Windows",
                "Midpoint",
                "Window",
                "Midpoint, refined",
                "Window, refined");
        addSchedules(table, "20 shipments, 3 vehicles", seedCount, Depot::uncapacitated);
        addSchedules(table, "100 shipments, capacities", seedCount, Depot::capacitated);
        return table;
    }

    private static void addSchedules(Table table, String name, int seedCount, BiFunction<Long, Windows, Depot> shape) {
        for (Windows windows : Windows.values()) {
            Seeds<Depot> depots = Seeds.run(seedCount, seed -> shape.apply(seed, windows));
            table.row(
                    windows == Windows.NARROW ? name : "",
                    windows.toString(),
                    served(depots, TimeDistance.MIDPOINT, false),
                    served(depots, TimeDistance.WINDOW, false),
                    served(depots, TimeDistance.MIDPOINT, true),
                    served(depots, TimeDistance.WINDOW, true));
        }
    }

    private static String served(Seeds<Depot> depots, TimeDistance distance, boolean refinement) {
        Seeds<Schedule> schedules = depots.map(depot -> depot.scheduler()
                .withTimeDistance(distance)
                .withRefinement(refinement)
                .schedule(depot.shipments()));
        return number(schedules.mean(Schedule::servedPriority), 2);
    }

    static Table routing(int seedCount) {
        Table table = new Table(
                "Midpoint or window: routing",
                "The published method on the 59 cities with windows.",
                "Windows",
                "Midpoint: length",
                "Window: length",
                "Midpoint: late",
                "Window: late");
        DaSettings settings = Tours.PUBLISHED;
        for (Windows windows : Windows.values()) {
            Seeds<Tours> midpoint = tours(seedCount, windows, settings.withWindowDistance(WindowDistance.MIDPOINT));
            Seeds<Tours> window = tours(seedCount, windows, settings.withWindowDistance(WindowDistance.WINDOW));
            table.row(
                    windows.toString(),
                    number(midpoint.mean(Tours::length), 0),
                    number(window.mean(Tours::length), 0),
                    number(midpoint.mean(Tours::lateCount), 1),
                    number(window.mean(Tours::lateCount), 1));
        }
        return table;
    }

    private static Seeds<Tours> tours(int seedCount, Windows windows, DaSettings settings) {
        return Seeds.run(seedCount, seed -> Tours.withWindows(City.draw(seed, windows), settings));
    }
}
