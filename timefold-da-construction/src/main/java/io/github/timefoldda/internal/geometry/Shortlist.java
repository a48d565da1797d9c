package io.github.timefoldda.internal.geometry;

import java.util.Arrays;

/** Keeps the few items with the smallest keys, in order. Among equal keys the first one offered wins. */
public final class Shortlist {

    private final int[] items;
    private final double[] keys;
    private int size;

    /** Makes a list that holds at least one item. */
    public Shortlist(int capacity) {
        items = new int[Math.max(1, capacity)];
        keys = new double[items.length];
    }

    public void clear() {
        size = 0;
    }

    /** The key that an item must stay below to get in. */
    public double bound() {
        return size < items.length ? Double.POSITIVE_INFINITY : keys[size - 1];
    }

    public void offer(int item, double key) {
        if (!(key < bound())) {
            return;
        }
        int rank = size < items.length ? size++ : size - 1;
        for (; rank > 0 && keys[rank - 1] > key; rank--) {
            keys[rank] = keys[rank - 1];
            items[rank] = items[rank - 1];
        }
        keys[rank] = key;
        items[rank] = item;
    }

    public int size() {
        return size;
    }

    public int item(int rank) {
        return items[rank];
    }

    public double key(int rank) {
        return keys[rank];
    }

    public int[] toArray() {
        return Arrays.copyOf(items, size);
    }
}
