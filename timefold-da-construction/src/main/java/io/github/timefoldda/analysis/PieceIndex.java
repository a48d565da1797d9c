package io.github.timefoldda.analysis;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.Consumer;
import java.util.stream.IntStream;

/**
 * Finds the pairs of pieces that may come close. Space and time are halved into cells for as long as that saves
 * comparisons. A piece is listed in every cell that it comes within half the reach of, so two pieces within reach of
 * each other share the cell that holds the point halfway between them.
 */
final class PieceIndex {

    private static final int AXES = 3;
    /** Comparing all pairs of this many pieces is cheaper than another cut. */
    private static final int SMALL_CELL = 32;
    /** A cut must bring the pairs down to this share. Around a depot, where all legs meet, none does. */
    private static final double WORTHWHILE = 0.9;
    /** A cut goes through the median of this many pieces. */
    private static final int SAMPLE_SIZE = 63;
    /** Widens each piece by this share of its coordinates, so that rounding loses none at the border of a cell. */
    private static final double ROUNDING = 1e-12;

    private final List<Piece> pieces;
    private final double[] margin;
    private final List<List<int[]>> cellsOfPiece = new ArrayList<>();
    private final int[] lastPartner;

    /** An infinite reach in time compares pieces at any time. */
    PieceIndex(List<Piece> pieces, double reachInSpace, double reachInTime) {
        this.pieces = pieces;
        margin = new double[] {reachInSpace / 2, reachInSpace / 2, reachInTime / 2};
        pieces.forEach(piece -> cellsOfPiece.add(new ArrayList<>(2)));
        lastPartner = new int[pieces.size()];
        Arrays.fill(lastPartner, -1);
        divide(Cell.everywhere(IntStream.range(0, pieces.size()).toArray()));
    }

    /**
     * Shows once each later piece that may be within reach, except those at the same depot. Call it once per piece.
     */
    void forEachLaterNeighbour(int index, Consumer<Piece> action) {
        int depot = pieces.get(index).depot();
        for (int[] members : cellsOfPiece.get(index)) {
            for (int rank = members.length - 1; members[rank] > index; rank--) {
                int other = members[rank];
                if (lastPartner[other] != index) {
                    lastPartner[other] = index;
                    if (depot == Piece.UNDER_WAY || depot != pieces.get(other).depot()) {
                        action.accept(pieces.get(other));
                    }
                }
            }
        }
    }

    private void divide(Cell cell) {
        List<Cell> best = List.of();
        double fewestPairs = WORTHWHILE * cell.pairs();
        for (int axis = 0; axis < AXES && cell.members.length > SMALL_CELL; axis++) {
            if (Double.isFinite(margin[axis])) {
                double cut = median(cell, axis);
                Cell below = part(cell, axis, cell.low[axis], cut);
                Cell above = part(cell, axis, cut, cell.high[axis]);
                if (below.pairs() + above.pairs() < fewestPairs) {
                    fewestPairs = below.pairs() + above.pairs();
                    best = List.of(below, above);
                }
            }
        }
        if (best.isEmpty()) {
            for (int member : cell.members) {
                cellsOfPiece.get(member).add(cell.members);
            }
        }
        best.forEach(this::divide);
    }

    private double median(Cell cell, int axis) {
        double[] middles = new double[SAMPLE_SIZE];
        for (int sample = 0; sample < SAMPLE_SIZE; sample++) {
            Piece piece = pieces.get(cell.members[(int) ((long) sample * cell.members.length / SAMPLE_SIZE)]);
            middles[sample] = piece.origin(axis) + piece.extent(axis) * middleInside(piece, cell.low, cell.high);
        }
        Arrays.sort(middles);
        return Math.max(cell.low[axis], Math.min(cell.high[axis], middles[SAMPLE_SIZE / 2]));
    }

    private Cell part(Cell cell, int axis, double from, double to) {
        double[] low = cell.low.clone();
        double[] high = cell.high.clone();
        low[axis] = from;
        high[axis] = to;
        int[] members = Arrays.stream(cell.members)
                .filter(member -> middleInside(pieces.get(member), low, high) >= 0)
                .toArray();
        return new Cell(low, high, members);
    }

    /** The share of the piece at the middle of its stretch near the box, or -1 if it has none. */
    private double middleInside(Piece piece, double[] low, double[] high) {
        double enter = 0;
        double leave = 1;
        for (int axis = 0; axis < AXES; axis++) {
            double extent = piece.extent(axis);
            double widening = margin[axis] + ROUNDING * (Math.abs(piece.origin(axis)) + Math.abs(extent));
            double toLow = low[axis] - widening - piece.origin(axis);
            double toHigh = high[axis] + widening - piece.origin(axis);
            if (extent != 0) {
                enter = Math.max(enter, (extent > 0 ? toLow : toHigh) / extent);
                leave = Math.min(leave, (extent > 0 ? toHigh : toLow) / extent);
            } else if (toLow > 0 || toHigh < 0) {
                return -1;
            }
        }
        return enter <= leave ? (enter + leave) / 2 : -1;
    }

    /** A box in space and time, and the pieces near it in ascending order. */
    @SuppressWarnings("ArrayRecordComponent") // A carrier that is never compared.
    private record Cell(double[] low, double[] high, int[] members) {

        static Cell everywhere(int[] members) {
            Cell cell = new Cell(new double[AXES], new double[AXES], members);
            Arrays.fill(cell.low, Double.NEGATIVE_INFINITY);
            Arrays.fill(cell.high, Double.POSITIVE_INFINITY);
            return cell;
        }

        double pairs() {
            return (double) members.length * members.length;
        }
    }
}
