package io.github.timefoldda.internal.routing.prepare;

import io.github.timefoldda.internal.geometry.HilbertCurve;
import io.github.timefoldda.internal.problem.Coordinates;
import io.github.timefoldda.internal.problem.Embedding;
import io.github.timefoldda.internal.problem.Layout;
import io.github.timefoldda.internal.problem.Legs;
import io.github.timefoldda.internal.problem.Past;
import io.github.timefoldda.internal.problem.Problem;
import io.github.timefoldda.internal.problem.WorkingProblem;
import io.github.timefoldda.internal.routing.run.Workers;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/**
 * The first stage: finds coordinates, renumbers the visits, asks for travel and finds each visit's neighbours. It runs
 * at once, or in steps for a caller that must stay responsive.
 */
public final class Preparation {

    /** Beyond this spread, squared distances could overflow or vanish. */
    private static final double MAX_EXTENT = 1e60;

    /** Finding one visit's neighbours takes about as long as asking for this many legs. */
    private static final int LEGS_PER_NEIGHBOUR_SEARCH = 1000;

    private final Workers workers;
    private final Coordinates coordinates;
    private final WorkingProblem working;
    /** How many rows of the travel table are still to be filled. */
    private int rowsLeft;

    private @Nullable NeighbourSearch search;

    /** Does the part that is linear in the visits. */
    public Preparation(Problem problem, Workers workers) {
        this.workers = workers;
        coordinates = usableCoordinates(problem, workers);
        working = WorkingProblem.of(
                Past.forgiven(problem), HilbertCurve.order(coordinates.x(), coordinates.y(), problem.visitCount()));
        // A rerun that adds a few visits to a plan needs few legs, and asks as it goes.
        boolean fillsTable = working.legs().hasTable() && 4 * working.freeVisits().length >= problem.visitCount();
        rowsLeft = fillsTable ? working.legs().stopCount() : 0;
    }

    public static PreparedRun run(Problem problem, Workers workers) {
        Preparation preparation = new Preparation(problem, workers);
        PreparedRun prepared = null;
        while (prepared == null && !workers.wasStopped()) {
            prepared = preparation.advance(Integer.MAX_VALUE);
        }
        return prepared == null ? preparation.resultSoFar() : prepared;
    }

    /** Works about as long as it takes to ask for this many legs, and returns the result once it is complete. Work that a stop cuts short is done again. */
    public @Nullable PreparedRun advance(int legCount) {
        if (rowsLeft > 0) {
            fillRows(Math.max(
                    1,
                    legCount
                            / working.legs().stopCount()
                            / working.source().travels().size()));
            return null;
        }
        return search().advance(Math.max(1, legCount / LEGS_PER_NEIGHBOUR_SEARCH), workers) ? resultSoFar() : null;
    }

    /** For a run that was stopped: the table may be incomplete, and lists of neighbours empty. */
    public PreparedRun resultSoFar() {
        NeighbourSearch running = search();
        return new PreparedRun(working, running.layout(), running.crews(), running.result(), workers);
    }

    private NeighbourSearch search() {
        if (search == null) {
            search = new NeighbourSearch(working, Layout.of(working, coordinates), new Crews(working));
        }
        return search;
    }

    private static Coordinates usableCoordinates(Problem problem, Workers workers) {
        Coordinates given = problem.coordinates();
        double extent = given == null ? 0 : Math.max(extent(given.x()), extent(given.y()));
        return given != null && extent > 1 / MAX_EXTENT && extent < MAX_EXTENT
                ? given
                : Embedding.of(problem, workers::shouldStop);
    }

    private static double extent(double[] axis) {
        var range = Arrays.stream(axis).summaryStatistics();
        return range.getMax() - range.getMin();
    }

    /** Once a small problem has all its legs, every thread may work without the user's code. */
    private void fillRows(int most) {
        Legs legs = working.legs();
        int first = legs.stopCount() - rowsLeft;
        int count = Math.min(most, rowsLeft);
        workers.forEach(count, legs.isThreadSafe(), row -> legs.fillRow(first + row, workers::shouldStop));
        rowsLeft -= workers.wasStopped() ? 0 : count;
        if (rowsLeft == 0) {
            legs.markComplete();
        }
    }
}
