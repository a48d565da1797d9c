package io.github.timefoldda.internal.timefold;

import io.github.timefoldda.internal.model.Roster;
import io.github.timefoldda.internal.score.draft.Stops;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.function.IntFunction;

/** Brings list variables from the routes that they have to those that are wanted, with few changes, and none to a pinned part. */
final class RouteWriter {

    /** Each removal may update the shadow variables of all later visits. Beyond this much of that, the tail is written anew. */
    private static final int MAX_RIPPLE = 4096;

    private static final int FEW_LEAVERS = 8;

    private final ListEditor editor;
    private final ListVariable variable;
    private final Roster roster;
    private final int[][] written;
    private final int[][] wanted;
    private final BitSet pending = new BitSet();
    private final boolean[] isAssigned;

    /** Per visit, whether it is on one of the wanted routes that are being written. */
    private final boolean[] isWanted;

    private final boolean assignsSingly;

    /** @param assignsSingly for changes that Timefold will undo, which would unassign a batch at once */
    RouteWriter(ListEditor editor, ListVariable variable, Roster roster, int[][] routes, boolean assignsSingly) {
        this.assignsSingly = assignsSingly;
        this.editor = editor;
        this.variable = variable;
        this.roster = roster;
        written = new int[routes.length][0];
        wanted = new int[routes.length][];
        isAssigned = new boolean[roster.visits().size()];
        isWanted = new boolean[isAssigned.length];
        assume(routes);
    }

    /** Takes note of routes that somebody else has written. */
    void assume(int[][] routes) {
        pending.clear();
        Arrays.fill(isAssigned, false);
        for (int vehicle = 0; vehicle < routes.length; vehicle++) {
            written[vehicle] = routes[vehicle];
            wanted[vehicle] = routes[vehicle];
            for (int visit : routes[vehicle]) {
                isAssigned[visit] = true;
            }
        }
    }

    int[] written(int vehicle) {
        return written[vehicle];
    }

    void want(int vehicle, int[] route) {
        wanted[vehicle] = route;
        pending.set(vehicle, route != written[vehicle]);
    }

    /** Takes off the visits that leave the plan, one by one, and then makes all other changes as one. */
    void flush() {
        if (pending.isEmpty()) {
            return;
        }
        markWanted(true);
        for (int vehicle = pending.nextSetBit(0); vehicle >= 0; vehicle = pending.nextSetBit(vehicle + 1)) {
            removeLeavers(vehicle);
        }
        markWanted(false);
        if (assignsSingly) {
            splice(vehicle -> Stops.filtered(wanted[vehicle], visit -> isAssigned[visit]));
            pending.stream().forEach(this::assignSingly);
        } else {
            splice(vehicle -> wanted[vehicle]);
        }
        pending.clear();
    }

    private void markWanted(boolean value) {
        for (int vehicle = pending.nextSetBit(0); vehicle >= 0; vehicle = pending.nextSetBit(vehicle + 1)) {
            for (int visit : wanted[vehicle]) {
                isWanted[visit] = value;
            }
        }
    }

    private void removeLeavers(int vehicle) {
        int[] old = written[vehicle];
        int first = old.length;
        long leaverCount = 0;
        for (int index = old.length - 1; index >= 0; index--) {
            first = isWanted[old[index]] ? first : index;
            leaverCount += isWanted[old[index]] ? 0 : 1;
        }
        boolean clearsTail = (leaverCount - FEW_LEAVERS) * (old.length - first) > MAX_RIPPLE;
        for (int index = old.length - 1; index >= first; index--) {
            if (clearsTail || !isWanted[old[index]]) {
                isAssigned[old[index]] = false;
                editor.remove(variable, roster.vehicles().get(vehicle), index);
            }
        }
        written[vehicle] = leaverCount == 0 ? old : Stops.filtered(old, visit -> isAssigned[visit]);
    }

    private void splice(IntFunction<int[]> routeOf) {
        List<Splice> splices = new ArrayList<>();
        List<Object> newcomers = new ArrayList<>();
        for (int vehicle = pending.nextSetBit(0); vehicle >= 0; vehicle = pending.nextSetBit(vehicle + 1)) {
            int[] old = written[vehicle];
            int[] route = routeOf.apply(vehicle);
            written[vehicle] = route;
            int first = Arrays.mismatch(old, route);
            if (first < 0) {
                continue;
            }
            int same = 0;
            while (same < Math.min(old.length, route.length) - first
                    && old[old.length - 1 - same] == route[route.length - 1 - same]) {
                same++;
            }
            List<Object> visits = new ArrayList<>();
            for (int index = first; index < route.length - same; index++) {
                Object visit = roster.visits().get(route[index]);
                visits.add(visit);
                if (!isAssigned[route[index]]) {
                    isAssigned[route[index]] = true;
                    newcomers.add(visit);
                }
            }
            splices.add(new Splice(roster.vehicles().get(vehicle), first, old.length - same, visits));
        }
        if (!splices.isEmpty()) {
            editor.splice(variable, splices, newcomers);
        }
    }

    private void assignSingly(int vehicle) {
        int[] route = wanted[vehicle];
        for (int index = 0; index < route.length; index++) {
            if (!isAssigned[route[index]]) {
                isAssigned[route[index]] = true;
                List<Object> visit = List.of(roster.visits().get(route[index]));
                editor.splice(
                        variable, List.of(new Splice(roster.vehicles().get(vehicle), index, index, visit)), visit);
            }
        }
        written[vehicle] = route;
    }
}
