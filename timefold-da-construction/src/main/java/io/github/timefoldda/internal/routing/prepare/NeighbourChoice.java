package io.github.timefoldda.internal.routing.prepare;

import io.github.timefoldda.internal.geometry.Shortlist;
import io.github.timefoldda.internal.problem.Layout;
import io.github.timefoldda.internal.problem.Legs;
import io.github.timefoldda.internal.problem.Visits;
import io.github.timefoldda.internal.problem.WorkingProblem;
import io.github.timefoldda.internal.routing.run.InliningBarrier;
import java.util.Arrays;

/**
 * Chooses the {@link Neighbours} of one visit after the other, on one thread. A visit counts as further away the less likely it is to share a
 * vehicle, and only a few per address count at all. Where not all legs are known, the map makes a first choice, and the
 * user's travel is asked about that alone.
 */
final class NeighbourChoice {

    /** Enough to reach a few other routes, also where routes are long. */
    private static final int NEAR_COUNT = 50;

    /** Per direction. More find hardly a better position, and each is paid for in every insertion. */
    private static final int ADJACENT_COUNT = 16;

    /** With windows, more of the positions are too early or too late. Where all legs are known, more cost little. */
    private static final int TIMED_ADJACENT_COUNT = 24;

    /** Per direction, how many the map proposes. Roads seldom bring a later one among the best. */
    private static final int PROPOSED_COUNT = 24;

    /** Windows rule out most visits nearby, so more addresses are looked at. */
    private static final int TIMED_ADDRESS_COUNT = 90;

    /** Leaves room for at least four addresses in the shortest list. */
    private static final int MAX_PER_ADDRESS = 4;

    /** How many visits of one address are looked through for those few. */
    private static final int MAX_TRIED_PER_ADDRESS = 128;

    /** Forced waiting makes a pair less likely, but by less than as much driving. */
    private static final double WAITING_WEIGHT = 0.15;

    /** The map rules a neighbour out only if it would be late at this multiple of the mean speed. */
    private static final double OPTIMISM = 1.5;

    private final Visits visits;
    private final Legs legs;
    private final Layout layout;
    private final Crews crews;
    private final Addresses addresses;
    private final Neighbours result;
    private final boolean timed;
    private final boolean exact;

    /** The highest multiple of the usual speed in the fleet. */
    private final double topSpeed;

    private final Shortlist near = new Shortlist(NEAR_COUNT);
    private final Shortlist predecessors;
    private final Shortlist successors;
    private final Shortlist confirmed = new Shortlist(ADJACENT_COUNT);
    private final Shortlist closest;
    private final InliningBarrier.Action offering = this::offerAddress;
    private final Shortlist narrowCrews = Addresses.newCrewList();

    NeighbourChoice(
            WorkingProblem problem,
            Layout layout,
            Crews crews,
            Addresses addresses,
            double topSpeed,
            Neighbours result) {
        this.layout = layout;
        this.crews = crews;
        this.addresses = addresses;
        this.topSpeed = topSpeed;
        this.result = result;
        visits = problem.visits();
        legs = problem.legs();
        timed = problem.isTimed();
        exact = legs.isComplete();
        int adjacentCount = timed ? TIMED_ADJACENT_COUNT : ADJACENT_COUNT;
        predecessors = new Shortlist(exact ? adjacentCount : PROPOSED_COUNT);
        successors = new Shortlist(exact ? adjacentCount : PROPOSED_COUNT);
        closest = new Shortlist(timed ? TIMED_ADDRESS_COUNT : NEAR_COUNT);
    }

    void find(int visit) {
        near.clear();
        predecessors.clear();
        successors.clear();
        if (exact) {
            offerAll(visit);
        } else {
            offerNearest(visit);
        }
        result.near()[visit] = near.toArray();
        result.predecessors()[visit] = exact ? predecessors.toArray() : confirm(visit, predecessors, true);
        result.successors()[visit] = exact ? successors.toArray() : confirm(visit, successors, false);
    }

    /** Roughly nearest first, which spares the shortlists most of their shifting. */
    private void offerAll(int visit) {
        int own = addresses.addressOf(visit);
        int count = addresses.count();
        double bound = Double.POSITIVE_INFINITY;
        for (int turn = 0; turn <= 2 * Math.max(own, count - 1 - own); turn++) {
            int address = turn % 2 == 0 ? own - turn / 2 : own + turn / 2 + 1;
            if (address >= 0 && address < count && mayBeWithin(visit, address, bound)) {
                InliningBarrier.cross(offering, visit, address);
                bound = Math.max(near.bound(), Math.max(predecessors.bound(), successors.bound()));
            }
        }
    }

    private boolean mayBeWithin(int visit, int address, double bound) {
        int other = addresses.firstVisit(address);
        return legs.cost(visit, other) <= bound || legs.cost(other, visit) <= bound || addresses.size(address) > 1;
    }

    private void offerNearest(int visit) {
        addresses.findNearest(visit, -1, closest);
        int[] seen = closest.toArray();
        for (int address : seen) {
            InliningBarrier.cross(offering, visit, address);
        }
        addresses.findNarrowCrews(visit, narrowCrews);
        for (int rank = 0; rank < narrowCrews.size(); rank++) {
            addresses.findNearest(visit, narrowCrews.item(rank), closest);
            seen = offerUnseen(visit, seen);
        }
    }

    /** Offers the closest addresses but for those already seen, and returns all seen by then. */
    private int[] offerUnseen(int visit, int[] seen) {
        Arrays.sort(seen);
        int[] all = Arrays.copyOf(seen, seen.length + closest.size());
        int size = seen.length;
        for (int rank = 0; rank < closest.size(); rank++) {
            if (Arrays.binarySearch(seen, closest.item(rank)) < 0) {
                offerAddress(visit, closest.item(rank));
                all[size++] = closest.item(rank);
            }
        }
        return Arrays.copyOf(all, size);
    }

    /** Each visit begins elsewhere in a crowded address, so that all who are there are someone's neighbours. */
    private void offerAddress(int visit, int address) {
        int first = addresses.firstVisit(address);
        int size = addresses.size(address);
        if (size == 1) {
            offer(visit, first);
            return;
        }
        int begin = Math.floorMod(visit + 1 - first, size);
        int taken = 0;
        for (int tried = 0; tried < Math.min(size, MAX_TRIED_PER_ADDRESS) && taken < MAX_PER_ADDRESS; tried++) {
            taken += offer(visit, first + (begin + tried) % size) ? 1 : 0;
        }
    }

    /** Returns whether any vehicle may serve both. */
    private boolean offer(int visit, int other) {
        double affinity = other == visit ? 0 : crews.affinity(visit, other);
        if (affinity == 0) {
            return false;
        }
        double inbound = exact ? legs.cost(other, visit) : layout.distance(visit, other) * layout.costPerDistance();
        double outbound = exact ? legs.cost(visit, other) : inbound;
        near.offer(other, (inbound < outbound ? inbound : outbound) / affinity);
        if (inbound < predecessors.bound()) {
            predecessors.offer(other, (inbound + timePenalty(other, visit, inbound, exact)) / affinity);
        }
        if (outbound < successors.bound()) {
            successors.offer(other, (outbound + timePenalty(visit, other, outbound, exact)) / affinity);
        }
        return true;
    }

    /** Ranks the map's proposals by the user's travel. */
    private int[] confirm(int visit, Shortlist proposed, boolean inbound) {
        confirmed.clear();
        for (int rank = 0; rank < proposed.size(); rank++) {
            int other = proposed.item(rank);
            int from = inbound ? other : visit;
            int to = inbound ? visit : other;
            double cost = legs.cost(from, to);
            confirmed.offer(other, (cost + timePenalty(from, to, cost, true)) / crews.affinity(visit, other));
        }
        return confirmed.toArray();
    }

    /** What the windows add to serving one visit right after the other, in units of cost. */
    private double timePenalty(int from, int to, double cost, boolean isExact) {
        if (!timed) {
            return 0;
        }
        double drive = !isExact
                ? layout.distance(from, to) / (OPTIMISM * layout.speed())
                : legs.hasSeparateTime() ? legs.time(from, to) : cost;
        double step = visits.serviceTime(from) + drive / topSpeed;
        if (visits.earliestStart(from) + step > visits.latestStart(to)) {
            return Double.POSITIVE_INFINITY;
        }
        double waiting = visits.earliestStart(to) - (visits.latestStart(from) + step);
        return waiting > 0 ? WAITING_WEIGHT * waiting * layout.speed() * layout.costPerDistance() : 0;
    }
}
