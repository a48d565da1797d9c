package io.github.timefoldda;

import io.github.timefoldda.internal.routing.Plan;
import io.github.timefoldda.internal.timefold.Outcome;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;

/**
 * What one run built. From a phase, the vehicles and visits are those of the solver's working solution.
 *
 * @param <Vehicle_> the entity that has the list variable
 * @param <Visit_> the element of the list variable
 */
public final class DaResult<Vehicle_, Visit_> {

    /** A vehicle and its visits in order, those that it had before included. */
    public record Route<Vehicle_, Visit_>(Vehicle_ vehicle, List<Visit_> visits) {}

    /** A visit that is on no route. */
    public record Unplaced<Visit_>(Visit_ visit, UnplacedReason reason) {}

    /** The parts of a run, in order. A later release may add stages. */
    public enum Stage {
        /** Reading and validating your objects. */
        READ,
        /** Finding neighbours, and coordinates if you have none. */
        PREPARE,
        /** Annealing the visits into clusters. */
        CLUSTER,
        /** Ordering each cluster. */
        SEQUENCE,
        /** Making the routes feasible, and placing the rest. */
        REPAIR,
        /** Improving the plan. */
        POLISH,
        /** Filling the list variables. */
        WRITE,
        /** Testing the description against your score, and searching by that where they differ. Only a phase does this. */
        JUDGE
    }

    private final List<Route<Vehicle_, Visit_>> routes;
    private final List<Unplaced<Visit_>> unplaced;
    private final double cost;
    private final Map<Stage, Duration> stageTimes = new EnumMap<>(Stage.class);
    private final boolean terminatedEarly;
    private final List<String> warnings;

    @SuppressWarnings("unchecked") // These are the objects that the adapter's functions took.
    DaResult(Outcome outcome) {
        Plan plan = outcome.plan();
        List<Vehicle_> vehicles = (List<Vehicle_>) outcome.roster().vehicles();
        List<Visit_> visits = (List<Visit_>) outcome.roster().visits();
        List<Route<Vehicle_, Visit_>> routeList = new ArrayList<>();
        for (int vehicle = 0; vehicle < vehicles.size(); vehicle++) {
            routeList.add(new Route<>(
                    vehicles.get(vehicle),
                    Arrays.stream(plan.routes()[vehicle]).mapToObj(visits::get).toList()));
        }
        routes = List.copyOf(routeList);
        unplaced = plan.unplaced().stream()
                .map(left -> new Unplaced<>(
                        visits.get(left.visit()),
                        outcome.refused().get(left.visit()) ? UnplacedReason.REFUSED_BY_SCORE : publish(left.reason())))
                .toList();
        cost = plan.cost();
        terminatedEarly = plan.terminatedEarly();
        warnings = List.copyOf(outcome.warnings());
        stageTimes.put(Stage.READ, outcome.readTime());
        stageTimes.put(Stage.PREPARE, plan.times().prepare());
        stageTimes.put(Stage.CLUSTER, plan.times().cluster());
        stageTimes.put(Stage.SEQUENCE, plan.times().sequence());
        stageTimes.put(Stage.REPAIR, plan.times().repair());
        stageTimes.put(Stage.POLISH, plan.times().polish());
        stageTimes.put(Stage.WRITE, outcome.writeTime());
        stageTimes.put(Stage.JUDGE, outcome.judgeTime());
    }

    private static UnplacedReason publish(Plan.Reason reason) {
        return switch (reason) {
            case NO_ALLOWED_VEHICLE -> UnplacedReason.NO_ALLOWED_VEHICLE;
            case CAPACITY -> UnplacedReason.CAPACITY;
            case UNREACHABLE -> UnplacedReason.UNREACHABLE;
            case TIME_WINDOW -> UnplacedReason.TIME_WINDOW;
            case ROUTE_LIMIT -> UnplacedReason.ROUTE_LIMIT;
            case RIDE_TIME -> UnplacedReason.RIDE_TIME;
            case FLEET_FULL -> UnplacedReason.FLEET_FULL;
            case NOT_WORTH_IT -> UnplacedReason.NOT_WORTH_IT;
            case TERMINATED -> UnplacedReason.TERMINATED;
        };
    }

    /** One route per vehicle, in the solution's order, the empty ones included. */
    public List<Route<Vehicle_, Visit_>> routes() {
        return routes;
    }

    /** Every visit that is on no route, in the solution's order. */
    public List<Unplaced<Visit_>> unplaced() {
        return unplaced;
    }

    /**
     * The fixed and travel costs of the vehicles in use, plus the prizes of the optional visits left out. It is NaN if the
     * run was stopped before it had read the solution.
     */
    public double cost() {
        return cost;
    }

    /** The wall-clock time of every stage, in order. */
    public Map<Stage, Duration> stageTimes() {
        return Collections.unmodifiableMap(stageTimes);
    }

    /** Whether the run was stopped and handed over what it had. */
    public boolean terminatedEarly() {
        return terminatedEarly;
    }

    /** The warnings that the run logged. They are for people: their wording may change. */
    public List<String> warnings() {
        return warnings;
    }

    @Override
    public String toString() {
        long used = routes.stream().filter(route -> !route.visits().isEmpty()).count();
        return used + " routes, cost " + cost + ", " + unplaced.size() + " unplaced";
    }
}
