package io.github.timefoldda.internal.score;

import io.github.timefoldda.internal.model.Costs;
import io.github.timefoldda.internal.model.Roster;
import io.github.timefoldda.internal.problem.Coordinates;
import io.github.timefoldda.internal.problem.Embedding;
import io.github.timefoldda.internal.problem.PairSpec;
import io.github.timefoldda.internal.problem.Problem;
import io.github.timefoldda.internal.score.draft.Groups;
import io.github.timefoldda.internal.score.draft.Tie;
import io.github.timefoldda.internal.score.forecast.Sharing;
import io.github.timefoldda.internal.score.forecast.TieRules;
import io.github.timefoldda.internal.score.tie.Findings;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Objects;
import java.util.stream.IntStream;

/** Tells the engine of the ties that were found, in the terms that it has: pairs, prizes, travel costs and places. */
final class TiedProblems {

    /** A barred leg costs this many round trips to the farthest visit, so that a further route is cheaper. */
    private static final double BARRED_ROUND_TRIPS = 1.5;

    /** For the annealing, a group that belongs together shrinks to this share of its extent. */
    private static final double SHRINKING = 0.05;

    private static final int SAMPLE_SIZE = 200;

    private TiedProblems() {}

    /** The visits that the engine should leave out: helpers, and all alternatives but the plan's, or the nearest to a depot. */
    static BitSet spares(Problem problem, Groups groups, BitSet helpers, int[][] plan) {
        BitSet missing = Roster.missingFrom(plan, problem.visitCount());
        BitSet spares = (BitSet) helpers.clone();
        for (int visit = 0; visit < problem.visitCount(); visit++) {
            if (groups.kindOf(visit) == Groups.Kind.ONE_SERVED && groups.of(visit)[0] == visit) {
                Arrays.stream(groups.of(visit))
                        .boxed()
                        .sorted(Comparator.<Integer, Boolean>comparing(missing::get)
                                .thenComparingDouble(member -> roundTrip(problem, member)))
                        .skip(1)
                        .forEach(spares::set);
            }
        }
        return spares;
    }

    /** The problem in which no vehicle may serve these visits. */
    static Problem without(Problem problem, BitSet spares) {
        if (spares.isEmpty()) {
            return problem;
        }
        BitSet all = new BitSet();
        all.set(0, problem.visitCount());
        IdentityHashMap<BitSet, BitSet> narrowed = new IdentityHashMap<>();
        return problem.toBuilder()
                .mapVehicles(vehicle -> vehicle.toBuilder()
                        .allowedVisits(narrowed.computeIfAbsent(
                                Objects.requireNonNullElse(vehicle.allowedVisits(), all), allowed -> {
                                    BitSet rest = (BitSet) allowed.clone();
                                    rest.andNot(spares);
                                    return rest;
                                }))
                        .build())
                .build();
    }

    private static double roundTrip(Problem problem, int visit) {
        int depot = problem.vehicle(0).start();
        return Costs.leg(problem, depot, visit) + Costs.leg(problem, visit, depot);
    }

    /** The problem with the rules about vehicles and legs, as far as the engine can plan them. Itself if there are none. */
    static Problem withRules(Problem problem, Findings findings) {
        return withFees(withPairs(problem, findings.groups()), findings);
    }

    private static Problem withPairs(Problem problem, Groups groups) {
        List<PairSpec> pairs = new ArrayList<>(problem.pairs());
        Groups described = Groups.of(problem);
        for (int visit = 0; visit < problem.visitCount(); visit++) {
            int[] pair = groups.onVehicleOf(visit);
            if (pair.length == 2 && pair[0] == visit && described.of(visit).length == 1) {
                boolean isTurned = !groups.precedes(visit, pair[1])
                        && problem.visit(pair[1]).latestStart()
                                < problem.visit(visit).latestStart();
                pairs.add(PairSpec.of(
                        pair[isTurned ? 1 : 0], pair[isTurned ? 0 : 1], new double[problem.dimensionCount()]));
            }
        }
        return pairs.size() == problem.pairs().size()
                ? problem
                : problem.toBuilder().pairs(pairs).build();
    }

    /** A route pays for each group that it enters, so the engine keeps groups together. */
    private static Problem withFees(Problem problem, Findings findings) {
        Groups groups = findings.groups();
        TieRules rules = findings.rules();
        double barred = BARRED_ROUND_TRIPS * longestRoundTrip(problem);
        List<Sharing> entered = new ArrayList<>(
                rules.sharings().stream().filter(Sharing::wantsMates).toList());
        Tie large = Tie.of(
                "", problem.visitCount(), visit -> groups.onVehicleOf(visit).length > 2 ? groups.of(visit)[0] : null);
        if (large.groups().length > 0) {
            entered.add(new Sharing(large, true, barred));
        }
        if (entered.isEmpty() && rules.barredLegs() == null && rules.pricedLegs() == null) {
            return problem;
        }
        return problem.withTravels(travel -> new FeeTravel(travel, rules, entered, barred)).toBuilder()
                .coordinates(
                        entered.isEmpty()
                                ? problem.coordinates()
                                : shrunk(problem, entered.get(0).tie()))
                .build();
    }

    private static double longestRoundTrip(Problem problem) {
        int count = Math.min(SAMPLE_SIZE, problem.visitCount());
        return IntStream.range(0, count)
                .map(sample -> (int) ((long) sample * problem.visitCount() / count))
                .mapToDouble(visit -> Math.max(roundTrip(problem, visit), 2 * Costs.leg(problem, 0, visit)))
                .filter(Double::isFinite)
                .max()
                .orElse(0);
    }

    /** Each group is drawn towards its centre, so that the annealing gives it to one vehicle. */
    private static Coordinates shrunk(Problem problem, Tie tie) {
        Coordinates given =
                Objects.requireNonNullElseGet(problem.coordinates(), () -> Embedding.of(problem, () -> false));
        return new Coordinates(shrunk(given.x(), tie), shrunk(given.y(), tie));
    }

    private static double[] shrunk(double[] axis, Tie tie) {
        double[] moved = axis.clone();
        for (int[] group : tie.groups()) {
            double centre = Arrays.stream(group)
                    .mapToDouble(visit -> axis[visit])
                    .average()
                    .orElseThrow();
            Arrays.stream(group).forEach(visit -> moved[visit] = centre + SHRINKING * (axis[visit] - centre));
        }
        return moved;
    }
}
