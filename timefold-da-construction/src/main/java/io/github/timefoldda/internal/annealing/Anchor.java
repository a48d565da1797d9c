package io.github.timefoldda.internal.annealing;

/** Where an end of an elastic net is tied, in the space of its {@link Points}. Any axis may be {@link #FREE}. */
public record Anchor(double x, double y, double time) {

    /** Along this axis the end is not tied. */
    public static final double FREE = Double.NaN;

    /** The loose end of an open route. */
    public static final Anchor NONE = new Anchor(FREE, FREE, FREE);

    /** A depot that may be reached at any time. */
    public static Anchor at(double x, double y) {
        return new Anchor(x, y, FREE);
    }
}
