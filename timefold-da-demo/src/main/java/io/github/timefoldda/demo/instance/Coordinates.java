package io.github.timefoldda.demo.instance;

/** Where the nodes are. On the globe, x is the longitude and y the latitude, in degrees. */
@SuppressWarnings("ArrayRecordComponent") // A carrier that is never compared.
public record Coordinates(double[] x, double[] y, Kind kind) {

    /** What the numbers mean. */
    public enum Kind {
        PLANE,
        GLOBE,
        /** Good for a drawing, but no guide to the distances. */
        SKETCH
    }
}
