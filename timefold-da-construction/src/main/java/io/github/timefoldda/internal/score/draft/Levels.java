package io.github.timefoldda.internal.score.draft;

import java.util.Arrays;

/** A user's score as numbers, the hard levels first. Higher is better. */
public final class Levels {

    /** Decimal scores are not exact as doubles, so sums that differ by less than this share of their size are equal. */
    private static final double ROUNDING = 1e-12;

    /** Below any real score, and far enough from infinity for sums and differences. */
    private static final double INVALID = -1e100;

    private final double[] values;
    private final int hardCount;
    private final Object label;

    /** The label is the score itself, to show. */
    public Levels(double[] values, int hardCount, Object label) {
        this.values = values;
        this.hardCount = hardCount;
        this.label = label;
    }

    /** The score of a plan that Timefold marks as invalid, in the shape of another. It is below any other on every level. */
    public static Levels invalid(Levels shape) {
        double[] values = new double[shape.count()];
        Arrays.fill(values, INVALID);
        return new Levels(values, shape.hardCount, "invalid");
    }

    public boolean isValid() {
        return values[0] != INVALID;
    }

    public int count() {
        return values.length;
    }

    public int hardCount() {
        return hardCount;
    }

    public double get(int level) {
        return values[level];
    }

    public boolean isBetterThan(Levels other) {
        return compare(other, values.length) > 0;
    }

    public int compareHard(Levels other) {
        return compare(other, hardCount);
    }

    /** Compares the first levels alone. */
    public int compare(Levels other, int levelCount) {
        for (int level = 0; level < levelCount; level++) {
            if (values[level] != other.values[level]) {
                return values[level] > other.values[level] ? 1 : -1;
            }
        }
        return Boolean.compare(isValid(), other.isValid());
    }

    /** Whether this score is below the other on the first levels, by more than rounding. */
    public boolean isBelow(Levels other, int levelCount) {
        for (int level = 0; level < levelCount; level++) {
            double difference = values[level] - other.values[level];
            if (Math.abs(difference) > ROUNDING * (Math.abs(values[level]) + Math.abs(other.values[level]))) {
                return difference < 0;
            }
        }
        return !isValid();
    }

    /** This score with a gain on its first levels, or with a factor of -1 without it. Only for comparing. */
    public Levels plus(double factor, double[] gain) {
        double[] sum = values.clone();
        for (int level = 0; level < gain.length; level++) {
            sum[level] += factor * gain[level];
        }
        return new Levels(sum, hardCount, label);
    }

    public boolean isFeasible() {
        return hasNoPenaltyAbove(hardCount);
    }

    public boolean hasNoPenaltyAbove(int level) {
        for (int above = 0; above < level; above++) {
            if (values[above] < 0) {
                return false;
            }
        }
        return isValid();
    }

    /** By how much each level has risen. */
    public double[] gainOver(Levels before) {
        double[] gain = new double[values.length];
        Arrays.setAll(gain, level -> values[level] - before.values[level]);
        return gain;
    }

    @Override
    public String toString() {
        return label.toString();
    }
}
