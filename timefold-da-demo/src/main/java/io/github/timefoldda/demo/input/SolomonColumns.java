package io.github.timefoldda.demo.input;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** Where each of Solomon's seven columns stands, by the header above them. */
final class SolomonColumns {

    /** In the usual order. */
    private static final List<String> USUAL = List.of(
            "CUST\\w*+(?:[ .]*+(?:NO|NR|NUMBER|ID))?+|NO|NR|ID|NUMBER",
            "X[ _-]?COORD\\w*+|X",
            "Y[ _-]?COORD\\w*+|Y",
            "DEMAND|LOAD|WEIGHT",
            "READY(?:[\\s_-]*+TIME)?+|EARLIEST",
            "DUE(?:[\\s_-]*+(?:DATE|TIME))?+|LATEST",
            "SERVICE(?:[\\s_-]*+(?:TIME|DURATION))?+");

    static final int COUNT = USUAL.size();

    private static final Pattern LABEL = Pattern.compile(
            USUAL.stream().map(names -> "(" + names + ")\\b|").collect(Collectors.joining()) + "\\p{L}++");

    /** For each place in a row, the usual place of what stands there. */
    private final List<Integer> order;

    private SolomonColumns(List<Integer> order) {
        this.order = order;
    }

    static SolomonColumns usual() {
        return new SolomonColumns(IntStream.range(0, COUNT).boxed().toList());
    }

    static SolomonColumns of(Line header) {
        List<Integer> order = new ArrayList<>();
        List<String> unknown = new ArrayList<>();
        for (Matcher label = LABEL.matcher(header.upperCase()); label.find(); ) {
            int group = 1;
            while (group <= COUNT && label.group(group) == null) {
                group++;
            }
            if (group <= COUNT) {
                order.add(group - 1);
            } else {
                unknown.add(label.group());
            }
        }
        boolean whole = order.size() == COUNT && Set.copyOf(order).size() == COUNT;
        String usual = "number, x, y, demand, ready time, due date and service time";
        if (!whole && !order.equals(order.stream().sorted().distinct().toList())) {
            throw header.error("the header does not say where each column is. Maybe name them all: " + usual + ".");
        }
        if (!unknown.isEmpty()) {
            header.source()
                    .warn(
                            header.number(),
                            "in the header, " + Source.quoteAll(unknown) + " is not read."
                                    + (whole ? "" : " The columns are taken as " + usual + "."));
        }
        return whole ? new SolomonColumns(order) : usual();
    }

    Row inUsualOrder(Row row) {
        double[] values = new double[COUNT];
        for (int column = 0; column < COUNT; column++) {
            values[order.get(column)] = row.values()[column];
        }
        return new Row(row.source(), row.line(), values);
    }
}
