package io.github.timefoldda.analysis;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/**
 * Finds where the routes of a plan cross or meet. It only reports, and changes no route.
 *
 * <p>The work grows with the number of stops and with the number of pairs of legs that pass close to each other.
 */
public final class RouteAnalysis {

    private RouteAnalysis() {}

    /** Counts the crossings of legs on the map. */
    public static Crossings crossings(List<TimedRoute> routes) {
        List<Piece> legs = Piece.of(routes).stream().filter(Piece::moves).toList();
        PieceIndex index = new PieceIndex(legs, 0, Double.POSITIVE_INFINITY);
        long[] withinAndBetween = new long[2];
        for (int number = 0; number < legs.size(); number++) {
            Piece leg = legs.get(number);
            index.forEachLaterNeighbour(number, other -> {
                if (leg.crosses(other)) {
                    withinAndBetween[leg.route() == other.route() ? 0 : 1]++;
                }
            });
        }
        return new Crossings(withinAndBetween[0], withinAndBetween[1]);
    }

    /**
     * Finds where two vehicles, driving or standing, pass within a distance and a time of each other. Both limits are
     * inclusive.
     *
     * <p>An encounter gives one point, however long it lasts. It ends once the first of the two routes has a whole leg,
     * with the stay before it, out of the other's reach. Legs that start or end two routes at one depot are not
     * compared with each other, since all vehicles meet there.
     *
     * @param maxDistance in the unit of the coordinates
     * @param maxTime between the two passages; positive infinity for any time
     * @return the points, ordered by the first route, then the second, then time
     * @throws IllegalArgumentException if a limit is negative or not a number
     */
    public static List<TransferPoint> transferPoints(List<TimedRoute> routes, double maxDistance, double maxTime) {
        requireLimit("maxDistance", maxDistance);
        requireLimit("maxTime", maxTime);
        List<Piece> pieces = Piece.of(routes);
        PieceIndex index = new PieceIndex(pieces, maxDistance, maxTime);
        Encounters encounters = new Encounters();
        for (int number = 0; number < pieces.size(); number++) {
            Piece piece = pieces.get(number);
            index.forEachLaterNeighbour(number, other -> {
                TransferPoint point =
                        piece.route() == other.route() ? null : Approach.closest(piece, other, maxDistance, maxTime);
                if (point != null) {
                    encounters.add(point);
                }
            });
        }
        return encounters.closestPoints();
    }

    private static void requireLimit(String name, double value) {
        if (!(value >= 0)) {
            throw new IllegalArgumentException("The " + name + " (" + value + ") is negative or not a number.\n"
                    + "Maybe pass 0 to find only exact meetings.");
        }
    }

    /** Merges approaches, which come in the order of the first route's pieces, into encounters. */
    private static final class Encounters {

        private final List<TransferPoint> closest = new ArrayList<>();
        private final Map<Integer, Latest> latestBySecondRoute = new HashMap<>();

        void add(TransferPoint point) {
            TransferPoint.Passage first = point.first();
            Latest latest = latestBySecondRoute.get(point.second().route());
            int slot;
            if (latest != null && latest.route == first.route() && first.stop() <= latest.stop + 1) {
                slot = latest.slot;
                if (point.distance() < closest.get(slot).distance()) {
                    closest.set(slot, point);
                }
            } else {
                slot = closest.size();
                closest.add(point);
            }
            latestBySecondRoute.put(point.second().route(), new Latest(first.route(), first.stop(), slot));
        }

        List<TransferPoint> closestPoints() {
            return closest.stream()
                    .sorted(Comparator.<TransferPoint>comparingInt(
                                    point -> point.first().route())
                            .thenComparingInt(point -> point.second().route()))
                    .toList();
        }

        private record Latest(int route, int stop, int slot) {}
    }
}
