package io.github.timefoldda.internal.problem;

import java.util.BitSet;
import org.jspecify.annotations.Nullable;

/**
 * One vehicle, as {@link Problem} takes it. Bounds are inclusive, and positive infinity where there is none. Make one
 * with {@link #builder}.
 *
 * @param label names the vehicle in an error, through {@code toString()}
 * @param start the place where the route starts, or {@link Problem#NOWHERE}
 * @param end the place where the route ends, or {@link Problem#NOWHERE} for an open route
 * @param capacity one bound per capacity dimension
 * @param shiftStart when the loading may begin; finite
 * @param shiftEnd the latest arrival at the end
 * @param latestServiceStart no service starts later. The drive to the end is still paid.
 * @param latestServiceEnd no service ends later. The drive to the end is still paid.
 * @param loadingTime spent at the start before the vehicle departs
 * @param maxDuration bounds the time from the start of loading to the arrival at the end, given that the vehicle may
 *     begin later than {@code shiftStart} to save waiting
 * @param isFlexible whether it may also begin later without a {@code maxDuration}, to shorten a ride
 * @param maxStops bounds the number of visits; {@link #ANY_STOPS} where there is no bound
 * @param maxDistance bounds the route's travel cost, before {@code unitCost} multiplies it
 * @param speed divides every travel time; positive
 * @param travel the vehicle's own costs and times, or null for the problem's. Vehicles that travel alike should share
 *     one object, since each object is asked and remembered apart.
 * @param fixedCost paid once if the route has a visit
 * @param unitCost multiplies the travel cost
 * @param allowedVisits the visits that this vehicle may serve, or null for all
 * @param keptVisits the visits already on the route: they keep this vehicle and their order, feasible or not
 * @param pinnedCount nothing is inserted before this many of the kept visits; {@link #PINNED} closes the vehicle
 */
@SuppressWarnings("ArrayRecordComponent") // A carrier that is never compared.
public record VehicleSpec(
        Object label,
        int start,
        int end,
        double[] capacity,
        double shiftStart,
        double shiftEnd,
        double latestServiceStart,
        double latestServiceEnd,
        double loadingTime,
        double maxDuration,
        boolean isFlexible,
        int maxStops,
        double maxDistance,
        double speed,
        @Nullable Travel travel,
        double fixedCost,
        double unitCost,
        @Nullable BitSet allowedVisits,
        int[] keptVisits,
        int pinnedCount) {

    /** The pinned count of a vehicle that takes no new visit at all. */
    public static final int PINNED = Integer.MAX_VALUE;

    /** The stop limit of a vehicle that has none. */
    public static final int ANY_STOPS = Integer.MAX_VALUE;

    private static final double OPEN = Double.POSITIVE_INFINITY;

    /** A vehicle that travels as the problem says, loads in no time, and has no limits but these. */
    public VehicleSpec(
            Object label,
            int start,
            int end,
            double[] capacity,
            double shiftStart,
            double shiftEnd,
            double maxDuration,
            double fixedCost,
            double unitCost,
            @Nullable BitSet allowedVisits,
            int[] keptVisits,
            int pinnedCount) {
        this(
                label,
                start,
                end,
                capacity,
                shiftStart,
                shiftEnd,
                OPEN,
                OPEN,
                0,
                maxDuration,
                false,
                ANY_STOPS,
                OPEN,
                1,
                null,
                fixedCost,
                unitCost,
                allowedVisits,
                keptVisits,
                pinnedCount);
    }

    /** Starts from an empty vehicle with no capacity dimension and no limit, which is free from time 0 and pays 1 per unit of travel. */
    public static Builder builder(Object label, int start, int end) {
        return new VehicleSpec(label, start, end, new double[0], 0, OPEN, OPEN, 0, 1, null, new int[0], 0).toBuilder();
    }

    public boolean mayLeaveLate() {
        return isFlexible || Double.isFinite(maxDuration);
    }

    public Builder toBuilder() {
        return new Builder(this);
    }

    /** Each method sets the component of its name. */
    public static final class Builder {

        private final Object label;
        private int start;
        private int end;
        private double[] capacity;
        private double shiftStart;
        private double shiftEnd;
        private double latestServiceStart;
        private double latestServiceEnd;
        private double loadingTime;
        private double maxDuration;
        private boolean isFlexible;
        private int maxStops;
        private double maxDistance;
        private double speed;
        private @Nullable Travel travel;
        private double fixedCost;
        private double unitCost;
        private @Nullable BitSet allowedVisits;
        private int[] keptVisits;
        private int pinnedCount;

        private Builder(VehicleSpec from) {
            label = from.label;
            start = from.start;
            end = from.end;
            capacity = from.capacity;
            shiftStart = from.shiftStart;
            shiftEnd = from.shiftEnd;
            latestServiceStart = from.latestServiceStart;
            latestServiceEnd = from.latestServiceEnd;
            loadingTime = from.loadingTime;
            maxDuration = from.maxDuration;
            isFlexible = from.isFlexible;
            maxStops = from.maxStops;
            maxDistance = from.maxDistance;
            speed = from.speed;
            travel = from.travel;
            fixedCost = from.fixedCost;
            unitCost = from.unitCost;
            allowedVisits = from.allowedVisits;
            keptVisits = from.keptVisits;
            pinnedCount = from.pinnedCount;
        }

        public Builder start(int value) {
            start = value;
            return this;
        }

        public Builder end(int value) {
            end = value;
            return this;
        }

        public Builder capacity(double... value) {
            capacity = value;
            return this;
        }

        public Builder shiftStart(double value) {
            shiftStart = value;
            return this;
        }

        public Builder shiftEnd(double value) {
            shiftEnd = value;
            return this;
        }

        public Builder latestServiceStart(double value) {
            latestServiceStart = value;
            return this;
        }

        public Builder latestServiceEnd(double value) {
            latestServiceEnd = value;
            return this;
        }

        public Builder loadingTime(double value) {
            loadingTime = value;
            return this;
        }

        public Builder flexible(boolean value) {
            isFlexible = value;
            return this;
        }

        public Builder maxDuration(double value) {
            maxDuration = value;
            return this;
        }

        public Builder maxStops(int value) {
            maxStops = value;
            return this;
        }

        public Builder maxDistance(double value) {
            maxDistance = value;
            return this;
        }

        public Builder speed(double value) {
            speed = value;
            return this;
        }

        public Builder travel(@Nullable Travel value) {
            travel = value;
            return this;
        }

        public Builder fixedCost(double value) {
            fixedCost = value;
            return this;
        }

        public Builder unitCost(double value) {
            unitCost = value;
            return this;
        }

        public Builder allowedVisits(@Nullable BitSet value) {
            allowedVisits = value;
            return this;
        }

        public Builder keptVisits(int... value) {
            keptVisits = value;
            return this;
        }

        public Builder pinnedCount(int value) {
            pinnedCount = value;
            return this;
        }

        public VehicleSpec build() {
            return new VehicleSpec(
                    label,
                    start,
                    end,
                    capacity,
                    shiftStart,
                    shiftEnd,
                    latestServiceStart,
                    latestServiceEnd,
                    loadingTime,
                    maxDuration,
                    isFlexible,
                    maxStops,
                    maxDistance,
                    speed,
                    travel,
                    fixedCost,
                    unitCost,
                    allowedVisits,
                    keptVisits,
                    pinnedCount);
        }
    }
}
