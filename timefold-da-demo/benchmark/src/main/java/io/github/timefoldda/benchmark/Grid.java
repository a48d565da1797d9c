package io.github.timefoldda.benchmark;

import java.io.PrintWriter;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** A table that is filled cell by cell, and printed when it is complete. Rows and columns keep their first order. */
final class Grid {

    private final Set<String> columns = new LinkedHashSet<>();
    private final Map<String, Map<String, String>> rows = new LinkedHashMap<>();

    void put(String row, String column, String cell) {
        columns.add(column);
        rows.computeIfAbsent(row, name -> new LinkedHashMap<>()).put(column, cell);
    }

    void print(PrintWriter out, String title, String corner) {
        if (rows.isEmpty()) {
            return;
        }
        List<String> headers = new ArrayList<>(List.of(corner));
        headers.addAll(columns);
        Table table = new Table(out, title, headers.toArray(String[]::new));
        rows.forEach((name, cells) -> {
            List<String> row = new ArrayList<>(List.of(name));
            columns.forEach(column -> row.add(cells.getOrDefault(column, "-")));
            table.row(row.toArray(String[]::new));
        });
    }
}
