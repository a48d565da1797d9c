package io.github.timefoldda.internal.score.survey;

import io.github.timefoldda.internal.binding.Candidates;
import io.github.timefoldda.internal.binding.Geometry;
import io.github.timefoldda.internal.binding.Guess;
import io.github.timefoldda.internal.binding.PropertyBinder;
import io.github.timefoldda.internal.model.ModelSpec;
import io.github.timefoldda.internal.model.Property;
import io.github.timefoldda.internal.model.Reading;
import io.github.timefoldda.internal.model.Roster;
import io.github.timefoldda.internal.model.StopSignal;
import io.github.timefoldda.internal.score.draft.ScoredSolution;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * Reads a model, and works out what its user has not said: first where things are, and then which loads and times the score
 * enforces. A model whose names leave nothing open costs no score. One survey serves one solve.
 */
public final class Survey {
    /** Reads the model by one description, and warns of what it meets. */
    @FunctionalInterface
    public interface Reader {
        Reading read(ModelSpec spec, Consumer<String> warn);
    }

    /** What an earlier run of the solve has found, which a problem change is taken to leave true. */
    private @Nullable Guess settled;

    /** How many visits that rests on. A problem that has grown much since may show more. */
    private int settledSize;

    private boolean isSketched;

    /** For a run that has no score. It takes the likeliest geometry, and ventures no rule. */
    public static Reading readUnscored(
            ModelSpec.Source source, Object solution, Roster roster, Reader reader, Consumer<String> warn) {
        if (!(source instanceof PropertyBinder binder) || isBlank(roster)) {
            return reader.read(source.describe(solution, roster), warn);
        }
        Candidates model = candidates(binder, solution, Sample.of(roster));
        Geometry geometry = likeliest(model);
        Guess guess = geometry == null ? Guess.NONE : Guess.of(geometry);
        if (guess.travel() != null) {
            warn.accept("No travel was found, so it is " + guess.travel() + ".\nMaybe set travel, or use an adapter.");
        }
        Retreat.Outcome outcome =
                read(new Retreat(model, false), guess, each -> binder.describe(solution, roster, each), reader, warn);
        // Without a score, nothing else will see to what was left out.
        outcome.remarks().forEach(warn);
        binder.log(outcome.reading().spec(), roster, outcome.guess(), List.of());
        return outcome.reading();
    }

    /**
     * Trial routes may be left in the solution.
     *
     * @param pinned the solution's roster with only its pinned visits
     */
    public Reading read(
            ModelSpec.Source source,
            Object solution,
            Roster pinned,
            ScoredSolution scored,
            StopSignal stop,
            Reader reader,
            Consumer<String> warn) {
        if (!(source instanceof PropertyBinder binder) || isBlank(pinned)) {
            return reader.read(source.describe(solution, pinned), warn);
        }
        Sample sample = Sample.of(pinned);
        Candidates model = candidates(binder, solution, sample);
        TrialScores scores = new TrialScores(sample, scored, stop);
        Guesswork work = new Guesswork(model, scores, stop);
        try {
            if (settled == null || sample.visits().length > 2 * settledSize) {
                work.begin();
                settled = work.guess();
                settledSize = sample.canBeRouted() ? sample.visits().length : 0;
                isSketched = work.isSketched();
            } else {
                work.resume(settled, isSketched);
            }
        } catch (StopSignal.Stopped e) {
            // A plan must still be handed over, so the guess so far has to do.
        }
        Retreat.Outcome outcome = read(
                new Retreat(model, true),
                work.guess(),
                each -> work.complete(binder.describe(solution, pinned, each), each),
                reader,
                warn);
        binder.log(outcome.reading().spec(), pinned, outcome.guess(), outcome.remarks());
        return outcome.reading();
    }

    /** Only the warnings of the reading that counts are passed on. */
    private static Retreat.Outcome read(
            Retreat retreat, Guess guess, Function<Guess, ModelSpec> describer, Reader reader, Consumer<String> warn) {
        List<String> warnings = new ArrayList<>();
        Retreat.Outcome outcome = retreat.read(guess, each -> {
            List<String> met = new ArrayList<>();
            Reading reading = reader.read(describer.apply(each), met::add);
            warnings.clear();
            warnings.addAll(met);
            return reading;
        });
        warnings.forEach(warn);
        return outcome;
    }

    private static boolean isBlank(Roster roster) {
        return roster.visits().isEmpty() || roster.vehicles().isEmpty();
    }

    private static Candidates candidates(PropertyBinder binder, Object solution, Sample sample) {
        return binder.candidates(solution, sample.roster(), sample.visitObjects(), sample.vehicleObjects());
    }

    /** Null if there is none, or each vehicle travels in a way that the user has described. */
    static @Nullable Geometry likeliest(Candidates model) {
        return model.isSet(Property.VEHICLE_TRAVEL, Property.VEHICLE_TRAVEL_TIME)
                ? null
                : model.geometries().stream()
                        .filter(Geometry::isLikely)
                        .findFirst()
                        .orElse(null);
    }
}
