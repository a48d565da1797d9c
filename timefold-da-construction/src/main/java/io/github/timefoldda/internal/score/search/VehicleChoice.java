package io.github.timefoldda.internal.score.search;

import io.github.timefoldda.internal.score.draft.Draft;
import io.github.timefoldda.internal.score.forecast.Effect;
import io.github.timefoldda.internal.score.forecast.Sharing;

/** Lists the vehicles that one insertion looks at. Their number does not grow with the problem. */
final class VehicleChoice {

    private static final int MIN_LOOKS = 16;
    private static final int MATE_LOOKS = 4;

    private final Workspace space;
    private final Draft draft;
    private final int[] vehicles;

    /** Per vehicle, the last list for which it was considered. */
    private final long[] consideredIn;

    private long listCount;
    private int size;
    private boolean skipsFull;
    private int positionsLeft;
    private int emptiesLeft;

    VehicleChoice(Workspace space) {
        this.space = space;
        draft = space.draft;
        vehicles = new int[draft.vehicleCount()];
        consideredIn = new long[draft.vehicleCount()];
    }

    /** With the reach {@code FAR}, the list is only empty if Timefold lets no vehicle take the visits. */
    void list(Bundle bundle, Reach reach, boolean skipsFull) {
        int[] visits = bundle.visits();
        listCount++;
        this.skipsFull = skipsFull;
        size = 0;
        int only = onlyVehicle(bundle);
        if (only != Draft.NO_VEHICLE) {
            vehicles[size++] = only;
            return;
        }
        positionsLeft = reach.positionBudget;
        emptiesLeft = reach.emptyVehicleCount;
        considerMates(visits);
        int[] near = space.near.of(visits[space.dice.below(visits.length)]);
        for (int rank = 0; rank < near.length && positionsLeft > 0; rank++) {
            if (draft.vehicleOf(near[rank]) != Draft.NO_VEHICLE) {
                consider(draft.vehicleOf(near[rank]), visits);
            }
        }
        // The input's order may keep together what belongs together.
        if (reach == Reach.WIDE && visits[0] > 0 && draft.isServed(visits[0] - 1)) {
            positionsLeft = Math.max(positionsLeft, 1);
            consider(draft.vehicleOf(visits[0] - 1), visits);
        }
        // One route from anywhere, since a score may tie a visit to a vehicle.
        positionsLeft = Math.max(positionsLeft, Math.min(1, reach.positionBudget));
        int count = vehicles.length;
        int lookCount = reach == Reach.FAR ? count : Math.min(count, reach.positionBudget / 4 + MIN_LOOKS);
        int vehicle = space.dice.below(count);
        for (int look = 0; look < lookCount && (positionsLeft > 0 || emptiesLeft > 0); look++) {
            consider(vehicle, visits);
            vehicle = vehicle + 1 == count ? 0 : vehicle + 1;
        }
    }

    private int onlyVehicle(Bundle bundle) {
        int vehicle = bundle.vehicle();
        for (int member : bundle.groups().onVehicleOf(bundle.first())) {
            vehicle = vehicle == Draft.NO_VEHICLE ? draft.vehicleOf(member) : vehicle;
        }
        return vehicle != Draft.NO_VEHICLE && draft.mayTakeAll(vehicle, bundle.visits()) ? vehicle : Draft.NO_VEHICLE;
    }

    private void considerMates(int[] visits) {
        for (Sharing sharing : space.forecast.rules().sharings()) {
            int[] mates = sharing.tie().matesOf(visits[0]);
            for (int look = 0; sharing.wantsMates() && look < Math.min(MATE_LOOKS, 2 * mates.length); look++) {
                int vehicle = draft.vehicleOf(mates[space.dice.below(mates.length)]);
                if (vehicle != Draft.NO_VEHICLE) {
                    consider(vehicle, visits);
                }
            }
        }
    }

    private void consider(int vehicle, int[] visits) {
        if (consideredIn[vehicle] == listCount) {
            return;
        }
        consideredIn[vehicle] = listCount;
        int length = draft.route(vehicle).length;
        if ((length == 0 ? emptiesLeft : positionsLeft) > 0
                && draft.mayTakeAll(vehicle, visits)
                && (!skipsFull
                        || (space.forecast.allows(vehicle, visits[0])
                                && Effect.couldCarry(space.plan.of(vehicle), visits[0])))) {
            vehicles[size++] = vehicle;
            if (length == 0) {
                emptiesLeft -= space.forecast.allows(vehicle, visits[0]) || size > Reach.FAR.emptyVehicleCount ? 1 : 0;
            } else {
                positionsLeft -= length + 1;
            }
        }
    }

    int size() {
        return size;
    }

    int get(int index) {
        return vehicles[index];
    }
}
