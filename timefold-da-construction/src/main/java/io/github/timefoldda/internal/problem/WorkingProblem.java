package io.github.timefoldda.internal.problem;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;

/**
 * What the stages work on: a whole problem or a region of it, renumbered so that near visits have near numbers.
 *
 * @param stopOfVisit each visit's stop in {@code legs}; in a whole problem that is the visit's own number
 */
@SuppressWarnings("ArrayRecordComponent") // A carrier that is never compared.
public record WorkingProblem(Problem source, Visits visits, int[] stopOfVisit, Fleet fleet, Legs legs) {

    /** The whole problem with its visits in the given order. Depots and vehicles keep their numbers. */
    public static WorkingProblem of(Problem problem, int[] order) {
        int nowhere = problem.placeCount();
        int[] placeOfStop = new int[nowhere + 1];
        Arrays.setAll(placeOfStop, stop -> stop < order.length ? order[stop] : stop);
        placeOfStop[nowhere] = Problem.NOWHERE;
        List<Vehicle> vehicles = new ArrayList<>();
        for (int vehicle = 0; vehicle < problem.vehicleCount(); vehicle++) {
            vehicles.add(Vehicle.of(problem, vehicle, nowhere));
        }
        return new WorkingProblem(
                problem,
                Visits.of(problem, order),
                IntStream.range(0, order.length).toArray(),
                new Fleet(vehicles),
                new Legs(problem, placeOfStop));
    }

    public boolean hasPairs() {
        return !source.pairs().isEmpty();
    }

    /** In a whole problem, the stop that is no place. */
    public int nowhere() {
        return source.placeCount();
    }

    /** Whether anything bounds time. */
    public boolean isTimed() {
        return source.isTimed();
    }

    /** In a whole problem, the number here of each visit of the source. */
    public int[] visitOfOrigin() {
        int[] visitOfOrigin = new int[visits.count()];
        for (int visit = 0; visit < visits.count(); visit++) {
            visitOfOrigin[visits.origin(visit)] = visit;
        }
        return visitOfOrigin;
    }

    /** In a whole problem, the routes that the user gave. */
    public int[][] keptRoutes() {
        int[] visitOfOrigin = visitOfOrigin();
        int[][] routes = new int[fleet.size()][];
        for (int vehicle = 0; vehicle < routes.length; vehicle++) {
            routes[vehicle] = source.vehicle(vehicle).keptVisits().clone();
            for (int index = 0; index < routes[vehicle].length; index++) {
                routes[vehicle][index] = visitOfOrigin[routes[vehicle][index]];
            }
        }
        return routes;
    }

    /** The visits that the engine may place. */
    public int[] freeVisits() {
        return IntStream.range(0, visits.count())
                .filter(visit -> !visits.isKept(visit))
                .toArray();
    }
}
