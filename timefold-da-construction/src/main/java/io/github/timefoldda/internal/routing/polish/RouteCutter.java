package io.github.timefoldda.internal.routing.polish;

import io.github.timefoldda.internal.problem.Vehicle;
import io.github.timefoldda.internal.problem.Visits;
import io.github.timefoldda.internal.problem.WorkingProblem;
import io.github.timefoldda.internal.routing.route.Routes;
import io.github.timefoldda.internal.routing.rule.Rules;
import io.github.timefoldda.internal.routing.run.Dice;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/**
 * Cuts a very long route into pieces that can be polished apart. The pieces share the route's spare room and time, so
 * whatever each does with its share, they join into a feasible route again.
 */
final class RouteCutter {

    /** A step costs time in proportion to the length of its routes, and a region should hold several. */
    private static final int PIECE_LENGTH = 150;

    private RouteCutter() {}

    /**
     * Whether the route is worth cutting, and can be. The user's own
     * visits may already be late, which leaves no schedule to share.
     */
    static boolean applies(WorkingProblem problem, int vehicle, int[] route) {
        return route.length > 3 * PIECE_LENGTH
                && problem.visits().count() > Partition.MAX_REGION_SIZE
                && Rules.canBeShared(problem, problem.fleet().vehicle(vehicle))
                && Arrays.stream(route).noneMatch(problem.visits()::isKept);
    }

    static List<Part> cut(Routes routes, int vehicle, Dice dice) {
        WorkingProblem problem = routes.problem();
        Vehicle whole = problem.fleet().vehicle(vehicle);
        int[] route = routes.route(vehicle);
        double lateness = dice.fraction();
        double span = routes.earliestDeparture(route[route.length - 1]) - whole.shiftStart();
        List<Part> pieces = new ArrayList<>();
        double opens = whole.departure();
        for (int from = 0, to; from < route.length; from = to) {
            to = from + PIECE_LENGTH / 2 + dice.below(PIECE_LENGTH);
            boolean last = to + PIECE_LENGTH / 2 >= route.length;
            to = last ? route.length : to;
            double closes = last ? whole.shiftEnd() : handOverTime(routes, route[to], lateness, span);
            int[] visits = Arrays.copyOfRange(route, from, to);
            Vehicle share = whole.piece(capacityShare(routes, vehicle, visits), opens, closes, from == 0 ? 0 : 1)
                    .between(from == 0 ? whole.start() : problem.nowhere(), last ? whole.end() : route[to]);
            pieces.add(new Part(vehicle, share, true, visits));
            opens = closes;
        }
        return pieces;
    }

    /** A moment between the earliest and the latest start. One such blend for the whole route is a valid schedule. */
    private static double handOverTime(Routes routes, int visit, double lateness, double span) {
        double earliest =
                routes.earliestDeparture(visit) - routes.problem().visits().serviceTime(visit);
        return earliest + lateness * Math.min(span, routes.latestArrival(visit) - earliest);
    }

    private static List<Double> capacityShare(Routes routes, int vehicle, int[] piece) {
        Visits visits = routes.problem().visits();
        List<Double> capacity = new ArrayList<>();
        for (int dimension = 0; dimension < visits.dimensionCount(); dimension++) {
            double share = routes.room(vehicle, dimension) * piece.length / routes.size(vehicle);
            for (int visit : piece) {
                share += visits.demand(visit, dimension);
            }
            capacity.add(share);
        }
        return capacity;
    }
}
