package io.github.timefoldda.demo.paper;

import static io.github.timefoldda.demo.paper.Table.number;
import static io.github.timefoldda.demo.paper.Table.percent;

import io.github.timefoldda.DaSettings;
import io.github.timefoldda.scheduling.Schedule;
import java.util.List;
import java.util.function.LongFunction;
import java.util.function.ToDoubleFunction;

/** Each claim of the paper's section V beside our result. The verdicts are computed, like the figures. */
final class Claims {

    private static final double MASS_TOLERANCE = 0.01;
    /** A tour this close to the optimum is the optimum, added up in another order. */
    private static final double ROUNDING = 1e-9;

    private final int seedCount;
    private final Table table = new Table(
            "The claims",
            "Means over the seeds, unless a row says otherwise. The paper reports one instance of each shape.",
            "Experiment",
            "Measure",
            "The paper",
            "As published",
            "Our default",
            "The claim");

    private Claims(int seedCount) {
        this.seedCount = seedCount;
    }

    static Table check(int seedCount, VelocitySweep sweep) {
        Claims claims = new Claims(seedCount);
        claims.uncapacitated();
        claims.capacitated("100 shipments, capacities", 70, seed -> Depot.capacitated(seed, Windows.STANDARD));
        claims.capacitated("100 shipments, 3 types", 71, seed -> Depot.typed(seed, Windows.STANDARD));
        claims.tours();
        claims.windows();
        claims.velocity(sweep);
        return claims.table;
    }

    private void uncapacitated() {
        Seeds<Scheduled> runs = Seeds.run(seedCount, seed -> Scheduled.of(Depot.uncapacitated(seed, Windows.STANDARD)));
        ToDoubleFunction<Scheduled> optimum = run -> Optimum.served(run.depot.shipments(), Depot.FEW_VEHICLES);
        double best = runs.mean(optimum);
        double published = runs.mean(run -> run.published.servedPriority());
        double ours = runs.mean(run -> run.ours.servedPriority());
        double missed = runs.mean(run -> run.published.missed().size());
        table.row(
                "20 shipments, 3 vehicles",
                "missed (optimum " + number(missed + published - best, 2) + ")",
                "3",
                number(missed, 2),
                number(runs.mean(run -> run.ours.missed().size()), 2),
                verdict(missed <= 3));
        table.row(
                "",
                "served, of the optimum",
                "\"inevitable\"",
                percent(published / best, 1),
                percent(ours / best, 1),
                verdict(published >= best));
    }

    private void capacitated(String name, int claimed, LongFunction<Depot> instance) {
        Seeds<Scheduled> runs = Seeds.run(seedCount, seed -> Scheduled.of(instance.apply(seed)));
        double served = runs.mean(run -> run.published.servedPriority());
        table.row(
                name,
                "served",
                Integer.toString(claimed),
                number(served, 1),
                number(runs.mean(run -> run.ours.servedPriority()), 1),
                verdict(served >= claimed));
        double massError = runs.max(run -> run.depot.massError(run.published));
        table.row(
                "",
                "worst soft mass, off by",
                "in proportion",
                percent(massError, 2),
                percent(runs.max(run -> run.depot.massError(run.ours)), 2),
                verdict(massError <= MASS_TOLERANCE));
        double exceeded = seedCount * runs.mean(run -> (double) run.depot.exceededCapacities(run.published));
        table.row(
                "",
                "capacities exceeded, in all",
                "0",
                number(exceeded, 0),
                number(seedCount * runs.mean(run -> (double) run.depot.exceededCapacities(run.ours)), 0),
                verdict(exceeded == 0));
    }

    private void tours() {
        Seeds<Tours> published =
                Seeds.run(seedCount, seed -> Tours.ignoringWindows(City.draw(seed, Windows.STANDARD), Tours.PUBLISHED));
        Seeds<Double> excess = new Seeds<>(published.results().stream()
                .map(Tours::routes)
                .flatMap(List::stream)
                .filter(route -> route.size() <= Optimum.MOST_CITIES)
                .map(route -> Tours.length(route) / Optimum.tourLength(route) - 1)
                .toList());
        double optimal = excess.mean(share -> share < ROUNDING ? 1 : 0);
        table.row(
                "59 cities, 6 vehicles",
                "optimal, of " + excess.results().size() + " tours",
                "all",
                percent(optimal, 0),
                "",
                verdict(optimal == 1));
        table.row("", "excess over Held-Karp", "0%", percent(excess.mean(share -> Math.max(0, share)), 2), "", "");
        table.row("", "worst tour's excess", "0%", percent(excess.max(share -> Math.max(0, share)), 2), "", "");
    }

    private void windows() {
        Seeds<Tours> published = withWindows(Tours.PUBLISHED);
        Seeds<Tours> ours = withWindows(DaSettings.defaults());
        double late = published.mean(Tours::lateCount);
        table.row(
                "59 cities with windows",
                "late or left out",
                "11",
                number(late, 1),
                number(ours.mean(Tours::lateCount), 1),
                verdict(late <= 11));
        table.row("", "length", "", number(published.mean(Tours::length), 0), number(ours.mean(Tours::length), 0), "");
    }

    private Seeds<Tours> withWindows(DaSettings settings) {
        return Seeds.run(seedCount, seed -> Tours.withWindows(City.draw(seed, Windows.STANDARD), settings));
    }

    private void velocity(VelocitySweep sweep) {
        double crossings = sweep.at(0).crossings();
        table.row("Velocity 0", "crossings", "0", number(crossings, 1), "", verdict(crossings == 0));
        trends(sweep.at(0), sweep.at(1));
        trends(sweep.at(1), sweep.at(5));
    }

    private void trends(VelocitySweep.Step from, VelocitySweep.Step to) {
        trend("Velocity from " + from.label() + " to " + to.label(), "length", true, from.length(), to.length());
        trend("", "late", false, from.late(), to.late());
        trend("", "crossings", true, from.crossings(), to.crossings());
    }

    private void trend(String name, String measure, boolean rises, double from, double to) {
        int decimals = to < 100 ? 1 : 0;
        table.row(
                name,
                measure,
                rises ? "rising" : "falling",
                number(from, decimals) + " to " + number(to, decimals),
                "",
                verdict(rises ? to > from : to < from));
    }

    private static String verdict(boolean holds) {
        return holds ? "holds" : "does not hold";
    }

    private record Scheduled(Depot depot, Schedule published, Schedule ours) {

        static Scheduled of(Depot depot) {
            return new Scheduled(depot, depot.asPublished(), depot.byDefault());
        }
    }
}
