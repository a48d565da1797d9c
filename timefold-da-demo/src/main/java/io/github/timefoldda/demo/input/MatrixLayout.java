package io.github.timefoldda.demo.input;

import io.github.timefoldda.demo.input.VrplibDocument.Section;
import java.util.Arrays;

/** TSPLIB's ways to list a matrix. A triangle by columns lists the same numbers as the other triangle by rows. */
enum MatrixLayout {
    FULL_MATRIX(true, true, true),
    LOWER_ROW(true, false, false),
    UPPER_COL(true, false, false),
    LOWER_DIAG_ROW(true, true, false),
    UPPER_DIAG_COL(true, true, false),
    UPPER_ROW(false, false, true),
    LOWER_COL(false, false, true),
    UPPER_DIAG_ROW(false, true, true),
    LOWER_DIAG_COL(false, true, true);

    private final boolean below;
    private final boolean diagonal;
    private final boolean above;

    MatrixLayout(boolean below, boolean diagonal, boolean above) {
        this.below = below;
        this.diagonal = diagonal;
        this.above = above;
    }

    double[][] read(Section section, Numbering nodes) {
        int size = nodes.count();
        long triangle = (long) size * (size - 1) / 2;
        long expected = (below ? triangle : 0) + (diagonal ? size : 0) + (above ? triangle : 0);
        long found = section.rows().stream().mapToLong(Row::size).sum();
        if (found != expected) {
            throw section.errorAtEnd(section.name() + " has " + found + " numbers, but " + this + " for " + size
                    + " nodes needs " + expected + ". Maybe the file is cut short, or EDGE_WEIGHT_FORMAT is wrong.");
        }
        double[][] matrix = new double[size][];
        // Rows that are whole serve as they are, which halves the memory.
        boolean whole = this == FULL_MATRIX && section.rows().stream().allMatch(row -> row.size() == size);
        Arrays.setAll(matrix, from -> whole ? section.rows().get(from).values() : new double[size]);
        long cell = 0;
        for (Row row : section.rows()) {
            for (int column = 0; column < row.size(); column++, cell++) {
                while (!lists(cell / size, cell % size)) {
                    cell++;
                }
                put(matrix, (int) (cell / size), (int) (cell % size), row, column, nodes);
            }
        }
        return matrix;
    }

    private boolean lists(long from, long to) {
        return from == to ? diagonal : from > to ? below : above;
    }

    private void put(double[][] matrix, int from, int to, Row row, int column, Numbering nodes) {
        double length = row.values()[column];
        if (length < 0 && from != to) {
            throw row.error("the distance from " + nodes.label(from) + " to " + nodes.label(to) + " is "
                    + Source.show(length) + ", but cannot be negative. Maybe write INF for a missing road.");
        }
        matrix[from][to] = length;
        if (this != FULL_MATRIX) {
            matrix[to][from] = length;
        }
    }
}
