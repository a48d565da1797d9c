package io.github.timefoldda.internal.score.tie;

import io.github.timefoldda.internal.binding.Members;
import io.github.timefoldda.internal.geometry.Ordering;
import io.github.timefoldda.internal.score.draft.Draft;
import io.github.timefoldda.internal.score.draft.Stops;
import io.github.timefoldda.internal.score.draft.Tie;
import io.github.timefoldda.internal.score.forecast.Lag;
import io.github.timefoldda.internal.score.forecast.RouteForecast;
import java.lang.reflect.Field;
import java.time.Duration;
import java.time.temporal.ChronoUnit;
import java.time.temporal.Temporal;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * Asks whether one visit waits for another on a different vehicle. The score would only show that where it ends in lateness,
 * so this reads the model's own <em>clocks</em>: shadow variables that are seen to follow the start of service.
 */
final class LagTrials {

    /** The start that the description expects of a visit, and what the shadow variables say. */
    @SuppressWarnings("ArrayRecordComponent") // A carrier that is never compared.
    private record Reading(double start, double[] values) {}

    /** One visit behind the delay, and another alone on a second vehicle. */
    private record Scene(Reading delayed, Reading alone) {}

    /** The members of a larger group are not tried with each other. */
    static final int MAX_GROUP = 4;

    /** So many of the latest visits, one after the other, delay any visit beyond all windows. */
    private static final int DELAY_LENGTH = 8;

    /** As a share of the delay. */
    private static final double TOLERANCE = 1e-4;

    private final Bench bench;
    private final Draft draft;
    private final RouteForecast expected;
    private final List<Field> fields;
    private final Map<Class<?>, Temporal> epochs = new HashMap<>();
    private final int[] delay;
    /** Per field, what it gains per unit of the description's time; not a number if it is no clock. */
    private final double[] rates;

    /** @param ties those whose small groups may be asked about */
    LagTrials(Bench bench, List<Tie> ties) {
        this.bench = bench;
        draft = bench.draft;
        expected = new RouteForecast(bench.forecast);
        fields = Fields.shadowVariablesOf(List.of(draft.solution().visit(bench.visits[0]))).stream()
                .filter(field -> Members.isQuantity(Members.boxed(field.getType())))
                .toList();
        delay = latestStrangers(ties);
        rates = new double[fields.size()];
        Arrays.fill(rates, Double.NaN);
        if (!fields.isEmpty() && bench.forecast.problem().isTimed()) {
            calibrate();
        }
    }

    /** No two of them may wait for each other. */
    private int[] latestStrangers(List<Tie> ties) {
        double[] keys = Arrays.stream(bench.visits)
                .mapToDouble(visit -> -bench.forecast.visit(visit).earliestStart())
                .toArray();
        BitSet related = new BitSet();
        int[] strangers = {};
        for (int visit : Ordering.sorted(bench.visits, keys)) {
            if (strangers.length < DELAY_LENGTH && !related.get(visit)) {
                strangers = Stops.appended(strangers, visit);
                ties.stream()
                        .map(tie -> tie.matesOf(visit))
                        .filter(mates -> mates.length <= MAX_GROUP)
                        .forEach(mates -> Arrays.stream(mates).forEach(related::set));
            }
        }
        return strangers;
    }

    /** A clock grows in step with the start, from no delay over a short one to a long one. */
    private void calibrate() {
        int visit = delay[delay.length - 1];
        int vehicle = vehicleFor(visit, Draft.NO_VEHICLE);
        if (vehicle == Draft.NO_VEHICLE) {
            return;
        }
        List<Reading> readings = new ArrayList<>();
        for (int length : new int[] {0, delay.length / 2, delay.length - 1}) {
            place(vehicle, Arrays.copyOf(delay, length), visit);
            readings.add(isScored(vehicle) ? read(visit) : null);
            draft.rollBack();
        }
        for (int field = 0; field < rates.length && !readings.contains(null); field++) {
            double near = rate(readings.get(0), readings.get(1), field);
            double far = rate(readings.get(0), readings.get(2), field);
            boolean areApart = readings.get(2).start > readings.get(1).start;
            rates[field] = areApart && far > 0 && Math.abs(near - far) < TOLERANCE * far ? far : Double.NaN;
        }
    }

    private static double rate(Reading early, Reading late, int field) {
        return (late.values[field] - early.values[field]) / (late.start - early.start);
    }

    boolean hasClock() {
        return Arrays.stream(rates).anyMatch(Double::isFinite);
    }

    /** The lags between all members of a small group. */
    List<Lag> lagsIn(int[] group) {
        List<Lag> lags = new ArrayList<>();
        int[] others = Stops.filtered(delay, visit -> Stops.indexOf(group, visit) < 0);
        for (int one = 0; one < group.length; one++) {
            for (int two = one + 1; two < group.length; two++) {
                Scene first = stage(others, group[one], group[two]);
                Scene second = stage(others, group[two], group[one]);
                if (first != null && second != null) {
                    addLag(lags, group[one], group[two], first, second.delayed);
                    addLag(lags, group[two], group[one], second, first.delayed);
                }
            }
        }
        return lags;
    }

    /** @param known the follower where its start is known, because nothing but its own route delays it */
    private void addLag(List<Lag> lags, int leader, int follower, Scene scene, Reading known) {
        double start = Double.NEGATIVE_INFINITY;
        for (int field = 0; field < rates.length; field++) {
            double byClock = known.start + (scene.alone.values[field] - known.values[field]) / rates[field];
            start = byClock > start ? byClock : start;
        }
        if (start > scene.alone.start + TOLERANCE * Math.abs(known.start - scene.alone.start)) {
            lags.add(new Lag(leader, follower, start - scene.delayed.start));
        }
    }

    private @Nullable Scene stage(int[] before, int delayed, int alone) {
        int vehicle = vehicleFor(delayed, Draft.NO_VEHICLE);
        int second = vehicleFor(alone, vehicle);
        if (vehicle == Draft.NO_VEHICLE || second == Draft.NO_VEHICLE) {
            return null;
        }
        place(vehicle, before, delayed);
        place(second, new int[0], alone);
        Scene scene = isScored(vehicle, second) ? new Scene(read(delayed), read(alone)) : null;
        draft.rollBack();
        return scene;
    }

    /** Only times are read, so any vehicle will do that Timefold allows. */
    private int vehicleFor(int visit, int except) {
        return IntStream.range(0, draft.vehicleCount())
                .filter(vehicle -> vehicle != except && draft.mayTake(vehicle, visit))
                .findFirst()
                .orElse(Draft.NO_VEHICLE);
    }

    private void place(int vehicle, int[] before, int visit) {
        int[] allowed = Stops.filtered(before, other -> draft.mayTake(vehicle, other));
        draft.set(vehicle, Stops.appended(Stops.appended(draft.fixedRoute(vehicle), allowed), visit));
    }

    /** The score brings the shadow variables up to date. */
    private boolean isScored(int... vehicles) {
        return Arrays.stream(vehicles)
                        .allMatch(vehicle ->
                                expected.of(vehicle, draft.route(vehicle)).isReachable())
                && draft.score().isValid();
    }

    private Reading read(int visit) {
        int vehicle = draft.vehicleOf(visit);
        Object object = draft.solution().visit(visit);
        return new Reading(
                expected.of(vehicle, draft.route(vehicle)).start(draft.indexOf(visit)),
                fields.stream()
                        .mapToDouble(field -> asNumber(Fields.read(field, object)))
                        .toArray());
    }

    private double asNumber(@Nullable Object value) {
        if (value instanceof Temporal time && time.isSupported(ChronoUnit.MILLIS)) {
            return (double) ChronoUnit.MILLIS.between(epochs.computeIfAbsent(time.getClass(), type -> time), time);
        }
        return value instanceof Number number
                ? number.doubleValue()
                : value instanceof Duration duration ? (double) duration.toMillis() : Double.NaN;
    }
}
