package io.github.timefoldda.internal.timefold;

import io.github.timefoldda.internal.model.Costs;
import io.github.timefoldda.internal.model.ProblemReader;
import io.github.timefoldda.internal.model.Reading;
import io.github.timefoldda.internal.model.Roster;
import io.github.timefoldda.internal.routing.Options;
import io.github.timefoldda.internal.routing.Plan;
import java.time.Duration;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/** The plans that a phase and an initializer report, where they are not the engine's as it stands. */
final class Plans {

    private static final Logger LOGGER = LoggerFactory.getLogger(Plans.class);
    private static final Plan.Times NO_TIME =
            new Plan.Times(Duration.ZERO, Duration.ZERO, Duration.ZERO, Duration.ZERO, Duration.ZERO);

    private Plans() {}

    static ProblemReader.Mode modeOf(Options options) {
        return options.asPublished() ? ProblemReader.Mode.PLACES_EVERY_VISIT : ProblemReader.Mode.STRICT;
    }

    /** For a roster that has every visit assigned. */
    static Plan unchanged(Reading reading) {
        int[][] routes = reading.roster().routes();
        return new Plan(routes, Costs.of(reading.problem(), routes, new BitSet()), List.of(), NO_TIME, false);
    }

    /** For a run that was stopped while it read the model. */
    static Plan stopped(Roster roster) {
        List<Plan.Unplaced> unplaced = roster.unassigned().stream()
                .mapToObj(visit -> new Plan.Unplaced(visit, Plan.Reason.TERMINATED))
                .toList();
        return new Plan(roster.routes(), Double.NaN, unplaced, NO_TIME, true);
    }

    /** To the engine, a visit whose service is longer than its window is one that no vehicle may take. */
    static Plan explained(Reading reading, Plan plan) {
        List<Plan.Unplaced> unplaced = plan.unplaced().stream()
                .map(left -> reading.tooShort().get(left.visit())
                        ? new Plan.Unplaced(left.visit(), Plan.Reason.TIME_WINDOW)
                        : left)
                .toList();
        return new Plan(plan.routes(), plan.cost(), unplaced, plan.times(), plan.terminatedEarly());
    }

    /** Routes that the score chose. A visit that the engine left out too keeps the engine's reason. */
    static Plan reworked(Reading reading, Plan described, int[][] routes, boolean wasTerminated) {
        Map<Integer, Plan.Reason> reasons = new HashMap<>();
        described.unplaced().forEach(left -> reasons.put(left.visit(), left.reason()));
        Plan.Reason otherwise = wasTerminated ? Plan.Reason.TERMINATED : Plan.Reason.FLEET_FULL;
        BitSet missing = reading.roster().missingFrom(routes);
        List<Plan.Unplaced> unplaced = missing.stream()
                .mapToObj(visit -> new Plan.Unplaced(visit, reasons.getOrDefault(visit, otherwise)))
                .toList();
        return new Plan(
                routes, Costs.of(reading.problem(), routes, missing), unplaced, described.times(), wasTerminated);
    }

    static void log(Roster roster, Plan plan, Duration spent) {
        LOGGER.info(
                "Deterministic annealing ended: time spent ({}), visits placed ({}), unplaced ({}), cost ({}){}.",
                spent.toMillis(),
                roster.unassigned().cardinality() - plan.unplaced().size(),
                plan.unplaced().size(),
                plan.cost(),
                plan.terminatedEarly() ? ", terminated early" : "");
    }
}
