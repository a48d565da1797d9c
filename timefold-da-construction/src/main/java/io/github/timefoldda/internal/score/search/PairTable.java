package io.github.timefoldda.internal.score.search;

/** A number for each visit on each vehicle, 0 at first. In a large problem some share a cell, which only blurs a guess. */
final class PairTable {

    private static final int MAX_CELLS = 1 << 21;

    private final int vehicleCount;
    private final float[] cells;

    PairTable(int visitCount, int vehicleCount) {
        this.vehicleCount = vehicleCount;
        long wanted = Math.min(MAX_CELLS, Math.max(2, (long) visitCount * vehicleCount));
        cells = new float[2 * Integer.highestOneBit((int) wanted - 1)];
    }

    float get(int visit, int vehicle) {
        return cells[cell(visit, vehicle)];
    }

    void set(int visit, int vehicle, double value) {
        cells[cell(visit, vehicle)] = (float) value;
    }

    private int cell(int visit, int vehicle) {
        return (int) (((long) visit * vehicleCount + vehicle) & (cells.length - 1));
    }
}
