package io.github.timefoldda.internal.problem;

import java.util.ArrayList;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Objects;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;

/** A validated routing problem. Places {@code 0..visitCount-1} are the visits, and the depots follow. */
public final class Problem {

    /** A start or end that is no place: travel from and to it is free. */
    public static final int NOWHERE = -1;

    private final List<VisitSpec> visits;
    private final List<VehicleSpec> vehicles;
    private final List<PairSpec> pairs;
    private final List<?> depotLabels;
    private final @Nullable Coordinates coordinates;
    private final Travel travel;
    private final int dimensionCount;
    private final boolean hasDurationLimit;
    private final boolean isTimed;
    private final boolean[] kept;
    private final int freeVisitCount;
    private int scarcestDimension;
    private final boolean hasSeveralWindows;
    private final boolean hasRunningLoad;
    private final boolean hasRideLimit;
    private final List<Travel> travels;
    private final int[] profileOf;

    private Problem(Builder from) {
        visits = List.copyOf(from.visits);
        vehicles = List.copyOf(from.vehicles);
        pairs = List.copyOf(from.pairs);
        depotLabels = List.copyOf(from.depotLabels);
        coordinates = from.coordinates;
        travel = from.travel;
        dimensionCount = vehicles.isEmpty()
                ? (visits.isEmpty() ? 0 : visits.get(0).demand().length)
                : vehicles.get(0).capacity().length;
        hasDurationLimit = vehicles.stream().anyMatch(vehicle -> Double.isFinite(vehicle.maxDuration()));
        hasRideLimit = pairs.stream().anyMatch(pair -> Double.isFinite(pair.maxRide()));
        isTimed = hasDurationLimit
                || hasRideLimit
                || vehicles.stream()
                        .anyMatch(vehicle -> Double.isFinite(vehicle.shiftEnd())
                                || Double.isFinite(vehicle.latestServiceStart())
                                || Double.isFinite(vehicle.latestServiceEnd()))
                || visits.stream().anyMatch(visit -> Double.isFinite(visit.latestStart()));
        hasSeveralWindows = visits.stream().anyMatch(visit -> visit.windows().count() > 1);
        hasRunningLoad =
                dimensionCount > 0 && (!pairs.isEmpty() || visits.stream().anyMatch(VisitSpec::handsBack));
        profileOf = new int[vehicles.size()];
        travels = numberTravels();
        kept = new boolean[visits.size()];
        for (VehicleSpec vehicle : vehicles) {
            for (int visit : vehicle.keptVisits()) {
                kept[visit] = true;
            }
        }
        freeVisitCount = kept.length
                - vehicles.stream()
                        .mapToInt(vehicle -> vehicle.keptVisits().length)
                        .sum();
    }

    private List<Travel> numberTravels() {
        List<Travel> distinct = new ArrayList<>(List.of(travel));
        IdentityHashMap<Travel, Integer> numbers = new IdentityHashMap<>();
        numbers.put(travel, 0);
        for (int vehicle = 0; vehicle < profileOf.length; vehicle++) {
            Travel own = Objects.requireNonNullElse(vehicles.get(vehicle).travel(), travel);
            Integer known = numbers.putIfAbsent(own, distinct.size());
            profileOf[vehicle] = known == null ? distinct.size() : known;
            if (known == null) {
                distinct.add(own);
            }
        }
        return List.copyOf(distinct);
    }

    /**
     * Validates and builds a problem. The problem takes over the arrays that it is given.
     *
     * @param depotLabels names each place that is not a visit
     * @param coordinates null where the model has none
     * @throws IllegalArgumentException naming the visit, vehicle or depot that has a bad value
     */
    public static Problem of(
            List<VisitSpec> visits,
            List<VehicleSpec> vehicles,
            List<?> depotLabels,
            @Nullable Coordinates coordinates,
            Travel travel) {
        return builder(travel)
                .visits(visits)
                .vehicles(vehicles)
                .depotLabels(depotLabels)
                .coordinates(coordinates)
                .build();
    }

    /** Starts from a problem with no visit, vehicle, depot or coordinates. */
    public static Builder builder(Travel travel) {
        return new Builder(travel);
    }

    /** Starts from this problem, to derive another. */
    public Builder toBuilder() {
        return builder(travel)
                .visits(visits)
                .vehicles(vehicles)
                .pairs(pairs)
                .depotLabels(depotLabels)
                .coordinates(coordinates);
    }

    /** This problem with each of its {@link #travels} changed. */
    public Problem withTravels(UnaryOperator<Travel> change) {
        IdentityHashMap<Travel, Travel> changed = new IdentityHashMap<>();
        travels.forEach(each -> changed.put(each, change.apply(each)));
        return toBuilder()
                .travel(Objects.requireNonNull(changed.get(travel)))
                .mapVehicles(vehicle -> vehicle.toBuilder()
                        .travel(changed.get(vehicle.travel()))
                        .build())
                .build();
    }

    public List<VisitSpec> visits() {
        return visits;
    }

    public List<VehicleSpec> vehicles() {
        return vehicles;
    }

    public List<PairSpec> pairs() {
        return pairs;
    }

    public int visitCount() {
        return visits.size();
    }

    public int vehicleCount() {
        return vehicles.size();
    }

    /** Whether a leg takes nothing, so that no travel is asked about it. */
    public static boolean isFree(int from, int to) {
        return from == to || from == NOWHERE || to == NOWHERE;
    }

    public int placeCount() {
        return visits.size() + depotLabels.size();
    }

    public int dimensionCount() {
        return dimensionCount;
    }

    public VisitSpec visit(int visit) {
        return visits.get(visit);
    }

    public VehicleSpec vehicle(int vehicle) {
        return vehicles.get(vehicle);
    }

    public @Nullable Coordinates coordinates() {
        return coordinates;
    }

    public Travel travel() {
        return travel;
    }

    /** Whether any window, shift, or limit on a duration or a ride can make a route infeasible. */
    public boolean isTimed() {
        return isTimed;
    }

    /** The problem's travel, and then each that a vehicle has of its own. */
    public List<Travel> travels() {
        return travels;
    }

    /** Which of the {@link #travels} the vehicle uses. */
    public int profileOf(int vehicle) {
        return profileOf[vehicle];
    }

    /** The dimension in which the demand fills most of the fleet; 0 if there is none. */
    public int scarcestDimension() {
        return scarcestDimension;
    }

    private int findScarcestDimension() {
        int scarcest = 0;
        for (int dimension = 1; dimension < dimensionCount; dimension++) {
            scarcest = fill(dimension) > fill(scarcest) ? dimension : scarcest;
        }
        return scarcest;
    }

    private double fill(int dimension) {
        return visits.stream().mapToDouble(visit -> visit.demand()[dimension]).sum()
                / vehicles.stream()
                        .mapToDouble(vehicle -> vehicle.capacity()[dimension])
                        .sum();
    }

    public boolean hasSeveralWindows() {
        return hasSeveralWindows;
    }

    /** Whether a load can rise along a route. */
    public boolean hasRunningLoad() {
        return hasRunningLoad;
    }

    public boolean hasRideLimit() {
        return hasRideLimit;
    }

    public boolean hasDurationLimit() {
        return hasDurationLimit;
    }

    /** Whether the visit was on a route from the start, and so stays where it is. */
    public boolean isKept(int visit) {
        return kept[visit];
    }

    /** How many visits are not kept. */
    public int freeVisitCount() {
        return freeVisitCount;
    }

    /** Names a place in an error. This runs the user's {@code toString()}. */
    public String describe(int place) {
        return place < visits.size()
                ? "visit (" + visits.get(place).label() + ")"
                : "depot (" + depotLabels.get(place - visits.size()) + ")";
    }

    /** Collects the parts of a problem, which takes over the arrays that they hold. */
    public static final class Builder {

        private Travel travel;
        private List<VisitSpec> visits = List.of();
        private List<VehicleSpec> vehicles = List.of();
        private List<PairSpec> pairs = List.of();
        private List<?> depotLabels = List.of();
        private @Nullable Coordinates coordinates;

        private Builder(Travel travel) {
            this.travel = travel;
        }

        public Builder travel(Travel value) {
            travel = value;
            return this;
        }

        public Builder visits(List<VisitSpec> value) {
            visits = value;
            return this;
        }

        public Builder vehicles(List<VehicleSpec> value) {
            vehicles = value;
            return this;
        }

        public Builder pairs(List<PairSpec> value) {
            pairs = value;
            return this;
        }

        /** Names each place that is not a visit. */
        public Builder depotLabels(List<?> value) {
            depotLabels = value;
            return this;
        }

        public Builder coordinates(@Nullable Coordinates value) {
            coordinates = value;
            return this;
        }

        /** Replaces each visit by what the function makes of it. */
        public Builder mapVisits(UnaryOperator<VisitSpec> change) {
            return visits(visits.stream().map(change).toList());
        }

        /** Replaces each vehicle by what the function makes of it. */
        public Builder mapVehicles(UnaryOperator<VehicleSpec> change) {
            return vehicles(vehicles.stream().map(change).toList());
        }

        /**
         * Validates and builds the problem.
         *
         * @throws IllegalArgumentException naming the visits, vehicle or depot that have a bad value
         */
        public Problem build() {
            Problem problem = new Problem(this);
            ProblemValidator.validate(problem);
            return ranked(problem);
        }

        Problem buildUnchecked() {
            return ranked(new Problem(this));
        }

        private static Problem ranked(Problem problem) {
            problem.scarcestDimension = problem.findScarcestDimension();
            return problem;
        }
    }
}
