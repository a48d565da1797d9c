package io.github.timefoldda.internal.routing;

import io.github.timefoldda.internal.problem.Coordinates;
import io.github.timefoldda.internal.problem.Problem;
import io.github.timefoldda.internal.problem.Travel;
import io.github.timefoldda.internal.problem.VehicleSpec;
import io.github.timefoldda.internal.problem.VisitSpec;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.List;
import java.util.Random;
import java.util.function.IntFunction;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;

/** Seeded problems of awkward kinds, in whole numbers. Each is built around routes that serve every visit. */
final class PlantedProblem {

    private static final int SIDE = 1000;

    private final Random random;
    private final int depot;
    private final double[] x;
    private final double[] y;
    private final BitSet closedRoads = new BitSet();
    private final List<VisitSpec> visits = new ArrayList<>();
    private final List<VehicleSpec> vehicles = new ArrayList<>();
    private final List<int[]> routes = new ArrayList<>();

    private PlantedProblem(long seed, int visitCount) {
        random = new Random(new Random(seed).nextLong());
        depot = visitCount;
        x = random.ints(visitCount + 1, 0, SIDE).asDoubleStream().toArray();
        y = random.ints(visitCount + 1, 0, SIDE).asDoubleStream().toArray();
        x[depot] = SIDE / 2.0;
        y[depot] = SIDE / 2.0;
        IntStream.range(0, visitCount)
                .forEach(visit -> visits.add(VisitSpec.builder(visit).demand(1).build()));
    }

    /** Each skill has three vehicles with a tenth to spare. Where skills overlap, a vehicle in three has another. */
    static PlantedProblem mixedSkills(long seed, int visitCount, int skillCount, boolean overlap) {
        PlantedProblem planted = new PlantedProblem(seed, visitCount);
        for (int skill = 0; skill < skillCount; skill++) {
            int own = skill;
            for (int[] route : planted.sectors(planted.where(visit -> visit % skillCount == own), 3)) {
                int other = overlap && planted.random.nextInt(3) == 0 ? planted.random.nextInt(skillCount) : own;
                planted.add(
                        route,
                        planted.vehicle(Math.ceil(1.1 * visitCount / skillCount / 3))
                                .allowedVisits(planted.bits(
                                        visit -> visit % skillCount == own || visit % skillCount == other)));
            }
        }
        return planted;
    }

    /** Five large orders fill each vehicle to within a hundredth. */
    static PlantedProblem noVehicleToSpare(long seed) {
        PlantedProblem planted = new PlantedProblem(seed, 100);
        for (int[] route : planted.sectors(planted.where(visit -> true), 20)) {
            planted.shareOut(990 + planted.random.nextInt(11), route);
            planted.add(route, planted.vehicle(1000));
        }
        return planted;
    }

    /** The vans hold the demand exactly, and a truck stands by that costs more than all of them. */
    static PlantedProblem vansThatJustSuffice(long seed) {
        PlantedProblem planted = new PlantedProblem(seed, 120);
        for (int[] route : planted.sectors(planted.where(visit -> true), 8)) {
            planted.shareOut(100, route);
            planted.add(route, planted.vehicle(100).fixedCost(100));
        }
        planted.add(new int[0], planted.vehicle(300).fixedCost(20_000));
        return planted;
    }

    /** A full route earns its vehicle's fixed cost by a quarter, and no few visits do. */
    static PlantedProblem prizesWithAFixedCost(long seed) {
        PlantedProblem planted = new PlantedProblem(seed, 150);
        for (int[] route : planted.sectors(planted.where(visit -> true), 5)) {
            double prize = Math.ceil(1.25 * (5000 + planted.length(route)) / route.length);
            planted.change(route, visit -> planted.visit(visit).prize(prize));
            planted.add(route, planted.vehicle(route.length).fixedCost(5000));
        }
        planted.add(new int[0], planted.vehicle(30).fixedCost(5000));
        return planted;
    }

    /** Twenty addresses with 25 orders each, which lie up to the scatter apart. */
    static PlantedProblem manyOrdersAtOneAddress(long seed, int scatter) {
        PlantedProblem planted = new PlantedProblem(seed, 500);
        int[] addresses = planted.tour(planted.where(visit -> visit < 20));
        for (int visit = 20; visit < 500; visit++) {
            planted.x[visit] = planted.x[visit % 20] + planted.random.nextInt(scatter + 1);
            planted.y[visit] = planted.y[visit % 20] + planted.random.nextInt(scatter + 1);
        }
        planted.add(
                Arrays.stream(addresses)
                        .flatMap(address -> Arrays.stream(planted.tour(planted.where(visit -> visit % 20 == address))))
                        .toArray(),
                planted.vehicle(500));
        planted.add(new int[0], planted.vehicle(500));
        return planted;
    }

    /** Two in three visits have no road from or to the depot, and a third of all other roads are missing. */
    static PlantedProblem reachableOnlyThroughOthers(long seed) {
        PlantedProblem planted = new PlantedProblem(seed, 90);
        for (int from = 0; from < planted.depot; from++) {
            planted.setRoad(from, planted.depot, planted.random.nextInt(3) == 0);
            for (int to = 0; to < from; to++) {
                planted.setRoad(from, to, planted.random.nextInt(3) > 0);
            }
        }
        for (int[] route : planted.sectors(planted.where(visit -> true), 6)) {
            for (int leg = 0; leg <= route.length; leg++) {
                planted.setRoad(planted.stop(route, leg - 1), planted.stop(route, leg), true);
            }
            planted.add(route, planted.vehicle(18));
        }
        return planted;
    }

    /** Each vehicle has two of six skills, and each window lies around the planted arrival. */
    static PlantedProblem skillsWithWindows(long seed) {
        PlantedProblem planted = new PlantedProblem(seed, 160);
        int[] skillOf = new int[160];
        int[][] skills = new int[16][];
        int[][] routes = planted.sectors(planted.where(visit -> true), skills.length);
        for (int vehicle = 0; vehicle < skills.length; vehicle++) {
            skills[vehicle] = planted.random.ints(0, 6).distinct().limit(2).toArray();
            double clock = 0;
            for (int rank = 0; rank < routes[vehicle].length; rank++) {
                int visit = routes[vehicle][rank];
                skillOf[visit] = skills[vehicle][planted.random.nextInt(2)];
                clock += planted.distance(planted.stop(routes[vehicle], rank - 1), visit);
                double opens = clock - planted.random.nextInt(80);
                planted.visits.set(
                        visit,
                        planted.visit(visit)
                                .window(opens, opens + 80)
                                .serviceTime(30)
                                .build());
                clock += 30;
            }
        }
        for (int vehicle = 0; vehicle < skills.length; vehicle++) {
            int[] own = skills[vehicle];
            planted.add(
                    routes[vehicle],
                    planted.vehicle(160)
                            .allowedVisits(
                                    planted.bits(visit -> skillOf[visit] == own[0] || skillOf[visit] == own[1])));
        }
        return planted;
    }

    /** Routes that take long enough to order for a stop to fall in between. */
    static PlantedProblem longRoutes(long seed, int routeCount) {
        PlantedProblem planted = new PlantedProblem(seed, 300);
        for (int[] route : planted.sectors(planted.where(visit -> true), routeCount)) {
            planted.add(route, planted.vehicle(route.length + 10));
        }
        return planted;
    }

    Problem problem() {
        Travel travel =
                (from, to) -> closedRoads.get(from * x.length + to) ? Double.POSITIVE_INFINITY : distance(from, to);
        return Problem.of(visits, vehicles, List.of("depot"), new Coordinates(x, y), travel);
    }

    int[][] routes() {
        return routes.toArray(int[][]::new);
    }

    private VehicleSpec.Builder vehicle(double capacity) {
        return VehicleSpec.builder(vehicles.size(), depot, depot).capacity(capacity);
    }

    private VisitSpec.Builder visit(int visit) {
        return visits.get(visit).toBuilder();
    }

    private void add(int[] route, VehicleSpec.Builder vehicle) {
        routes.add(route);
        vehicles.add(vehicle.build());
    }

    private void change(int[] route, IntFunction<VisitSpec.Builder> change) {
        Arrays.stream(route)
                .forEach(visit -> visits.set(visit, change.apply(visit).build()));
    }

    /** Cuts the total into positive demands at random. */
    private void shareOut(int total, int[] route) {
        int[] cuts = IntStream.concat(
                        IntStream.of(0, total), random.ints(1, total).distinct().limit(route.length - 1L))
                .sorted()
                .toArray();
        for (int rank = 0; rank < route.length; rank++) {
            visits.set(
                    route[rank],
                    visit(route[rank]).demand(cuts[rank + 1] - cuts[rank]).build());
        }
    }

    private void setRoad(int from, int to, boolean open) {
        closedRoads.set(from * x.length + to, !open);
        closedRoads.set(to * x.length + from, !open);
    }

    private int[] where(IntPredicate test) {
        return IntStream.range(0, depot).filter(test).toArray();
    }

    private BitSet bits(IntPredicate test) {
        BitSet bits = new BitSet();
        Arrays.stream(where(test)).forEach(bits::set);
        return bits;
    }

    /** Tours through equal shares of the visits, by their bearing from the depot. */
    private int[][] sectors(int[] members, int count) {
        int[] swept = Arrays.stream(members)
                .boxed()
                .sorted(Comparator.comparingDouble(visit -> StrictMath.atan2(y[visit] - y[depot], x[visit] - x[depot])))
                .mapToInt(Integer::intValue)
                .toArray();
        return IntStream.range(0, count)
                .mapToObj(sector -> tour(
                        Arrays.copyOfRange(swept, sector * swept.length / count, (sector + 1) * swept.length / count)))
                .toArray(int[][]::new);
    }

    /** Reverses stretches until none shortens the round trip from the depot. */
    private int[] tour(int[] members) {
        int[] route = members.clone();
        for (boolean improved = true; improved; ) {
            improved = false;
            for (int first = 0; first < route.length; first++) {
                for (int last = first + 1; last < route.length; last++) {
                    int before = stop(route, first - 1);
                    int after = stop(route, last + 1);
                    if (distance(before, route[last]) + distance(route[first], after)
                            < distance(before, route[first]) + distance(route[last], after)) {
                        reverse(route, first, last);
                        improved = true;
                    }
                }
            }
        }
        return route;
    }

    private static void reverse(int[] route, int first, int last) {
        for (; first < last; first++, last--) {
            int swapped = route[first];
            route[first] = route[last];
            route[last] = swapped;
        }
    }

    private int stop(int[] route, int rank) {
        return rank < 0 || rank == route.length ? depot : route[rank];
    }

    private double length(int[] route) {
        return IntStream.rangeClosed(0, route.length)
                .mapToDouble(leg -> distance(stop(route, leg - 1), stop(route, leg)))
                .sum();
    }

    private double distance(int from, int to) {
        return Math.rint(Math.sqrt((x[from] - x[to]) * (x[from] - x[to]) + (y[from] - y[to]) * (y[from] - y[to])));
    }
}
