package io.github.timefoldda.internal.score.audit;

import io.github.timefoldda.internal.score.audit.RouteProbe.Weight;
import io.github.timefoldda.internal.score.draft.Bond;
import io.github.timefoldda.internal.score.draft.Draft;
import io.github.timefoldda.internal.score.draft.Stops;
import java.util.HashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * Asks the hard score whether two visits belong together. They do if one loses its penalty in the other's company, or if they
 * get one on different vehicles. Both are measured against each visit alone, which cancels what a vehicle thinks of a visit.
 */
final class BondTrial {

    private static final int VEHICLE_TRIES = 6;

    private final Draft draft;
    private final RouteProbe probe;
    private final Map<Long, double[]> aloneGains = new HashMap<>();

    BondTrial(Draft draft, RouteProbe probe) {
        this.draft = draft;
        this.probe = probe;
    }

    /** Whether the visit has a hard penalty as a vehicle's only new stop. */
    boolean needsCompany(int visit) {
        int vehicle = vehicleFor(0, Draft.NO_VEHICLE, visit);
        return vehicle != Draft.NO_VEHICLE && probe.hardSign(alone(vehicle, visit)) < 0;
    }

    /** A quicker test, which every bond of this visit passes. */
    boolean isLikely(int visit, boolean needsCompany, int other) {
        int vehicle = vehicleFor(0, Draft.NO_VEHICLE, visit, other);
        if (vehicle == Draft.NO_VEHICLE) {
            return false;
        }
        return needsCompany
                ? probe.hardSign(together(vehicle, other, visit)) > 0
                        || probe.hardSign(together(vehicle, visit, other)) > 0
                : probe.hardSign(apart(vehicle, visit, other)) < 0;
    }

    /**
     * Only a vehicle that takes both without a penalty can tell. Two penalties of any kind may be less together than apart, as
     * overtime is.
     */
    @Nullable
    Bond between(int visit, int other) {
        int vehicle = vehicleFor(0, Draft.NO_VEHICLE, visit, other);
        for (int tries = 0; tries < VEHICLE_TRIES && vehicle != Draft.NO_VEHICLE; tries++) {
            if (accepts(vehicle, visit, other) || accepts(vehicle, other, visit)) {
                return between(vehicle, visit, other);
            }
            vehicle = vehicleFor(vehicle + 1, Draft.NO_VEHICLE, visit, other);
        }
        return null;
    }

    private boolean accepts(int vehicle, int first, int second) {
        Weight both = probe.alone(vehicle, first, second);
        return both != null && probe.hardSign(both.gain()) >= 0;
    }

    private @Nullable Bond between(int vehicle, int visit, int other) {
        double[] forwards = together(vehicle, visit, other);
        double[] backwards = together(vehicle, other, visit);
        int order = probe.hardSign(RouteProbe.minus(forwards, backwards));
        double[] best = order >= 0 ? forwards : backwards;
        double[] apart = apart(vehicle, visit, other);
        boolean isBond = probe.hardSign(RouteProbe.minus(best, apart)) > 0
                && (probe.hardSign(best) > 0 || probe.hardSign(apart) < 0);
        return !isBond ? null : order >= 0 ? new Bond(visit, other, order > 0) : new Bond(other, visit, true);
    }

    /** What sharing a route gains over being alone. A leg without a road counts as a loss. */
    private double[] together(int vehicle, int first, int second) {
        Weight both = probe.alone(vehicle, first, second);
        if (both == null) {
            double[] loss = new double[probe.empty.count()];
            loss[0] = -Float.MAX_VALUE;
            return loss;
        }
        return RouteProbe.minus(RouteProbe.minus(both.gain(), alone(vehicle, first)), alone(vehicle, second));
    }

    /** What being on two vehicles at once gains over being alone. */
    private double[] apart(int vehicle, int visit, int other) {
        int second = vehicleFor(0, vehicle, other);
        double[] nothing = new double[probe.empty.count()];
        if (second == Draft.NO_VEHICLE) {
            return nothing;
        }
        double[] first = alone(vehicle, visit);
        double[] last = alone(second, other);
        draft.set(vehicle, Stops.appended(draft.fixedRoute(vehicle), visit));
        Weight both = probe.alone(second, other);
        draft.rollBack();
        return both == null ? nothing : RouteProbe.minus(RouteProbe.minus(both.gain(), first), last);
    }

    private double[] alone(int vehicle, int visit) {
        return aloneGains.computeIfAbsent((long) vehicle * draft.visitCount() + visit, key -> {
            Weight weight = probe.alone(vehicle, visit);
            return weight == null ? new double[probe.empty.count()] : weight.gain();
        });
    }

    /** The next vehicle from the first on, but for one, that could serve each of the visits alone. */
    private int vehicleFor(int first, int except, int... visits) {
        for (int vehicle = first; vehicle < draft.vehicleCount(); vehicle++) {
            boolean fits = vehicle != except && draft.mayTakeAll(vehicle, visits);
            for (int index = 0; fits && index < visits.length; index++) {
                fits = probe.fitsAlone(vehicle, visits[index]);
            }
            if (fits) {
                return vehicle;
            }
        }
        return Draft.NO_VEHICLE;
    }
}
