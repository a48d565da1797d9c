package io.github.timefoldda.internal.routing;

import static org.assertj.core.api.Assertions.assertThat;

import io.github.timefoldda.internal.problem.Problem;
import io.github.timefoldda.internal.problem.WorkingProblem;
import io.github.timefoldda.internal.routing.route.Routes;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.EnumSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

/** The engine on problems so small that every plan can be tried, under each rule and each pair of rules. */
class BruteForceTest {

    private static final int SEEDS_PER_PAIR = 4;

    private static List<Set<RandomProblem.Rule>> pairsOfRules() {
        return Arrays.stream(RandomProblem.Rule.values())
                .flatMap(one -> Arrays.stream(RandomProblem.Rule.values())
                        .filter(other -> other.compareTo(one) >= 0)
                        .<Set<RandomProblem.Rule>>map(other -> EnumSet.of(one, other)))
                .toList();
    }

    @Test
    void tinyProblemsAlmostAlwaysReachTheOptimum() {
        List<String> misses = new ArrayList<>();
        int seed = 0;
        for (Set<RandomProblem.Rule> rules : pairsOfRules()) {
            for (int count = 0; count < SEEDS_PER_PAIR; count++, seed++) {
                Oracle oracle = new Oracle(RandomProblem.withRules(seed, 5, 2, rules));
                Plan plan = new Engine(
                                oracle.problem(), new Options(false, 1, null, 1, null, null, null), () -> false, null)
                        .run();

                oracle.verify(plan);
                double[] found = {oracle.shortfall(plan.routes()), oracle.cost(plan.routes())};
                int order = Arrays.compare(found, optimum(oracle, new int[2][0], 0, new HashMap<>()));
                assertThat(order).isNotNegative();
                if (order > 0) {
                    misses.add(rules + " at seed " + seed);
                }
            }
        }
        assertThat(misses).hasSizeLessThanOrEqualTo(seed / 25);
    }

    /** The verdict on every order of every choice of visits, which is what a wrong rule would get wrong. */
    @Test
    void theRulesAcceptExactlyTheRoutesThatCanBeDriven() {
        List<Set<RandomProblem.Rule>> mixes = new ArrayList<>(pairsOfRules());
        for (RandomProblem.Rule lateness : List.of(RandomProblem.Rule.LATE_DEPARTURES, RandomProblem.Rule.DURATIONS)) {
            mixes.addAll(Collections.nCopies(
                    40, EnumSet.of(RandomProblem.Rule.RIDES, RandomProblem.Rule.SEVERAL_WINDOWS, lateness)));
        }
        for (int seed = 0; seed < mixes.size(); seed++) {
            Problem problem = RandomProblem.withRules(seed, 4, 2, mixes.get(seed));
            WorkingProblem working = WorkingProblem.of(problem, new int[] {0, 1, 2, 3});
            for (int[] route : routesOf(new int[0], 4)) {
                assertThat(new Routes(working, new int[][] {route, {}}).isFeasible(0))
                        .as("%s under %s at seed %d", Arrays.toString(route), mixes.get(seed), seed)
                        .isEqualTo(new Oracle(problem).isFeasible(0, route));
            }
        }
    }

    private static List<int[]> routesOf(int[] head, int visitCount) {
        List<int[]> routes = new ArrayList<>(List.of(head));
        IntStream.range(0, visitCount)
                .filter(visit -> Arrays.stream(head).noneMatch(other -> other == visit))
                .forEach(visit -> routes.addAll(routesOf(with(head, head.length, visit), visitCount)));
        return routes;
    }

    private static int[] with(int[] route, int index, int visit) {
        List<Integer> longer = new ArrayList<>(Arrays.stream(route).boxed().toList());
        longer.add(index, visit);
        return longer.stream().mapToInt(Integer::intValue).toArray();
    }

    /** The least shortfall and then cost, over every way to place or skip the visits from this one on. */
    private static double[] optimum(Oracle oracle, int[][] routes, int visit, Map<String, Boolean> verdicts) {
        if (visit == oracle.problem().visitCount()) {
            boolean isFeasible = IntStream.range(0, routes.length)
                    .allMatch(vehicle -> verdicts.computeIfAbsent(
                            vehicle + Arrays.toString(routes[vehicle]),
                            key -> oracle.isFeasible(vehicle, routes[vehicle])));
            return isFeasible
                    ? new double[] {oracle.shortfall(routes), oracle.cost(routes)}
                    : new double[] {Double.POSITIVE_INFINITY, 0};
        }
        double[] best = optimum(oracle, routes, visit + 1, verdicts);
        for (int vehicle = 0; vehicle < routes.length; vehicle++) {
            for (int index = 0; index <= routes[vehicle].length; index++) {
                int[][] longer = routes.clone();
                longer[vehicle] = with(routes[vehicle], index, visit);
                double[] candidate = optimum(oracle, longer, visit + 1, verdicts);
                best = Arrays.compare(candidate, best) < 0 ? candidate : best;
            }
        }
        return best;
    }
}
