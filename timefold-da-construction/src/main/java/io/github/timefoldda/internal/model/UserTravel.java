package io.github.timefoldda.internal.model;

import io.github.timefoldda.internal.problem.Travel;
import java.io.UncheckedIOException;
import java.util.ConcurrentModificationException;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.ToDoubleBiFunction;
import org.jspecify.annotations.Nullable;

/** The user's travel functions, with their ways of saying "unreachable" turned into infinity. */
public final class UserTravel implements Travel {

    /** Bounds the memory for pairs that threw. They are remembered because throwing is slow. */
    private static final int REMEMBERED_FAILURES = 500_000;

    /** A function that throws for this many pairs in a row, spread over the problem, is broken. */
    private static final int TRIAL_PAIRS = 1_000;

    private final Object[] locations;
    private final ToDoubleBiFunction<Object, Object> cost;
    private final ToDoubleBiFunction<Object, Object> time;
    private final double timeFactor;
    private final boolean hasSeparateTime;
    private final boolean isThreadSafe;
    private final boolean isGuessed;
    private final Set<Long> failedCosts = ConcurrentHashMap.newKeySet();
    private final Set<Long> failedTimes = ConcurrentHashMap.newKeySet();
    private volatile @Nullable RuntimeException failure;

    /**
     * @param time null where it is the cost
     * @param isGuessed whether we chose the functions, so that no answer of theirs is an error
     */
    UserTravel(
            ToDoubleBiFunction<Object, Object> cost,
            @Nullable ToDoubleBiFunction<Object, Object> time,
            Object[] locations,
            double timeFactor,
            boolean isThreadSafe,
            boolean isGuessed) {
        this.isGuessed = isGuessed;
        this.locations = locations;
        this.timeFactor = timeFactor;
        this.cost = cost;
        this.time = time == null ? cost : time;
        this.isThreadSafe = isThreadSafe;
        hasSeparateTime = time != null || timeFactor != 1;
    }

    /** The greatest int or long is a way to write infinity. */
    static double orInfinity(double value) {
        return value >= (double) Long.MAX_VALUE || value == Integer.MAX_VALUE ? Double.POSITIVE_INFINITY : value;
    }

    @Override
    public double cost(int from, int to) {
        return ask(cost, failedCosts, from, to);
    }

    @Override
    public double time(int from, int to) {
        return ask(time, failedTimes, from, to) * timeFactor;
    }

    @Override
    public boolean hasSeparateTime() {
        return hasSeparateTime;
    }

    @Override
    public boolean isThreadSafe() {
        return isThreadSafe;
    }

    /** One of the exceptions that were taken to mean an unreachable pair, or null if there was none. */
    public @Nullable RuntimeException failure() {
        return failure;
    }

    /** Tells a function that never works, such as one whose matrix was not filled, from some unreachable pairs. */
    void requireWorking(int visitCount, boolean isTimed) {
        // With one visit, a broken function and an unreachable visit look the same.
        if (visitCount < 2) {
            return;
        }
        requireWorking(cost, visitCount);
        if (isTimed) {
            requireWorking(time, visitCount);
        }
    }

    private void requireWorking(ToDoubleBiFunction<Object, Object> function, int visitCount) {
        IllegalArgumentException error = null;
        for (int trial = 0; trial < TRIAL_PAIRS; trial++) {
            int visit = trial % visitCount;
            int other = Math.floorMod(visit - 1 - trial / visitCount, locations.length);
            Object from = locations[other];
            Object to = locations[visit];
            if (from.equals(to)) {
                continue;
            }
            try {
                double unused = function.applyAsDouble(from, to);
                return;
            } catch (RuntimeException e) {
                error = error != null ? error : failed(from, to, e, "the travel matrix is not filled in yet");
            }
        }
        if (error != null) {
            throw error;
        }
    }

    private double ask(ToDoubleBiFunction<Object, Object> function, Set<Long> failed, int from, int to) {
        if (failure != null && failed.contains(pair(from, to))) {
            return Double.POSITIVE_INFINITY;
        }
        try {
            double leg = orInfinity(function.applyAsDouble(locations[from], locations[to]));
            return leg >= 0 || !isGuessed ? leg : Double.POSITIVE_INFINITY;
        } catch (RuntimeException e) {
            return recover(e, failed, from, to);
        }
    }

    private double recover(RuntimeException e, Set<Long> failed, int from, int to) {
        boolean isFault = e instanceof ClassCastException
                || e instanceof IndexOutOfBoundsException
                || e instanceof ArithmeticException
                || e instanceof ConcurrentModificationException
                || e instanceof UncheckedIOException;
        if (isFault && !isGuessed) {
            throw failed(locations[from], locations[to], e, "that is a fault in the travel function or its matrix");
        }
        if (locations[from].equals(locations[to])) {
            return 0; // Many matrices have no diagonal.
        }
        if (failed.size() < REMEMBERED_FAILURES) {
            failed.add(pair(from, to));
        }
        if (failure == null) {
            failure = e;
        }
        return Double.POSITIVE_INFINITY;
    }

    private long pair(int from, int to) {
        return (long) from * locations.length + to;
    }

    private static IllegalArgumentException failed(Object from, Object to, RuntimeException cause, String fix) {
        return new IllegalArgumentException(
                "Travel from (" + from + ") to (" + to + ") failed: " + cause + "\nMaybe " + fix + ".", cause);
    }
}
