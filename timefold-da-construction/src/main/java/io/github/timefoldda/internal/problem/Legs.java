package io.github.timefoldda.internal.problem;

import java.util.Arrays;
import java.util.function.BooleanSupplier;
import org.jspecify.annotations.Nullable;

/**
 * The user's travel, checked and remembered. Legs run between <em>stops</em>: a numbering of some of the problem's
 * places in which near places have near numbers, so that the hot part of the table stays in the processor's cache.
 */
public final class Legs {

    /** The most stops for which a table is kept: 32 MB for costs, and as much for separate times. */
    private static final int MAX_TABULATED = 2000;

    /** The most legs in the tables of all profiles together. Further profiles are asked each time. */
    private static final long MAX_CELLS = 2L * MAX_TABULATED * MAX_TABULATED;

    private static final int LEGS_BETWEEN_POLLS = 64;

    private final Problem problem;
    private final Travel travel;
    private final int[] placeOfStop;
    /** The length of a table row, or 0 where nothing is remembered. */
    private final int stride;
    /** 0.0 stands for a leg that was not asked for yet, and -0.0 for a free one. */
    private final double[] costs;

    private final double[] times;
    private final boolean separateTime;
    /** The legs of the vehicles with a travel of their own, from profile 1 on. */
    private final Legs[] others;

    private boolean complete;

    private double[] costsInto = {};

    /** Numbers the given places, which may include {@link Problem#NOWHERE}, as stops. */
    public Legs(Problem problem, int[] placeOfStop) {
        this(problem, placeOfStop, 0, null);
    }

    private Legs(Problem problem, int[] placeOfStop, int profile, @Nullable Legs spent) {
        this.problem = problem;
        this.placeOfStop = placeOfStop;
        travel = problem.travels().get(profile);
        separateTime = problem.isTimed() && travel.hasSeparateTime();
        int count = placeOfStop.length;
        stride = count <= MAX_TABULATED && (profile + 1L) * count * count <= MAX_CELLS ? count : 0;
        int cellCount = stride * stride;
        if (spent != null && spent.costs.length >= cellCount) {
            costs = spent.costs;
            times = spent.times;
            Arrays.fill(costs, 0, cellCount, 0);
            Arrays.fill(times, 0, separateTime ? cellCount : 0, 0);
        } else {
            costs = new double[cellCount];
            times = separateTime ? new double[cellCount] : costs;
        }
        others = new Legs[profile == 0 ? problem.travels().size() - 1 : 0];
        for (int other = 0; other < others.length; other++) {
            others[other] = new Legs(problem, placeOfStop, other + 1, spent == null ? null : spent.others[other]);
        }
    }

    /**
     * A new, empty table for some of these stops, which it numbers in the given order.
     *
     * @param spent an earlier selection that is not used any more, and whose memory may be taken over. Collecting a
     *     large table per region would keep a core busy.
     */
    public Legs select(int[] stops, @Nullable Legs spent) {
        return new Legs(
                problem, Arrays.stream(stops).map(stop -> placeOfStop[stop]).toArray(), 0, spent);
    }

    /** The same stops, by one of the problem's {@link Problem#travels}. */
    public Legs profile(int profile) {
        return profile == 0 ? this : others[profile - 1];
    }

    public int stopCount() {
        return placeOfStop.length;
    }

    public boolean hasSeparateTime() {
        return separateTime;
    }

    public boolean hasTable() {
        return stride > 0;
    }

    /** Whether every leg is in the table, so that this profile's function is not needed again. */
    public boolean isComplete() {
        return complete;
    }

    /** Whether threads may share this object. Threads that race to fill a cell write the same value. */
    public boolean isThreadSafe() {
        for (Legs other : others) {
            if (!other.isThreadSafe()) {
                return false;
            }
        }
        return complete || travel.isThreadSafe();
    }

    /** Asks for every leg from one stop, unless it is stopped. */
    public void fillRow(int from, BooleanSupplier stopped) {
        for (int to = 0; to < stride && (to % LEGS_BETWEEN_POLLS != 0 || !stopped.getAsBoolean()); to++) {
            costs[from * stride + to] = askCost(from, to);
            if (separateTime) {
                times[from * stride + to] = askTime(from, to);
            }
        }
        for (Legs other : others) {
            other.fillRow(from, stopped);
        }
    }

    /** Declares that every row was filled. */
    public void markComplete() {
        complete = hasTable();
        costsInto = complete ? transposed() : costsInto;
        for (Legs other : others) {
            other.markComplete();
        }
    }

    private double[] transposed() {
        double[] into = costs;
        for (int from = 0; from < stride; from++) {
            into = transposeRow(from, into);
        }
        return into;
    }

    private double[] transposeRow(int from, double[] soFar) {
        double[] into = soFar;
        for (int to = 0; to < from; to++) {
            if (costs[from * stride + to] != costs[to * stride + from]) {
                into = into == costs ? costs.clone() : into;
                into[from * stride + to] = costs[to * stride + from];
                into[to * stride + from] = costs[from * stride + to];
            }
        }
        return into;
    }

    /** Of a complete table, the costs with a row per destination: the same table if travel is symmetric. */
    public double[] costTableByDestination() {
        return costsInto;
    }

    /** For hot loops to read, row by row, if there is a table. A cell that is not above 0 may not be known yet. */
    public double[] costTable() {
        return costs;
    }

    /** As {@link #costTable}. */
    public double[] timeTable() {
        return times;
    }

    public double cost(int from, int to) {
        return complete ? costs[from * stride + to] : costOnDemand(from, to);
    }

    public double time(int from, int to) {
        return complete ? times[from * stride + to] : timeOnDemand(from, to);
    }

    private double costOnDemand(int from, int to) {
        if (stride == 0) {
            return askCost(from, to);
        }
        double cost = costs[from * stride + to];
        return cost > 0 ? cost : fetchCost(from, to);
    }

    private double timeOnDemand(int from, int to) {
        if (stride == 0) {
            return separateTime ? askTime(from, to) : askCost(from, to);
        }
        double time = times[from * stride + to];
        return time > 0 ? time : separateTime ? fetchTime(from, to) : fetchCost(from, to);
    }

    private double fetchCost(int from, int to) {
        int cell = from * stride + to;
        if (Double.doubleToRawLongBits(costs[cell]) == 0) {
            costs[cell] = askCost(from, to);
        }
        return costs[cell];
    }

    private double fetchTime(int from, int to) {
        int cell = from * stride + to;
        if (Double.doubleToRawLongBits(times[cell]) == 0) {
            times[cell] = askTime(from, to);
        }
        return times[cell];
    }

    private double askCost(int fromStop, int toStop) {
        int from = placeOfStop[fromStop];
        int to = placeOfStop[toStop];
        return Problem.isFree(from, to) ? -0.0 : checked(travel.cost(from, to), "cost", from, to);
    }

    private double askTime(int fromStop, int toStop) {
        int from = placeOfStop[fromStop];
        int to = placeOfStop[toStop];
        return Problem.isFree(from, to) ? -0.0 : checked(travel.time(from, to), "time", from, to);
    }

    private double checked(double value, String name, int from, int to) {
        if (value > 0) {
            return value;
        }
        if (value == 0) {
            return -0.0;
        }
        throw new IllegalArgumentException("The travel " + name + " (" + value + ") from the " + problem.describe(from)
                + " to the " + problem.describe(to) + " is negative or not a number.\n"
                + "Maybe return positive infinity for a pair that cannot be reached.");
    }
}
