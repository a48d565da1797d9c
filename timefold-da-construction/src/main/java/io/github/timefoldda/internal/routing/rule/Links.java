package io.github.timefoldda.internal.routing.rule;

import io.github.timefoldda.internal.problem.Legs;
import io.github.timefoldda.internal.problem.RecentLegs;
import io.github.timefoldda.internal.problem.Vehicle;
import io.github.timefoldda.internal.problem.WorkingProblem;
import io.github.timefoldda.internal.routing.run.InliningBarrier;
import java.util.Arrays;

/**
 * The routes as doubly linked lists of nodes: first the visits, then a start and an end for each vehicle, then two
 * scratch nodes on which rules sum up a route that does not exist yet. The arrays are open for hot loops to read.
 */
public final class Links {

    /** The room between the ranks of appended nodes: 32 insertions at one place before a route is ranked anew. */
    private static final long RANK_GAP = 1L << 32;

    public final int visitCount;
    public final int[] stop;
    public final int[] next;
    public final int[] previous;
    /** The fleet's size for a visit that is on no route. */
    public final int[] vehicleOf;
    /** Rises along a route. */
    public final long[] rank;

    final int nodeCount;
    /** The travel of the leg that leaves each node. */
    public final double[] costToNext;

    public final double[] timeToNext;

    private final boolean timed;
    private final boolean uniform;
    private final boolean timeIsCost;
    private final RecentLegs[] legsOf;
    private final double[] speed;

    /** The tables that all vehicles share. Where there are none, all legs lie in one cell that is never known. */
    private final double[] costs;

    private final double[] costsInto;
    private final double[] times;
    private final int[] cell;
    private final int stride;
    /** What an origin and a destination each add to the index in {@link #costsInto}. */
    private final int intoFromStep;

    private final int intoToStep;
    /** A value in the tables that is above this is known. */
    private final double unknown;

    private final InliningBarrier.Action asking = this::ask;
    /** What goes into the seam, and what comes out. */
    private int askedVehicle;

    private boolean asksForTime;
    private double answer;

    private int rankingCount;

    public Links(WorkingProblem problem) {
        visitCount = problem.visits().count();
        int vehicleCount = problem.fleet().size();
        nodeCount = visitCount + 2 * vehicleCount + 2;
        stop = Arrays.copyOf(problem.stopOfVisit(), nodeCount);
        next = new int[nodeCount];
        previous = new int[nodeCount];
        vehicleOf = new int[nodeCount];
        rank = new long[nodeCount];
        costToNext = new double[nodeCount];
        timeToNext = new double[nodeCount];
        Arrays.fill(vehicleOf, vehicleCount);
        timed = problem.isTimed();
        Legs legs = problem.legs();
        RecentLegs[] byProfile = new RecentLegs[problem.source().travels().size()];
        for (int profile = 0; profile < byProfile.length; profile++) {
            byProfile[profile] = new RecentLegs(legs.profile(profile));
        }
        legsOf = new RecentLegs[vehicleCount + 1];
        legsOf[vehicleCount] = byProfile[0];
        speed = new double[vehicleCount];
        boolean alike = true;
        for (int vehicle = 0; vehicle < vehicleCount; vehicle++) {
            Vehicle kind = problem.fleet().vehicle(vehicle);
            addVehicle(vehicle, kind, byProfile[kind.profile()]);
            alike &= kind.profile() == 0 && kind.speed() == 1;
        }
        uniform = alike;
        boolean shared = uniform && legs.hasTable();
        costs = shared ? legs.costTable() : new double[1];
        times = shared ? legs.timeTable() : costs;
        cell = shared ? stop : new int[nodeCount];
        stride = legs.stopCount();
        boolean complete = shared && legs.isComplete();
        unknown = complete ? -1 : 0;
        costsInto = complete ? legs.costTableByDestination() : costs;
        intoFromStep = complete ? 1 : stride;
        intoToStep = complete ? stride : 1;
        timeIsCost = uniform && !legs.hasSeparateTime();
    }

    private void addVehicle(int vehicle, Vehicle kind, RecentLegs legs) {
        int start = start(vehicle);
        int end = end(vehicle);
        stop[start] = kind.start();
        stop[end] = kind.end();
        vehicleOf[start] = vehicle;
        vehicleOf[end] = vehicle;
        next[start] = end;
        previous[end] = start;
        rank[end] = Long.MAX_VALUE;
        legsOf[vehicle] = legs;
        speed[vehicle] = kind.speed();
    }

    public int start(int vehicle) {
        return visitCount + 2 * vehicle;
    }

    public int end(int vehicle) {
        return visitCount + 2 * vehicle + 1;
    }

    /** Where a rule sums up a route for one answer. */
    int scratch() {
        return nodeCount - 1;
    }

    /** Where the rules sum up a {@link RouteHead}. */
    int head() {
        return nodeCount - 2;
    }

    /** Whether all vehicles travel alike. */
    public boolean isUniform() {
        return uniform;
    }

    /** The travel cost between two nodes for the vehicle, which may be the fleet's size for the problem's own travel. */
    public double cost(int vehicle, int from, int to) {
        double cost = costs[cell[from] * stride + cell[to]];
        return cost > unknown ? cost : asked(vehicle, from, to, false);
    }

    /** As {@link #cost}, but quicker for many legs into one node, whose costs it finds side by side in memory. */
    public double costInto(int vehicle, int from, int to) {
        double cost = costsInto[cell[from] * intoFromStep + cell[to] * intoToStep];
        return cost > unknown ? cost : asked(vehicle, from, to, false);
    }

    /** As {@link #time(int, int, int)}, for a leg whose cost is at hand. */
    double time(int vehicle, int from, int to, double cost) {
        return timeIsCost && timed ? cost : time(vehicle, from, to);
    }

    /** The travel time between two nodes for the vehicle, or 0 where nothing bounds time. */
    public double time(int vehicle, int from, int to) {
        if (!timed) {
            return 0;
        }
        double time = times[cell[from] * stride + cell[to]];
        return time > unknown ? time : asked(vehicle, from, to, true);
    }

    private double asked(int vehicle, int from, int to, boolean time) {
        askedVehicle = vehicle;
        asksForTime = time;
        InliningBarrier.cross(asking, from, to);
        return answer;
    }

    private void ask(int from, int to) {
        double travel = legsOf[askedVehicle].ask(stop[from], stop[to], asksForTime);
        answer = asksForTime ? travel / speed[askedVehicle] : travel;
    }

    /** Makes one node follow another that is on a route, and returns the cost of that leg. */
    public double connect(int from, int to) {
        next[from] = to;
        previous[to] = from;
        boolean staysHome = from >= visitCount && to >= visitCount;
        costToNext[from] = staysHome ? 0 : cost(vehicleOf[from], from, to);
        timeToNext[from] = staysHome ? 0 : time(vehicleOf[from], from, to, costToNext[from]);
        return costToNext[from];
    }

    /** Gives a visit that was just connected its rank. */
    public void rankBetweenNeighbours(int visit) {
        long before = rank[previous[visit]];
        long half = (rank[next[visit]] - before) >> 1;
        rank[visit] = before + (half < RANK_GAP ? half : RANK_GAP);
        if (half == 0) {
            rankAfter(start(vehicleOf[visit]));
        }
    }

    /** Ranks all visits that follow the node anew. */
    public void rankAfter(int head) {
        rankingCount++;
        for (int node = next[head]; node < visitCount; node = next[node]) {
            rank[node] = rank[previous[node]] + RANK_GAP;
        }
    }

    /** Changes whenever a visit gets a new rank although it stays where it is. */
    public int rankingCount() {
        return rankingCount;
    }
}
