package io.github.timefoldda.internal.score.audit;

import io.github.timefoldda.internal.routing.run.Dice;
import io.github.timefoldda.internal.score.draft.Draft;
import io.github.timefoldda.internal.score.draft.Groups;
import io.github.timefoldda.internal.score.draft.Stops;
import io.github.timefoldda.internal.score.forecast.Forecast;
import io.github.timefoldda.internal.score.forecast.RouteForecast;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Makes up single routes to show to the score. Each adds whole groups to a vehicle's fixed visits. */
final class TrialRoutes {

    /** The additions are the free visits of each group that the route adds. */
    @SuppressWarnings("ArrayRecordComponent") // A carrier that is never compared.
    record Trial(int vehicle, int[] route, List<int[]> additions) {}

    /** A route grows by the best of this many random additions. */
    private static final int SAMPLES = 12;

    /** A long route grows by this share at a time, so that making it takes linear time. */
    private static final int GROWTH_DIVISOR = 8;

    private static final int VEHICLE_DRAWS = 16;

    private final Draft draft;
    private final Groups groups;
    private final int[] free;
    private final Dice dice = new Dice(1);

    TrialRoutes(Draft draft, Groups groups) {
        this.draft = draft;
        this.groups = groups;
        free = draft.freeVisits();
    }

    /** A route that keeps the rules, and adds up to this many groups. */
    @Nullable
    Trial within(Forecast rules, int groupCount) {
        return grow(new RouteForecast(rules), null, groupCount, 0);
    }

    /** A route that breaks the strict rules, by as much as this many more stops can, and keeps the loose ones. */
    @Nullable
    Trial between(Forecast strict, Forecast loose, int breachCount) {
        return grow(new RouteForecast(loose), new RouteForecast(strict), Integer.MAX_VALUE, breachCount);
    }

    private @Nullable Trial grow(RouteForecast loose, @Nullable RouteForecast strict, int maxGroups, int breachCount) {
        int vehicle = drawVehicle(strict == null ? loose : strict);
        if (vehicle == Draft.NO_VEHICLE) {
            return null;
        }
        Trial trial = new Trial(vehicle, draft.fixedRoute(vehicle), List.of());
        BitSet used = new BitSet();
        int batch = 1;
        int breachesLeft = breachCount;
        while (trial.additions().size() < maxGroups) {
            Trial best = null;
            double bestRank = Double.POSITIVE_INFINITY;
            for (int sample = 0; sample < SAMPLES / Math.min(batch, SAMPLES / 2); sample++) {
                draft.stop().check();
                Trial longer = extend(trial, used, batch);
                if (longer != null && loose.of(vehicle, longer.route()).keepsRules()) {
                    double breach = strict == null ? 0 : breach(strict.of(vehicle, longer.route()));
                    double rank = breach > 0 ? -breach : (strict == null ? loose : strict).duration();
                    best = rank < bestRank ? longer : best;
                    bestRank = Math.min(rank, bestRank);
                }
            }
            if (best == null && batch == 1) {
                break;
            } else if (best == null) {
                batch /= 2;
            } else if (bestRank < 0 && --breachesLeft == 0) {
                return best;
            } else {
                trial = best;
                for (int visit : trial.route()) {
                    used.set(visit);
                }
                batch = Math.min(2 * batch, Math.max(1, trial.additions().size() / GROWTH_DIVISOR));
            }
        }
        return strict == null || breachesLeft < breachCount ? trial : null;
    }

    private static double breach(RouteForecast expected) {
        return expected.lateness() + expected.overload() + (expected.isAllowed() ? 0 : 1);
    }

    /** An open vehicle whose fixed visits keep the rules, and are few. */
    private int drawVehicle(RouteForecast rules) {
        int best = Draft.NO_VEHICLE;
        for (int draw = 0;
                draw < VEHICLE_DRAWS && (best == Draft.NO_VEHICLE || draft.fixedRoute(best).length > 0);
                draw++) {
            int vehicle = dice.below(draft.vehicleCount());
            if (draft.isOpen(vehicle)
                    && (best == Draft.NO_VEHICLE || draft.fixedRoute(vehicle).length < draft.fixedRoute(best).length)
                    && rules.of(vehicle, draft.fixedRoute(vehicle)).keepsRules()) {
                best = vehicle;
            }
        }
        return best;
    }

    /** Appends up to this many random groups. Returns null if it drew none that could be added. */
    private @Nullable Trial extend(Trial trial, BitSet used, int count) {
        List<int[]> additions = new ArrayList<>(trial.additions());
        int[] added = {};
        for (int draw = 0;
                draw < 4 * count && additions.size() < trial.additions().size() + count;
                draw++) {
            int[] group = groups.of(free[dice.below(free.length)]);
            if (!used.get(group[0])
                    && Stops.indexOf(added, group[0]) < 0
                    && Stops.filtered(group, draft::isFree).length == group.length
                    && draft.mayTakeAll(trial.vehicle(), group)) {
                additions.add(group);
                added = Stops.appended(added, group);
            }
        }
        return added.length == 0 ? null : new Trial(trial.vehicle(), Stops.appended(trial.route(), added), additions);
    }
}
