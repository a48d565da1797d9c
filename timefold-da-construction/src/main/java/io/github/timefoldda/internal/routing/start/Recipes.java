package io.github.timefoldda.internal.routing.start;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;

/**
 * Proposes recipes in two waves. The first recipe is worked out from the problem, and the next two vary it. Further
 * waves gain less than the same time in the polish. The waves depend on results alone, never on the number of threads.
 */
final class Recipes {

    /** A little spare capacity lets clusters be compact. */
    private static final double SPARE = 1.02;

    /** Routes of this many visits do best as round clusters. Longer ones are drawn out towards the depot. */
    private static final double ROUND_ROUTE = 6;

    /** How a cluster's length over its width grows with its visits: measured after the polish, on routes of 5 to 100. */
    private static final double ELONGATION = 0.65;

    private static final double MAX_STRETCH = 0.85;

    /** Windows leave fewer visits to be served on the way, and only this share of the stretch pays. */
    private static final double TIMED_STRETCH = 0.45;
    /** How far the second wave varies it. */
    private static final double STRETCH_STEP = 0.15;

    /** With windows, more clusters than the fewest routes often give a shorter plan. */
    private static final double OVERSHOOT = 1.6;

    private static final double MIN_GROWTH = 0.15;

    /** Larger plans average out the luck of one annealing, and get a second wave only for a wrong count. */
    private static final int MAX_VARIED_SIZE = 2000;

    private final Preferences preferences;
    private final int visitCount;
    private final int firstCount;
    private final int most;
    private final boolean timed;
    private final boolean hasPairs;
    private final boolean extendsPlan;
    private final List<Recipe> tried = new ArrayList<>();
    private boolean varied;

    Recipes(WorkAndFleet work, Preferences preferences) {
        this.preferences = preferences;
        visitCount = work.prepared().problem().freeVisits().length;
        most = Math.min(work.ranking().size(), work.jobs().free().length);
        firstCount = work.ranking().countWithSpare(SPARE);
        hasPairs = work.prepared().problem().hasPairs();
        timed = work.prepared().problem().isTimed();
        extendsPlan = visitCount < work.prepared().problem().visits().count();
    }

    List<Recipe> opening() {
        double stretch = 1 - StrictMath.pow(ROUND_ROUTE * firstCount / Math.max(1, visitCount), ELONGATION);
        return untried(recipe(firstCount, timed ? TIMED_STRETCH * stretch : stretch));
    }

    /** The second wave, given the first attempt, and after that none. */
    List<Recipe> around(Recipe first, int usedVehicleCount, boolean servesAll) {
        if (varied) {
            return List.of();
        }
        varied = true;
        int count = first.clusterCount();
        double stretch = first.stretch();
        if (extendsPlan) {
            // New visits around a given plan often fit best into its routes, without clusters of their own.
            return untried(Recipe.REPAIR_ONLY, recipe(usedVehicleCount, stretch));
        }
        // The polish finds its own count of routes, unless they have pairs and so can seldom be split.
        if (preferences.isPolished() && servesAll && !hasPairs) {
            return List.of();
        }
        // The routes that the repair had to open show how many clusters are called for.
        int missing = usedVehicleCount > SPARE * count + 1 ? usedVehicleCount - count : 0;
        if (missing == 0 && visitCount > MAX_VARIED_SIZE) {
            return List.of();
        }
        if (!timed) {
            return untried(
                    recipe(count + missing, stretch - STRETCH_STEP), recipe(count + missing, stretch + STRETCH_STEP));
        }
        int growth = (int) Math.max(OVERSHOOT * missing, 2 + MIN_GROWTH * count);
        return untried(recipe(count + Math.max(1, missing), stretch), recipe(count + growth, stretch - STRETCH_STEP));
    }

    /** Time plays no part unless the user asks: it gathers visits that are due together in one vehicle. */
    private Recipe recipe(int clusterCount, double stretch) {
        return new Recipe(
                Math.min(most, Objects.requireNonNullElse(preferences.clusterCount(), clusterCount)),
                Objects.requireNonNullElse(preferences.velocity(), 0.0),
                Objects.requireNonNullElse(preferences.distanceToWindow(), true),
                Math.max(0, Math.min(MAX_STRETCH, stretch)));
    }

    private List<Recipe> untried(Recipe... recipes) {
        List<Recipe> untried = new ArrayList<>();
        for (Recipe recipe : recipes) {
            boolean known = false;
            for (Recipe earlier : tried) {
                known |= earlier.isSameAs(recipe);
            }
            if (!known) {
                tried.add(recipe);
                untried.add(recipe);
            }
        }
        return untried;
    }
}
