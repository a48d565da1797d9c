package io.github.timefoldda.internal.routing.route;

/**
 * How good a plan is: first by the required visits that it leaves out, then by cost.
 *
 * @param shortfall the summed priority of the required visits on no route
 */
public record Quality(double shortfall, double cost) {

    /** Sums of fractional priorities in different orders differ by less than this share. */
    private static final double ROUNDING = 1e-9;

    private static final double COST_ROUNDING = 1e-12;

    public boolean isBetterThan(Quality other) {
        return isBetter(shortfall, cost, other.shortfall, other.cost);
    }

    public boolean servesLessThan(Quality other) {
        return isBetter(other.shortfall, 0, shortfall, 0);
    }

    /** For costs that are running sums, where a gain within the rounding errors is none. */
    public boolean isClearlyBetterThan(Quality other) {
        return isBetter(shortfall, cost * (1 + COST_ROUNDING), other.shortfall, other.cost);
    }

    public static boolean isBetter(double shortfall, double cost, double otherShortfall, double otherCost) {
        double tolerance = ROUNDING * (1 + otherShortfall);
        return Math.abs(shortfall - otherShortfall) <= tolerance ? cost < otherCost : shortfall < otherShortfall;
    }

    public Quality plus(Quality other) {
        return new Quality(shortfall + other.shortfall, cost + other.cost);
    }

    public Quality minus(Quality other) {
        return new Quality(shortfall - other.shortfall, cost - other.cost);
    }
}
