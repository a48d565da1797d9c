package io.github.timefoldda.internal.score.survey;

import io.github.timefoldda.internal.binding.Guess;
import io.github.timefoldda.internal.binding.Quantity;
import io.github.timefoldda.internal.binding.Text;
import io.github.timefoldda.internal.binding.TravelFunction;
import io.github.timefoldda.internal.model.Property;
import java.time.LocalTime;
import java.time.temporal.ChronoUnit;
import java.util.EnumMap;
import java.util.Map;
import java.util.Objects;
import java.util.function.BiConsumer;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Windows and shifts hold, if these times are the times, and the driving takes this long. */
record TimeRule(Times times, boolean dueBoundsEnd, Driving driving) implements Rule {
    /** A score may round what it penalizes, so this share of a typical leg is not late yet. */
    private static final double TOLERANCE = 0.01;
    /** A pace that has shrunk to this share of the slowest is none. */
    private static final double LEAST_PACE = 1e-4;

    private static final int HALVINGS = 14;

    record Times(
            @Nullable Quantity ready,
            @Nullable Quantity due,
            @Nullable Quantity service,
            @Nullable Quantity shiftStart,
            @Nullable Quantity shiftEnd) {
        Stream<Quantity> stream() {
            return Stream.of(ready, due, service, shiftStart, shiftEnd).filter(Objects::nonNull);
        }
    }

    /**
     * @param numberUnit that of the times that are plain numbers
     * @param legUnit that of the legs, once they are multiplied by the pace
     * @param slowestPace 0 if the pace is 1. Otherwise the pace is the slowest, up to this, that the score has allowed.
     */
    record Driving(
            SampleLegs legs,
            double typicalLeg,
            ChronoUnit numberUnit,
            ChronoUnit legUnit,
            double pace,
            double slowestPace) {
        Driving at(double otherPace) {
            return new Driving(legs, typicalLeg, numberUnit, legUnit, otherPace, slowestPace);
        }
    }

    static double seconds(ChronoUnit unit) {
        return unit.getDuration().toNanos() / 1e9;
    }

    @Override
    public double excess(Trial trial) {
        double perLeg = driving.pace * seconds(driving.legUnit);
        // Without a shift start, a vehicle leaves at 0, or long before the first date.
        double clock = read(times.shiftStart, trial.vehicle(), isDated() ? Double.NEGATIVE_INFINITY : 0);
        double worst = Double.NEGATIVE_INFINITY;
        int[] visits = trial.visits();
        for (int position = 0; position < visits.length; position++) {
            int visit = visits[position];
            double start = Math.max(
                    clock + perLeg * driving.legs.to(trial, position),
                    read(times.ready, visit, Double.NEGATIVE_INFINITY));
            clock = start + read(times.service, visit, 0);
            worst = Math.max(worst, (dueBoundsEnd ? clock : start) - read(times.due, visit, Double.POSITIVE_INFINITY));
        }
        if (times.shiftEnd != null) {
            double back = clock + perLeg * driving.legs.to(trial, visits.length);
            worst = Math.max(worst, back - read(times.shiftEnd, trial.vehicle(), Double.POSITIVE_INFINITY));
        }
        return worst - tolerance();
    }

    @Override
    public boolean explains(Trial refused) {
        return excess(refused) + tolerance() > 0;
    }

    private double tolerance() {
        return TOLERANCE * driving.pace * seconds(driving.legUnit) * driving.typicalLeg;
    }

    private boolean isDated() {
        Quantity bound = times.due == null ? times.shiftEnd : times.due;
        return bound != null && bound.isMoment() && bound.type() != LocalTime.class;
    }

    private double read(@Nullable Quantity quantity, int index, double ifNone) {
        if (quantity == null || Double.isNaN(quantity.values()[index])) {
            return ifNone;
        }
        return quantity.values()[index] * (quantity.isNumber() ? seconds(driving.numberUnit) : 1);
    }

    @Override
    public @Nullable Rule yieldTo(Trial accepted) {
        double fits = LEAST_PACE * driving.slowestPace;
        if (fits == 0 || at(fits).isBrokenBy(accepted)) {
            return null;
        }
        double breaks = driving.pace;
        for (int halving = 0; halving < HALVINGS; halving++) {
            double middle = Math.sqrt(fits * breaks);
            if (at(middle).isBrokenBy(accepted)) {
                breaks = middle;
            } else {
                fits = middle;
            }
        }
        return at(fits);
    }

    private TimeRule at(double pace) {
        return new TimeRule(times, dueBoundsEnd, driving.at(pace));
    }

    @Override
    public boolean excludes(Rule other) {
        return other instanceof TimeRule;
    }

    /** A pace that is fitted to the trials explains a few of them by chance. */
    @Override
    public int handicap() {
        return driving.slowestPace > 0 ? 2 : 0;
    }

    /** The guess with this rule in it. */
    Guess addTo(Guess guess) {
        Map<Property, String> paths = new EnumMap<>(Property.class);
        BiConsumer<Property, @Nullable Quantity> put =
                (property, quantity) -> paths.put(property, quantity == null ? Text.NONE : quantity.path());
        put.accept(Property.READY_TIME, times.ready);
        put.accept(Property.DUE_TIME, times.due);
        put.accept(Property.SERVICE_TIME, times.service);
        put.accept(Property.SHIFT_START, times.shiftStart);
        put.accept(Property.SHIFT_END, times.shiftEnd);
        paths.put(Property.DUE_TIME_BOUNDS, dueBoundsEnd ? "end" : "start");
        TravelFunction time = driving.legs.travel();
        paths.put(Property.TRAVEL_TIME, time.equals(guess.travel()) ? Text.NONE : time.toString());
        boolean hasUnits = time.givesDuration() || !times.stream().allMatch(Quantity::isNumber);
        if (hasUnits || driving.legUnit != driving.numberUnit) {
            paths.put(Property.TIME_UNIT, Text.spelling(driving.numberUnit));
        }
        if (driving.legUnit != driving.numberUnit) {
            paths.put(Property.TRAVEL_TIME_UNIT, Text.spelling(driving.legUnit));
        }
        return new Guess(guess.with(paths).paths(), guess.travel(), driving.pace);
    }
}
