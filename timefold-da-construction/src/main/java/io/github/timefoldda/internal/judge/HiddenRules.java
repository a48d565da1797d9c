package io.github.timefoldda.internal.judge;

import io.github.timefoldda.internal.problem.Problem;
import io.github.timefoldda.internal.problem.VehicleSpec;
import io.github.timefoldda.internal.problem.VisitSpec;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * Two kinds of constraint that can be learned from a score and planned for: visits that a vehicle refuses, and a limit on its
 * stops. Both are guesses. A plan made with them is screened like any other.
 */
final class HiddenRules {

    /** Up to this many scores, every vehicle is tried with every visit. Beyond it, like vehicles answer for each other. */
    private static final int PAIR_BUDGET = 100_000;

    private static final int SMALLEST_SAMPLE = 32;

    /** This many kinds of vehicle are tried with every visit. Further kinds are known by their sample alone. */
    private static final int MAX_KINDS = 64;

    /** A stop limit explains the offenders if at least this share of them are the ends of their routes. */
    private static final double TAIL_SHARE = 0.8;

    private static final int NO_LIMIT = Integer.MAX_VALUE;

    private final WorkingRoutes routes;
    private final Screen screen;
    private final Problem problem;
    private final BitSet[] refusals;
    private final int[] stopLimits;
    private final int[] mostStopsSeen;
    private boolean hasTriedPairs;
    private @Nullable String refusalExample;
    private @Nullable String limitExample;

    HiddenRules(WorkingRoutes routes, Screen screen) {
        this.routes = routes;
        this.screen = screen;
        problem = routes.problem();
        refusals = new BitSet[problem.vehicleCount()];
        Arrays.fill(refusals, new BitSet());
        stopLimits = new int[problem.vehicleCount()];
        Arrays.fill(stopLimits, NO_LIMIT);
        mostStopsSeen = new int[problem.vehicleCount()];
    }

    /** Returns whether it learned anything new. It leaves the routes changed. */
    boolean learn(int[][] plan, BitSet offenders) {
        routes.clear();
        Levels empty = routes.score();
        BitSet misfits = new BitSet();
        for (int vehicle = 0; vehicle < plan.length; vehicle++) {
            for (int visit : plan[vehicle]) {
                if (offenders.get(visit) && !fitsAlone(vehicle, visit, empty)) {
                    misfits.set(visit);
                    if (refusalExample == null) {
                        refusalExample =
                                "the vehicle (" + problem.vehicle(vehicle).label() + ") refuses the "
                                        + problem.describe(visit) + " even as its only new stop";
                    }
                }
            }
        }
        boolean learned = !misfits.isEmpty() && !hasTriedPairs && learnRefusals(misfits, empty);
        return learnStopLimits(plan, offenders, misfits) || learned;
    }

    boolean refuses(int vehicle, int visit) {
        return refusals[vehicle].get(visit);
    }

    /** The problem with what was learned. Stops become one more capacity dimension. */
    Problem tightenedProblem() {
        int usualLimit = Arrays.stream(stopLimits)
                .filter(limit -> limit != NO_LIMIT)
                .max()
                .orElse(NO_LIMIT);
        boolean countsStops = usualLimit != NO_LIMIT;
        Map<BitSet, BitSet> interned = new HashMap<>();
        return Revision.of(
                problem,
                index -> {
                    VisitSpec visit = problem.visit(index);
                    return countsStops ? Revision.of(visit, append(visit.demand(), 1), visit.priority()) : visit;
                },
                index -> {
                    VehicleSpec vehicle = problem.vehicle(index);
                    int limit = stopLimits[index] != NO_LIMIT
                            ? stopLimits[index]
                            : Math.max(usualLimit, mostStopsSeen[index]);
                    return new VehicleSpec(
                            vehicle.label(),
                            vehicle.start(),
                            vehicle.end(),
                            countsStops ? append(vehicle.capacity(), limit) : vehicle.capacity(),
                            vehicle.shiftStart(),
                            vehicle.shiftEnd(),
                            vehicle.maxDuration(),
                            vehicle.fixedCost(),
                            vehicle.unitCost(),
                            allowedVisits(index, interned),
                            vehicle.keptVisits(),
                            vehicle.pinnedCount());
                });
    }

    /** Ends a warning. */
    String likelyCause() {
        List<String> causes = new ArrayList<>();
        if (refusalExample != null) {
            causes.add("Maybe some vehicles may not serve some visits, as with skills: " + refusalExample
                    + ". Describe that with skills or canServe.");
        }
        if (limitExample != null) {
            causes.add("Maybe routes have a limit on stops, load or time: " + limitExample
                    + ". Describe that as a capacity, a shiftEnd or a maxDuration.");
        }
        if (causes.isEmpty()) {
            causes.add("Maybe some visits may not share a vehicle, routes have a limit on load or time, or a window,"
                    + " dueTimeBounds or timeUnit is not as your score has it.");
        }
        return String.join("\n", causes);
    }

    private boolean learnRefusals(BitSet misfits, Levels empty) {
        hasTriedPairs = true;
        BitSet others = routes.missing();
        others.andNot(misfits);
        int[] visits = IntStream.concat(misfits.stream(), others.stream()).toArray();
        int sampleSize = Math.min(visits.length, Math.max(SMALLEST_SAMPLE, PAIR_BUDGET / problem.vehicleCount()));
        Map<List<Object>, BitSet> refusalsOfKind = new LinkedHashMap<>();
        BitSet served = new BitSet();
        for (int vehicle = 0; vehicle < refusals.length; vehicle++) {
            BitSet refused = refusedAmong(vehicle, visits, 0, sampleSize, empty);
            List<Object> kind =
                    Arrays.asList(refused.clone(), problem.vehicle(vehicle).allowedVisits());
            if (!refusalsOfKind.containsKey(kind)) {
                int end = refusalsOfKind.size() < MAX_KINDS ? visits.length : sampleSize;
                refused.or(refusedAmong(vehicle, visits, sampleSize, end, empty));
                refusalsOfKind.put(kind, refused);
                Arrays.stream(visits, 0, end)
                        .filter(visit -> !refused.get(visit))
                        .forEach(served::set);
            }
            refusals[vehicle] = refusalsOfKind.getOrDefault(kind, refused);
        }
        // A visit that fits nowhere alone may need company, as a pickup needs its delivery. That is no refusal.
        refusalsOfKind.values().forEach(refused -> refused.and(served));
        return misfits.intersects(served);
    }

    private BitSet refusedAmong(int vehicle, int[] visits, int from, int to, Levels empty) {
        BitSet refused = new BitSet();
        for (int i = from; i < to; i++) {
            refused.set(visits[i], !fitsAlone(vehicle, visits[i], empty));
        }
        return refused;
    }

    private boolean fitsAlone(int vehicle, int visit, Levels empty) {
        if (!routes.mayTake(vehicle, visit)) {
            return false;
        }
        for (int index = routes.size(vehicle); index >= routes.firstFreeIndex(vehicle); index--) {
            if (screen.accepts(empty, routes.scoreWith(vehicle, index, visit), visit)) {
                return true;
            }
        }
        return false;
    }

    /** The screen adds visits in order, so a limit shows as a route that is accepted up to a point and no further. */
    private boolean learnStopLimits(int[][] plan, BitSet offenders, BitSet misfits) {
        int[] limits = new int[plan.length];
        int tailOffenders = 0;
        for (int vehicle = 0; vehicle < plan.length; vehicle++) {
            int accepted = 0;
            int tail = 0;
            for (int visit : plan[vehicle]) {
                if (!offenders.get(visit)) {
                    accepted++;
                    tail = problem.isKept(visit) ? tail : 0;
                } else if (!misfits.get(visit)) {
                    tail++;
                }
            }
            mostStopsSeen[vehicle] = Math.max(mostStopsSeen[vehicle], accepted);
            limits[vehicle] = tail > 0 ? accepted : NO_LIMIT;
            tailOffenders += tail;
        }
        if (tailOffenders < Math.max(2, TAIL_SHARE * (offenders.cardinality() - misfits.cardinality()))) {
            return false;
        }
        boolean learned = false;
        for (int vehicle = 0; vehicle < plan.length; vehicle++) {
            if (limits[vehicle] < stopLimits[vehicle]) {
                stopLimits[vehicle] = limits[vehicle];
                learned = true;
                limitExample = "the vehicle (" + problem.vehicle(vehicle).label() + ") takes no more than "
                        + limits[vehicle] + " of its stops";
            }
        }
        return learned;
    }

    private @Nullable BitSet allowedVisits(int vehicle, Map<BitSet, BitSet> interned) {
        BitSet known = problem.vehicle(vehicle).allowedVisits();
        if (refusals[vehicle].isEmpty()) {
            return known;
        }
        BitSet allowed = new BitSet();
        allowed.set(0, problem.visitCount());
        allowed.andNot(refusals[vehicle]);
        if (known != null) {
            allowed.and(known);
        }
        return interned.computeIfAbsent(allowed, key -> key);
    }

    private static double[] append(double[] values, double value) {
        double[] longer = Arrays.copyOf(values, values.length + 1);
        longer[values.length] = value;
        return longer;
    }
}
