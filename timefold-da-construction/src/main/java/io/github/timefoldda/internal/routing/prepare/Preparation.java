package io.github.timefoldda.internal.routing.prepare;

import io.github.timefoldda.internal.geometry.HilbertCurve;
import io.github.timefoldda.internal.problem.Coordinates;
import io.github.timefoldda.internal.problem.Embedding;
import io.github.timefoldda.internal.problem.Layout;
import io.github.timefoldda.internal.problem.Legs;
import io.github.timefoldda.internal.problem.Problem;
import io.github.timefoldda.internal.problem.WorkingProblem;
import io.github.timefoldda.internal.routing.run.Workers;
import java.util.Arrays;

/** The first stage: finds coordinates, renumbers the visits, asks for travel and finds each visit's neighbours. */
public final class Preparation {

    /** Beyond this spread, squared distances could overflow or vanish. */
    private static final double MAX_EXTENT = 1e60;

    private Preparation() {}

    public static PreparedRun run(Problem problem, Workers workers) {
        Coordinates coordinates = usableCoordinates(problem, workers);
        WorkingProblem working =
                WorkingProblem.of(problem, HilbertCurve.order(coordinates.x(), coordinates.y(), problem.visitCount()));
        fillTravelTable(working, workers);
        Layout layout = Layout.of(working, coordinates);
        Crews crews = new Crews(working);
        return new PreparedRun(working, layout, crews, NeighbourSearch.run(working, layout, crews, workers), workers);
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

    /**
     * Asks for all legs of a small problem, after which every thread may work without the user's code. A rerun that
     * adds a few visits to a plan needs few legs, and asks as it goes.
     */
    private static void fillTravelTable(WorkingProblem working, Workers workers) {
        Legs legs = working.legs();
        if (legs.hasTable()
                && 4 * working.freeVisits().length >= working.visits().count()) {
            workers.forEach(legs.stopCount(), legs.isThreadSafe(), from -> {
                if (!workers.shouldStop()) {
                    legs.fillRow(from);
                }
            });
            if (!workers.wasStopped()) {
                legs.markComplete();
            }
        }
    }
}
