package io.github.timefoldda.demo.instance;

import io.github.timefoldda.demo.domain.Location;
import io.github.timefoldda.demo.domain.Roads;
import io.github.timefoldda.demo.domain.Units;

/** Puts distances into fixed point. Every arm spends much of its time here, so straight lines take a short cut. */
final class RoadFactory {

    private RoadFactory() {}

    static Roads of(Distances distances, Units units) {
        if (distances instanceof MetricDistances metric && metric.isStraightInPlane()) {
            long scale = units.scale();
            if (metric.rounding() == Rounding.NEAREST) {
                return (from, to) -> scale * (long) (straight(from, to) + 0.5);
            }
            if (metric.rounding() == Rounding.DIMACS && scale >= 10) {
                long partsPerTenth = scale / 10;
                return (from, to) -> partsPerTenth * (long) (straight(from, to) * 10);
            }
        }
        return (from, to) -> {
            double length = distances.between(from.node(), to.node());
            return length == Double.POSITIVE_INFINITY ? Roads.UNREACHABLE : units.up(length);
        };
    }

    private static double straight(Location from, Location to) {
        double dx = from.x() - to.x();
        double dy = from.y() - to.y();
        return Math.sqrt(dx * dx + dy * dy);
    }
}
