package io.github.timefoldda.analysis;

import java.util.ArrayList;
import java.util.List;

/**
 * Where one vehicle is over time: its stops in order, the depots included. Between stops it drives in a straight line
 * at a constant speed. Coordinates lie in a plane, so project latitude and longitude first. Any units will do.
 */
public final class TimedRoute {

    private final List<Stop> stops;

    private TimedRoute(List<Stop> stops) {
        this.stops = List.copyOf(stops);
    }

    /** Starts a route with no stops. */
    public static Builder builder() {
        return new Builder();
    }

    List<Stop> stops() {
        return stops;
    }

    record Stop(double x, double y, double arrival, double departure) {}

    /** Collects the stops of a route. */
    public static final class Builder {

        private final List<Stop> stops = new ArrayList<>();

        private Builder() {}

        /**
         * Adds the next stop, at which the vehicle stands from its arrival to its departure.
         *
         * @throws IllegalArgumentException if a value is not finite, or time runs backwards
         */
        public Builder stop(double x, double y, double arrival, double departure) {
            if (!Double.isFinite(x) || !Double.isFinite(y)) {
                throw refusal("coordinates (" + x + ", " + y + ") that are not finite", "its location is missing");
            }
            if (!Double.isFinite(arrival) || !Double.isFinite(departure) || departure < arrival) {
                throw refusal(
                        "an arrival (" + arrival + ") and a departure (" + departure
                                + ") that are not finite and in order",
                        "the two are swapped");
            }
            double previous =
                    stops.isEmpty() ? arrival : stops.get(stops.size() - 1).departure();
            if (arrival < previous) {
                throw refusal(
                        "an arrival (" + arrival + ") before the departure (" + previous + ") from the previous stop",
                        "the stops are out of order");
            }
            stops.add(new Stop(x, y, arrival, departure));
            return this;
        }

        /** Returns the route. One with fewer than two stops goes nowhere, and meets no other. */
        public TimedRoute build() {
            return new TimedRoute(stops);
        }

        private IllegalArgumentException refusal(String fault, String cause) {
            return new IllegalArgumentException(
                    "The stop at index (" + stops.size() + ") has " + fault + ".\nMaybe " + cause + ".");
        }
    }
}
