package io.github.timefoldda.internal.geometry;

/** Finds nearest neighbours in three dimensions. Searches may run concurrently. */
public final class KdTree {

    private static final int LEAF_SIZE = 12;

    private final double[][] axes;
    /** The points, ordered so that the middle of each range splits it. */
    private final int[] order;

    private final byte[] splitAxis;

    /** Indexes the first {@code count} points. The arrays must not change while the tree is in use. */
    public KdTree(double[] x, double[] y, double[] z, int count) {
        this(x, y, z, firstNumbers(count));
    }

    /** Indexes the listed points, and takes over that list. */
    public KdTree(double[] x, double[] y, double[] z, int[] points) {
        axes = new double[][] {x, y, z};
        order = points;
        splitAxis = new byte[points.length];
        build(0, points.length);
    }

    private static int[] firstNumbers(int count) {
        int[] numbers = new int[count];
        for (int number = 0; number < count; number++) {
            numbers[number] = number;
        }
        return numbers;
    }

    /** Replaces the list's content with the nearest points, keyed by squared distance. */
    public void nearest(double x, double y, double z, Shortlist result) {
        result.clear();
        search(0, order.length, x, y, z, result);
    }

    private void search(int from, int to, double x, double y, double z, Shortlist result) {
        if (to - from <= LEAF_SIZE) {
            for (int index = from; index < to; index++) {
                offer(order[index], x, y, z, result);
            }
            return;
        }
        int middle = (from + to) >>> 1;
        int axis = splitAxis[middle];
        double offset = (axis == 0 ? x : axis == 1 ? y : z) - axes[axis][order[middle]];
        search(offset < 0 ? from : middle + 1, offset < 0 ? middle : to, x, y, z, result);
        if (offset * offset < result.bound()) {
            offer(order[middle], x, y, z, result);
            search(offset < 0 ? middle + 1 : from, offset < 0 ? to : middle, x, y, z, result);
        }
    }

    private void offer(int point, double x, double y, double z, Shortlist result) {
        double dx = axes[0][point] - x;
        double dy = axes[1][point] - y;
        double dz = axes[2][point] - z;
        result.offer(point, dx * dx + dy * dy + dz * dz);
    }

    private void build(int from, int to) {
        if (to - from <= LEAF_SIZE) {
            return;
        }
        int middle = (from + to) >>> 1;
        splitAxis[middle] = widestAxis(from, to);
        select(axes[splitAxis[middle]], from, to - 1, middle);
        build(from, middle);
        build(middle + 1, to);
    }

    private byte widestAxis(int from, int to) {
        byte widest = 0;
        double widestExtent = -1;
        for (byte axis = 0; axis < axes.length; axis++) {
            double low = Double.POSITIVE_INFINITY;
            double high = Double.NEGATIVE_INFINITY;
            for (int index = from; index < to; index++) {
                low = Math.min(low, axes[axis][order[index]]);
                high = Math.max(high, axes[axis][order[index]]);
            }
            if (high - low > widestExtent) {
                widestExtent = high - low;
                widest = axis;
            }
        }
        return widest;
    }

    /** Hoare's selection: puts the point of the given rank in its place. */
    private void select(double[] key, int first, int last, int rank) {
        while (first < last) {
            double pivot = key[order[rank]];
            int left = first;
            int right = last;
            while (left <= right) {
                while (key[order[left]] < pivot) {
                    left++;
                }
                while (key[order[right]] > pivot) {
                    right--;
                }
                if (left <= right) {
                    int swapped = order[left];
                    order[left++] = order[right];
                    order[right--] = swapped;
                }
            }
            first = right < rank ? left : first;
            last = rank < left ? right : last;
        }
    }
}
