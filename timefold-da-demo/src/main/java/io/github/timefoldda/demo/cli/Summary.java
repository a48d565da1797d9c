package io.github.timefoldda.demo.cli;

import io.github.timefoldda.demo.instance.Instance;
import io.github.timefoldda.demo.output.Numbers;
import io.github.timefoldda.demo.run.Comparison;
import io.github.timefoldda.demo.run.Evaluation;
import io.github.timefoldda.demo.run.Run;
import io.github.timefoldda.demo.run.Verdict;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.stream.Collectors;

/** The results as text for a terminal. */
final class Summary {

    private static final int MOST_REASONS = 5;

    private Summary() {}

    static String heading(Comparison comparison) {
        Instance instance = comparison.instance();
        OptionalDouble bestKnown = comparison.bestKnownCost();
        return instance.name() + ": " + instance.customers().size() + " visits, fleet of "
                + instance.fleet().size() + ", rounding " + instance.roundingName()
                + (bestKnown.isPresent() ? ", best known " + cost(bestKnown.getAsDouble()) : "");
    }

    static List<String> lines(Comparison comparison, Duration budget) {
        List<List<String>> rows = new ArrayList<>();
        rows.add(List.of("", "", "time", "cost", "gap", "vehicles", "unassigned", "late", "feasible", "score"));
        for (Run run : comparison.runs()) {
            String arm = run.construction().toString();
            rows.add(row(comparison, arm, "constructed", run.constructionMillis(), run.constructed()));
            if (run.totalMillis() > run.constructionMillis()) {
                rows.add(row(comparison, "", "at the end", run.totalMillis(), run.best()));
            }
        }
        List<String> lines = new ArrayList<>(List.of(heading(comparison)));
        lines.addAll(table(rows, 2));
        comparison.runs().forEach(run -> lines.addAll(reasons(run)));
        lines.add(Verdict.of(comparison, budget));
        lines.add("");
        return lines;
    }

    /** Why the plug-in could not place the first few required visits that are still left out. */
    private static List<String> reasons(Run run) {
        if (run.daResult() == null || run.best().unassignedRequired() == 0) {
            return List.of();
        }
        Set<Integer> served = run.best().routes().stream().flatMap(List::stream).collect(Collectors.toSet());
        return run.daResult().unplaced().stream()
                .filter(left -> left.visit().isRequired()
                        && !served.contains(left.visit().getIndex()))
                .limit(MOST_REASONS)
                .map(left -> run.construction() + " leaves out visit " + left.visit() + ": "
                        + left.reason().name().toLowerCase(Locale.ROOT).replace('_', ' ') + ".")
                .toList();
    }

    private static List<String> row(Comparison comparison, String arm, String moment, double millis, Evaluation plan) {
        return List.of(
                arm,
                moment,
                String.format(Locale.ROOT, "%.2f s", millis / 1000),
                cost(plan.cost()),
                gap(comparison.gapPercent(plan)),
                Integer.toString(plan.vehicles()),
                Integer.toString(plan.unassigned()),
                Integer.toString(plan.late()),
                plan.feasible() ? "yes" : "NO",
                plan.score().toString());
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
