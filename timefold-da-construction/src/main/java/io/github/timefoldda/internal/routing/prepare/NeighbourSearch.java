package io.github.timefoldda.internal.routing.prepare;

import io.github.timefoldda.internal.problem.Layout;
import io.github.timefoldda.internal.problem.WorkingProblem;
import io.github.timefoldda.internal.routing.run.Workers;

/** Finds the {@link Neighbours} of a whole problem, at once or in slices. The lists are the same either way. */
public final class NeighbourSearch {

    private static final int CHUNK_SIZE = 64;

    private final WorkingProblem problem;
    private final Layout layout;
    private final Crews crews;
    private final Addresses addresses;
    private final Neighbours result;
    private final int[] free;
    private double topSpeed = Double.MIN_NORMAL;
    private int doneCount;

    public NeighbourSearch(WorkingProblem problem, Layout layout, Crews crews) {
        this.problem = problem;
        this.layout = layout;
        this.crews = crews;
        addresses = new Addresses(layout, crews, problem.visits().count());
        result = Neighbours.none(problem.visits().count());
        free = problem.freeVisits();
        for (int vehicle = 0; vehicle < problem.source().vehicleCount(); vehicle++) {
            topSpeed = Math.max(topSpeed, problem.source().vehicle(vehicle).speed());
        }
    }

    /** Finds the lists of up to this many more visits, and returns whether all have had their turn. */
    public boolean advance(int visitCount, Workers workers) {
        int begin = doneCount;
        int end = begin + Math.min(visitCount, free.length - begin);
        workers.forEach(
                (end - begin + CHUNK_SIZE - 1) / CHUNK_SIZE, problem.legs().isThreadSafe(), chunk -> {
                    NeighbourChoice choice = new NeighbourChoice(problem, layout, crews, addresses, topSpeed, result);
                    int last = Math.min(end, begin + (chunk + 1) * CHUNK_SIZE);
                    for (int index = begin + chunk * CHUNK_SIZE; index < last && !workers.shouldStop(); index++) {
                        choice.find(free[index]);
                    }
                });
        doneCount = workers.wasStopped() ? begin : end;
        return doneCount == free.length;
    }

    Layout layout() {
        return layout;
    }

    Crews crews() {
        return crews;
    }

    /** The lists so far. */
    public Neighbours result() {
        return result;
    }
}
