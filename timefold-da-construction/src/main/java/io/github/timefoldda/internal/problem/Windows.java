package io.github.timefoldda.internal.problem;

import java.util.Arrays;
import java.util.Comparator;
import java.util.stream.IntStream;

/** The spans in which a visit's service may start: at least one, in order and apart. Bounds are inclusive. */
public final class Windows {

    public static final Windows ALWAYS = of(Double.NEGATIVE_INFINITY, Double.POSITIVE_INFINITY);

    /** The opening and the closing of each window in turn. */
    private final double[] bounds;

    private Windows(double[] bounds) {
        this.bounds = bounds;
    }

    /**
     * Sorts the windows, and merges those that touch. No window at all means any time. If one of them holds no moment,
     * all stay as given, for the problem's validation to name it.
     *
     * @param bounds the opening and the closing of each window in turn
     */
    public static Windows of(double... bounds) {
        if (bounds.length % 2 != 0) {
            throw new IllegalArgumentException("The bounds " + Arrays.toString(bounds) + " do not come in pairs.");
        }
        if (bounds.length == 0) {
            return ALWAYS;
        }
        Windows given = new Windows(bounds);
        return given.count() > 1 && IntStream.range(0, given.count()).allMatch(given::holdsAMoment)
                ? given.merged()
                : given;
    }

    private boolean holdsAMoment(int window) {
        return opens(window) <= closes(window)
                && opens(window) < Double.POSITIVE_INFINITY
                && closes(window) > Double.NEGATIVE_INFINITY;
    }

    private Windows merged() {
        double[] merged = new double[bounds.length];
        int length = 0;
        for (int window : IntStream.range(0, count())
                .boxed()
                .sorted(Comparator.comparingDouble(this::opens))
                .toList()) {
            if (length > 0 && opens(window) <= merged[length - 1]) {
                merged[length - 1] = Math.max(merged[length - 1], closes(window));
            } else {
                merged[length++] = opens(window);
                merged[length++] = closes(window);
            }
        }
        return new Windows(Arrays.copyOf(merged, length));
    }

    public int count() {
        return bounds.length / 2;
    }

    public double opens(int window) {
        return bounds[2 * window];
    }

    public double closes(int window) {
        return bounds[2 * window + 1];
    }

    /** When service starts for a vehicle that arrives then. After the last window that is the arrival itself. */
    public double startAfter(double arrival) {
        for (int index = 0; index < bounds.length; index += 2) {
            if (arrival <= bounds[index + 1]) {
                return arrival > bounds[index] ? arrival : bounds[index];
            }
        }
        return arrival;
    }

    /** When the window closes in which service starts then, or the last one. */
    double closeAfter(double start) {
        int index = 1;
        while (index + 2 < bounds.length && start > bounds[index]) {
            index += 2;
        }
        return bounds[index];
    }

    /** These windows, with the last one closing at a later moment. */
    Windows closingAt(double close) {
        double[] longer = bounds.clone();
        longer[longer.length - 1] = close;
        return new Windows(longer);
    }

    /**
     * The earliest arrival that lets service start no sooner than this.
     *
     * @param step how long after a window has closed an arrival surely misses it
     */
    public double arrivalFor(double start, double step) {
        for (int index = 0; index < bounds.length && start > bounds[index]; index += 2) {
            if (start <= bounds[index + 1] || index + 2 == bounds.length) {
                return start;
            } else if (start <= bounds[index + 2]) {
                return bounds[index + 1] + step;
            }
        }
        return Double.NEGATIVE_INFINITY;
    }

    /** The last start that is no later than the deadline, or negative infinity. */
    public double startBefore(double deadline) {
        for (int index = bounds.length - 2; index >= 0; index -= 2) {
            if (deadline >= bounds[index]) {
                return deadline < bounds[index + 1] ? deadline : bounds[index + 1];
            }
        }
        return Double.NEGATIVE_INFINITY;
    }

    @Override
    public String toString() {
        return Arrays.toString(bounds);
    }
}
