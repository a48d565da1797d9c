package io.github.timefoldda.demo.domain;

import ai.timefold.solver.core.api.domain.solution.ConstraintWeightOverrides;
import ai.timefold.solver.core.api.domain.solution.PlanningEntityCollectionProperty;
import ai.timefold.solver.core.api.domain.solution.PlanningScore;
import ai.timefold.solver.core.api.domain.solution.PlanningSolution;
import ai.timefold.solver.core.api.domain.valuerange.ValueRangeProvider;
import ai.timefold.solver.core.api.score.buildin.hardmediumsoftlong.HardMediumSoftLongScore;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** The planning solution. Hard counts broken rules, medium counts required visits left out, and soft is the cost. */
@PlanningSolution
public class RoutePlan {

    /** Where the coordinates of the locations lie, as far as they are a guide to the distances. */
    public enum Surface {
        PLANE,
        GLOBE,
        NONE
    }

    private Surface surface = Surface.NONE;

    @PlanningEntityCollectionProperty
    private List<Vehicle> vehicles;

    @PlanningEntityCollectionProperty
    private List<Visit> visits;

    @PlanningScore
    private @Nullable HardMediumSoftLongScore score;

    @SuppressWarnings("UnusedVariable") // Timefold finds it by its type.
    private ConstraintWeightOverrides<HardMediumSoftLongScore> weights;

    /** For Timefold's cloner. */
    @SuppressWarnings("NullAway.Init")
    public RoutePlan() {}

    /** Keeps every rule at its own weight, as Timefold needs to verify one constraint alone. */
    RoutePlan(List<Vehicle> vehicles, List<Visit> visits) {
        this.vehicles = vehicles;
        this.visits = visits;
        this.weights = ConstraintWeightOverrides.none();
    }

    /**
     * Makes a plan that is scored by the given rules alone. Timefold builds no stream for the others, so a simple
     * problem is scored as fast as by a model written for it.
     */
    public RoutePlan(List<Vehicle> vehicles, List<Visit> visits, Set<Rule> rules, Surface surface) {
        this(vehicles, visits);
        this.surface = surface;
        Map<String, HardMediumSoftLongScore> overrides = new HashMap<>();
        for (Rule rule : Rule.values()) {
            overrides.put(rule.title(), rules.contains(rule) ? weightOf(rule) : HardMediumSoftLongScore.ZERO);
        }
        this.weights = ConstraintWeightOverrides.of(overrides);
    }

    private HardMediumSoftLongScore weightOf(Rule rule) {
        // As heavy as the score can bear, so that no sum of other violations outweighs one visit left out.
        return rule == Rule.SERVE_AT_ANY_PRICE
                ? HardMediumSoftLongScore.ofHard(Long.MAX_VALUE / 2 / (visits.size() + 1))
                : rule.weight();
    }

    /** The routes by vehicle, as positions in the list of visits. */
    public List<List<Integer>> routes() {
        return vehicles.stream()
                .map(vehicle ->
                        vehicle.getVisits().stream().map(Visit::getIndex).toList())
                .toList();
    }

    public Surface getSurface() {
        return surface;
    }

    public List<Vehicle> getVehicles() {
        return vehicles;
    }

    public List<Visit> getVisits() {
        return visits;
    }

    @ValueRangeProvider
    public List<Visit> getVisitRange() {
        return new VisitRange(visits);
    }

    public @Nullable HardMediumSoftLongScore getScore() {
        return score;
    }
}
