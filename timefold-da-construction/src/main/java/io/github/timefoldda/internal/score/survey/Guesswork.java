package io.github.timefoldda.internal.score.survey;

import io.github.timefoldda.internal.binding.Candidates;
import io.github.timefoldda.internal.binding.Geometry;
import io.github.timefoldda.internal.binding.Guess;
import io.github.timefoldda.internal.model.ModelSpec;
import io.github.timefoldda.internal.model.Property;
import io.github.timefoldda.internal.model.StopSignal;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The trials of one run. Whenever a stop ends them, the guess so far can be used. */
final class Guesswork {
    private final Candidates model;
    private final TrialScores scores;
    private final StopSignal stop;
    private Guess guess = Guess.NONE;
    private @Nullable Sketch sketch;

    Guesswork(Candidates model, TrialScores scores, StopSignal stop) {
        this.model = model;
        this.scores = scores;
        this.stop = stop;
    }

    Guess guess() {
        return guess;
    }

    boolean isSketched() {
        return sketch != null;
    }

    void begin() {
        Geometry likeliest = Survey.likeliest(model);
        if (likeliest == null
                && model.isSet(
                        Property.TRAVEL, Property.TRAVEL_TIME, Property.VEHICLE_TRAVEL, Property.VEHICLE_TRAVEL_TIME)) {
            return; // The binder reads what the user has set, or says what is wrong with it.
        }
        Geometry geometry = Objects.requireNonNullElse(likeliest, Retreat.NOWHERE);
        guess = Guess.of(geometry);
        if (scores.sample().canBeRouted()) {
            geometry = model.isGeometryNamed() ? geometry : chooseGeometry(likeliest);
            guess = Guess.of(geometry);
            chooseRules(geometry);
        }
    }

    /** Takes over an earlier guess. A sketch is of the visits that it was drawn for, so it is drawn again. */
    void resume(Guess earlier, boolean wasSketched) {
        guess = wasSketched ? new Guess(earlier.paths(), Retreat.NOWHERE.travel(), 1) : earlier;
        sketch = wasSketched && scores.sample().canBeRouted() ? Sketch.draw(scores) : null;
        guess = sketch == null ? guess : earlier;
    }

    /** Adds what no property can say to the description that a guess gave. */
    ModelSpec complete(ModelSpec spec, Guess used) {
        if (sketch != null && sketch.geometry().travel().equals(used.travel())) {
            sketch.applyTo(spec);
        }
        spec.lacksGeometry = Retreat.NOWHERE.travel().equals(used.travel());
        return spec;
    }

    private Geometry chooseGeometry(@Nullable Geometry likeliest) {
        GeometryChoice choice = new GeometryChoice(scores, likeliest);
        model.geometries().forEach(choice::offer);
        Sketch drawn =
                choice.isGood() || model.isSet(Property.TRAVEL, Property.TRAVEL_TIME) ? null : Sketch.draw(scores);
        if (drawn != null) {
            Geometry learned = drawn.geometry();
            choice.offer(learned);
            sketch = learned.equals(choice.best()) ? drawn : null;
        }
        return Objects.requireNonNullElse(choice.best(), Retreat.NOWHERE);
    }

    private void chooseRules(Geometry geometry) {
        Sample sample = scores.sample();
        List<SampleLegs> drives = geometry.times().stream()
                .map(time -> new SampleLegs(sample, geometry, time, stop))
                .toList();
        List<LoadRule> loads = LoadRule.candidates(model);
        List<TimeRule> times = TimeRules.candidates(model, drives);
        boolean areTimesNamed = times.isEmpty()
                || (times.size() == 1 && !model.named(Property.DUE_TIME).isEmpty());
        if ((areTimesNamed && loads.stream().allMatch(load -> load.isNamed(model)))
                || scores.empty().hardCount() == 0) {
            return;
        }
        Ledger ledger = new Ledger();
        ledger.add(loads);
        ledger.add(times);
        RuleTrials trials = new RuleTrials(scores, drives.get(0), ledger);
        trials.run();
        for (Rule rule : ledger.confirmed()) {
            List<TimeRule> ended = rule instanceof TimeRule time ? TimeRules.withShiftEnds(time, model) : List.of();
            if (!ended.isEmpty()) {
                ledger.add(ended);
                trials.run();
            }
        }
        List<Rule> confirmed = ledger.confirmed();
        for (Rule rule : confirmed) {
            guess = rule instanceof TimeRule time ? time.addTo(guess) : guess;
        }
        // No route may have been long enough to reach a capacity. The audit sees to one that is taken for its name.
        addLoads(Stream.of(
                        loads.stream().filter(load -> load.isNamed(model)),
                        loads.stream().filter(confirmed::contains),
                        loads.stream()
                                .filter(load ->
                                        load.looksLikeOne() && ledger.loads().contains(load)))
                .flatMap(Function.identity()));
    }

    private void addLoads(Stream<LoadRule> bestFirst) {
        List<LoadRule> loads = new ArrayList<>();
        bestFirst.forEachOrdered(load -> {
            if (loads.stream().noneMatch(load::excludes)) {
                loads.add(load);
            }
        });
        if (!loads.isEmpty()) {
            guess = guess.with(Map.of(
                    Property.DEMAND,
                    loads.stream().map(load -> load.demand().path()).collect(Collectors.joining(",")),
                    Property.CAPACITY,
                    loads.stream().map(load -> load.capacity().path()).collect(Collectors.joining(","))));
        }
    }
}
