package io.github.timefoldda.internal.routing.polish;

import io.github.timefoldda.internal.routing.route.Routes;

/** The visits that one step has to place, and the gaps that removing them left. */
final class Pool {

    private final int[] visits;
    private final double[] keys;
    /** Per visit of the region. */
    private final boolean[] isMember;

    private final boolean[] follows;
    private int size;
    private final int[] gaps;
    private int gapCount;

    Pool(int visitCount) {
        visits = new int[visitCount];
        keys = new double[visitCount];
        isMember = new boolean[visitCount];
        follows = new boolean[visitCount];
        gaps = new int[visitCount + 1];
    }

    void clear() {
        for (; size > 0; size--) {
            isMember[visits[size - 1]] = false;
        }
        gapCount = 0;
    }

    void add(int visit) {
        add(visit, false);
    }

    /** Adds a visit that may share its address with the one added before it, and then stays behind that one. */
    void add(int visit, boolean followsTheLast) {
        visits[size++] = visit;
        isMember[visit] = true;
        follows[visit] = followsTheLast;
    }

    boolean follows(int rank) {
        return follows[visits[rank]];
    }

    /** Notes the node after which visits were removed. */
    void addGap(int node) {
        gaps[gapCount++] = node;
    }

    /** Forgets the gaps whose node has been removed since. */
    void dropGapsOff(Routes routes) {
        int count = 0;
        for (int rank = 0; rank < gapCount; rank++) {
            if (routes.isPlaced(gaps[rank])) {
                gaps[count++] = gaps[rank];
            }
        }
        gapCount = count;
    }

    int size() {
        return size;
    }

    int visit(int rank) {
        return visits[rank];
    }

    boolean contains(int visit) {
        return isMember[visit];
    }

    boolean hasGap(int node) {
        for (int rank = 0; rank < gapCount(); rank++) {
            if (gap(rank) == node) {
                return true;
            }
        }
        return false;
    }

    int gapCount() {
        return gapCount;
    }

    int gap(int rank) {
        return gaps[rank];
    }

    void setKey(int rank, double key) {
        keys[rank] = rank > 0 && follows(rank) ? keys[rank - 1] : key;
    }

    /** Sorts by ascending key. Pools are small, so this inserts. */
    void sort() {
        for (int unsorted = 1; unsorted < size; unsorted++) {
            int visit = visits[unsorted];
            double key = keys[unsorted];
            int rank = unsorted;
            for (; rank > 0 && keys[rank - 1] > key; rank--) {
                visits[rank] = visits[rank - 1];
                keys[rank] = keys[rank - 1];
            }
            visits[rank] = visit;
            keys[rank] = key;
        }
    }
}
