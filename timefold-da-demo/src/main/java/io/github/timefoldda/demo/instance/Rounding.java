package io.github.timefoldda.demo.instance;

import java.util.Locale;

/** How the length of each leg is rounded. */
public enum Rounding {
    /** To the nearest whole number, halves up. */
    NEAREST,
    /** Down to one decimal. */
    DIMACS,
    /** Not at all. */
    EXACT;

    public double apply(double length) {
        return switch (this) {
            case NEAREST -> Math.floor(length + 0.5);
            case DIMACS -> Math.floor(length * 10) / 10;
            case EXACT -> length;
        };
    }

    int decimals() {
        return switch (this) {
            case NEAREST -> 0;
            case DIMACS -> 1;
            case EXACT -> FixedPoint.MOST_DECIMALS;
        };
    }

    @Override
    public String toString() {
        return name().toLowerCase(Locale.ROOT);
    }
}
