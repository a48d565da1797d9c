package io.github.timefoldda.demo.input;

import io.github.timefoldda.demo.instance.Coordinates;
import io.github.timefoldda.demo.instance.Customer;
import io.github.timefoldda.demo.instance.Depots;
import io.github.timefoldda.demo.instance.Distances;
import io.github.timefoldda.demo.instance.Instance;
import io.github.timefoldda.demo.instance.MetricDistances;
import io.github.timefoldda.demo.instance.Rounding;
import java.util.Arrays;

/** Warns of a problem that is well formed, but can hardly be meant. It applies to every format. */
final class Plausibility {

    /** Rounding decides the plan once neighbours are only about this many of its steps apart. */
    private static final double COARSE_STEPS = 2;

    /** No day's route goes this far from its depot. */
    private static final double FAR_KILOMETRES = 1_000;

    /** A visit beyond this, whose swapped coordinates are ten times nearer, is most likely swapped. */
    private static final double SUSPECT_KILOMETRES = 50;

    private static final int MOST_FAR_VISITS = 3;

    private Plausibility() {}

    static void check(Instance instance, Source source) {
        Distances distances = instance.distances();
        if (instance.customers().isEmpty()) {
            source.warn("there is no visit to plan.");
        } else if (isCoarse(distances, Math.pow(10, -distances.decimals()))) {
            source.warn("the places are so close that rounding swallows the legs between them. Maybe use "
                    + (distances.rounding() == null ? "EUC_2D with " : "")
                    + "--rounding exact, or a CSV file if these are latitudes and longitudes.");
        } else if (distances.longest() == 0) {
            source.warn("every leg has a length of 0. Maybe the coordinates or distances are missing.");
        }
        warnOfFarVisits(instance, source);
    }

    /** Whether the coordinates have fractions that matter, and lengths in such steps would be rounded past them. */
    static boolean isCoarse(Distances distances, double step) {
        Coordinates at = distances.coordinates();
        if (!(distances instanceof MetricDistances)
                || at == null
                || at.kind() == Coordinates.Kind.GLOBE
                || distances.rounding() == Rounding.EXACT) {
            return false;
        }
        double spacing = distances.longest() / Math.sqrt(distances.nodeCount());
        return spacing < COARSE_STEPS * step && (hasFractions(at.x()) || hasFractions(at.y()));
    }

    private static boolean hasFractions(double[] values) {
        return Arrays.stream(values).anyMatch(value -> value != Math.rint(value));
    }

    private static void warnOfFarVisits(Instance instance, Source source) {
        Coordinates at = instance.distances().coordinates();
        if (at == null || at.kind() != Coordinates.Kind.GLOBE || !instance.clock()) {
            return;
        }
        Depots depots = new Depots(instance);
        int count = 0;
        for (Customer customer : instance.customers()) {
            int depot = depots.nearestTo(customer.node());
            double latitude = at.y()[customer.node()];
            double longitude = at.x()[customer.node()];
            double away = MetricDistances.kilometres(at.y()[depot], at.x()[depot], latitude, longitude);
            boolean swapped = away > SUSPECT_KILOMETRES
                    && 10 * MetricDistances.kilometres(at.x()[depot], at.y()[depot], latitude, longitude) < away;
            if ((swapped || away > FAR_KILOMETRES) && ++count <= MOST_FAR_VISITS) {
                source.warn("visit " + Source.quote(customer.name()) + " is " + Math.round(away)
                        + " km from the nearest depot. Maybe "
                        + (swapped ? "a latitude and a longitude are swapped." : "check the coordinates of both."));
            }
        }
        if (count > MOST_FAR_VISITS) {
            source.warn("in all, " + count + " of " + instance.customers().size() + " visits are that far away.");
        }
    }
}
