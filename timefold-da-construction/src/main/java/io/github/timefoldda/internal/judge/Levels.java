package io.github.timefoldda.internal.judge;

import java.util.Arrays;

/** A user's score as numbers, the hard levels first. Higher is better. */
public final class Levels implements Comparable<Levels> {

    private final double[] values;
    private final int hardCount;
    private final Object label;

    /** @param label the score itself, to show */
    public Levels(double[] values, int hardCount, Object label) {
        this.values = values;
        this.hardCount = hardCount;
        this.label = label;
    }

    @Override
    public int compareTo(Levels other) {
        return Arrays.compare(values, other.values);
    }

    public int compareHard(Levels other) {
        return Arrays.compare(values, 0, hardCount, other.values, 0, hardCount);
    }

    boolean isFeasible() {
        return Arrays.stream(values, 0, hardCount).allMatch(value -> value >= 0);
    }

    /** By how much each level has risen. */
    double[] gainOver(Levels before) {
        return gainOver(before, values.length);
    }

    double[] hardGainOver(Levels before) {
        return gainOver(before, hardCount);
    }

    private double[] gainOver(Levels before, int levelCount) {
        double[] gain = new double[levelCount];
        Arrays.setAll(gain, level -> values[level] - before.values[level]);
        return gain;
    }

    @Override
    public String toString() {
        return label.toString();
    }
}
