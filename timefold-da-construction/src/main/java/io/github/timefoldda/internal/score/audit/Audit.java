package io.github.timefoldda.internal.score.audit;

import io.github.timefoldda.internal.model.Reading;
import io.github.timefoldda.internal.model.StopSignal;
import io.github.timefoldda.internal.problem.VehicleSpec;
import io.github.timefoldda.internal.problem.Windows;
import io.github.timefoldda.internal.score.audit.RouteProbe.Weight;
import io.github.timefoldda.internal.score.audit.TrialRoutes.Trial;
import io.github.timefoldda.internal.score.draft.Draft;
import io.github.timefoldda.internal.score.draft.Groups;
import io.github.timefoldda.internal.score.draft.Levels;
import io.github.timefoldda.internal.score.forecast.Forecast;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.function.UnaryOperator;

/**
 * Asks the score, before anything is planned, whether it means what the description says. A rule is tested with <em>witnesses</em>:
 * routes that break it and nothing else. Where the two agree, that takes a few dozen scores.
 */
public final class Audit {

    /**
     * What an audit found.
     *
     * @param reading with the proven corrections made
     * @param proven the score let every witness pass for free
     * @param doubtful the score let some witnesses pass, or at a price; only a whole plan can tell whether they pay
     * @param isStricter the hard score refused a route that keeps the described rules
     */
    public record Result(
            Reading given,
            Reading reading,
            Objective objective,
            List<Correction> proven,
            List<Correction> doubtful,
            boolean isStricter) {

        /** Takes the description at its word. */
        public static Result assumed(Reading given, Levels score) {
            return new Result(given, given, Objective.assumed(score), List.of(), List.of(), false);
        }

        /** The model with the proven corrections and these others. */
        public Reading rereadWith(List<Correction> others, StopSignal stop) {
            List<Correction> all = new ArrayList<>(proven);
            all.addAll(others);
            return corrected(given, all, stop);
        }
    }

    private enum Answer {
        REFUSED,
        PRICED,
        FREE
    }

    /** A rule holds if the score refuses this many witnesses before it lets one pass. */
    private static final int FIRST_WITNESSES = 3;

    private static final int ALL_WITNESSES = 12;

    /** After this many routes in a row that could not be made to break a rule, it is left as it is. */
    private static final int MAX_MISSES = 5;

    /** A witness is free if it loses less than this share of its cost: far less than the objective may be off. */
    private static final double FREE_SHARE = 0.25;

    private final Draft draft;
    private final TrialRoutes trials;
    private final RouteProbe probe;
    private final Objective objective;
    private final List<Correction> proven = new ArrayList<>();
    private final List<Correction> doubtful = new ArrayList<>();

    private Audit(Draft draft, Groups groups, Forecast forecast) {
        this.draft = draft;
        trials = new TrialRoutes(draft, groups);
        probe = new RouteProbe(draft, forecast);
        // Who may serve whom says nothing of the cost, and a wrong due time can bar every visit.
        UnaryOperator<VehicleSpec> anyVisit =
                vehicle -> vehicle.toBuilder().allowedVisits(null).build();
        objective = Objective.measure(
                trials,
                probe,
                forecast.with(visit -> visit, anyVisit),
                forecast.with(visit -> visit.toBuilder().windows(Windows.ALWAYS).build(), anyVisit));
    }

    /** The draft must have a free visit and a vehicle. It is left cleared. */
    public static Result run(Draft draft, Groups groups, Reading given, StopSignal stop) {
        Forecast forecast = Forecast.of(given.problem());
        Audit audit = new Audit(draft, groups, forecast);
        audit.testRules(given, forecast, stop);
        return new Result(
                given,
                corrected(given, audit.proven, stop),
                audit.objective,
                audit.proven,
                audit.doubtful,
                audit.probe.hasSeenRefusal());
    }

    private static Reading corrected(Reading reading, List<Correction> corrections, StopSignal stop) {
        return corrections.isEmpty() ? reading : reading.reread(Correction.apply(corrections, reading.spec()), stop);
    }

    private void testRules(Reading given, Forecast described, StopSignal stop) {
        Forecast strict = described;
        List<Correction> passed = new ArrayList<>();
        Deque<Correction> waiting = new ArrayDeque<>(Corrections.of(given.spec()));
        while (!waiting.isEmpty()) {
            Correction correction = waiting.removeFirst();
            passed.add(correction);
            // Reading has barred the visits whose window is too short from every vehicle, and only reading can undo
            // that.
            Forecast loose = given.tooShort().isEmpty()
                    ? strict.with(correction.ofVisit(), correction.ofVehicle())
                    : Forecast.of(corrected(given, passed, stop).problem());
            if (passesAll(correction, strict, loose)) {
                strict = loose;
                // This may explain why some witnesses of a wider correction passed.
                doubtful.stream().filter(doubt -> !passed.contains(doubt)).forEach(waiting::addFirst);
                doubtful.retainAll(passed);
            } else {
                passed.remove(correction);
            }
        }
    }

    /** Files the correction as proven or doubtful, or not at all. Returns whether the score refused no witness. */
    private boolean passesAll(Correction correction, Forecast strict, Forecast loose) {
        List<Answer> answers = new ArrayList<>();
        int refusals = 0;
        for (int misses = 0;
                misses < MAX_MISSES * (1 + answers.size() - refusals) && answers.size() < ALL_WITNESSES; ) {
            Trial witness = trials.between(strict, loose, 1 + answers.size() % 2);
            if (witness == null) {
                misses++;
                continue;
            }
            Answer answer = ask(witness);
            answers.add(answer);
            if (answer == Answer.REFUSED && ++refusals == FIRST_WITNESSES && refusals == answers.size()) {
                break;
            }
        }
        if (refusals == answers.size()) {
            return false;
        }
        boolean isProven = answers.size() >= FIRST_WITNESSES && answers.stream().allMatch(Answer.FREE::equals);
        (isProven ? proven : doubtful).add(correction);
        return refusals == 0;
    }

    private Answer ask(Trial witness) {
        Weight weight = probe.of(witness.vehicle(), witness.route());
        if (weight == null || probe.hardSign(weight.gain()) < 0) {
            return Answer.REFUSED;
        }
        double[] gain = weight.gain().clone();
        gain[objective.level()] = objective.surplus(weight);
        boolean mayReward = draft.allowsUnassigned() || !probe.empty.hasNoPenaltyAbove(objective.level());
        for (int index = 0; mayReward && index < witness.additions().size(); index++) {
            gain = RouteProbe.minus(
                    gain, reward(witness.vehicle(), witness.additions().get(index)));
        }
        double surplus = gain[objective.level()];
        boolean hasHardLevel = probe.empty.hardCount() > 0;
        // A hard gain beyond the rewards comes from another rule, and may hide this one.
        if (hasHardLevel ? probe.hardSign(gain) != 0 : surplus < -objective.scale() * weight.cost()) {
            return Answer.REFUSED;
        }
        boolean isFree =
                objective.isKnown() && (surplus >= 0 || objective.isSmall(surplus, FREE_SHARE * weight.cost()));
        for (int level = probe.empty.hardCount(); level < objective.level(); level++) {
            isFree &= gain[level] >= -1e-9;
        }
        // A score that does not respond to routes at all, as where their vehicles are not initialized, proves nothing.
        return isFree
                ? Answer.FREE
                : objective.scale() == 0 && objective.isDescribed() ? Answer.REFUSED : Answer.PRICED;
    }

    /** What the score gives for serving visits, which would hide a penalty. */
    private double[] reward(int vehicle, int[] visits) {
        Weight alone = probe.alone(vehicle, visits);
        double[] reward = new double[probe.empty.count()];
        for (int level = 0; alone != null && level < reward.length; level++) {
            reward[level] = Math.max(0, level == objective.level() ? objective.surplus(alone) : alone.gain()[level]);
        }
        return reward;
    }
}
