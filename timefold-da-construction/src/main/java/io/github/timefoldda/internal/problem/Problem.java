package io.github.timefoldda.internal.problem;

import java.util.List;
import org.jspecify.annotations.Nullable;

/** A validated routing problem. Places {@code 0..visitCount-1} are the visits, and the depots follow. */
public final class Problem {

    /** A start or end that is no place: travel from and to it is free. */
    public static final int NOWHERE = -1;

    private final List<VisitSpec> visits;
    private final List<VehicleSpec> vehicles;
    private final List<?> depotLabels;
    private final @Nullable Coordinates coordinates;
    private final Travel travel;
    private final int dimensionCount;
    private final boolean hasDurationLimit;
    private final boolean isTimed;
    private final boolean[] kept;

    private Problem(
            List<VisitSpec> visits,
            List<VehicleSpec> vehicles,
            List<?> depotLabels,
            @Nullable Coordinates coordinates,
            Travel travel) {
        this.visits = List.copyOf(visits);
        this.vehicles = List.copyOf(vehicles);
        this.depotLabels = List.copyOf(depotLabels);
        this.coordinates = coordinates;
        this.travel = travel;
        dimensionCount = vehicles.isEmpty()
                ? (visits.isEmpty() ? 0 : visits.get(0).demand().length)
                : vehicles.get(0).capacity().length;
        hasDurationLimit = vehicles.stream().anyMatch(vehicle -> Double.isFinite(vehicle.maxDuration()));
        isTimed = hasDurationLimit
                || vehicles.stream().anyMatch(vehicle -> Double.isFinite(vehicle.shiftEnd()))
                || visits.stream().anyMatch(visit -> Double.isFinite(visit.latestStart()));
        kept = new boolean[visits.size()];
        for (VehicleSpec vehicle : vehicles) {
            for (int visit : vehicle.keptVisits()) {
                kept[visit] = true;
            }
        }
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
        Problem problem = new Problem(visits, vehicles, depotLabels, coordinates, travel);
        ProblemValidator.validate(problem);
        return problem;
    }

    public int visitCount() {
        return visits.size();
    }

    public int vehicleCount() {
        return vehicles.size();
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

    /** Whether any window, shift or duration limit can make a route infeasible. */
    public boolean isTimed() {
        return isTimed;
    }

    public boolean hasDurationLimit() {
        return hasDurationLimit;
    }

    /** Whether the visit was on a route from the start, and so stays where it is. */
    public boolean isKept(int visit) {
        return kept[visit];
    }

    /** Names a place in an error. This runs the user's {@code toString()}. */
    public String describe(int place) {
        return place < visits.size()
                ? "visit (" + visits.get(place).label() + ")"
                : "depot (" + depotLabels.get(place - visits.size()) + ")";
    }
}
