package io.github.timefoldda.analysis;

import io.github.timefoldda.analysis.TimedRoute.Stop;
import io.github.timefoldda.analysis.TransferPoint.Passage;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/**
 * A straight piece of a route in space and time: a drive, or a stay at a stop.
 *
 * @param stop the stop at which the piece begins
 * @param depot numbers the place of the route's first or last stop if the piece touches it, else {@link #UNDER_WAY}
 */
record Piece(int route, int stop, int depot, double x, double y, double time, double dx, double dy, double duration) {

    static final int UNDER_WAY = -1;

    /** Three points that miss a line by less than this share of their offsets lie on it, but for rounding. */
    private static final double STRAIGHT = 1e-9;

    /** Cuts the routes into pieces, in order. */
    static List<Piece> of(List<TimedRoute> routes) {
        List<Piece> pieces = new ArrayList<>();
        Map<List<Double>, Integer> depots = new HashMap<>();
        for (int route = 0; route < routes.size(); route++) {
            List<Stop> stops = routes.get(route).stops();
            int last = stops.size() - 1;
            for (int index = 0; index <= last && last > 0; index++) {
                Stop stop = stops.get(index);
                int here = index == 0 || index == last ? number(stop, depots) : UNDER_WAY;
                if (stop.departure() > stop.arrival()) {
                    pieces.add(between(route, index, here, stop, stop.arrival(), stop, stop.departure()));
                }
                if (index < last) {
                    Stop next = stops.get(index + 1);
                    int depot = index > 0 && index + 1 == last ? number(next, depots) : here;
                    pieces.add(between(route, index, depot, stop, stop.departure(), next, next.arrival()));
                }
            }
        }
        return pieces;
    }

    private static int number(Stop stop, Map<List<Double>, Integer> depots) {
        // Adding 0 turns -0.0 into 0.0, which a Double tells apart.
        return depots.computeIfAbsent(List.of(stop.x() + 0.0, stop.y() + 0.0), place -> depots.size());
    }

    private static Piece between(int route, int stop, int depot, Stop from, double begin, Stop to, double end) {
        return new Piece(
                route, stop, depot, from.x(), from.y(), begin, to.x() - from.x(), to.y() - from.y(), end - begin);
    }

    boolean moves() {
        return dx != 0 || dy != 0;
    }

    /** Where the piece begins on an axis: 0 is x, 1 is y and 2 is time. */
    double origin(int axis) {
        return axis == 0 ? x : axis == 1 ? y : time;
    }

    double extent(int axis) {
        return axis == 0 ? dx : axis == 1 ? dy : duration;
    }

    /** Where the vehicle is after this share of the piece. */
    Passage at(double share) {
        return new Passage(route, stop, x + share * dx, y + share * dy, time + share * duration);
    }

    boolean crosses(Piece other) {
        return separatesEndsOf(other) && other.separatesEndsOf(this);
    }

    private boolean separatesEndsOf(Piece other) {
        double toX = other.x - x;
        double toY = other.y - y;
        double noise = STRAIGHT
                * (Math.abs(dx) + Math.abs(dy))
                * (Math.abs(toX) + Math.abs(toY) + Math.abs(other.dx) + Math.abs(other.dy));
        double first = dx * toY - dy * toX;
        double second = dx * (toY + other.dy) - dy * (toX + other.dx);
        return Math.min(first, second) < -noise && Math.max(first, second) > noise;
    }
}
