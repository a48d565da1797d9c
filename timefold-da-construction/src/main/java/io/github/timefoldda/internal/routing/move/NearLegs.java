package io.github.timefoldda.internal.routing.move;

import io.github.timefoldda.internal.problem.WorkingProblem;
import io.github.timefoldda.internal.routing.prepare.Neighbours;
import io.github.timefoldda.internal.routing.route.Routes;
import java.util.Arrays;

/**
 * For each visit, the legs to and from its neighbours with their costs, cheapest first and kept for a whole search. Most
 * positions can be ruled out from these alone, without a look at the travel table or a call to the user's function.
 *
 * @param sides per visit, the sides of other visits that it could take: {@link Routes#before} or {@link Routes#behind}
 * @param costs per side, the cost of the leg between there and the visit; 0 where vehicles have costs of their own
 */
@SuppressWarnings("ArrayRecordComponent") // A carrier that is never compared.
public record NearLegs(int[][] sides, double[][] costs) {

    /** Lists that {@link #fill} has yet to fill. */
    public static NearLegs unfilled(int visitCount) {
        return new NearLegs(new int[visitCount][], new double[visitCount][]);
    }

    /** Whether the costs are those of every vehicle. */
    public static boolean areExact(WorkingProblem problem) {
        return problem.source().travels().size() == 1;
    }

    /** Asks for one visit's legs in a whole problem. */
    public void fill(WorkingProblem problem, Neighbours neighbours, int visit) {
        int[] predecessors = neighbours.predecessors()[visit];
        int[] successors = neighbours.successors()[visit];
        int[] side = new int[predecessors.length + successors.length];
        double[] cost = new double[side.length];
        boolean asks = areExact(problem);
        for (int rank = 0, size = 0; size < side.length; rank++) {
            if (rank < predecessors.length) {
                double leg = asks ? problem.legs().cost(predecessors[rank], visit) : 0;
                insert(side, cost, size++, Routes.behind(predecessors[rank]), leg);
            }
            if (rank < successors.length) {
                double leg = asks ? problem.legs().cost(visit, successors[rank]) : 0;
                insert(side, cost, size++, Routes.before(successors[rank]), leg);
            }
        }
        sides[visit] = side;
        costs[visit] = cost;
    }

    /** The legs come nearly in order. */
    private static void insert(int[] side, double[] cost, int size, int newSide, double newCost) {
        int rank = size;
        for (; rank > 0 && cost[rank - 1] > newCost; rank--) {
            side[rank] = side[rank - 1];
            cost[rank] = cost[rank - 1];
        }
        side[rank] = newSide;
        cost[rank] = newCost;
    }

    /** About the least that a leg costs to a visit that is no neighbour. */
    public double reach(int visit) {
        return costs[visit].length == 0 ? 0 : costs[visit][costs[visit].length - 1];
    }

    /** As {@link Neighbours#within}. */
    public NearLegs within(int[] members, int[] rank) {
        NearLegs local = unfilled(members.length);
        for (int member = 0; member < members.length; member++) {
            int[] side = sides[members[member]].clone();
            double[] cost = costs[members[member]].clone();
            int size = 0;
            for (int index = 0; index < side.length; index++) {
                int other = side[index] >> 1;
                side[size] = rank[other] << 1 | (side[index] & 1);
                cost[size] = cost[index];
                size += members[Math.min(rank[other], members.length - 1)] == other ? 1 : 0;
            }
            local.sides[member] = size == side.length ? side : Arrays.copyOf(side, size);
            local.costs[member] = cost;
        }
        return local;
    }
}
