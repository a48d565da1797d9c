package io.github.timefoldda.internal.routing.polish;

import io.github.timefoldda.internal.problem.Fleet;
import io.github.timefoldda.internal.problem.Layout;
import io.github.timefoldda.internal.problem.Visits;
import io.github.timefoldda.internal.problem.WorkingProblem;
import io.github.timefoldda.internal.routing.route.Routes;
import io.github.timefoldda.internal.routing.run.Dice;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;

/**
 * Divides a plan into regions that share no vehicle and no visit, by cutting the map in random directions. The
 * regions depend on the plan and the dice alone, never on the number of threads.
 */
final class Partition {

    /** Smaller regions have too many visits at their borders, and larger ones leave threads without work. */
    private static final int REGION_SIZE = 800;
    /** With fewer routes, too many visits lie at a region's border. */
    private static final int MIN_ROUTES_PER_REGION = 8;
    /** A region's table grows with the square of its size. */
    static final int MAX_REGION_SIZE = 1200;
    /** Smaller plans are one region, and gain more from two searches, of which only one tries to do with fewer routes. */
    static final int MIN_DIVIDED_SIZE = 500;
    /** A region seldom opens more routes than this in one round. */
    private static final int IDLE_PER_TYPE = 4;

    /** How often, in a fleet with many homes, idle vehicles go to the region of their home and not to any. */
    private static final double AT_HOME_RATE = 0.75;

    /** More would only slow a region down. */
    private static final int IDLE_AT_HOME_PER_REGION = 40;

    private final WorkingProblem problem;
    private final Dice dice;
    /** The parts with a vehicle, and the pieces of one route in their order. */
    private final List<Part> routeParts = new ArrayList<>();

    private final List<List<Part>> regions = new ArrayList<>();

    private record Located(Part part, double x, double y) {}

    /** Regions that keep the threads busy. If asked to, it leaves a plan whole that one region can hold. */
    static Partition forRound(SearchSpace space, int[][] plan, boolean prefersWhole, Dice dice) {
        int visitCount = space.problem().visits().count();
        return new Partition(
                space,
                plan,
                routeCount -> prefersWhole && visitCount <= MAX_REGION_SIZE ? 1 : regionCount(visitCount, routeCount),
                dice);
    }

    /** The function gives the number of regions for a number of routes and pieces of routes. */
    Partition(SearchSpace space, int[][] plan, IntUnaryOperator regionsOfRoutes, Dice dice) {
        problem = space.problem();
        this.dice = dice;
        Layout layout = space.layout();
        boolean[] placed = new boolean[problem.visits().count()];
        Routes routes = null;
        for (int vehicle = 0; vehicle < plan.length; vehicle++) {
            for (int visit : plan[vehicle]) {
                placed[visit] = true;
            }
            boolean isLong = layout != null && RouteCutter.applies(problem, vehicle, plan[vehicle]);
            routes = isLong && routes == null ? new Routes(problem, plan) : routes;
            if (isLong && routes != null && routes.isFeasible(vehicle)) {
                routeParts.addAll(RouteCutter.cut(routes, vehicle, dice));
            } else if (plan[vehicle].length > 0) {
                routeParts.add(new Part(vehicle, problem.fleet().vehicle(vehicle), false, plan[vehicle]));
            }
        }
        List<Part> parts = new ArrayList<>(routeParts);
        Visits visits = problem.visits();
        List<Integer> owed = new ArrayList<>();
        for (int visit = 0; visit < placed.length; visit++) {
            if (placed[visit] || !visits.leads(visit)) {
                continue;
            }
            if (visits.isDelivery(visit)) {
                owed.add(visit);
            } else {
                int[] together = visits.isPickup(visit) ? new int[] {visit, visits.partner(visit)} : new int[] {visit};
                parts.add(new Part(-1, null, false, together));
            }
        }
        int regionCount = regionsOfRoutes.applyAsInt(routeParts.size());
        if (layout == null || regionCount == 1) {
            regions.add(parts);
            dealIdleVehicles(plan);
        } else {
            divide(layout, parts, plan, regionCount);
        }
        if (!owed.isEmpty()) {
            sendToTheirPickups(owed);
        }
    }

    /** The delivery of a kept pickup belongs to the region that has the pickup. */
    private void sendToTheirPickups(List<Integer> deliveries) {
        int[] regionOf = new int[problem.visits().count()];
        for (int region = 0; region < regions.size(); region++) {
            for (Part part : regions.get(region)) {
                for (int visit : part.visits) {
                    regionOf[visit] = region;
                }
            }
        }
        for (int delivery : deliveries) {
            regions.get(regionOf[problem.visits().partner(delivery)])
                    .add(new Part(-1, null, false, new int[] {delivery}));
        }
    }

    /** The regions that have a free visit. */
    List<Region> regions() {
        int[] rank = new int[problem.visits().count()];
        List<Region> made = new ArrayList<>();
        for (List<Part> parts : regions) {
            Region region = new Region(problem, parts, rank);
            if (region.hasFreeVisits()) {
                made.add(region);
            }
        }
        return made;
    }

    /** The plan as the regions have left it. */
    int[][] join() {
        int[][] plan = new int[problem.fleet().size()][];
        int[] size = new int[plan.length];
        routeParts.forEach(part -> size[part.vehicleNumber] += part.visits.length);
        Arrays.setAll(plan, vehicle -> new int[size[vehicle]]);
        Arrays.fill(size, 0);
        for (Part part : routeParts) {
            System.arraycopy(part.visits, 0, plan[part.vehicleNumber], size[part.vehicleNumber], part.visits.length);
            size[part.vehicleNumber] += part.visits.length;
        }
        return plan;
    }

    /** Even, so that two threads finish together. */
    private static int regionCount(int visitCount, int routeCount) {
        if (visitCount < MIN_DIVIDED_SIZE || (routeCount < MIN_ROUTES_PER_REGION && visitCount <= MAX_REGION_SIZE)) {
            return 1;
        }
        double size = Math.min(
                MAX_REGION_SIZE,
                Math.max(REGION_SIZE, (double) MIN_ROUTES_PER_REGION * visitCount / Math.max(1, routeCount)));
        return 2 * (int) Math.max(1, Math.round(visitCount / size / 2));
    }

    private void divide(Layout layout, List<Part> parts, int[][] plan, int regionCount) {
        List<Located> located = new ArrayList<>();
        parts.forEach(part -> located.add(locate(layout, part)));
        if (problem.fleet().hasManyHomes() && dice.chance(AT_HOME_RATE)) {
            located.addAll(idleVehiclesAtHome(layout, plan, regionCount));
            divide(located, regionCount);
        } else {
            divide(located, regionCount);
            dealIdleVehicles(plan);
        }
    }

    private static Located locate(Layout layout, Part part) {
        double x = 0;
        double y = 0;
        for (int visit : part.visits) {
            x += layout.x()[visit];
            y += layout.y()[visit];
        }
        return new Located(part, x / part.visits.length, y / part.visits.length);
    }

    private void divide(List<Located> parts, int regionCount) {
        if (regionCount == 1 || parts.size() < 2) {
            regions.add(new ArrayList<>(parts.stream().map(Located::part).toList()));
            return;
        }
        Located axis = longishAxis(parts);
        parts.sort(Comparator.comparingDouble(part -> part.x * axis.x + part.y * axis.y));
        int firstCount = regionCount / 2;
        double wanted = (double)
                        parts.stream().mapToInt(part -> part.part.visits.length).sum()
                * firstCount
                / regionCount;
        int cut = 0;
        do {
            wanted -= parts.get(cut++).part.visits.length;
        } while (cut < parts.size() - 1 && wanted > parts.get(cut).part.visits.length / 2.0);
        divide(parts.subList(0, cut), firstCount);
        divide(parts.subList(cut, parts.size()), regionCount - firstCount);
    }

    /** The offset between two random parts, which tends to follow the longer side and so keeps regions compact. */
    private Located longishAxis(List<Located> parts) {
        int first = dice.below(parts.size());
        Located from = parts.get(first);
        Located to = parts.get((first + 1 + dice.below(parts.size() - 1)) % parts.size());
        return new Located(from.part, to.x - from.x, to.y - from.y);
    }

    private List<Located> idleVehiclesAtHome(Layout layout, int[][] plan, int regionCount) {
        Fleet fleet = problem.fleet();
        int[] idle = IntStream.range(0, plan.length)
                .filter(vehicle -> plan[vehicle].length == 0
                        && layout.contains(fleet.vehicle(vehicle).start()))
                .toArray();
        List<Located> located = new ArrayList<>();
        for (int vehicle : idle) {
            if (dice.below(idle.length) < IDLE_AT_HOME_PER_REGION * regionCount) {
                int home = fleet.vehicle(vehicle).start();
                located.add(new Located(idlePart(vehicle), layout.x()[home], layout.y()[home]));
            }
        }
        return located;
    }

    private Part idlePart(int vehicle) {
        Part part = new Part(vehicle, problem.fleet().vehicle(vehicle), false, new int[0]);
        routeParts.add(part);
        return part;
    }

    private void dealIdleVehicles(int[][] plan) {
        Fleet fleet = problem.fleet();
        for (int type = 0; type < fleet.typeCount(); type++) {
            int first = dice.below(regions.size());
            int dealt = 0;
            for (int rank = 0; rank < fleet.sizeOfType(type) && dealt < IDLE_PER_TYPE * regions.size(); rank++) {
                int vehicle = fleet.member(type, rank);
                if (plan[vehicle].length == 0) {
                    regions.get((first + dealt++) % regions.size()).add(idlePart(vehicle));
                }
            }
        }
    }
}
