package io.github.timefoldda.internal.problem;

import java.util.Arrays;

/**
 * One visit, as {@link Problem} takes it. Bounds are inclusive. Make one with {@link #builder}.
 *
 * @param label names the visit in an error, through {@code toString()}
 * @param demand per capacity dimension, what rides from the vehicle's start to this visit
 * @param returned per capacity dimension, what rides from this visit to the vehicle's end; empty for nothing
 * @param windows when service may start
 * @param prize what it costs to leave the visit out, in units of travel cost; {@link #REQUIRED} if it is not optional
 * @param priority a positive weight: in the annealing, and among required visits when not all of them fit
 */
@SuppressWarnings("ArrayRecordComponent") // A carrier that is never compared.
public record VisitSpec(
        Object label,
        double[] demand,
        double[] returned,
        Windows windows,
        double serviceTime,
        double prize,
        double priority) {

    /** The prize of a visit that is served whenever it fits. */
    public static final double REQUIRED = Double.POSITIVE_INFINITY;

    private static final double[] NOTHING = {};

    /** A visit with one window that hands nothing back. */
    public VisitSpec(
            Object label,
            double[] demand,
            double earliestStart,
            double latestStart,
            double serviceTime,
            double prize,
            double priority) {
        this(label, demand, NOTHING, Windows.of(earliestStart, latestStart), serviceTime, prize, priority);
    }

    /** Starts from a required visit of priority 1, with no load in no dimension, no window and no service time. */
    public static Builder builder(Object label) {
        return new VisitSpec(label, NOTHING, NOTHING, Windows.ALWAYS, 0, REQUIRED, 1).toBuilder();
    }

    public Builder toBuilder() {
        return new Builder(this);
    }

    /** When the first window opens, or negative infinity. */
    public double earliestStart() {
        return windows.opens(0);
    }

    /** When the last window closes, or positive infinity. */
    public double latestStart() {
        return windows.closes(windows.count() - 1);
    }

    public boolean handsBack() {
        return returned.length > 0 && Arrays.stream(returned).anyMatch(amount -> amount != 0);
    }

    /** Each method sets the component of its name. */
    public static final class Builder {

        private final Object label;
        private double[] demand;
        private double[] returned;
        private Windows windows;
        private double serviceTime;
        private double prize;
        private double priority;

        private Builder(VisitSpec from) {
            label = from.label;
            demand = from.demand;
            returned = from.returned;
            windows = from.windows;
            serviceTime = from.serviceTime;
            prize = from.prize;
            priority = from.priority;
        }

        public Builder demand(double... amounts) {
            demand = amounts;
            return this;
        }

        public Builder returned(double... amounts) {
            returned = amounts;
            return this;
        }

        public Builder window(double earliestStart, double latestStart) {
            return windows(Windows.of(earliestStart, latestStart));
        }

        public Builder windows(Windows value) {
            windows = value;
            return this;
        }

        public Builder serviceTime(double value) {
            serviceTime = value;
            return this;
        }

        public Builder prize(double value) {
            prize = value;
            return this;
        }

        public Builder priority(double value) {
            priority = value;
            return this;
        }

        public VisitSpec build() {
            return new VisitSpec(label, demand, returned, windows, serviceTime, prize, priority);
        }
    }
}
