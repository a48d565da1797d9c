package io.github.timefoldda.internal.routing.prepare;

import io.github.timefoldda.internal.geometry.KdTree;
import io.github.timefoldda.internal.geometry.Shortlist;
import io.github.timefoldda.internal.problem.Layout;
import io.github.timefoldda.internal.problem.Legs;
import io.github.timefoldda.internal.problem.Visits;
import io.github.timefoldda.internal.problem.WorkingProblem;
import io.github.timefoldda.internal.routing.run.Workers;
import org.jspecify.annotations.Nullable;

/**
 * Finds the {@link Neighbours} of a whole instance by the user's own travel. Where not all legs are known, only the
 * visits that are closest on the map are asked about.
 */
public final class NeighbourSearch {

    /** Enough to reach a few other routes, also where routes are long. */
    private static final int NEAR_COUNT = 50;
    /** Per direction. More find hardly a better position, and each is paid for in every insertion. */
    private static final int ADJACENT_COUNT = 16;
    /** Windows rule out most visits nearby, so more are looked at. */
    private static final int TIMED_CANDIDATE_COUNT = 100;
    /** Forced waiting makes a pair less likely, but by less than as much driving. */
    private static final double WAITING_WEIGHT = 0.2;

    private static final int CHUNK_SIZE = 64;

    private final Visits visits;
    private final Legs legs;
    private final Layout layout;
    private final boolean timed;
    private final @Nullable KdTree tree;
    private final Neighbours result;

    private NeighbourSearch(WorkingProblem problem, Layout layout) {
        this.layout = layout;
        visits = problem.visits();
        legs = problem.legs();
        timed = problem.isTimed();
        tree = legs.isComplete()
                ? null
                : new KdTree(layout.x(), layout.y(), new double[visits.count()], visits.count());
        result = Neighbours.none(visits.count());
    }

    /** Once stopped, it leaves the remaining lists empty. */
    public static Neighbours run(WorkingProblem problem, Layout layout, Workers workers) {
        if (workers.shouldStop()) {
            return Neighbours.none(problem.visits().count());
        }
        NeighbourSearch search = new NeighbourSearch(problem, layout);
        int[] free = problem.freeVisits();
        workers.forEach(
                (free.length + CHUNK_SIZE - 1) / CHUNK_SIZE, problem.legs().isThreadSafe(), chunk -> {
                    int end = Math.min(free.length, (chunk + 1) * CHUNK_SIZE);
                    for (int index = chunk * CHUNK_SIZE; index < end && !workers.shouldStop(); index++) {
                        search.find(free[index]);
                    }
                });
        return search.result;
    }

    private void find(int visit) {
        Shortlist near = new Shortlist(NEAR_COUNT);
        Shortlist predecessors = new Shortlist(ADJACENT_COUNT);
        Shortlist successors = new Shortlist(ADJACENT_COUNT);
        for (int other : candidates(visit)) {
            if (other != visit) {
                double inbound = legs.cost(other, visit);
                double outbound = legs.cost(visit, other);
                double before = timed ? inbound + timePenalty(other, visit) : inbound;
                double after = timed ? outbound + timePenalty(visit, other) : outbound;
                near.offer(other, Math.min(inbound, outbound));
                predecessors.offer(other, before);
                successors.offer(other, after);
            }
        }
        result.near()[visit] = near.toArray();
        result.predecessors()[visit] = predecessors.toArray();
        result.successors()[visit] = successors.toArray();
    }

    /** Roughly nearest first, which spares the shortlists most of their shifting. */
    private int[] candidates(int visit) {
        if (tree == null) {
            int count = visits.count();
            int[] all = new int[count];
            for (int rank = 0; rank < count; rank++) {
                all[rank] = Math.floorMod(visit + (rank % 2 == 0 ? rank / 2 : -(rank + 1) / 2), count);
            }
            return all;
        }
        Shortlist closest = new Shortlist(timed ? TIMED_CANDIDATE_COUNT : NEAR_COUNT);
        tree.nearest(layout.x()[visit], layout.y()[visit], 0, closest);
        return closest.toArray();
    }

    /** What the windows add to serving one visit right after the other, in units of cost. */
    private double timePenalty(int from, int to) {
        double step = visits.serviceTime(from) + legs.time(from, to);
        if (visits.earliestStart(from) + step > visits.latestStart(to)) {
            return Double.POSITIVE_INFINITY;
        }
        double waiting = visits.earliestStart(to) - (visits.latestStart(from) + step);
        return waiting > 0 ? WAITING_WEIGHT * waiting * layout.speed() * layout.costPerDistance() : 0;
    }
}
