package io.github.timefoldda.internal.judge;

import io.github.timefoldda.internal.problem.Problem;
import java.util.stream.IntStream;

/** The last resort: what Timefold's own construction does. Each visit in turn goes where the score is best. */
final class DefaultConstruction {

    /** It takes quadratic time, so it is only tried up to this many scores: about 3,000 visits. */
    private static final long SCORE_BUDGET = 5_000_000;

    private DefaultConstruction() {}

    static boolean isAffordable(Problem problem) {
        long count = IntStream.range(0, problem.visitCount())
                .filter(visit -> !problem.isKept(visit))
                .count();
        return count * (problem.visitCount() + problem.vehicleCount() - count / 2) <= SCORE_BUDGET;
    }

    /** As {@link #complete}, but starts from the kept visits alone. */
    static boolean rebuild(WorkingRoutes routes, boolean allowsUnassigned, Levels rival) {
        routes.clear();
        return complete(routes, allowsUnassigned, rival);
    }

    /**
     * Adds the visits that are on no route.
     *
     * @param rival it gives up on falling below this hard score
     * @return whether it got to the end
     */
    static boolean complete(WorkingRoutes routes, boolean allowsUnassigned, Levels rival) {
        return routes.missing().stream().allMatch(visit -> place(routes, visit, allowsUnassigned, rival));
    }

    private static boolean place(WorkingRoutes routes, int visit, boolean allowsUnassigned, Levels rival) {
        Levels before = routes.score();
        Levels best = allowsUnassigned ? before : null;
        int bestVehicle = WorkingRoutes.NO_VEHICLE;
        int bestIndex = -1;
        int bestTurn = -1;
        for (int vehicle = 0; vehicle < routes.problem().vehicleCount(); vehicle++) {
            int lastIndex = routes.mayTake(vehicle, visit) ? routes.size(vehicle) : -1;
            for (int index = routes.firstFreeIndex(vehicle); index <= lastIndex; index++) {
                Levels score = routes.scoreWith(vehicle, index, visit);
                int comparison = best == null ? 1 : score.compareTo(best);
                int turn = turnOf(routes, vehicle, index);
                if (comparison > 0 || (comparison == 0 && turn < bestTurn)) {
                    best = score;
                    bestVehicle = vehicle;
                    bestIndex = index;
                    bestTurn = turn;
                }
            }
        }
        if (best == null || (best.compareHard(before) < 0 && best.compareHard(rival) < 0)) {
            return false;
        }
        if (bestVehicle != WorkingRoutes.NO_VEHICLE) {
            routes.insert(bestVehicle, bestIndex, visit);
        }
        return true;
    }

    /** Timefold tries the head of each route and then the place behind each visit, and keeps the first of equals. */
    private static int turnOf(WorkingRoutes routes, int vehicle, int index) {
        return index == routes.firstFreeIndex(vehicle)
                ? vehicle
                : routes.problem().vehicleCount() + routes.visitAt(vehicle, index - 1);
    }
}
