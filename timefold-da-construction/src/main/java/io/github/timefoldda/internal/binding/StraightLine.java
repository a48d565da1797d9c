package io.github.timefoldda.internal.binding;

import io.github.timefoldda.internal.model.ModelSpec;

/** Stands in for a travel that was not found. On the globe, a scale of 1 gives the seconds of a drive through a town. */
public record StraightLine(ModelSpec.Position position, double scale) implements TravelFunction {
    /** The earth's radius, at 50 km/h. */
    private static final double SECONDS_PER_RADIAN = 6371.0 / 50 * 3600;

    @Override
    public double applyAsDouble(Object from, Object to) {
        double fromY = position.y().applyAsDouble(from);
        double toY = position.y().applyAsDouble(to);
        double dx = position.x().applyAsDouble(to) - position.x().applyAsDouble(from);
        if (!position.isGeographic() || Math.max(Math.abs(fromY), Math.abs(toY)) > 90) {
            return scale * Math.sqrt(dx * dx + (toY - fromY) * (toY - fromY));
        }
        double north = Math.sin(Math.toRadians(toY - fromY) / 2);
        double east = Math.sin(Math.toRadians(dx) / 2);
        double haversine =
                north * north + Math.cos(Math.toRadians(fromY)) * Math.cos(Math.toRadians(toY)) * east * east;
        return scale * SECONDS_PER_RADIAN * 2 * Math.asin(Math.sqrt(Math.min(1, haversine)));
    }

    @Override
    public String toString() {
        return "a straight line";
    }
}
