package io.github.timefoldda.internal.judge;

import io.github.timefoldda.internal.geometry.KdTree;
import io.github.timefoldda.internal.geometry.Shortlist;
import io.github.timefoldda.internal.problem.Coordinates;
import io.github.timefoldda.internal.problem.Embedding;
import io.github.timefoldda.internal.problem.Problem;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Lists the places where a visit could go, the cheapest first. */
final class Spots {

    record Spot(int vehicle, int index, double detour) {}

    private record Atlas(Coordinates coordinates, KdTree tree) {}

    /** Enough to reach several routes, also where half of the visits are offenders and on no route. */
    private static final int NEIGHBOUR_COUNT = 40;

    /** More than one, because the first may refuse the visit for a reason that we have not learned. */
    private static final int IDLE_VEHICLE_COUNT = 8;

    private final WorkingRoutes routes;
    private final HiddenRules rules;
    private final Problem problem;
    private @Nullable Atlas atlas;

    Spots(WorkingRoutes routes, HiddenRules rules) {
        this.routes = routes;
        this.rules = rules;
        problem = routes.problem();
    }

    List<Spot> all(int visit) {
        return cheapestFirst(
                IntStream.range(0, problem.vehicleCount()).boxed().flatMap(vehicle -> along(vehicle, visit)));
    }

    List<Spot> on(int vehicle, int visit) {
        return cheapestFirst(along(vehicle, visit));
    }

    /** Beside the visit's neighbours, and on a few idle vehicles. */
    List<Spot> near(int visit) {
        Atlas map = atlas();
        Shortlist nearest = new Shortlist(NEIGHBOUR_COUNT);
        map.tree().nearest(map.coordinates().x()[visit], map.coordinates().y()[visit], 0, nearest);
        Stream<Spot> beside = IntStream.of(nearest.toArray()).boxed().flatMap(neighbour -> beside(neighbour, visit));
        Stream<Spot> alone = routes.idleVehicles()
                .filter(vehicle -> isOpen(vehicle, visit))
                .limit(IDLE_VEHICLE_COUNT)
                .mapToObj(vehicle -> spot(vehicle, 0, visit));
        return cheapestFirst(Stream.concat(beside, alone).distinct());
    }

    private Stream<Spot> beside(int neighbour, int visit) {
        int vehicle = routes.vehicleOf(neighbour);
        if (vehicle == WorkingRoutes.NO_VEHICLE) {
            return Stream.empty();
        }
        int index = routes.indexOf(vehicle, neighbour);
        return between(vehicle, index, index + 1, visit);
    }

    private Stream<Spot> along(int vehicle, int visit) {
        return between(vehicle, 0, routes.size(vehicle), visit);
    }

    private Stream<Spot> between(int vehicle, int first, int last, int visit) {
        return isOpen(vehicle, visit)
                ? IntStream.rangeClosed(Math.max(first, routes.firstFreeIndex(vehicle)), last)
                        .mapToObj(index -> spot(vehicle, index, visit))
                : Stream.empty();
    }

    private boolean isOpen(int vehicle, int visit) {
        return routes.mayTake(vehicle, visit) && !rules.refuses(vehicle, visit);
    }

    private Spot spot(int vehicle, int index, int visit) {
        return new Spot(vehicle, index, routes.detour(vehicle, index, visit));
    }

    private static List<Spot> cheapestFirst(Stream<Spot> spots) {
        return spots.filter(spot -> Double.isFinite(spot.detour()))
                .sorted(Comparator.comparingDouble(Spot::detour))
                .toList();
    }

    private Atlas atlas() {
        if (atlas == null) {
            Coordinates given = problem.coordinates();
            Coordinates coordinates = given != null ? given : Embedding.of(problem, routes::isTerminated);
            double[] flat = new double[problem.visitCount()];
            atlas = new Atlas(coordinates, new KdTree(coordinates.x(), coordinates.y(), flat, flat.length));
        }
        return atlas;
    }
}
