package io.github.timefoldda.demo.domain;

/** Travel between nodes. A leg takes as long as it is long. Any thread may ask. */
@FunctionalInterface
public interface Roads {

    long UNREACHABLE = -1;

    /** The length of a leg, or {@link #UNREACHABLE}. */
    long length(Location from, Location to);
}
