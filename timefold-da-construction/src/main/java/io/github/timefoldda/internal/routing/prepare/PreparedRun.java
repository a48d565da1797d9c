package io.github.timefoldda.internal.routing.prepare;

import io.github.timefoldda.internal.problem.Layout;
import io.github.timefoldda.internal.problem.WorkingProblem;
import io.github.timefoldda.internal.routing.run.Workers;
import java.util.Arrays;

/**
 * What every stage of one run reads, and none changes.
 *
 * @param visitOfOrigin for each visit of the user's problem, its number in the working problem
 */
@SuppressWarnings("ArrayRecordComponent") // A carrier that is never compared.
public record PreparedRun(
        WorkingProblem problem,
        Layout layout,
        Crews crews,
        Neighbours neighbours,
        Workers workers,
        int[] visitOfOrigin) {

    public PreparedRun(WorkingProblem problem, Layout layout, Crews crews, Neighbours neighbours, Workers workers) {
        this(problem, layout, crews, neighbours, workers, problem.visitOfOrigin());
    }

    /** The visits closest to one, nearest first, all in the numbers of the user's problem. */
    public int[] nearVisits(int origin) {
        return Arrays.stream(neighbours.near()[visitOfOrigin[origin]])
                .map(problem.visits()::origin)
                .toArray();
    }
}
