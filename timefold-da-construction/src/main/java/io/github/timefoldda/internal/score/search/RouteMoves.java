package io.github.timefoldda.internal.score.search;

import io.github.timefoldda.internal.score.draft.Draft;
import io.github.timefoldda.internal.score.draft.Stops;
import io.github.timefoldda.internal.score.forecast.RouteForecast;

/** Changes whole stretches of routes, which no insertion of single visits would. Each returns whether it changed the draft. */
final class RouteMoves {

    /** How many near visits are tried for a move that the description does not object to. */
    private static final int ATTEMPTS = 6;

    private static final int NEAREST = 16;

    /** How often a move is scored although the description objects. */
    private static final double CURIOSITY = 0.02;

    /** Of the moves that need no near visit: the share that turns a route around, and of the rest the share that hands over a tail. */
    private static final double TURNS = 0.25;

    private static final double HANDOVERS = 0.25;

    private final Workspace space;
    private final Draft draft;
    private final RouteForecast trial;

    RouteMoves(Workspace space) {
        this.space = space;
        draft = space.draft;
        trial = new RouteForecast(space.forecast);
    }

    /** Lets a near visit follow the seed: by exchanging the tails of two routes, or by reversing a stretch of one. */
    boolean linkToNear(int seed) {
        int vehicle = draft.vehicleOf(seed);
        int[] near = space.near.of(seed);
        for (int attempt = 0; vehicle != Draft.NO_VEHICLE && attempt < ATTEMPTS; attempt++) {
            int next = near[space.dice.below(Math.min(NEAREST, near.length))];
            int other = draft.vehicleOf(next);
            int cut = draft.indexOf(seed) + 1;
            if (other == vehicle
                    ? reverse(vehicle, Math.min(cut, draft.indexOf(next) + 1), Math.max(cut, draft.indexOf(next) + 1))
                    : other != Draft.NO_VEHICLE && exchangeTails(vehicle, cut, other, draft.indexOf(next))) {
                return true;
            }
        }
        return false;
    }

    /** Swaps the seed's route with that of any other vehicle, or hands its tail over, or turns it or an end of it around. */
    boolean changeVehicle(int seed) {
        int vehicle = draft.vehicleOf(seed);
        if (vehicle == Draft.NO_VEHICLE || !draft.isOpen(vehicle)) {
            return false;
        }
        int other = space.dice.below(draft.vehicleCount());
        if (other == vehicle || space.dice.chance(TURNS)) {
            int first = draft.fixedRoute(vehicle).length;
            int end = draft.route(vehicle).length;
            return switch (space.dice.below(3)) {
                case 0 -> reverse(vehicle, first, draft.indexOf(seed) + 1);
                case 1 -> reverse(vehicle, draft.indexOf(seed), end);
                default -> reverse(vehicle, first, end);
            };
        }
        return space.dice.chance(HANDOVERS)
                ? exchangeTails(vehicle, draft.indexOf(seed), other, draft.route(other).length)
                : exchangeTails(vehicle, draft.fixedRoute(vehicle).length, other, draft.fixedRoute(other).length);
    }

    private boolean reverse(int vehicle, int from, int to) {
        if (to - from < 2 || !areFree(vehicle, from, to)) {
            return false;
        }
        int[] route = Stops.reversed(draft.route(vehicle), from, to);
        if (!isPromising(vehicle, route, space.dice.chance(CURIOSITY))) {
            return false;
        }
        draft.set(vehicle, route);
        return true;
    }

    private boolean exchangeTails(int vehicle, int cut, int other, int otherCut) {
        if (!mayHandOver(vehicle, cut, other) || !mayHandOver(other, otherCut, vehicle)) {
            return false;
        }
        int[] route = Stops.joined(draft.route(vehicle), cut, draft.route(other), otherCut);
        int[] otherRoute = Stops.joined(draft.route(other), otherCut, draft.route(vehicle), cut);
        boolean isCurious = space.dice.chance(CURIOSITY);
        if (!isPromising(vehicle, route, isCurious) || !isPromising(other, otherRoute, isCurious)) {
            return false;
        }
        draft.set(vehicle, route);
        draft.set(other, otherRoute);
        return true;
    }

    private boolean mayHandOver(int vehicle, int from, int receiver) {
        int[] route = draft.route(vehicle);
        boolean may = areFree(vehicle, from, route.length);
        for (int index = from; may && index < route.length; index++) {
            may = draft.mayTake(receiver, route[index]);
        }
        return may;
    }

    private boolean areFree(int vehicle, int from, int to) {
        boolean are = from >= draft.firstOpenIndex(vehicle);
        for (int index = from; are && index < to; index++) {
            are = draft.isFree(draft.route(vehicle)[index]);
        }
        return are;
    }

    /** Whether the route keeps its groups whole, and breaks no described rule that the present one keeps. */
    private boolean isPromising(int vehicle, int[] route, boolean isCurious) {
        space.countPositions(route.length + 1);
        RouteForecast before = space.plan.of(vehicle);
        trial.of(vehicle, route);
        return trial.isReachable()
                && (trial.isAllowed() || !before.isAllowed())
                && (isCurious
                        || ((trial.lateness() == 0 || before.lateness() > 0)
                                && (trial.overload() == 0 || before.overload() > 0)))
                && (isCurious || space.groups.areWholeIn(route));
    }
}
