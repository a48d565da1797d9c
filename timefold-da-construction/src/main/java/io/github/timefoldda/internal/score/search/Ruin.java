package io.github.timefoldda.internal.score.search;

import io.github.timefoldda.internal.problem.VisitSpec;
import io.github.timefoldda.internal.score.draft.Draft;
import io.github.timefoldda.internal.score.draft.Groups;
import io.github.timefoldda.internal.score.draft.Stops;
import io.github.timefoldda.internal.score.draft.Tie;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;

/** Takes visits off their routes, each with its group, and lists them for insertion. Each way returns whether it worked. */
final class Ruin {

    /** How often a string keeps a stretch in its middle, after Christiaens and Vanden Berghe. */
    private static final double SPLIT_CHANCE = 0.3;

    /** How many visits that were on no route join a step, at most. */
    private static final int MAX_NEWCOMERS = 3;

    private static final int MAX_DISSOLVED = 30;

    /** How many groups of a tie one step takes, at most: enough for them to change places. */
    private static final int MAX_TIED_GROUPS = 3;

    /** Of a larger group, a step only takes the part that is on one vehicle. */
    private static final int MAX_WHOLE_GROUP = 64;

    private static final int MAX_LISTED = 12;

    private final Workspace space;
    private final Draft draft;
    private final BitSet listed = new BitSet();
    private final BitSet ruined = new BitSet();
    private final List<Bundle> waiting = new ArrayList<>();
    private final List<Bundle> newcomers = new ArrayList<>();
    private Groups groups;
    private boolean keepsOrder;

    Ruin(Workspace space) {
        this.space = space;
        draft = space.draft;
        groups = space.groups;
    }

    /** Removes strings of visits from the routes around the seed. */
    boolean strings(int seed, Groups chosen, int maxRoutes, int maxLength) {
        begin(chosen);
        invite(seed);
        int routeCount = 1 + space.dice.below(maxRoutes);
        removeString(seed, maxLength);
        int[] near = space.near.of(seed);
        for (int rank = 0; rank < near.length && ruined.cardinality() < routeCount; rank++) {
            removeString(near[rank], maxLength);
        }
        return end();
    }

    /** Removes the seed's route, or a long stretch of it. */
    boolean route(int seed) {
        begin(space.groups);
        invite(seed);
        int vehicle = draft.vehicleOf(seed);
        if (vehicle != Draft.NO_VEHICLE) {
            int[] route = draft.route(vehicle);
            int first = Math.max(0, Math.min(draft.indexOf(seed), route.length - MAX_DISSOLVED));
            remove(vehicle, first, Math.min(route.length, first + MAX_DISSOLVED), 0, 0);
        }
        return end();
    }

    /** Removes the visits that follow the seed in the input, to be inserted in that order. */
    boolean neighboursInList(int seed) {
        begin(space.groups);
        keepsOrder = true;
        int end = Math.min(draft.visitCount(), seed + 2 + space.dice.below(MAX_LISTED - 1));
        for (int visit = seed; visit < end; visit++) {
            take(visit);
        }
        return end();
    }

    /** Removes the seed's group of a tie, and those of a few near visits, each to be inserted as a bundle of this kind. */
    boolean tied(int seed, Tie tie, Groups.Kind kind) {
        begin(space.groups);
        int count = 1 + space.dice.below(MAX_TIED_GROUPS);
        boolean takesParts = kind == Groups.Kind.ONE_VEHICLE && space.dice.chance(0.5);
        int[] near = space.near.of(seed);
        for (int rank = -1; rank < near.length && waiting.size() < count; rank += 1 + space.dice.below(3)) {
            int visit = rank < 0 ? seed : near[rank];
            int[] mates = tie.matesOf(visit);
            boolean isPart = takesParts || mates.length > MAX_WHOLE_GROUP;
            int[] members = withGroups(Stops.filtered(
                    mates, mate -> isOpen(mate) && (!isPart || draft.vehicleOf(mate) == draft.vehicleOf(visit))));
            if (isOpen(visit) && members.length <= MAX_WHOLE_GROUP) {
                add(Bundle.of(visit, members, kind, groups));
            }
        }
        return end();
    }

    /** The visits with all that must be on their vehicles, each group in its order. */
    private int[] withGroups(int[] visits) {
        int[] all = {};
        for (int index = 0; index < visits.length && all.length <= MAX_WHOLE_GROUP; index++) {
            if (Stops.indexOf(all, visits[index]) < 0) {
                all = Stops.appended(all, Stops.filtered(groups.onVehicleOf(visits[index]), this::isOpen));
            }
        }
        return all;
    }

    private void begin(Groups chosen) {
        groups = chosen;
        keepsOrder = false;
        listed.clear();
        ruined.clear();
        waiting.clear();
        newcomers.clear();
    }

    /** Lets a few visits near the seed, which are on no route, try for a place. */
    private void invite(int seed) {
        if (!draft.allowsUnassigned() || draft.missingCount() == 0) {
            return;
        }
        if (!draft.isServed(seed)) {
            take(seed);
        }
        int[] near = space.near.of(seed);
        int wanted = 1 + space.dice.below(MAX_NEWCOMERS);
        for (int rank = 0; rank < near.length && newcomers.size() < wanted; rank += 1 + space.dice.below(3)) {
            inviteIfMissing(near[rank]);
        }
        if (newcomers.size() < wanted) {
            inviteIfMissing(draft.nextMissing(space.dice.below(draft.visitCount())));
        }
    }

    private void inviteIfMissing(int visit) {
        if (!draft.isServed(visit) && !isReplaced(groups.of(visit), groups.kindOf(visit))) {
            take(visit);
        }
    }

    private boolean isReplaced(int[] group, Groups.Kind kind) {
        return kind == Groups.Kind.ONE_SERVED && isAnyServed(group);
    }

    private boolean isAnyServed(int[] visits) {
        for (int visit : visits) {
            if (draft.isServed(visit)) {
                return true;
            }
        }
        return false;
    }

    private boolean isOpen(int visit) {
        return !listed.get(visit) && draft.isFree(visit) && !space.helpers.has(visit);
    }

    private void take(int visit) {
        if (isOpen(visit)) {
            boolean movesSingly = groups.of(visit).length > Groups.MAX_SMALL
                    && groups.kindOf(visit) != Groups.Kind.ONE_SERVED
                    && draft.isServed(visit);
            add(Bundle.of(visit, groups, member -> movesSingly ? member == visit : isOpen(member)));
        }
    }

    private void add(Bundle bundle) {
        waiting.add(bundle);
        if (!isAnyServed(bundle.visits())) {
            newcomers.add(bundle);
        }
        for (int visit : bundle.visits()) {
            listed.set(visit);
            if (draft.isServed(visit)) {
                ruined.set(draft.vehicleOf(visit));
            }
        }
    }

    private void removeString(int visit, int maxLength) {
        int vehicle = draft.vehicleOf(visit);
        if (vehicle == Draft.NO_VEHICLE || !draft.isFree(visit) || ruined.get(vehicle)) {
            return;
        }
        int routeLength = draft.route(vehicle).length;
        int groupSize = groups.onVehicleOf(visit).length;
        int longest = Math.max(1, maxLength / (groupSize > Groups.MAX_SMALL ? 1 : groupSize));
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
        for (int index = from; index < to; index++) {
            if (index < keptFrom || index >= keptTo) {
                take(route[index]);
            }
        }
    }

    /** Returns whether something waits, and all routes still have their roads. */
    private boolean end() {
        boolean isReachable = true;
        for (int vehicle = ruined.nextSetBit(0); vehicle >= 0; vehicle = ruined.nextSetBit(vehicle + 1)) {
            draft.set(vehicle, Stops.filtered(draft.route(vehicle), visit -> !listed.get(visit)));
            isReachable &= space.plan.of(vehicle).isReachable();
        }
        return isReachable && !waiting.isEmpty();
    }

    /** The waiting bundles that were on no route before. */
    List<Bundle> newcomers() {
        return newcomers;
    }

    /** The waiting bundles in a random order, or with the hardest to place first. */
    List<Bundle> order() {
        int choice = space.dice.below(8);
        if (!keepsOrder && choice < 4) {
            waiting.sort(Comparator.comparingDouble(bundle -> -difficulty(bundle.first(), choice)));
        }
        for (int index = 1; !keepsOrder && choice >= 4 && index < waiting.size(); index++) {
            Collections.swap(waiting, index, space.dice.below(index + 1));
        }
        return waiting;
    }

    private double difficulty(int visit, int choice) {
        VisitSpec spec = space.forecast.visit(visit);
        return switch (choice) {
            case 0 -> spec.demand().length == 0 ? spec.serviceTime() : spec.demand()[0];
            case 1 -> -spec.latestStart();
            case 2 -> space.blamed.get(visit) ? Double.POSITIVE_INFINITY : spec.priority();
            default -> space.forecast.time(0, space.forecast.vehicle(0).start(), visit);
        };
    }
}
