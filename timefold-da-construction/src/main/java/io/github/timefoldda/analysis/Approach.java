package io.github.timefoldda.analysis;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Finds the closest approach of two pieces among the moments that lie close enough in time. A pair of moments is a
 * point in the unit square, and the time limit cuts a convex polygon out of it. The distance is convex there, so it
 * is least where the two lines cross, or else on an edge.
 */
final class Approach {

    private static final List<Shares> SQUARE =
            List.of(new Shares(0, 0), new Shares(1, 0), new Shares(1, 1), new Shares(0, 1));

    private final Piece first;
    private final Piece second;

    private Approach(Piece first, Piece second) {
        this.first = first;
        this.second = second;
    }

    /** Returns null if the pieces do not come within both limits. */
    static @Nullable TransferPoint closest(Piece first, Piece second, double maxDistance, double maxTime) {
        if (areApart(first, second, 0, maxDistance)
                || areApart(first, second, 1, maxDistance)
                || areApart(first, second, 2, maxTime)) {
            return null;
        }
        Approach approach = new Approach(first, second);
        Shares crossing = approach.crossing();
        boolean crossInTime = crossing != null && Math.abs(approach.gap(crossing, 2)) <= maxTime;
        Shares best = crossInTime ? crossing : approach.closestOnEdge(maxTime);
        return best != null && (crossInTime || Math.sqrt(approach.squaredDistance(best)) <= maxDistance)
                ? new TransferPoint(first.at(best.first), second.at(best.second))
                : null;
    }

    private static boolean areApart(Piece first, Piece second, int axis, double limit) {
        double gap = first.origin(axis) - second.origin(axis);
        return gap + Math.min(0, first.extent(axis)) - Math.max(0, second.extent(axis)) > limit
                || gap + Math.max(0, first.extent(axis)) - Math.min(0, second.extent(axis)) < -limit;
    }

    private @Nullable Shares crossing() {
        if (!first.crosses(second)) {
            return null;
        }
        double determinant = first.dx() * second.dy() - first.dy() * second.dx();
        double toX = second.x() - first.x();
        double toY = second.y() - first.y();
        return new Shares(
                (toX * second.dy() - toY * second.dx()) / determinant,
                (toX * first.dy() - toY * first.dx()) / determinant);
    }

    private @Nullable Shares closestOnEdge(double maxTime) {
        List<Shares> corners = clip(clip(SQUARE, 1, maxTime), -1, maxTime);
        Shares best = null;
        for (int corner = 0; corner < corners.size(); corner++) {
            Shares candidate = closestBetween(corners.get(corner), corners.get((corner + 1) % corners.size()));
            if (best == null || squaredDistance(candidate) < squaredDistance(best)) {
                best = candidate;
            }
        }
        return best;
    }

    /** Keeps the part of the polygon in which the gap in time, with this sign, is within the limit. */
    private List<Shares> clip(List<Shares> corners, int sign, double maxTime) {
        List<Shares> kept = new ArrayList<>();
        for (int corner = 0; corner < corners.size(); corner++) {
            Shares from = corners.get(corner);
            Shares to = corners.get((corner + 1) % corners.size());
            double fromExcess = sign * gap(from, 2) - maxTime;
            double toExcess = sign * gap(to, 2) - maxTime;
            if (fromExcess <= roundingInTime()) {
                kept.add(from);
            }
            if ((fromExcess <= roundingInTime()) != (toExcess <= roundingInTime())) {
                kept.add(from.towards(to, fromExcess / (fromExcess - toExcess)));
            }
        }
        return kept;
    }

    /** With a limit of 0 the polygon is a line, which the second cut must not lose to rounding. */
    private double roundingInTime() {
        return 16 * Math.ulp(Math.abs(first.time() - second.time()) + first.duration() + second.duration());
    }

    private Shares closestBetween(Shares from, Shares to) {
        double dx = gap(to, 0) - gap(from, 0);
        double dy = gap(to, 1) - gap(from, 1);
        double squaredLength = dx * dx + dy * dy;
        return squaredLength > 0 ? from.towards(to, -(gap(from, 0) * dx + gap(from, 1) * dy) / squaredLength) : from;
    }

    private double squaredDistance(Shares shares) {
        return gap(shares, 0) * gap(shares, 0) + gap(shares, 1) * gap(shares, 1);
    }

    private double gap(Shares shares, int axis) {
        return first.origin(axis)
                - second.origin(axis)
                + shares.first * first.extent(axis)
                - shares.second * second.extent(axis);
    }

    /** How much of its piece each vehicle has behind it. */
    private record Shares(double first, double second) {

        /** Goes this part of the way to the other point, but neither back nor beyond it. */
        Shares towards(Shares other, double part) {
            double bounded = Math.max(0, Math.min(1, part));
            return new Shares(first + bounded * (other.first - first), second + bounded * (other.second - second));
        }
    }
}
