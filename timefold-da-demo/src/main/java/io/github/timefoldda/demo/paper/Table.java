package io.github.timefoldda.demo.paper;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** A section of the results, as Markdown that also reads well on a terminal. */
final class Table {

    private final String heading;
    private final String caption;
    private final List<List<String>> rows = new ArrayList<>();

    Table(String heading, String caption, String... columns) {
        this.heading = heading;
        this.caption = caption;
        row(columns);
    }

    static String number(double value, int decimals) {
        return String.format(Locale.ROOT, "%." + decimals + "f", value);
    }

    static String percent(double share, int decimals) {
        return number(100 * share, decimals) + "%";
    }

    void row(String... cells) {
        rows.add(List.of(cells));
    }

    String markdown() {
        int[] widths = IntStream.range(0, rows.get(0).size())
                .map(column -> rows.stream()
                        .mapToInt(row -> row.get(column).length())
                        .max()
                        .orElseThrow())
                .toArray();
        List<String> lines = new ArrayList<>();
        for (List<String> row : rows) {
            lines.add(IntStream.range(0, widths.length)
                    .mapToObj(column -> row.get(column)
                            + " ".repeat(widths[column] - row.get(column).length()))
                    .collect(Collectors.joining(" | ", "| ", " |")));
        }
        lines.add(1, lines.get(0).replaceAll("[^|]", "-"));
        return "## " + heading + "\n\n" + caption + "\n\n" + String.join("\n", lines) + "\n";
    }
}
