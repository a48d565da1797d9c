package io.github.timefoldda.internal.score.search;

import io.github.timefoldda.internal.routing.run.Dice;
import io.github.timefoldda.internal.score.draft.Draft;
import io.github.timefoldda.internal.score.draft.Stops;
import java.util.Arrays;
import java.util.function.IntUnaryOperator;

/**
 * Small changes that go by neither distance nor any described rule, for a score that is about something else altogether, such as
 * tolls. Only visits that are tied to no vehicle move.
 */
final class RandomMoves {

    private final Workspace space;
    private final Draft draft;
    private final Dice dice;

    RandomMoves(Workspace space) {
        this.space = space;
        draft = space.draft;
        dice = space.dice;
    }

    /** Changes the seed's route, and returns whether that has worked. */
    boolean change(int seed) {
        int vehicle = draft.vehicleOf(seed);
        if (vehicle == Draft.NO_VEHICLE || !isLoose(seed)) {
            return false;
        }
        boolean hasChanged =
                switch (dice.below(4)) {
                    case 0 -> reverse(vehicle, draft.indexOf(seed));
                    case 1 -> relocate(seed, dice.chance(0.5) ? vehicle : dice.below(draft.vehicleCount()));
                    case 2 -> exchange(seed, dice.below(draft.visitCount()));
                    default -> exchange(seed, draft.missingCount() > 0 ? anyMissing() : nearTo(seed));
                };
        for (int index = 0; hasChanged && index < draft.changedCount(); index++) {
            hasChanged = space.plan.of(draft.changedVehicle(index)).isReachable();
        }
        return hasChanged;
    }

    private int anyMissing() {
        return draft.nextMissing(dice.below(draft.visitCount()));
    }

    private int nearTo(int visit) {
        int[] near = space.near.of(visit);
        return near[dice.below(near.length)];
    }

    private boolean isLoose(int visit) {
        return draft.isFree(visit) && space.groups.onVehicleOf(visit).length == 1;
    }

    private boolean reverse(int vehicle, int index) {
        int[] route = draft.route(vehicle);
        int other = dice.below(route.length);
        int from = Math.min(index, other);
        int to = Math.max(index, other) + 1;
        boolean may = to - from > 1 && Arrays.stream(route, from, to).allMatch(this::isLoose);
        if (may) {
            draft.set(vehicle, Stops.reversed(route, from, to));
        }
        return may;
    }

    private boolean relocate(int visit, int vehicle) {
        if (!draft.mayTake(vehicle, visit)) {
            return false;
        }
        draft.takeOff(visit);
        insert(visit, vehicle);
        return true;
    }

    /** At a random position. */
    void insert(int visit, int vehicle) {
        int first = draft.firstOpenIndex(vehicle);
        int[] route = draft.route(vehicle);
        draft.set(vehicle, Stops.with(route, first + dice.below(route.length + 1 - first), visit));
    }

    /** The other may be on no route. */
    private boolean exchange(int seed, int other) {
        int vehicle = draft.vehicleOf(seed);
        int otherVehicle = draft.vehicleOf(other);
        if (other == seed
                || !isLoose(other)
                || !draft.mayTake(vehicle, other)
                || (draft.isServed(other) && !draft.mayTake(otherVehicle, seed))) {
            return false;
        }
        IntUnaryOperator swap = visit -> visit == seed ? other : visit == other ? seed : visit;
        draft.set(vehicle, Arrays.stream(draft.route(vehicle)).map(swap).toArray());
        if (otherVehicle != Draft.NO_VEHICLE && otherVehicle != vehicle) {
            draft.set(
                    otherVehicle,
                    Arrays.stream(draft.route(otherVehicle)).map(swap).toArray());
        }
        return true;
    }
}
