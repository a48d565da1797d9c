package io.github.timefoldda.internal.geometry;

/** A stable sort of numbers by their keys. A boxed sort is several times slower, above all in a new JVM. */
public final class Ordering {

    private Ordering() {}

    /** The indices of the keys, lowest key first. Equal keys keep their order. */
    public static int[] of(double[] keys) {
        int count = keys.length;
        int[] order = new int[count];
        for (int index = 0; index < count; index++) {
            order[index] = index;
        }
        int[] merged = new int[count];
        for (int width = 1; width < count; width *= 2) {
            for (int from = 0; from < count; from += 2 * width) {
                merge(keys, order, merged, from, Math.min(count, from + width), Math.min(count, from + 2 * width));
            }
            int[] spare = order;
            order = merged;
            merged = spare;
        }
        return order;
    }

    /** A sorted copy of the items, given a key at each one's index. */
    public static int[] sorted(int[] items, double[] keys) {
        int[] order = of(keys);
        for (int rank = 0; rank < order.length; rank++) {
            order[rank] = items[order[rank]];
        }
        return order;
    }

    private static void merge(double[] keys, int[] source, int[] target, int from, int middle, int to) {
        for (int at = from, left = from, right = middle; at < to; at++) {
            boolean takesRight = left == middle || (right < to && keys[source[right]] < keys[source[left]]);
            target[at] = takesRight ? source[right++] : source[left++];
        }
    }
}
