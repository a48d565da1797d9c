package io.github.timefoldda;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import ai.timefold.solver.core.api.domain.entity.PlanningEntity;
import ai.timefold.solver.core.api.domain.solution.PlanningEntityCollectionProperty;
import ai.timefold.solver.core.api.domain.solution.PlanningEntityProperty;
import ai.timefold.solver.core.api.domain.solution.PlanningScore;
import ai.timefold.solver.core.api.domain.solution.PlanningSolution;
import ai.timefold.solver.core.api.domain.solution.ProblemFactCollectionProperty;
import ai.timefold.solver.core.api.domain.solution.cloner.DeepPlanningClone;
import ai.timefold.solver.core.api.domain.valuerange.CountableValueRange;
import ai.timefold.solver.core.api.domain.valuerange.ValueRangeFactory;
import ai.timefold.solver.core.api.domain.valuerange.ValueRangeProvider;
import ai.timefold.solver.core.api.domain.variable.PlanningListVariable;
import ai.timefold.solver.core.api.domain.variable.PlanningVariable;
import ai.timefold.solver.core.api.domain.variable.PlanningVariableGraphType;
import ai.timefold.solver.core.api.score.buildin.simple.SimpleScore;
import ai.timefold.solver.core.api.score.calculator.EasyScoreCalculator;
import ai.timefold.solver.core.config.solver.EnvironmentMode;
import ai.timefold.solver.core.config.solver.SolverConfig;
import io.github.timefoldda.fixture.Point;
import io.github.timefoldda.fixture.Solvers;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/** Ways to declare a planning domain that differ from the usual one. */
public class ModelShapesTest {

    public record Drop(int number, Point location) {}

    @PlanningEntity
    public interface Carrier {
        @PlanningListVariable(valueRangeProviderRefs = {"north", "south"})
        List<Drop> getDrops();

        void setDrops(List<Drop> drops);

        default Point getDepot() {
            return new Point(0, 0);
        }
    }

    @PlanningEntity
    public static class Bike implements Carrier {
        @DeepPlanningClone
        private List<Drop> drops = List.of();

        @Override
        public List<Drop> getDrops() {
            return drops;
        }

        @Override
        public void setDrops(List<Drop> drops) {
            this.drops = drops;
        }
    }

    /** An entity that has nothing to do with the routes. */
    @PlanningEntity
    public static class Gate {
        @PlanningVariable(valueRangeProviderRefs = "hours")
        public Integer opens;
    }

    @PlanningSolution
    public static class Town {
        @PlanningEntityCollectionProperty
        public List<Gate> gates = new ArrayList<>(List.of(new Gate()));

        @PlanningEntityCollectionProperty
        public Carrier[] carriers = {new Bike(), new Bike()};

        @PlanningEntityProperty
        public Carrier spare = new Bike();

        @ValueRangeProvider(id = "north")
        public Drop[] north = drops(0, 10, 1).toArray(Drop[]::new);

        @ValueRangeProvider(id = "south")
        public Set<Drop> south = new LinkedHashSet<>(drops(10, 20, -1));

        @ValueRangeProvider(id = "hours")
        public List<Integer> hours = List.of(6, 7);

        @PlanningScore
        public SimpleScore score;

        private static List<Drop> drops(int from, int to, int side) {
            return IntStream.range(from, to)
                    .mapToObj(number -> new Drop(number, new Point(0, side * (1 + number * 7 % 10))))
                    .toList();
        }

        List<List<Drop>> routes() {
            return Stream.concat(Arrays.stream(carriers), Stream.of(spare))
                    .map(Carrier::getDrops)
                    .toList();
        }
    }

    public static class TownCalculator implements EasyScoreCalculator<Town, SimpleScore> {
        @Override
        public SimpleScore calculateScore(Town town) {
            long distance = 0;
            for (List<Drop> route : town.routes()) {
                Point here = new Point(0, 0);
                for (Drop drop : route) {
                    distance += here.distanceTo(drop.location());
                    here = drop.location();
                }
                distance += here.distanceTo(new Point(0, 0));
            }
            return SimpleScore.of((int) -distance);
        }
    }

    @Test
    void anInterfaceEntityWithSeveralRangesArraysAndAnEasyScore() {
        SolverConfig config = new SolverConfig()
                .withSolutionClass(Town.class)
                .withEntityClasses(Carrier.class, Bike.class, Gate.class)
                .withEasyScoreCalculatorClass(TownCalculator.class)
                .withEnvironmentMode(EnvironmentMode.FULL_ASSERT)
                .withPhases(Solvers.custom(Map.of()));

        Town solved = Solvers.solve(config, new Town());

        assertThat(solved.routes().stream().flatMap(List::stream)).hasSize(20).doesNotHaveDuplicates();
        assertThat(solved.score).isEqualTo(SimpleScore.of(-40));
        assertThat(solved.gates.get(0).opens).isNull();
    }

    @Test
    void theInitializerFillsTheSameModel() {
        Town town = new Town();

        DaInitializer.byConvention(Map.of()).initialize(town);

        assertThat(new TownCalculator().calculateScore(town)).isEqualTo(SimpleScore.of(-40));
    }

    @SuppressWarnings({"deprecation", "removal"}) // Such models exist.
    public static class InRepair implements ai.timefold.solver.core.api.domain.entity.PinningFilter<Counter, Cart> {
        @Override
        public boolean accept(Counter counter, Cart cart) {
            return counter.carts.indexOf(cart) == 0;
        }
    }

    @SuppressWarnings({"deprecation", "removal"})
    @PlanningEntity(pinningFilter = InRepair.class)
    public static class Cart {
        @PlanningListVariable(valueRangeProviderRefs = "reach")
        public List<Integer> shelves = new ArrayList<>();

        @ValueRangeProvider(id = "reach")
        public CountableValueRange<Integer> getReach(Counter counter) {
            return ValueRangeFactory.createIntValueRange(1000, counter.carts.indexOf(this) == 1 ? 1002 : 1005);
        }
    }

    @PlanningSolution
    public static class Counter {
        @PlanningEntityCollectionProperty
        public List<Cart> carts = List.of(new Cart(), new Cart(), new Cart());
    }

    @Test
    void aPinningFilterAndComputedRangesOfNumbersHold() {
        Counter counter = new Counter();
        RoutingAdapter<Counter, Cart, Integer, Integer> adapter = (solution, model) ->
                model.travel((a, b) -> Math.abs(a - b)).depot(cart -> 0).capacity(shelf -> 1, cart -> 3);

        DaInitializer.of(adapter).initialize(counter);

        assertThat(counter.carts.get(0).shelves).isEmpty();
        assertThat(counter.carts.get(1).shelves).containsExactlyInAnyOrder(1000, 1001);
        assertThat(counter.carts.get(2).shelves).containsExactlyInAnyOrder(1002, 1003, 1004);
    }

    public interface Standstill {}

    public record Anchor(Point depot) implements Standstill {}

    @PlanningEntity
    public static class Link implements Standstill {
        public Point location = new Point(0, 3);

        @SuppressWarnings("removal") // Such models exist.
        @PlanningVariable(graphType = PlanningVariableGraphType.CHAINED)
        public Standstill previous;
    }

    @PlanningSolution
    public static class Chains {
        @ProblemFactCollectionProperty
        @ValueRangeProvider
        public List<Anchor> anchors = List.of(new Anchor(new Point(0, 0)));

        @PlanningEntityCollectionProperty
        @ValueRangeProvider
        public List<Link> links = List.of(new Link());

        @PlanningScore
        public SimpleScore score;
    }

    public static class ChainsCalculator implements EasyScoreCalculator<Chains, SimpleScore> {
        @Override
        public SimpleScore calculateScore(Chains chains) {
            return SimpleScore.ZERO;
        }
    }

    @Test
    void aChainedModelIsPointedToPlainRoutesWhichWork() {
        SolverConfig config = new SolverConfig()
                .withSolutionClass(Chains.class)
                .withEntityClasses(Link.class)
                .withEasyScoreCalculatorClass(ChainsCalculator.class)
                .withPhases(Solvers.custom(Map.of()));
        Chains chains = new Chains();

        assertThatThrownBy(() -> Solvers.solve(config, chains))
                .hasMessageContainingAll("chained", "DaInitializer.plan");
        assertThat(DaInitializer.byConvention(Map.of())
                        .plan(chains, chains.anchors, chains.links)
                        .routes())
                .containsExactly(new DaResult.Route<>(chains.anchors.get(0), List.of(chains.links.get(0))));
    }

    @PlanningSolution
    public static class Rangeless {
        @PlanningEntityProperty
        public Carrier carrier = new Bike();
    }

    @Test
    void aMissingValueRangeIsNotTakenForNoVisits() {
        assertThatIllegalArgumentException()
                .isThrownBy(() -> DaInitializer.byConvention(Map.of()).initialize(new Rangeless()))
                .withMessageContaining("(drops) has no @ValueRangeProvider");
    }
}
