package io.github.timefoldda.internal.judge;

import io.github.timefoldda.internal.problem.Problem;

/** The last resort: what Timefold's own construction does. Each visit in turn goes where the score is best. */
final class DefaultConstruction {

    /** It takes quadratic time, so it is only tried up to this many scores: about 3,000 visits. */
    private static final long SCORE_BUDGET = 5_000_000;

    private DefaultConstruction() {}

    /**
     * Rebuilds the routes from the kept visits.
     *
     * @param rival it gives up on falling below this hard score
     * @return whether it got to the end
     */
    static boolean run(WorkingRoutes routes, boolean allowsUnassigned, Levels rival) {
        routes.clear();
        Problem problem = routes.problem();
        int[] visits = routes.missing().stream().toArray();
        if (visits.length * (problem.placeCount() + problem.vehicleCount() - visits.length / 2L) > SCORE_BUDGET) {
            return false;
        }
        for (int visit : visits) {
            Levels before = routes.score();
            Levels best = allowsUnassigned ? before : null;
            int bestVehicle = -1;
            int bestIndex = -1;
            int bestTurn = -1;
            for (int vehicle = 0; vehicle < problem.vehicleCount(); vehicle++) {
                for (int index = routes.firstFreeIndex(vehicle);
                        routes.mayTake(vehicle, visit) && index <= routes.size(vehicle);
                        index++) {
                    Levels score = routes.scoreWith(vehicle, index, visit);
                    int comparison = best == null ? 1 : score.compareTo(best);
                    int turn = turnOf(routes, vehicle, index);
                    if (comparison > 0 || (comparison == 0 && turn < bestTurn)) {
                        bestTurn = turn;
                        best = score;
                        bestVehicle = vehicle;
                        bestIndex = index;
                    }
                }
            }
            if (best == null || (best.compareHard(before) < 0 && best.compareHard(rival) < 0)) {
                return false;
            }
            if (bestVehicle >= 0) {
                routes.insert(bestVehicle, bestIndex, visit);
            }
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
