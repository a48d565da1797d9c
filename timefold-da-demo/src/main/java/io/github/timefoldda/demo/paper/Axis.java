package io.github.timefoldda.demo.paper;

import io.github.timefoldda.demo.output.Numbers;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;

/** A linear scale with its labels. */
record Axis(String name, double from, double to, List<Tick> ticks) {

    private static final int MOST_STEPS = 8;

    record Tick(double value, String label) {}

    /** With ticks at round whole numbers. */
    static Axis of(String name, double from, double to) {
        double step = 1;
        for (int widening = 0; (to - from) / step > MOST_STEPS; widening++) {
            step *= widening % 3 == 1 ? 2.5 : 2;
        }
        List<Tick> ticks = new ArrayList<>();
        for (double value = Math.ceil(from / step) * step; value <= to; value += step) {
            ticks.add(new Tick(value, Numbers.plain(value, 0)));
        }
        return new Axis(name, from, to, ticks);
    }

    /** From 0 to a little above the largest value. */
    static Axis upTo(String name, double largest) {
        return of(name, 0, Math.max(1, 1.08 * largest));
    }

    /** With label k at value k. */
    static Axis categories(String name, List<String> labels) {
        return new Axis(
                name,
                -0.5,
                labels.size() - 0.5,
                IntStream.range(0, labels.size())
                        .mapToObj(index -> new Tick(index, labels.get(index)))
                        .toList());
    }

    double share(double value) {
        return (value - from) / (to - from);
    }
}
