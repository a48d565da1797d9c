package io.github.timefoldda.internal.score.survey;

import io.github.timefoldda.internal.binding.Candidates;
import io.github.timefoldda.internal.binding.Geometry;
import io.github.timefoldda.internal.binding.Guess;
import io.github.timefoldda.internal.binding.Text;
import io.github.timefoldda.internal.binding.TravelFunction;
import io.github.timefoldda.internal.model.Property;
import io.github.timefoldda.internal.model.Reading;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;

/** Gives up the parts of a guess under which a model cannot be read. An error that is left without them is the user's. */
final class Retreat {
    /** @param remark worded to follow "so" */
    private record Step(String remark, UnaryOperator<Guess> change) {}

    private static final TravelFunction NO_TRAVEL = new TravelFunction() {
        @Override
        public double applyAsDouble(Object from, Object to) {
            return 0;
        }

        @Override
        public String toString() {
            return "taken as 0, and the plan is searched by your score";
        }
    };

    /** Every visit is at the same place. */
    static final Geometry NOWHERE = Geometry.unnamed(visit -> visit, vehicle -> null, vehicle -> null, NO_TRAVEL);

    /** What could be read, under which guess, and what was given up. */
    record Outcome(Reading reading, Guess guess, List<String> remarks) {}

    private final List<Step> steps = new ArrayList<>();

    /** @param hasScore whether a plan can do without locations */
    Retreat(Candidates model, boolean hasScore) {
        steps.add(new Step(
                "plain numbers are taken as seconds", guess -> guess.with(Map.of(Property.TIME_UNIT, "seconds"))));
        drop("the coordinates are", Property.X, Property.Y, Property.LATITUDE, Property.LONGITUDE);
        if (!model.isSet(Property.DEMAND, Property.RETURNED)) {
            drop("the loads are", Property.DEMAND, Property.CAPACITY);
        }
        drop("the shifts are", Property.SHIFT_START, Property.SHIFT_END);
        drop("the service times are", Property.SERVICE_TIME);
        if (!model.isSet(Property.WINDOWS)) {
            drop("the windows are", Property.READY_TIME, Property.DUE_TIME);
        }
        drop("the depots are", Property.DEPOT, Property.START_LOCATION, Property.END_LOCATION);
        if (hasScore
                && !model.isSet(Property.LOCATION, Property.TRAVEL, Property.TRAVEL_TIME, Property.VEHICLE_TRAVEL)) {
            steps.add(new Step(
                    "the locations are left out",
                    guess -> new Guess(guess.with(NOWHERE.paths()).paths(), NO_TRAVEL, 1)));
        }
    }

    private void drop(String subject, Property... properties) {
        Map<Property, String> none =
                Arrays.stream(properties).collect(Collectors.toMap(property -> property, property -> Text.NONE));
        steps.add(new Step(subject + " left out", guess -> guess.with(none)));
    }

    /** Takes ever more steps until the model can be read, and then takes back each that was not needed. */
    Outcome read(Guess guess, Function<Guess, Reading> reader) {
        List<Step> taken = new ArrayList<>();
        Reading reading = null;
        IllegalArgumentException last = null;
        while (reading == null) {
            try {
                reading = reader.apply(after(taken, guess));
            } catch (IllegalArgumentException e) {
                if (taken.size() == steps.size()) {
                    throw e;
                }
                last = e;
                taken.add(steps.get(taken.size()));
            }
        }
        List<String> remarks = new ArrayList<>();
        if (last != null) {
            remarks.add(remark(taken.get(taken.size() - 1), last));
        }
        for (int index = taken.size() - 2; index >= 0; index--) {
            Step step = taken.remove(index);
            try {
                reading = reader.apply(after(taken, guess));
            } catch (IllegalArgumentException e) {
                taken.add(index, step);
                remarks.add(remark(step, e));
            }
        }
        return new Outcome(reading, after(taken, guess), remarks);
    }

    private static Guess after(List<Step> taken, Guess guess) {
        Guess changed = guess;
        for (Step step : taken) {
            changed = step.change.apply(changed);
        }
        return changed;
    }

    private static String remark(Step step, IllegalArgumentException cause) {
        return "A guess did not work out, so " + step.remark + ". " + cause.getMessage();
    }
}
