package io.github.timefoldda.demo.instance;

import org.jspecify.annotations.Nullable;

/** The length of each leg between nodes, in the file's unit. It is also the driving time. Any thread may ask. */
public sealed interface Distances permits MatrixDistances, MetricDistances {

    int nodeCount();

    /** Positive infinity if there is no road. */
    double between(int fromNode, int toNode);

    /** No finite leg is longer. */
    double longest();

    /** How many decimals the lengths need. */
    int decimals();

    boolean hasUnreachablePairs();

    /** Null if the lengths are given, or their metric rounds in its own way. */
    @Nullable
    Rounding rounding();

    @Nullable
    Coordinates coordinates();
}
