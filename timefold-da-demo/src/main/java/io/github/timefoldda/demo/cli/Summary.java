package io.github.timefoldda.demo.cli;

import io.github.timefoldda.demo.domain.Rule;
import io.github.timefoldda.demo.domain.Vehicle;
import io.github.timefoldda.demo.instance.Instance;
import io.github.timefoldda.demo.instance.Rounding;
import io.github.timefoldda.demo.output.Numbers;
import io.github.timefoldda.demo.run.Comparison;
import io.github.timefoldda.demo.run.Evaluation;
import io.github.timefoldda.demo.run.Run;
import io.github.timefoldda.demo.run.Scorer;
import io.github.timefoldda.demo.run.Verdict;
import java.time.Duration;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.stream.Collectors;

/** The results as text for a terminal. */
final class Summary {

    private Summary() {}

    static String heading(Comparison comparison) {
        Instance instance = comparison.instance();
        OptionalDouble bestKnown = comparison.bestKnownCost();
        Rounding rounding = instance.distances().rounding();
        return instance.name() + ": " + count(instance.customers().size(), "visit") + ", "
                + (instance.fleetIsOpen()
                        ? "any number of vehicles"
                        : count(instance.fleet().size(), "vehicle"))
                + (rounding == null || instance.clock()
                        ? ""
                        : ", " + describe(rounding) + " (--rounding " + rounding + ")")
                + (bestKnown.isPresent() ? ", best known cost " + cost(bestKnown.getAsDouble(), instance) : "");
    }

    private static String count(int count, String noun) {
        return count + " " + noun + (count == 1 ? "" : "s");
    }

    private static String describe(Rounding rounding) {
        return switch (rounding) {
            case NEAREST -> "legs in whole numbers";
            case DIMACS -> "legs cut to one decimal";
            case EXACT -> "legs not rounded";
        };
    }

    static List<String> lines(Comparison comparison, Duration budget) {
        List<Map<String, String>> rows = new ArrayList<>();
        for (Run run : comparison.runs()) {
            rows.add(row(
                    comparison, run.construction().title(), "first plan", run.constructionMillis(), run.constructed()));
            if (run.totalMillis() > run.constructionMillis()) {
                rows.add(row(comparison, "", "final plan", run.totalMillis(), run.best()));
            }
        }
        List<List<String>> cells =
                new ArrayList<>(List.of(List.copyOf(rows.get(0).keySet())));
        rows.forEach(row -> cells.add(List.copyOf(row.values())));
        List<String> lines = new ArrayList<>(List.of(heading(comparison)));
        lines.addAll(table(cells, 2));
        comparison.runs().forEach(run -> lines.addAll(LeftOut.reasons(comparison.instance(), run)));
        comparison.runs().forEach(run -> lines.addAll(brokenRules(comparison.instance(), run)));
        if (!comparison.hasFeasiblePlan()) {
            lines.addAll(LeftOut.overbooking(comparison.instance()));
        }
        lines.add(Verdict.of(comparison, budget));
        lines.add("");
        return lines;
    }

    private static List<String> brokenRules(Instance instance, Run run) {
        if (run.best().score().hardScore() == 0) {
            return List.of();
        }
        String rules = Scorer.penalties(instance, run.best().routes()).stream()
                .filter(penalty -> penalty.rule().level() == Rule.Level.HARD && penalty.matches() > 0)
                .map(penalty ->
                        penalty.rule().title().toLowerCase(Locale.ROOT) + " (" + count(penalty.matches(), "case") + ")")
                .collect(Collectors.joining(", "));
        boolean given = instance.initialRoutes().stream().anyMatch(route -> !route.isEmpty());
        return List.of(run.construction().title() + " breaks: " + rules + "."
                + (given ? " It started from the routes in the file." : ""));
    }

    /** By the heads of the columns, in order. */
    private static Map<String, String> row(
            Comparison comparison, String method, String moment, double millis, Evaluation plan) {
        Instance instance = comparison.instance();
        Map<String, String> row = new LinkedHashMap<>();
        row.put("method", method);
        row.put("", moment);
        row.put("after", String.format(Locale.ROOT, "%.2f s", millis / 1000));
        row.put("cost", cost(plan.cost(), instance));
        if (comparison.bestKnownCost().isPresent()) {
            row.put("gap", gap(comparison.gapPercent(plan)));
        }
        if (instance.clock()) {
            double driving = instance.units()
                    .toFile(instance.newPlan(plan.routes(), instance.rules()).getVehicles().stream()
                            .mapToLong(Vehicle::getDistance)
                            .sum());
            row.put("driving", span(driving));
            row.put("distance", kilometres(instance, driving));
        }
        row.put("vehicles", Integer.toString(plan.vehicles()));
        row.put("left out", Integer.toString(plan.unassigned()));
        row.put("late", Integer.toString(plan.late()));
        row.put("feasible", plan.feasible() ? "yes" : "NO");
        return row;
    }

    static String span(double seconds) {
        long minutes = Math.round(seconds / 60);
        return (minutes < 60 ? "" : minutes / 60 + " h ") + minutes % 60 + " min";
    }

    static String kilometres(Instance instance, double driving) {
        Double kilometres = instance.measures().kilometres(driving);
        return kilometres == null ? "-" : Numbers.plain(kilometres, kilometres < 100 ? 1 : 0) + " km";
    }

    static String cost(double cost, Instance instance) {
        // A file with three decimals gets its cost whole.
        String number = instance.units().scale() == 1000 ? Numbers.plain(cost, 3) : cost(cost);
        return (number + " " + instance.measures().costUnit()).strip();
    }

    static String cost(double cost) {
        return Numbers.plain(cost, 2);
    }

    static String gap(OptionalDouble percent) {
        return percent.isPresent() ? String.format(Locale.ROOT, "%.2f%%", percent.getAsDouble()) : "-";
    }

    /** Aligns the first columns to the left and the others to the right. */
    static List<String> table(List<List<String>> rows, int leftColumns) {
        int[] widths = new int[rows.get(0).size()];
        for (List<String> row : rows) {
            for (int column = 0; column < widths.length; column++) {
                widths[column] = Math.max(widths[column], row.get(column).length());
            }
        }
        List<String> lines = new ArrayList<>();
        for (List<String> row : rows) {
            StringBuilder line = new StringBuilder();
            for (int column = 0; column < widths.length; column++) {
                String cell = row.get(column);
                String padding = " ".repeat(widths[column] - cell.length());
                line.append("  ").append(column < leftColumns ? cell + padding : padding + cell);
            }
            lines.add(line.toString());
        }
        return lines;
    }
}
