package io.github.timefoldda.internal.judge;

import io.github.timefoldda.internal.problem.Problem;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Places visits at the cheapest spot that the user's score accepts, moving one other visit aside if it must. */
final class ScoreInsertion {

    /** The scores that one call may spend on placing. What is left then is the next phase's job. */
    private static final long PLACING_BUDGET = 1_000_000;

    /** The scores that one call may spend on making room, which is in vain for an overbooked fleet. */
    private static final long ROOM_BUDGET = 100_000;

    private record Spot(int vehicle, int index, double detour) {}

    private final WorkingRoutes routes;
    private final Screen screen;
    private final HiddenRules rules;
    private final Problem problem;

    ScoreInsertion(WorkingRoutes routes, Screen screen, HiddenRules rules) {
        this.routes = routes;
        this.screen = screen;
        this.rules = rules;
        problem = routes.problem();
    }

    void placeAll(BitSet visits) {
        List<Integer> order = visits.stream()
                .boxed()
                .sorted(Comparator.comparingDouble(
                        visit -> -problem.visit(visit).priority()))
                .toList();
        List<Integer> stuck = new ArrayList<>();
        long placingLimit = routes.scoreCount() + PLACING_BUDGET;
        for (int visit : order) {
            if (routes.scoreCount() < placingLimit && place(visit, spots(visit)) == null && isRequired(visit)) {
                stuck.add(visit);
            }
        }
        long roomLimit = routes.scoreCount() + ROOM_BUDGET;
        for (int visit : stuck) {
            makeRoom(visit, roomLimit);
        }
    }

    private @Nullable Spot place(int visit, List<Spot> spots) {
        Levels before = routes.score();
        for (Spot spot : spots) {
            routes.insert(spot.vehicle(), spot.index(), visit);
            Levels after = routes.score();
            boolean fits = screen.accepts(before, after, visit);
            if (fits && (isRequired(visit) || after.compareTo(before) > 0)) {
                return spot;
            }
            routes.remove(spot.vehicle(), spot.index());
            if (fits) {
                break; // Not worth it here, and every later spot costs more.
            }
        }
        return null;
    }

    private void makeRoom(int visit, long scoreLimit) {
        if (routes.scoreCount() >= scoreLimit) {
            return;
        }
        for (Spot spot : spots(visit)) {
            if (routes.scoreCount() >= scoreLimit || displace(visit, spot.vehicle(), spot.index())) {
                return;
            }
        }
    }

    /** Takes out the visit at the index, and keeps the change if both then find a place. */
    private boolean displace(int visit, int vehicle, int index) {
        if (index == routes.size(vehicle) || problem.isKept(routes.visitAt(vehicle, index))) {
            return false;
        }
        int other = routes.visitAt(vehicle, index);
        Levels before = routes.score();
        routes.remove(vehicle, index);
        if (place(visit, spots(visit, IntStream.of(vehicle))) != null) {
            Spot newSpot = place(other, spots(other));
            if (newSpot != null) {
                if (screen.accepts(before, routes.score(), visit)) {
                    return true;
                }
                routes.remove(newSpot.vehicle(), newSpot.index());
            }
            routes.remove(vehicle, routes.indexOf(vehicle, visit));
        }
        routes.insert(vehicle, index, other);
        return false;
    }

    private List<Spot> spots(int visit) {
        return spots(visit, IntStream.range(0, problem.vehicleCount()));
    }

    /** The cheapest first. */
    private List<Spot> spots(int visit, IntStream vehicles) {
        List<Spot> spots = new ArrayList<>();
        vehicles.filter(vehicle -> routes.mayTake(vehicle, visit) && !rules.refuses(vehicle, visit))
                .forEach(vehicle -> {
                    for (int index = routes.firstFreeIndex(vehicle); index <= routes.size(vehicle); index++) {
                        spots.add(new Spot(vehicle, index, routes.detour(vehicle, index, visit)));
                    }
                });
        spots.removeIf(spot -> !Double.isFinite(spot.detour()));
        spots.sort(Comparator.comparingDouble(Spot::detour));
        return spots;
    }

    private boolean isRequired(int visit) {
        return Double.isInfinite(problem.visit(visit).prize());
    }
}
