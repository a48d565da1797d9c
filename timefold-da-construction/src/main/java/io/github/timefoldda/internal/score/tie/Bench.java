package io.github.timefoldda.internal.score.tie;

import io.github.timefoldda.internal.problem.Problem;
import io.github.timefoldda.internal.routing.run.Dice;
import io.github.timefoldda.internal.score.audit.RouteProbe;
import io.github.timefoldda.internal.score.audit.RouteProbe.Weight;
import io.github.timefoldda.internal.score.draft.Draft;
import io.github.timefoldda.internal.score.draft.Groups;
import io.github.timefoldda.internal.score.draft.Stops;
import io.github.timefoldda.internal.score.forecast.Forecast;
import io.github.timefoldda.internal.score.forecast.RouteForecast;
import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** What the trials of ties share: small plans that keep the described rules, and what the score makes of them. */
final class Bench {

    /**
     * What a visit gains beside some others, beyond what it gains alone. That cancels its reward, and what a vehicle thinks of it.
     *
     * @param together on their route, at its better end; null if the description has no room for it there
     * @param apart on another vehicle; null if there is none for it
     * @param mindsOrder whether the two ends differ above the cost level
     */
    record Interplay(@Nullable Weight together, @Nullable Weight apart, boolean mindsOrder) {}

    private static final int VEHICLE_LOOKS = 48;

    /** A vehicle that refuses a visit alone can tell little about its company, so this many are tried. */
    private static final int VEHICLE_TRIES = 3;

    final Draft draft;
    final Forecast forecast;
    final Dice dice = new Dice(1);
    final int costLevel;
    /** The free visits that can stand on a trial route, with their described partner if they have one. */
    final int[] visits;

    private final Groups described;
    private final RouteProbe probe;
    private final RouteForecast expected;
    private final Map<Long, Optional<Weight>> alone = new HashMap<>();

    /** Clears the draft. */
    Bench(Draft draft, Problem problem, int costLevel) {
        this.draft = draft;
        this.costLevel = costLevel;
        forecast = Forecast.of(problem);
        described = Groups.of(problem);
        probe = new RouteProbe(draft, forecast);
        expected = new RouteForecast(forecast);
        visits = Stops.filtered(draft.freeVisits(), this::isUsable);
    }

    boolean isUsable(int visit) {
        return Arrays.stream(described.of(visit)).allMatch(draft::isFree);
    }

    /** Whether the description has the two as a pair. */
    boolean arePartners(int visit, int other) {
        return Stops.indexOf(described.of(visit), other) >= 0;
    }

    int draw(int[] among) {
        return among[dice.below(among.length)];
    }

    /** The sign of a gain above the cost level. */
    int sign(Weight weight) {
        return probe.sign(weight.gain(), costLevel);
    }

    private @Nullable Weight alone(int vehicle, int visit) {
        long key = (long) vehicle * draft.visitCount() + visit;
        return alone.computeIfAbsent(key, missing -> Optional.ofNullable(probe.alone(vehicle, described.of(visit))))
                .orElse(null);
    }

    /** A vehicle but for one that could serve each visit alone, and if possible one that the score lets serve the first. */
    int vehicleFor(int except, int... each) {
        int found = Draft.NO_VEHICLE;
        int offset = dice.below(draft.vehicleCount());
        for (int look = 0, tries = 0; look < Math.min(VEHICLE_LOOKS, draft.vehicleCount()); look++) {
            int vehicle = (offset + look) % draft.vehicleCount();
            if (vehicle != except
                    && Arrays.stream(each).allMatch(visit -> probe.fitsAlone(vehicle, described.of(visit)))) {
                found = vehicle;
                Weight weight = alone(vehicle, each[0]);
                if (++tries == VEHICLE_TRIES || (weight != null && sign(weight) >= 0)) {
                    break;
                }
            }
        }
        return found;
    }

    /** The visit beside as many of the others as fit on one vehicle. Null if none does. */
    @Nullable
    Interplay interplay(int[] others, int visit) {
        int vehicle = vehicleFor(Draft.NO_VEHICLE, visit, others[0]);
        vehicle = vehicle == Draft.NO_VEHICLE ? vehicleFor(Draft.NO_VEHICLE, others[0]) : vehicle;
        return vehicle == Draft.NO_VEHICLE ? null : interplay(vehicle, routeOf(vehicle, others, visit), visit);
    }

    /** It leaves room for the last visit, where there is any. */
    private int[] routeOf(int vehicle, int[] others, int last) {
        int[] route = draft.fixedRoute(vehicle);
        boolean leavesRoom = true;
        for (int other : others) {
            draft.stop().check();
            boolean isNew = Stops.indexOf(route, other) < 0 && !arePartners(other, last);
            int[] longer = isNew ? fitted(vehicle, route, other, true) : null;
            boolean hasRoom = longer != null && fitted(vehicle, longer, last, true) != null;
            leavesRoom &= hasRoom || other != others[0];
            route = longer != null && (hasRoom || !leavesRoom) ? longer : route;
        }
        return route;
    }

    /** The route with the visit as late, or as early, as the description allows. */
    private int @Nullable [] fitted(int vehicle, int[] route, int visit, boolean isLate) {
        int first = draft.fixedRoute(vehicle).length;
        for (int step = 0; step <= route.length - first && draft.mayTakeAll(vehicle, described.of(visit)); step++) {
            int[] longer = Stops.with(route, isLate ? route.length - step : first + step, described.of(visit));
            if (expected.of(vehicle, longer).keepsRules()) {
                return longer;
            }
        }
        return null;
    }

    private @Nullable Interplay interplay(int vehicle, int[] route, int visit) {
        int[] added = Arrays.copyOfRange(route, draft.fixedRoute(vehicle).length, route.length);
        Weight base =
                added.length == 0 ? null : added.length == 1 ? alone(vehicle, added[0]) : probe.of(vehicle, route);
        if (base == null) {
            return null;
        }
        int[] lateRoute = fitted(vehicle, route, visit, true);
        int[] earlyRoute = fitted(vehicle, route, visit, false);
        Weight late = lateRoute == null ? null : beyond(probe.of(vehicle, lateRoute), base, vehicle, visit);
        Weight early = earlyRoute == null || Arrays.equals(earlyRoute, lateRoute)
                ? null
                : beyond(probe.of(vehicle, earlyRoute), base, vehicle, visit);
        int order = late == null || early == null ? 0 : sign(late.minus(early));
        return new Interplay(order < 0 ? early : late, apart(vehicle, route, base, visit), order != 0);
    }

    private @Nullable Weight apart(int vehicle, int[] route, Weight base, int visit) {
        int second = vehicleFor(vehicle, visit);
        if (second == Draft.NO_VEHICLE) {
            return null;
        }
        draft.set(vehicle, route);
        Weight both = probe.alone(second, described.of(visit));
        draft.rollBack();
        // The probe has only counted the cost of the second route.
        return beyond(both, new Weight(base.gain(), 0), second, visit);
    }

    private @Nullable Weight beyond(@Nullable Weight both, Weight base, int vehicle, int visit) {
        Weight own = both == null ? null : alone(vehicle, visit);
        return both == null || own == null ? null : both.minus(base).minus(own);
    }

    /** What one visit gains right behind another, beyond both alone. Null if the description does not allow it. */
    @Nullable
    Weight sequence(int first, int second) {
        int[] both = Stops.appended(described.of(first), described.of(second));
        int offset = dice.below(draft.vehicleCount());
        for (int look = 0;
                look < Math.min(VEHICLE_LOOKS, draft.vehicleCount()) && !arePartners(first, second);
                look++) {
            int vehicle = (offset + look) % draft.vehicleCount();
            Weight base = probe.fitsAlone(vehicle, both) ? alone(vehicle, first) : null;
            if (base != null) {
                return beyond(probe.alone(vehicle, both), base, vehicle, second);
            }
        }
        return null;
    }

    /** Positive if the score wants the first of two visits before the second, and negative for the other order. */
    int order(int first, int second) {
        int vehicle = vehicleFor(Draft.NO_VEHICLE, first, second);
        Weight forwards = vehicle == Draft.NO_VEHICLE ? null : probe.alone(vehicle, first, second);
        Weight backwards = forwards == null ? null : probe.alone(vehicle, second, first);
        return forwards == null || backwards == null ? 0 : sign(forwards.minus(backwards));
    }
}
