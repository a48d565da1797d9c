package io.github.timefoldda.internal.problem;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * Forgives what the visits that the user gave have broken already, since no plan can change that. Each bound is moved just as
 * far as those visits need. Their route then keeps the rules, and so does any addition that adds no breach of its own.
 */
public final class Past {

    private final Problem problem;
    private final List<VisitSpec> visits;
    private final List<VehicleSpec> vehicles;
    private final List<PairSpec> pairs;
    private final Map<Integer, Integer> pairOf = new HashMap<>();
    private boolean hasChanged;

    private Past(Problem problem) {
        this.problem = problem;
        visits = new ArrayList<>(problem.visits());
        vehicles = new ArrayList<>(problem.vehicles());
        pairs = new ArrayList<>(problem.pairs());
        for (int pair = 0; pair < pairs.size(); pair++) {
            pairOf.put(pairs.get(pair).pickup(), pair);
            pairOf.put(pairs.get(pair).delivery(), pair);
        }
    }

    /** The problem itself if the given routes break nothing. */
    public static Problem forgiven(Problem given) {
        if (given.freeVisitCount() == given.visitCount()) {
            return given;
        }
        Past past = new Past(DrivenLegs.addedTo(given));
        for (int vehicle = 0; vehicle < given.vehicleCount(); vehicle++) {
            int pinnedCount = given.vehicle(vehicle).pinnedCount();
            if (given.vehicle(vehicle).keptVisits().length > 0 && pinnedCount != VehicleSpec.PINNED) {
                past.forgive(vehicle);
            }
        }
        return !past.hasChanged
                ? past.problem
                : past.problem.toBuilder()
                        .visits(past.visits)
                        .vehicles(past.vehicles)
                        .pairs(past.pairs)
                        .buildUnchecked();
    }

    private void forgive(int vehicle) {
        VehicleSpec spec = problem.vehicle(vehicle);
        Drive kept = drive(spec, spec.keptVisits());
        if (kept.excess() > 0 && Double.isFinite(kept.excess())) {
            hasChanged = true;
            Drive drive = mustUnloadFirst(spec, kept) ? drive(spec, withGoodsAboard(spec, kept)) : kept;
            vehicles.set(vehicle, drive.widened());
            forgiveTimes(drive);
            forgiveLoads(spec, drive);
        }
    }

    private Drive drive(VehicleSpec spec, int[] route) {
        return new Drive(problem, spec, route, this::pairOf);
    }

    private @Nullable PairSpec pairOf(int visit) {
        Integer pair = pairOf.get(visit);
        return pair == null ? null : problem.pairs().get(pair);
    }

    /**
     * The goods aboard must be delivered, whatever that breaks. Where the vehicle is overloaded, or too late for one of them,
     * their deliveries join the given route.
     */
    private boolean mustUnloadFirst(VehicleSpec spec, Drive kept) {
        return kept.endsOverloaded()
                || (spec.pinnedCount() == spec.keptVisits().length
                        && owed(spec, kept).stream()
                                .anyMatch(pair -> drive(spec, appended(spec.keptVisits(), pair))
                                                .excess()
                                        > kept.excess()));
    }

    private int[] withGoodsAboard(VehicleSpec spec, Drive kept) {
        int[] route = spec.keptVisits();
        for (PairSpec pair : owed(spec, kept)) {
            int[] longer = appended(route, pair);
            route = Double.isFinite(drive(spec, longer).excess()) ? longer : route;
        }
        return route;
    }

    /** The most urgent first. */
    private List<PairSpec> owed(VehicleSpec spec, Drive kept) {
        BitSet allowed = spec.allowedVisits();
        return Arrays.stream(spec.keptVisits())
                .mapToObj(this::pairOf)
                .filter(Objects::nonNull)
                .filter(pair -> !problem.isKept(pair.delivery()) && (allowed == null || allowed.get(pair.delivery())))
                .sorted(Comparator.comparingDouble(pair -> Math.min(
                        problem.visit(pair.delivery()).latestStart(),
                        kept.departureFrom(pair.pickup()) + pair.maxRide())))
                .toList();
    }

    private static int[] appended(int[] route, PairSpec pair) {
        int[] longer = Arrays.copyOf(route, route.length + 1);
        longer[route.length] = pair.delivery();
        return longer;
    }

    private void forgiveTimes(Drive drive) {
        for (int index = 0; index < drive.route.length; index++) {
            int visit = drive.route[index];
            VisitSpec spec = visits.get(visit);
            if (drive.starts[index] > spec.latestStart()) {
                visits.set(
                        visit,
                        spec.toBuilder()
                                .windows(spec.windows().closingAt(drive.starts[index]))
                                .build());
            }
            PairSpec pair = pairOf(visit);
            if (pair != null && drive.rides[index] > pair.maxRide()) {
                pairs.set(Objects.requireNonNull(pairOf.get(visit)), pair.withMaxRide(drive.rides[index]));
            }
        }
    }

    /** An overloaded leg is made exactly full, and the others keep their load. What is handed back may then be negative. */
    private void forgiveLoads(VehicleSpec spec, Drive drive) {
        for (int dimension = 0; dimension < problem.dimensionCount(); dimension++) {
            double capacity = spec.capacity()[dimension];
            double[] loads = drive.loads[dimension];
            for (int index = 0; drive.overload(dimension) > 0 && index < drive.route.length; index++) {
                VisitSpec visit = visits.get(drive.route[index]);
                double[] demand = visit.demand().clone();
                double[] returned = Arrays.copyOf(visit.returned(), demand.length);
                demand[dimension] = index == 0 ? Math.min(capacity, loads[0]) : 0;
                returned[dimension] = !problem.hasRunningLoad()
                        ? 0
                        : Math.min(capacity, loads[index + 1])
                                - Math.min(capacity, loads[index])
                                + demand[dimension]
                                - drive.pairGain(index, dimension);
                visits.set(
                        drive.route[index],
                        visit.toBuilder().demand(demand).returned(returned).build());
            }
        }
    }
}
