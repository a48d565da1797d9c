package io.github.timefoldda.internal.judge;

import io.github.timefoldda.internal.judge.Spots.Spot;
import io.github.timefoldda.internal.problem.Problem;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Comparator;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Places visits at the cheapest spot that the user's score accepts, moving one other visit aside if it must. */
final class ScoreInsertion {

    /** The spots that one call may list beyond those near each visit. What is left then is the next phase's job. */
    private static final long FAR_SPOT_BUDGET = 1_000_000;

    /** The scores that one call may spend on making room, which is in vain for an overbooked fleet. */
    private static final long ROOM_BUDGET = 100_000;

    /** Up to this many visits, all spots are compared at once. Beyond it, the near ones are tried first. */
    private static final int SMALL_PROBLEM = 500;

    private final WorkingRoutes routes;
    private final Screen screen;
    private final Spots spots;
    private final Problem problem;
    private long farSpotsLeft;

    ScoreInsertion(WorkingRoutes routes, Screen screen, HiddenRules rules) {
        this.routes = routes;
        this.screen = screen;
        spots = new Spots(routes, rules);
        problem = routes.problem();
    }

    void placeAll(BitSet visits) {
        List<Integer> order = visits.stream()
                .boxed()
                .sorted(Comparator.comparingDouble(
                        visit -> -problem.visit(visit).priority()))
                .toList();
        List<Integer> stuck = new ArrayList<>();
        farSpotsLeft = FAR_SPOT_BUDGET;
        for (int visit : order) {
            if (place(visit) == null && isRequired(visit)) {
                stuck.add(visit);
            }
        }
        long roomLimit = routes.scoreCount() + ROOM_BUDGET;
        farSpotsLeft = FAR_SPOT_BUDGET;
        for (int visit : stuck) {
            makeRoom(visit, roomLimit);
        }
    }

    private @Nullable Spot place(int visit) {
        Spot near = isSmall() ? null : place(visit, spots.near(visit));
        return near != null ? near : place(visit, farSpots(visit));
    }

    private List<Spot> farSpots(int visit) {
        farSpotsLeft -= problem.visitCount() + problem.vehicleCount();
        return farSpotsLeft >= 0 ? spots.all(visit) : List.of();
    }

    private @Nullable Spot place(int visit, List<Spot> candidates) {
        Levels before = routes.score();
        for (Spot spot : candidates) {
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
        for (Spot spot : isSmall() ? spots.all(visit) : spots.near(visit)) {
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
        if (place(visit, spots.on(vehicle, visit)) != null) {
            Spot newSpot = place(other);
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

    private boolean isSmall() {
        return problem.visitCount() <= SMALL_PROBLEM;
    }

    private boolean isRequired(int visit) {
        return Double.isInfinite(problem.visit(visit).prize());
    }
}
