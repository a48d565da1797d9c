package io.github.timefoldda.internal.score.forecast;

import io.github.timefoldda.internal.problem.PairSpec;
import io.github.timefoldda.internal.problem.Problem;
import io.github.timefoldda.internal.problem.VehicleSpec;
import io.github.timefoldda.internal.problem.VisitSpec;
import java.util.BitSet;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;

/** The description, as an {@link RouteForecast} reads it. A variant costs only as much as is read of it. */
public final class Forecast {

    private final Problem problem;
    final TieRules rules;
    private final Roads distances;

    /** Null where the distance is the time, or stands in for it because nothing bounds time. */
    private final @Nullable Roads times;

    private final @Nullable PairSpec[] pairOf;
    private final UnaryOperator<VisitSpec> visitChange;
    private final UnaryOperator<VehicleSpec> vehicleChange;
    private final @Nullable VisitSpec[] visits;
    private final @Nullable VehicleSpec[] vehicles;

    private Forecast(
            Problem problem,
            TieRules rules,
            Roads distances,
            @Nullable Roads times,
            UnaryOperator<VisitSpec> visitChange,
            UnaryOperator<VehicleSpec> vehicleChange) {
        this.problem = problem;
        this.rules = rules;
        this.distances = distances;
        this.times = times;
        this.visitChange = visitChange;
        this.vehicleChange = vehicleChange;
        visits = new VisitSpec[problem.visitCount()];
        vehicles = new VehicleSpec[problem.vehicleCount()];
        pairOf = new PairSpec[problem.visitCount()];
        for (PairSpec pair : problem.pairs()) {
            pairOf[pair.pickup()] = pair;
            pairOf[pair.delivery()] = pair;
        }
    }

    /** For a few routes: every leg is asked of the user. */
    public static Forecast of(Problem problem) {
        return of(problem, TieRules.NONE, false);
    }

    /** For a search: legs are remembered. */
    public static Forecast remembering(Problem problem, TieRules rules) {
        return of(problem, rules, true);
    }

    private static Forecast of(Problem problem, TieRules rules, boolean remembers) {
        boolean hasTimes = problem.isTimed()
                && (problem.travel().hasSeparateTime()
                        || problem.vehicles().stream()
                                .map(VehicleSpec::travel)
                                .anyMatch(own -> own != null && own.hasSeparateTime()));
        return new Forecast(
                problem,
                rules,
                new Roads(problem, false, remembers),
                hasTimes ? new Roads(problem, true, remembers) : null,
                UnaryOperator.identity(),
                UnaryOperator.identity());
    }

    /** This forecast with every visit and vehicle changed. */
    public Forecast with(UnaryOperator<VisitSpec> ofVisit, UnaryOperator<VehicleSpec> ofVehicle) {
        return new Forecast(
                problem,
                rules,
                distances,
                times,
                visit -> ofVisit.apply(visitChange.apply(visit)),
                vehicle -> ofVehicle.apply(vehicleChange.apply(vehicle)));
    }

    public Problem problem() {
        return problem;
    }

    public TieRules rules() {
        return rules;
    }

    public VisitSpec visit(int visit) {
        VisitSpec spec = visits[visit];
        if (spec == null) {
            spec = visitChange.apply(problem.visit(visit));
            visits[visit] = spec;
        }
        return spec;
    }

    public VehicleSpec vehicle(int vehicle) {
        VehicleSpec spec = vehicles[vehicle];
        if (spec == null) {
            spec = vehicleChange.apply(problem.vehicle(vehicle));
            vehicles[vehicle] = spec;
        }
        return spec;
    }

    @Nullable
    PairSpec pairOf(int visit) {
        return pairOf[visit];
    }

    public boolean allows(int vehicle, int visit) {
        BitSet allowed = vehicle(vehicle).allowedVisits();
        return allowed == null || allowed.get(visit);
    }

    /** How long the vehicle drives from a place to a visit. */
    public double time(int vehicle, int from, int visit) {
        return timeTo(vehicle(vehicle), from, visit, distanceTo(vehicle(vehicle), from, visit));
    }

    /** What it costs the vehicle to drive from one visit to another, and back. */
    public double roundTrip(int vehicle, int visit, int other) {
        VehicleSpec spec = vehicle(vehicle);
        return spec.unitCost() * (distanceFrom(spec, visit, other) + distanceTo(spec, other, visit));
    }

    double distanceTo(VehicleSpec vehicle, int from, int visit) {
        return distances.to(vehicle.travel(), from, visit);
    }

    double distanceFrom(VehicleSpec vehicle, int visit, int to) {
        return distances.from(vehicle.travel(), visit, to);
    }

    /** The driving time of a leg whose distance is known. */
    double timeTo(VehicleSpec vehicle, int from, int visit, double distance) {
        return atSpeed(vehicle, times == null ? distance : times.to(vehicle.travel(), from, visit));
    }

    double timeFrom(VehicleSpec vehicle, int visit, int to, double distance) {
        return atSpeed(vehicle, times == null ? distance : times.from(vehicle.travel(), visit, to));
    }

    private static double atSpeed(VehicleSpec vehicle, double time) {
        return vehicle.speed() == 1 ? time : time / vehicle.speed();
    }
}
