package io.github.timefoldda.internal.score.search;

import io.github.timefoldda.internal.problem.VisitSpec;
import io.github.timefoldda.internal.score.draft.Draft;
import io.github.timefoldda.internal.score.draft.Stops;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Comparator;
import java.util.List;

/** Takes visits off their routes, each with its group, and lists them for insertion. */
final class Ruin {

    /** How often a string keeps a stretch in its middle, after Christiaens and Vanden Berghe. */
    private static final double SPLIT_CHANCE = 0.3;

    /** How many visits that were on no route join a step, at most. */
    private static final int MAX_NEWCOMERS = 3;

    private static final int MAX_DISSOLVED = 30;

    private final Workspace space;
    private final Draft draft;
    private final BitSet listed = new BitSet();

    /** One visit of each group that is to be inserted. */
    private final List<Integer> waiting = new ArrayList<>();

    private final List<Integer> ruinedVehicles = new ArrayList<>();
    private int newcomerCount;

    Ruin(Workspace space) {
        this.space = space;
        draft = space.draft;
    }

    /** Removes strings of visits from the routes around the seed. Returns whether all routes still have their roads. */
    boolean strings(int seed, int maxRoutes, int maxLength) {
        begin(seed);
        int routeCount = 1 + space.dice.below(maxRoutes);
        removeString(seed, maxLength);
        int[] near = space.near.of(seed);
        for (int rank = 0; rank < near.length && ruinedVehicles.size() < routeCount; rank++) {
            removeString(near[rank], maxLength);
        }
        return end();
    }

    /** Removes the seed's route, or a long stretch of it. */
    boolean route(int seed) {
        begin(seed);
        int vehicle = draft.vehicleOf(seed);
        if (vehicle != Draft.NO_VEHICLE) {
            int[] route = draft.route(vehicle);
            int first = Math.max(0, Math.min(draft.indexOf(seed), route.length - MAX_DISSOLVED));
            remove(vehicle, first, Math.min(route.length, first + MAX_DISSOLVED), 0, 0);
        }
        return end();
    }

    private void begin(int seed) {
        for (int visit : waiting) {
            for (int member : space.groups.of(visit)) {
                listed.clear(member);
            }
        }
        waiting.clear();
        ruinedVehicles.clear();
        newcomerCount = 0;
        if (draft.allowsUnassigned() && draft.missingCount() > 0) {
            invite(seed);
            int[] near = space.near.of(seed);
            int wanted = 1 + space.dice.below(MAX_NEWCOMERS);
            for (int rank = 0; rank < near.length && newcomerCount < wanted; rank += 1 + space.dice.below(3)) {
                invite(near[rank]);
            }
            if (newcomerCount < wanted) {
                invite(draft.nextMissing(space.dice.below(draft.visitCount())));
            }
        }
    }

    private void invite(int visit) {
        if (draft.vehicleOf(visit) == Draft.NO_VEHICLE && list(visit)) {
            newcomerCount++;
        }
    }

    private boolean list(int visit) {
        if (listed.get(visit) || !draft.isFree(visit)) {
            return false;
        }
        waiting.add(visit);
        for (int member : space.groups.of(visit)) {
            listed.set(member, draft.isFree(member));
        }
        return true;
    }

    private void removeString(int visit, int maxLength) {
        int vehicle = draft.vehicleOf(visit);
        if (vehicle == Draft.NO_VEHICLE || !draft.isFree(visit) || ruinedVehicles.contains(vehicle)) {
            return;
        }
        int routeLength = draft.route(vehicle).length;
        int longest = Math.max(1, maxLength / space.groups.of(visit).length);
        int length = 1 + space.dice.below(Math.min(longest, routeLength));
        boolean splits = length > 1 && length < routeLength && space.dice.chance(SPLIT_CHANCE);
        int keptLength = splits ? 1 + space.dice.below(Math.min(routeLength - length, 2 * maxLength)) : 0;
        int span = length + keptLength;
        int lowest = Math.max(0, draft.indexOf(visit) - span + 1);
        int first = lowest + space.dice.below(Math.min(draft.indexOf(visit), routeLength - span) - lowest + 1);
        int keptFrom = splits ? first + 1 + space.dice.below(length - 1) : first;
        remove(vehicle, first, first + span, keptFrom, keptFrom + keptLength);
    }

    private void remove(int vehicle, int from, int to, int keptFrom, int keptTo) {
        int[] route = draft.route(vehicle);
        int firstNew = waiting.size();
        for (int index = from; index < to; index++) {
            if (index < keptFrom || index >= keptTo) {
                list(route[index]);
            }
        }
        for (int index = firstNew; index < waiting.size(); index++) {
            for (int member : space.groups.of(waiting.get(index))) {
                takeOff(member);
            }
        }
    }

    private void takeOff(int visit) {
        int vehicle = draft.vehicleOf(visit);
        if (vehicle != Draft.NO_VEHICLE && draft.isFree(visit)) {
            draft.set(vehicle, Stops.filtered(draft.route(vehicle), other -> !listed.get(other)));
            if (!ruinedVehicles.contains(vehicle)) {
                ruinedVehicles.add(vehicle);
            }
        }
    }

    private boolean end() {
        for (int index = 0; index < newcomerCount; index++) {
            for (int member : space.groups.of(waiting.get(index))) {
                takeOff(member);
            }
        }
        for (int vehicle : ruinedVehicles) {
            if (!space.forecastOf(vehicle).isReachable()) {
                return false;
            }
        }
        return !waiting.isEmpty();
    }

    /** The waiting visits in a random order, or with the hardest to place first. */
    int[] order() {
        int[] order = new int[waiting.size()];
        int choice = space.dice.below(8);
        if (choice < 4) {
            waiting.sort(Comparator.comparingDouble(visit -> -difficulty(space.forecast.visit(visit), visit, choice)));
        }
        for (int index = 0; index < order.length; index++) {
            order[index] = waiting.get(index);
        }
        return choice < 4 ? order : Stops.shuffled(order, space.dice);
    }

    private double difficulty(VisitSpec spec, int visit, int choice) {
        return switch (choice) {
            case 0 -> spec.demand().length == 0 ? spec.serviceTime() : spec.demand()[0];
            case 1 -> -spec.latestStart();
            case 2 -> space.blamed.get(visit) ? Double.POSITIVE_INFINITY : spec.priority();
            default -> space.forecast.time(0, space.forecast.vehicle(0).start(), visit);
        };
    }
}
