package io.github.timefoldda.internal.routing.rule;

import io.github.timefoldda.internal.problem.Problem;
import io.github.timefoldda.internal.problem.Vehicle;
import io.github.timefoldda.internal.problem.Visits;
import io.github.timefoldda.internal.problem.WorkingProblem;
import io.github.timefoldda.internal.routing.Plan;
import io.github.timefoldda.internal.routing.run.InliningBarrier;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The rules that one problem uses, over one set of routes. Every question about feasibility ends here. */
public final class Rules {

    /** The price of breaking a rule where that is not allowed. */
    public static final double FORBIDDEN = Double.POSITIVE_INFINITY;

    private final Links links;
    private final EligibilityRule eligibility;
    private final CapacityRule capacity;
    private final @Nullable TimeRule times;
    private final @Nullable PairRule pairs;
    private final Sums sums;
    private final Trip trip;
    private final RouteHead head;
    /** In the order of their reasons. */
    private final List<RouteRule> all = new ArrayList<>();
    /** Those that must drive the whole route to judge a change. */
    private final List<RouteRule> driven = new ArrayList<>();

    private final boolean orderMatters;
    private final boolean onlyTimes;
    private final boolean severalWindows;
    private final InliningBarrier.Question allowing = (visit, after, amount) -> allows(visit, after);
    private final InliningBarrier.Question driving = (vehicle, second, amount) -> drive(vehicle);

    /** For routes that are empty so far. A new rule gets its line here. */
    public Rules(WorkingProblem problem, Links links) {
        this.links = links;
        Problem source = problem.source();
        List<SummedRule> summed = new ArrayList<>();
        eligibility = new EligibilityRule(problem);
        capacity = new CapacityRule(problem, links);
        all.addAll(List.of(eligibility, capacity, new RoadRule()));
        pairs = problem.hasPairs() ? new PairRule(problem, links) : null;
        if (pairs != null) {
            all.add(pairs);
        }
        for (int dimension = 0; source.hasRunningLoad() && dimension < source.dimensionCount(); dimension++) {
            summed.add(new RunningLoadRule(problem, links, dimension));
        }
        if (LengthRule.isUsedBy(problem.fleet())) {
            summed.add(new LengthRule(problem, links));
        }
        times = problem.isTimed() ? new TimeRule(problem, links) : null;
        if (times != null) {
            all.add(times);
            addTimedRules(problem, times, summed);
        }
        all.addAll(summed);
        all.sort(Comparator.comparing(RouteRule::reason));
        sums = new Sums(links, problem.fleet().size(), times, summed);
        trip = new Trip(links);
        head = new RouteHead(links, sums, times);
        onlyTimes = sums.hasOnlyTimes() && pairs == null;
        severalWindows = source.hasSeveralWindows();
        orderMatters = !onlyTimes || times != null;
    }

    private void addTimedRules(WorkingProblem problem, TimeRule timeRule, List<SummedRule> summed) {
        if (!problem.source().hasDurationLimit() && !problem.source().hasRideLimit()) {
            return;
        }
        Departure departure = new Departure(problem, timeRule);
        if (problem.source().hasDurationLimit()) {
            DurationRule duration = new DurationRule(problem, links, timeRule, departure);
            summed.add(duration);
            if (problem.source().hasSeveralWindows()) {
                driven.add(duration);
            }
        }
        if (problem.source().hasRideLimit()) {
            RideRule rides = new RideRule(departure);
            all.add(rides);
            driven.add(rides);
        }
    }

    /** Whether a route of this vehicle can be cut into pieces that each keep the rules with a share of its room and time. */
    public static boolean canBeShared(WorkingProblem problem, Vehicle vehicle) {
        return !problem.hasPairs()
                && !problem.source().hasRunningLoad()
                && !problem.source().hasSeveralWindows()
                && !LengthRule.bounds(vehicle)
                && Double.isInfinite(vehicle.maxDuration());
    }

    public CapacityRule capacity() {
        return capacity;
    }

    public RouteHead head() {
        return head;
    }

    /** Notes that what lies between two nodes of a route is about to change. */
    public void forget(int vehicle, int before, int after) {
        capacity.forget(vehicle);
        sums.forget(vehicle, before, after);
    }

    /** Whether the vehicle may serve the visit and has room for its demand, wherever it goes. */
    public boolean admits(int vehicle, int visit) {
        return capacity.admits(vehicle, visit) && eligibility.admits(vehicle, visit);
    }

    /** Whether the rules that depend on the order allow the visit after the node. */
    public boolean allows(int visit, int after) {
        if (!orderMatters) {
            return true;
        }
        int vehicle = links.vehicleOf[after];
        int next = links.next[after];
        sums.sumHead(vehicle, after);
        sums.sumTail(vehicle, next);
        return (times == null || times.allows(vehicle, after, visit, next))
                && (onlyTimes || othersAllow(vehicle, visit, after));
    }

    /** Whether any rule depends on the order of a route's visits. */
    public boolean orderMatters() {
        return orderMatters;
    }

    /** Whether a search may let vehicles be late. No other rule's sums know what to make of that. */
    public boolean canPenalizeLateness() {
        return times != null && onlyTimes && !severalWindows;
    }

    /** Lets a vehicle be late at this price per unit of time, or forbids it again. */
    public void penalizeLateness(int vehicle, double price) {
        if (times != null) {
            if (times.mayBeLate(vehicle) != (price != FORBIDDEN)) {
                sums.forget(vehicle, links.start(vehicle), links.end(vehicle));
            }
            times.price[vehicle] = price;
        }
    }

    /** The penalty per unit of lateness. */
    public double latePrice(int vehicle) {
        return times == null ? FORBIDDEN : times.price[vehicle];
    }

    /** The penalty for lateness of a route with the visit after the node, by legs of these costs; infinite if that is not allowed. */
    public double latePenaltyWith(int visit, int after, double legIn, double legOut) {
        int vehicle = links.vehicleOf[after];
        if (times == null || !times.mayBeLate(vehicle)) {
            return !orderMatters || InliningBarrier.ask(allowing, visit, after, 0) ? 0 : FORBIDDEN;
        }
        int next = links.next[after];
        sums.sumHead(vehicle, after);
        sums.sumTail(vehicle, next);
        double timeIn = links.time(vehicle, after, visit, legIn);
        double timeOut = links.time(vehicle, visit, next, legOut);
        return times.price[vehicle] * times.lateness(vehicle, after, timeIn, visit, timeOut, next);
    }

    /** For a vehicle that may be late: how late its route is, from the sums on both sides of the leg that leaves the node. */
    public double lateness(int node) {
        int next = links.next[node];
        if (times == null || (node >= links.visitCount && next >= links.visitCount)) {
            return 0;
        }
        sums.sumHead(links.vehicleOf[node], node);
        sums.sumTail(links.vehicleOf[node], next);
        return times.lateness(node, links.timeToNext[node], next);
    }

    private boolean othersAllow(int vehicle, int visit, int after) {
        return (pairs == null || pairs.allowsAlone(visit, after))
                && sums.extendHead(vehicle, after, after, visit, links.scratch())
                && sums.joins(vehicle, links.scratch(), visit, links.next[after])
                && (driven.isEmpty() || passes(driven, tripWith(visit, after, Visits.NONE, after)));
    }

    /** Sums up a whole route, for the next two questions. */
    public void sumUp(int vehicle) {
        sums.sumHead(vehicle, links.previous[links.end(vehicle)]);
        sums.sumTail(vehicle, links.next[links.start(vehicle)]);
    }

    /** Whether the vehicle can leave the node by then. */
    public boolean leavesBy(int node, double time) {
        return times == null || times.departure[node] <= time;
    }

    /** Whether the visit would be in time after the node if travel took none. It asks for no leg. */
    public boolean leavesTimeFor(int visit, int after) {
        return times == null || times.leavesTimeFor(after, visit, links.next[after]);
    }

    /** The rest of the check of a pair whose {@link RouteHead} joins. */
    public boolean confirmsPair(int pickup, int pickupAfter, int delivery, int deliveryAfter) {
        return driven.isEmpty() || passes(driven, tripWith(pickup, pickupAfter, delivery, deliveryAfter));
    }

    /** Whether the route with a pair keeps every rule. The delivery follows at once if both nodes are the same. */
    public boolean allowsPair(int pickup, int pickupAfter, int delivery, int deliveryAfter) {
        return passes(all, tripWith(pickup, pickupAfter, delivery, deliveryAfter));
    }

    /**
     * Whether the route up to one node could go on with what follows from the other. Between two vehicles, or with
     * pairs, this is only a first test.
     */
    public boolean joins(int from, int to) {
        if (!orderMatters) {
            return true;
        }
        int vehicle = links.vehicleOf[from];
        if (latePrice(vehicle) != FORBIDDEN) {
            return links.time(vehicle, from, to) < Double.POSITIVE_INFINITY;
        }
        sums.sumHead(vehicle, from);
        if (!sums.joins(vehicle, from, from, to)) {
            return false;
        }
        if (driven.isEmpty()) {
            return true;
        }
        trip.begin(vehicle);
        trip.addAfter(links.start(vehicle), from);
        trip.addAfter(links.previous[to], Visits.NONE);
        trip.finish();
        return passes(driven, trip);
    }

    /** Whether a {@link RouteHead} that joins is certain to keep all rules that depend on the order. */
    public boolean headsDecide() {
        return driven.isEmpty() && pairs == null;
    }

    /** Drives a route that has visits from start to end, as the user's model does. */
    public boolean hold(int vehicle) {
        return InliningBarrier.ask(driving, vehicle, 0, 0);
    }

    private boolean drive(int vehicle) {
        trip.begin(vehicle);
        trip.addAfter(links.start(vehicle), Visits.NONE);
        trip.finish();
        return passes(all, trip);
    }

    /** The reason of the first rule that these visits, at least one, would break as the vehicle's whole route; or null. */
    public Plan.@Nullable Reason obstacle(int vehicle, int... route) {
        trip.begin(vehicle);
        for (int visit : route) {
            trip.add(visit);
        }
        trip.finish();
        for (RouteRule rule : all) {
            if (!rule.accepts(trip)) {
                return rule.reason();
            }
        }
        return null;
    }

    private Trip tripWith(int first, int firstAfter, int second, int secondAfter) {
        trip.begin(links.vehicleOf[firstAfter]);
        trip.addAfter(links.start(trip.vehicle), firstAfter);
        trip.add(first);
        trip.addAfter(firstAfter, secondAfter);
        if (second != Visits.NONE) {
            trip.add(second);
        }
        trip.addAfter(secondAfter, Visits.NONE);
        trip.finish();
        return trip;
    }

    private static boolean passes(List<RouteRule> rules, Trip route) {
        for (int index = 0; index < rules.size(); index++) {
            if (!rules.get(index).accepts(route)) {
                return false;
            }
        }
        return true;
    }

    /** The earliest moment to leave a start or a visit; 0 where nothing bounds time. */
    public double earliestDeparture(int node) {
        if (times == null) {
            return 0;
        }
        sums.sumHead(links.vehicleOf[node], node);
        return times.departure[node];
    }

    /** The last moment to reach a visit or an end with all that follows on time. */
    public double latestArrival(int node) {
        if (times == null) {
            return Double.POSITIVE_INFINITY;
        }
        sums.sumTail(links.vehicleOf[node], node);
        return times.latestArrival[node];
    }
}
