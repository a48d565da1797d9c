package io.github.timefoldda.internal.geometry;

import java.util.Arrays;

/** Orders points along a space-filling curve, so that points close in the order are close in the plane. */
public final class HilbertCurve {

    private static final int SIDE = 1 << 15;

    private HilbertCurve() {}

    /** Returns the indices of the first {@code count} points in curve order. Points in one cell keep their order. */
    public static int[] order(double[] x, double[] y, int count) {
        var xRange = Arrays.stream(x, 0, count).summaryStatistics();
        var yRange = Arrays.stream(y, 0, count).summaryStatistics();
        double extent = Math.max(xRange.getMax() - xRange.getMin(), yRange.getMax() - yRange.getMin());
        double scale = extent > 0 ? (SIDE - 1) / extent : 0;
        long[] keys = new long[count];
        for (int point = 0; point < count; point++) {
            int column = (int) ((x[point] - xRange.getMin()) * scale);
            int row = (int) ((y[point] - yRange.getMin()) * scale);
            keys[point] = position(column, row) << Integer.SIZE | point;
        }
        Arrays.sort(keys);
        int[] order = new int[count];
        Arrays.setAll(order, rank -> (int) keys[rank]);
        return order;
    }

    private static long position(int column, int row) {
        long position = 0;
        for (int half = SIDE / 2; half > 0; half /= 2) {
            boolean right = (column & half) != 0;
            boolean upper = (row & half) != 0;
            position = position * 4 + (right ? (upper ? 2 : 3) : (upper ? 1 : 0));
            if (!upper) {
                // The curve through a lower quadrant is mirrored in one of the diagonals.
                int mirroredColumn = right ? ~row : row;
                row = right ? ~column : column;
                column = mirroredColumn;
            }
        }
        return position;
    }
}
