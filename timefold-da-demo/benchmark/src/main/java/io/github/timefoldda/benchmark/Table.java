package io.github.timefoldda.benchmark;

import java.io.PrintWriter;
import java.util.Locale;

/** Prints a Markdown table row by row. */
final class Table {

    private final PrintWriter out;

    Table(PrintWriter out, String title, String... headers) {
        this.out = out;
        out.println();
        out.println(title);
        out.println();
        row(headers);
        out.println("|---" + "|--:".repeat(headers.length - 1) + "|");
    }

    void row(String... cells) {
        out.println("| " + String.join(" | ", cells) + " |");
        out.flush();
    }

    /** A dash for what could not be measured. */
    static String number(double value, int decimals, String unit) {
        return Double.isFinite(value) ? String.format(Locale.ROOT, "%." + decimals + "f", value) + unit : "-";
    }
}
