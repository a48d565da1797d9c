package io.github.timefoldda.internal.routing.polish;

import io.github.timefoldda.internal.problem.Layout;
import io.github.timefoldda.internal.problem.Legs;
import io.github.timefoldda.internal.problem.WorkingProblem;
import io.github.timefoldda.internal.routing.move.NearLegs;
import io.github.timefoldda.internal.routing.prepare.Neighbours;
import io.github.timefoldda.internal.routing.prepare.PreparedRun;
import io.github.timefoldda.internal.routing.run.Workers;
import java.util.Queue;
import java.util.concurrent.ConcurrentLinkedQueue;
import org.jspecify.annotations.Nullable;

/**
 * What the polish searches in: a whole problem, or one region of it.
 *
 * @param layout null for a region, which is not divided further
 * @param spentTables the travel tables of finished regions, whose memory later ones take over
 */
record SearchSpace(
        WorkingProblem problem,
        @Nullable Layout layout,
        Neighbours neighbours,
        NearLegs nearLegs,
        Workers workers,
        Queue<Legs> spentTables) {

    private static final int CHUNK_SIZE = 256;

    /** The whole problem. Its near legs are yet to be filled. */
    static SearchSpace of(PreparedRun prepared) {
        return new SearchSpace(
                prepared.problem(),
                prepared.layout(),
                prepared.neighbours(),
                NearLegs.unfilled(prepared.problem().visits().count()),
                prepared.workers(),
                new ConcurrentLinkedQueue<>());
    }

    /** One region, whose problem this is. */
    SearchSpace within(Region region, WorkingProblem ofRegion) {
        return new SearchSpace(
                ofRegion, null, region.neighbours(neighbours), region.nearLegs(nearLegs), workers, spentTables);
    }

    /** Asks for the near legs of a range of visits, unless the run is stopped. */
    void fillNearLegs(int from, int to) {
        workers.forEach((to - from + CHUNK_SIZE - 1) / CHUNK_SIZE, isThreadSafe(), chunk -> {
            int end = Math.min(to, from + (chunk + 1) * CHUNK_SIZE);
            for (int visit = from + chunk * CHUNK_SIZE; visit < end && !workers.shouldStop(); visit++) {
                nearLegs.fill(problem, neighbours, visit);
            }
        });
    }

    boolean isThreadSafe() {
        return problem.legs().isThreadSafe();
    }
}
