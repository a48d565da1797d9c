package io.github.timefoldda.internal.routing.polish;

import io.github.timefoldda.internal.problem.Legs;
import io.github.timefoldda.internal.problem.WorkingProblem;
import io.github.timefoldda.internal.routing.move.NearLegs;
import io.github.timefoldda.internal.routing.prepare.PreparedRun;
import java.util.Queue;
import java.util.concurrent.ConcurrentLinkedQueue;

/**
 * What all rounds of one polish share.
 *
 * @param spentTables the travel tables of finished regions, whose memory later ones take over
 */
record Workshop(PreparedRun prepared, NearLegs nearLegs, Queue<Legs> spentTables) {

    private static final int CHUNK_SIZE = 256;

    /** Its near legs are yet to be filled. */
    Workshop(PreparedRun prepared) {
        this(prepared, NearLegs.unfilled(prepared.problem().visits().count()), new ConcurrentLinkedQueue<>());
    }

    /** Asks for the near legs of a range of visits, unless the run is stopped. */
    void fillNearLegs(int from, int to) {
        WorkingProblem problem = prepared.problem();
        prepared.workers()
                .forEach(
                        (to - from + CHUNK_SIZE - 1) / CHUNK_SIZE,
                        problem.legs().isThreadSafe(),
                        chunk -> {
                            int end = Math.min(to, from + (chunk + 1) * CHUNK_SIZE);
                            for (int visit = from + chunk * CHUNK_SIZE;
                                    visit < end && !prepared.workers().shouldStop();
                                    visit++) {
                                nearLegs.fill(problem, prepared.neighbours(), visit);
                            }
                        });
    }
}
