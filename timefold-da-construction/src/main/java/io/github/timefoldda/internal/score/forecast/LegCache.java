package io.github.timefoldda.internal.score.forecast;

import org.jspecify.annotations.Nullable;

/**
 * Remembers a number for some of the legs between a visit and other places: for all of them up to about 1,400 places. An insertion
 * reads all legs of one visit, so those lie side by side. A float is exact enough for advice.
 */
final class LegCache {

    /** The user's travel, in either direction. */
    interface Source {
        double between(int visit, int other);
    }

    /** 8 MB, and as much for the owners. */
    private static final int MAX_CELLS = 1 << 21;

    private final Source source;
    private final int placeCount;

    /** 0.0 stands for a leg that was not asked for yet, and -0.0 for a free one. */
    private final float[] values;

    /** The visit whose leg each cell holds. Null if every leg has a cell of its own. */
    private final int @Nullable [] owners;

    LegCache(int placeCount, Source source) {
        this.source = source;
        this.placeCount = placeCount;
        long legCount = (long) placeCount * placeCount;
        long wanted = Math.max(placeCount + 1L, Math.min(MAX_CELLS, legCount));
        values = new float[2 * Integer.highestOneBit((int) wanted - 1)];
        owners = legCount <= values.length ? null : new int[values.length];
    }

    double get(int visit, int other) {
        int cell = (visit * placeCount + other) & (values.length - 1);
        float value = values[cell];
        return Float.floatToRawIntBits(value) != 0 && (owners == null || owners[cell] == visit)
                ? value
                : fetch(visit, other, cell);
    }

    private double fetch(int visit, int other, int cell) {
        float value = (float) source.between(visit, other);
        values[cell] = value == 0 ? -0f : value;
        if (owners != null) {
            owners[cell] = visit;
        }
        return value;
    }
}
