package io.github.timefoldda.internal.problem;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/** Some visits of a problem as primitive arrays, numbered from 0. {@link VisitSpec} and {@link PairSpec} explain the values. */
public final class Visits {

    /** The partner of a visit that is in no pair. */
    public static final int NONE = -1;

    private final Problem problem;
    private final int[] origin;
    private final int dimensionCount;
    private final double[] demand;
    private final double[] earliestStart;
    private final double[] latestStart;
    private final double[] serviceTime;
    private final double[] prize;
    private final double[] priority;
    private final double[] shortfall;
    private final boolean[] kept;
    private final int[] partner;
    private final @Nullable PairSpec[] pair;

    private Visits(Problem problem, int[] origin, boolean[] kept) {
        this.problem = problem;
        this.origin = origin;
        this.kept = kept;
        int count = origin.length;
        dimensionCount = problem.dimensionCount();
        demand = new double[count * dimensionCount];
        earliestStart = new double[count];
        latestStart = new double[count];
        serviceTime = new double[count];
        prize = new double[count];
        priority = new double[count];
        shortfall = new double[count];
        partner = new int[count];
        pair = new PairSpec[count];
    }

    /**
     * All visits of the problem.
     *
     * @param origin each visit's number in the problem
     */
    static Visits of(Problem problem, int[] origin) {
        Visits all = new Visits(problem, origin, new boolean[origin.length]);
        int[] visitOfOrigin = new int[origin.length];
        for (int visit = 0; visit < origin.length; visit++) {
            all.read(visit, problem.visit(origin[visit]));
            visitOfOrigin[origin[visit]] = visit;
        }
        if (!problem.pairs().isEmpty()) {
            all.joinPairs(visitOfOrigin);
        }
        return all;
    }

    private void read(int visit, VisitSpec spec) {
        System.arraycopy(spec.demand(), 0, demand, visit * dimensionCount, dimensionCount);
        earliestStart[visit] = spec.earliestStart();
        latestStart[visit] = spec.latestStart();
        serviceTime[visit] = spec.serviceTime();
        prize[visit] = spec.prize();
        priority[visit] = spec.priority();
        shortfall[visit] = isRequired(visit) ? spec.priority() : 0;
        kept[visit] = problem.isKept(origin[visit]);
        partner[visit] = NONE;
    }

    /** A pair that the user has placed apart, or in the wrong order, is not ours to mend, and counts as two visits. */
    private void joinPairs(int[] visitOfOrigin) {
        int[] vehicleOf = new int[count()];
        int[] rank = new int[count()];
        for (int vehicle = 0; vehicle < problem.vehicleCount(); vehicle++) {
            int[] route = problem.vehicle(vehicle).keptVisits();
            for (int index = 0; index < route.length; index++) {
                vehicleOf[visitOfOrigin[route[index]]] = vehicle;
                rank[visitOfOrigin[route[index]]] = index;
            }
        }
        double allPriorities = Arrays.stream(priority).sum();
        for (PairSpec spec : problem.pairs()) {
            int pickup = visitOfOrigin[spec.pickup()];
            int delivery = visitOfOrigin[spec.delivery()];
            if (!kept[delivery] || (vehicleOf[pickup] == vehicleOf[delivery] && rank[pickup] < rank[delivery])) {
                double share = kept[pickup] ? VisitSpec.REQUIRED : prize[pickup] / 2 + prize[delivery] / 2;
                join(pickup, delivery, spec, share);
                join(delivery, pickup, spec, share);
                shortfall[delivery] += kept[pickup] ? allPriorities : 0;
            }
        }
    }

    private void join(int visit, int other, PairSpec spec, double prizeShare) {
        partner[visit] = other;
        pair[visit] = spec;
        prize[visit] = prizeShare;
        shortfall[visit] = isRequired(visit) ? priority[visit] : 0;
    }

    /**
     * Some of these visits, numbered in the given order. A pair must be taken whole.
     *
     * @param rank for each member, its index among the members
     * @param staying which of the members may not move
     */
    public Visits select(int[] members, int[] rank, boolean[] staying) {
        Visits some = new Visits(problem, new int[members.length], staying);
        for (int member = 0; member < members.length; member++) {
            some.copy(member, this, members[member], rank);
        }
        return some;
    }

    private void copy(int visit, Visits from, int source, int[] rank) {
        origin[visit] = from.origin[source];
        System.arraycopy(from.demand, source * dimensionCount, demand, visit * dimensionCount, dimensionCount);
        earliestStart[visit] = from.earliestStart[source];
        latestStart[visit] = from.latestStart[source];
        serviceTime[visit] = from.serviceTime[source];
        prize[visit] = from.prize[source];
        priority[visit] = from.priority[source];
        shortfall[visit] = from.shortfall[source];
        partner[visit] = from.partner[source] == NONE ? NONE : rank[from.partner[source]];
        pair[visit] = from.pair[source];
    }

    public int count() {
        return origin.length;
    }

    public int dimensionCount() {
        return dimensionCount;
    }

    /** The visit's number in the problem. */
    public int origin(int visit) {
        return origin[visit];
    }

    public double demand(int visit, int dimension) {
        return demand[visit * dimensionCount + dimension];
    }

    public double returned(int visit, int dimension) {
        double[] returned = problem.visit(origin[visit]).returned();
        return returned.length == 0 ? 0 : returned[dimension];
    }

    public Windows windows(int visit) {
        return problem.visit(origin[visit]).windows();
    }

    /** When the first window opens. */
    public double earliestStart(int visit) {
        return earliestStart[visit];
    }

    /** When the last window closes. */
    public double latestStart(int visit) {
        return latestStart[visit];
    }

    public double serviceTime(int visit) {
        return serviceTime[visit];
    }

    /** Each visit of a pair has half of the pair's prize. */
    public double prize(int visit) {
        return prize[visit];
    }

    /** What it costs to leave out the visit, and its partner if it has one. */
    public double prizeWithPartner(int visit) {
        return partner[visit] == NONE ? prize[visit] : 2 * prize[visit];
    }

    public boolean isRequired(int visit) {
        return prize[visit] == VisitSpec.REQUIRED;
    }

    public double priority(int visit) {
        return priority[visit];
    }

    /**
     * What leaving the visit out adds to a plan's shortfall: its priority, or 0 if it is optional. The delivery of a kept
     * pickup outweighs all other visits, since its goods are aboard.
     */
    public double shortfall(int visit) {
        return shortfall[visit];
    }

    public boolean isKept(int visit) {
        return kept[visit];
    }

    /** The other visit of its pair, or {@link #NONE}. */
    public int partner(int visit) {
        return partner[visit];
    }

    public boolean isPickup(int visit) {
        PairSpec spec = pair[visit];
        return spec != null && spec.pickup() == origin[visit];
    }

    public boolean isDelivery(int visit) {
        return partner[visit] != NONE && !isPickup(visit);
    }

    /** Whether the visit is in a pair of which neither is kept, so that both move together. */
    public boolean isFreePair(int visit) {
        return partner[visit] != NONE && !kept[visit] && !kept[partner[visit]];
    }

    /** False only for the delivery of a free pair, which goes where its pickup goes. */
    public boolean leads(int visit) {
        return !isFreePair(visit) || isPickup(visit);
    }

    /** What rides between the visit and its partner, or 0 if it has none. */
    public double pairLoad(int visit, int dimension) {
        PairSpec spec = pair[visit];
        return spec == null ? 0 : spec.load()[dimension];
    }

    /** The longest ride of the visit's pair, or positive infinity. */
    public double maxRide(int visit) {
        PairSpec spec = pair[visit];
        return spec == null ? Double.POSITIVE_INFINITY : spec.maxRide();
    }
}
