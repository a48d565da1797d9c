package io.github.timefoldda.internal.problem;

import java.util.Arrays;

/**
 * Where the stops of a whole {@link WorkingProblem} lie, and how distance in that plane relates to cost and time.
 *
 * @param speed the mean distance covered per unit of time
 * @param costPerDistance the mean travel cost per unit of distance
 */
@SuppressWarnings("ArrayRecordComponent") // A carrier that is never compared.
public record Layout(double[] x, double[] y, double speed, double costPerDistance) {

    private static final int SAMPLE_SIZE = 500;

    /** Takes coordinates by place, and measures the ratios on a sample of legs. */
    public static Layout of(WorkingProblem problem, Coordinates coordinates) {
        int placeCount = problem.source().placeCount();
        int visitCount = problem.visits().count();
        double[] x = new double[placeCount];
        double[] y = new double[placeCount];
        for (int stop = 0; stop < placeCount; stop++) {
            int place = stop < visitCount ? problem.visits().origin(stop) : stop;
            x[stop] = coordinates.x()[place];
            y[stop] = coordinates.y()[place];
        }
        Layout plane = new Layout(x, y, 1, 1);
        int sampleSize = Math.min(SAMPLE_SIZE, placeCount);
        double[] speeds = new double[sampleSize];
        double[] costs = new double[sampleSize];
        for (int sample = 0; sample < sampleSize; sample++) {
            int from = (int) ((long) sample * placeCount / sampleSize);
            int to = (from + 1 + placeCount / 10) % placeCount;
            speeds[sample] = plane.distance(from, to) / problem.legs().time(from, to);
            costs[sample] = problem.legs().cost(from, to) / plane.distance(from, to);
        }
        return new Layout(x, y, median(speeds), median(costs));
    }

    /** The median of the usable ratios, which a few unreachable or coincident pairs do not disturb. */
    private static double median(double[] ratios) {
        double[] usable = Arrays.stream(ratios)
                .filter(ratio -> ratio > 0 && Double.isFinite(ratio))
                .sorted()
                .toArray();
        return usable.length == 0 ? 1 : usable[usable.length / 2];
    }

    public boolean contains(int stop) {
        return stop < x.length;
    }

    public double distance(int from, int to) {
        return contains(to) ? distance(from, x[to], y[to]) : 0;
    }

    /** The distance from a stop to a point, which is 0 from the stop that is no place. */
    public double distance(int from, double toX, double toY) {
        if (!contains(from)) {
            return 0;
        }
        double dx = x[from] - toX;
        double dy = y[from] - toY;
        return Math.sqrt(dx * dx + dy * dy);
    }
}
