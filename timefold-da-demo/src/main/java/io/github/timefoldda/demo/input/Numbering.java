package io.github.timefoldda.demo.input;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** The numbers that a file gives its nodes or vehicles: from 1, from 0, or any in the order of their rows. */
final class Numbering {

    private final String owner;
    private final int count;
    private final int first;
    private final List<Long> listed = new ArrayList<>();
    private final Map<Long, Integer> positions = new HashMap<>();

    /**
     * Counts up.
     *
     * @param owner "node" or "vehicle"
     */
    Numbering(String owner, int count, int first) {
        this.owner = owner;
        this.count = count;
        this.first = first;
    }

    /** By the first column of a section with a row for each. Where that has a fault, reading the section names it. */
    static Numbering of(String owner, int count, List<Row> rows, boolean allowsGaps) {
        double least = rows.stream().mapToDouble(row -> row.values()[0]).min().orElse(1);
        double most = rows.stream().mapToDouble(row -> row.values()[0]).max().orElse(1);
        Numbering numbering = new Numbering(owner, count, least == 0 ? 0 : 1);
        if (allowsGaps && rows.size() == count && most >= numbering.first + count) {
            for (Row row : rows) {
                long number = row.id(0, "the " + owner + " number");
                numbering.positions.putIfAbsent(number, numbering.listed.size());
                numbering.listed.add(number);
            }
        }
        return numbering;
    }

    String owner() {
        return owner;
    }

    int count() {
        return count;
    }

    boolean countsFromOne() {
        return first == 1 && listed.isEmpty();
    }

    long numberAt(int position) {
        return listed.isEmpty() ? (long) first + position : listed.get(position);
    }

    /** As in "node 7". */
    String label(int position) {
        return owner + " " + numberAt(position);
    }

    boolean hasZero() {
        return listed.isEmpty() ? first == 0 : positions.containsKey(0L);
    }

    /** The position, from 0, of the one that a cell names. */
    int position(Row row, int column, String what) {
        if (listed.isEmpty()) {
            return row.whole(column, what, first, first + count - 1) - first;
        }
        Integer position = positions.get(row.id(column, what));
        if (position == null) {
            throw row.error(
                    what + " is " + Source.show(row.values()[column]) + ", but there is no such " + owner + ".");
        }
        return position;
    }
}
