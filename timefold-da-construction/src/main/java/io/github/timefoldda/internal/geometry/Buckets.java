package io.github.timefoldda.internal.geometry;

/** Turns a label per item into a list of items per label. */
public final class Buckets {

    private Buckets() {}

    /** Per label, the indices that have it, in ascending order. A negative label is in no group. */
    public static int[][] of(int[] labels, int labelCount) {
        int[] size = new int[labelCount];
        for (int label : labels) {
            if (label >= 0) {
                size[label]++;
            }
        }
        int[][] groups = new int[labelCount][];
        for (int label = 0; label < labelCount; label++) {
            groups[label] = new int[size[label]];
        }
        for (int index = labels.length - 1; index >= 0; index--) {
            if (labels[index] >= 0) {
                groups[labels[index]][--size[labels[index]]] = index;
            }
        }
        return groups;
    }
}
