package io.github.timefoldda.demo.instance;

import org.jspecify.annotations.Nullable;

/**
 * A visit to make, in the file's units. Bounds are inclusive.
 *
 * @param demand one amount per capacity dimension
 * @param opens the first moment at which service may start
 * @param closes the last moment at which service may start, or positive infinity
 * @param prize what it costs to leave the visit out, or null if it is required
 */
@SuppressWarnings("ArrayRecordComponent") // A carrier that is never compared.
public record Customer(
        String name,
        int node,
        double[] demand,
        double opens,
        double closes,
        double serviceTime,
        @Nullable Double prize) {}
