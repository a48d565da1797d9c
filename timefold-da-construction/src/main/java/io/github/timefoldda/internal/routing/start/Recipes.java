package io.github.timefoldda.internal.routing.start;

import io.github.timefoldda.internal.problem.Instance;
import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;

/** Proposes recipes, wave by wave. */
final class Recipes {

    private final Preferences preferences;
    private final int fewest;
    private final int most;
    private final Set<Recipe> tried = new HashSet<>();
    private int wave;

    Recipes(Instance instance, FleetRanking ranking, Preferences preferences) {
        this.preferences = preferences;
        most = Math.min(ranking.size(), instance.freeVisits().length);
        fewest = ranking.countForDemand();
    }

    List<Recipe> opening() {
        return untried(recipe(fewest, 0.1), recipe(fewest, 0.4));
    }

    List<Recipe> around(Recipe best, int usedVehicleCount) {
        return wave++ > 0
                ? List.of()
                : untried(
                        recipe((fewest + usedVehicleCount) / 2, best.stretch()),
                        recipe(usedVehicleCount, best.stretch()));
    }

    private Recipe recipe(int clusterCount, double stretch) {
        return new Recipe(
                Math.min(most, Objects.requireNonNullElse(preferences.clusterCount(), clusterCount)),
                Objects.requireNonNullElse(preferences.velocity(), 0.0),
                Objects.requireNonNullElse(preferences.distanceToWindow(), true),
                stretch,
                0);
    }

    private List<Recipe> untried(Recipe... recipes) {
        return java.util.Arrays.stream(recipes).filter(tried::add).toList();
    }
}
