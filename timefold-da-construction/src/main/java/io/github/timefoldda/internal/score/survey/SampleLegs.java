package io.github.timefoldda.internal.score.survey;

import io.github.timefoldda.internal.binding.Geometry;
import io.github.timefoldda.internal.binding.TravelFunction;
import io.github.timefoldda.internal.model.StopSignal;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** The travel between the places of a sample, by one function. Each leg is asked for once. It is NaN where that fails. */
final class SampleLegs {
    private static final int TYPICAL_SAMPLE = 16;

    private final TravelFunction travel;
    /** The visits' locations, and then each vehicle's start and end. Null is nowhere. */
    private final List<@Nullable Object> places = new ArrayList<>();

    private final int visitCount;
    private final double[][] known;
    private final StopSignal stop;
    private double typical = Double.NaN;

    SampleLegs(Sample sample, Geometry geometry, TravelFunction travel, StopSignal stop) {
        this.travel = travel;
        this.stop = stop;
        visitCount = sample.visits().length;
        sample.visitObjects().forEach(visit -> places.add(read(geometry.location(), visit)));
        for (Object vehicle : sample.vehicleObjects()) {
            places.add(read(geometry.start(), vehicle));
            places.add(read(geometry.end(), vehicle));
        }
        known = new double[places.size()][];
    }

    private static @Nullable Object read(Function<Object, @Nullable Object> getter, Object owner) {
        try {
            return getter.apply(owner);
        } catch (RuntimeException leftToTheReader) {
            return null;
        }
    }

    TravelFunction travel() {
        return travel;
    }

    /** The leg that ends at this position of the route, which may be the one behind its last visit. */
    double to(Trial trial, int position) {
        return between(before(trial, position), at(trial, position));
    }

    double length(Trial trial) {
        double length = 0;
        for (int position = 0; position <= trial.visits().length; position++) {
            length += to(trial, position);
        }
        return length;
    }

    /** What the visit adds at this position, where the leg that it replaces is taken as given. */
    double detour(Trial trial, int position, int visit) {
        double replaced = trial.visits().length == 0 ? 0 : to(trial, position);
        return between(before(trial, position), visit) + between(visit, at(trial, position)) - replaced;
    }

    /** The mean leg between visits that are picked at random. */
    double typical() {
        if (Double.isNaN(typical)) {
            typical = IntStream.range(1, Math.min(TYPICAL_SAMPLE, visitCount))
                    .mapToDouble(visit -> between(visit - 1, visit))
                    .filter(Double::isFinite)
                    .average()
                    .orElse(0);
        }
        return typical;
    }

    private int before(Trial trial, int position) {
        return position == 0 ? visitCount + 2 * trial.vehicle() : trial.visits()[position - 1];
    }

    private int at(Trial trial, int position) {
        return position == trial.visits().length ? visitCount + 2 * trial.vehicle() + 1 : trial.visits()[position];
    }

    private double between(int from, int to) {
        double[] row = known[from];
        if (row == null) {
            row = new double[places.size()];
            Arrays.fill(row, -1);
            known[from] = row;
        }
        if (row[to] < 0) {
            row[to] = ask(places.get(from), places.get(to));
        }
        return row[to];
    }

    private double ask(@Nullable Object from, @Nullable Object to) {
        if (from == null || to == null) {
            return 0;
        }
        stop.check();
        try {
            double leg = travel.applyAsDouble(from, to);
            return leg >= 0 && leg < Long.MAX_VALUE && leg != Integer.MAX_VALUE ? leg : Double.NaN;
        } catch (RuntimeException noRoad) {
            return from.equals(to) ? 0 : Double.NaN;
        }
    }
}
