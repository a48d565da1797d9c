package io.github.timefoldda.internal.routing.start;

import io.github.timefoldda.internal.problem.WorkingProblem;
import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;

/**
 * Proposes recipes in waves of two. Each wave varies one choice of the best recipe so far: the number of clusters, the
 * stretch or the velocity. The waves depend on results alone, never on the number of threads.
 */
final class Recipes {

    /** Waves times visits. Large plans average out the luck of one annealing, and each attempt costs more. */
    private static final int WAVE_BUDGET = 3000;

    private static final int MAX_WAVES = 4;

    /** A little spare capacity lets clusters be compact. */
    private static final double SPARE = 1.02;

    /** With windows, more clusters than the fewest routes often give a shorter plan. */
    private static final double OVERSHOOT = 1.6;

    /** The larger of the first two stretches. It grows with the root of the visits: more of a route is then approach. */
    private static final double STRETCH_UP_TO_A_THOUSAND = 0.45;

    private static final double MAX_FIRST_STRETCH = 0.8;
    private static final double STRETCH_STEP = 0.15;

    /** Far below the paper's advice of 1, which gathers visits that are due together in one vehicle. */
    private static final double VELOCITY_STEP = 0.07;

    private enum Choice {
        COUNT,
        STRETCH,
        VELOCITY
    }

    private final Preferences preferences;
    private final int fewest;
    private final int most;
    private final boolean extendsPlan;
    private final List<Choice> choices;
    private final int waveCount;
    private final double firstStretch;
    private final Set<Recipe> tried = new HashSet<>();
    private int wave = 1;

    Recipes(WorkingProblem problem, FleetRanking ranking, Preferences preferences) {
        this.preferences = preferences;
        int freeCount = problem.freeVisits().length;
        most = Math.min(ranking.size(), freeCount);
        fewest = ranking.countForDemand();
        firstStretch =
                Math.min(MAX_FIRST_STRETCH, STRETCH_UP_TO_A_THOUSAND * Math.sqrt(Math.max(1, freeCount / 1000.0)));
        extendsPlan = freeCount < problem.visits().count();
        choices = problem.isTimed()
                ? List.of(Choice.COUNT, Choice.STRETCH, Choice.VELOCITY)
                : List.of(Choice.COUNT, Choice.STRETCH);
        // With windows, only a first wave shows how many clusters are needed.
        int fewestWaves = problem.isTimed() ? 2 : 1;
        waveCount = Math.max(
                fewestWaves,
                Math.min(MAX_WAVES, WAVE_BUDGET / Math.max(1, problem.visits().count())));
    }

    /** New visits around a given plan often fit best into its routes, without clusters of their own. */
    List<Recipe> opening() {
        int count = (int) (fewest * SPARE);
        Recipe first = recipe(count, 0, firstStretch - 2 * STRETCH_STEP);
        return untried(List.of(first, extendsPlan ? Recipe.REPAIR_ONLY : recipe(count, 0, firstStretch)));
    }

    /** The next wave, or none once the budget is spent. */
    List<Recipe> around(Recipe best, int usedVehicleCount) {
        List<Recipe> recipes = List.of();
        for (; recipes.isEmpty() && wave < waveCount && best.clusterCount() > 0; wave++) {
            double step = 1.0 / (1 + (wave - 1) / choices.size());
            recipes = untried(vary(best, choices.get((wave - 1) % choices.size()), step, usedVehicleCount));
        }
        return recipes;
    }

    private List<Recipe> vary(Recipe best, Choice choice, double step, int usedVehicleCount) {
        int count = best.clusterCount();
        double velocity = best.velocity();
        double stretch = best.stretch();
        return switch (choice) {
            case COUNT -> {
                int[] counts = otherCounts(count, usedVehicleCount);
                yield List.of(recipe(counts[0], velocity, stretch), recipe(counts[1], velocity, stretch));
            }
            case STRETCH ->
                List.of(
                        recipe(count, velocity, Math.max(0, stretch - step * STRETCH_STEP)),
                        recipe(count, velocity, Math.min(1, stretch + step * STRETCH_STEP)));
            case VELOCITY ->
                List.of(
                        recipe(count, velocity + step * VELOCITY_STEP, stretch),
                        recipe(count, velocity + 2 * step * VELOCITY_STEP, stretch));
        };
    }

    /** The routes that the repair had to open show how many clusters the windows call for. */
    private int[] otherCounts(int count, int usedVehicleCount) {
        int notch = Math.max(1, (int) (count * (SPARE - 1)));
        int missing = usedVehicleCount - count;
        if (missing > 2 * notch) {
            return new int[] {count + missing, count + (int) Math.round(OVERSHOOT * missing)};
        }
        return new int[] {count + notch, count > fewest ? Math.max(fewest, count - notch) : count + 2 * notch};
    }

    private Recipe recipe(int clusterCount, double velocity, double stretch) {
        return new Recipe(
                Math.min(most, Objects.requireNonNullElse(preferences.clusterCount(), clusterCount)),
                Objects.requireNonNullElse(preferences.velocity(), velocity),
                Objects.requireNonNullElse(preferences.distanceToWindow(), true),
                stretch);
    }

    private List<Recipe> untried(List<Recipe> recipes) {
        return recipes.stream().filter(tried::add).toList();
    }
}
