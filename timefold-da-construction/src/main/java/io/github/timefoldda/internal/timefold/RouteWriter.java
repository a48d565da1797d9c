package io.github.timefoldda.internal.timefold;

import io.github.timefoldda.internal.model.Roster;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;

/** Brings list variables from the routes that they have to those that are wanted, with few changes, and none to a pinned part. */
final class RouteWriter {

    /** Each change may update the shadow variables of all later visits. Beyond this much of that, the tail is written anew. */
    private static final int MAX_RIPPLE = 4096;

    private final ListEditor editor;
    private final ListVariable variable;
    private final Roster roster;
    private final int[][] written;
    private final int[][] wanted;
    private final BitSet pending = new BitSet();
    private final boolean[] isAssigned;

    /** Per visit, its index in the wanted route that is being compared, and otherwise -1. */
    private final int[] wantedIndex;

    RouteWriter(ListEditor editor, ListVariable variable, Roster roster, int[][] routes) {
        this.editor = editor;
        this.variable = variable;
        this.roster = roster;
        written = new int[routes.length][0];
        wanted = new int[routes.length][];
        isAssigned = new boolean[roster.visits().size()];
        wantedIndex = new int[isAssigned.length];
        Arrays.fill(wantedIndex, -1);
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

    /** Removes first, since a visit may go to another vehicle. */
    void flush() {
        for (int vehicle = pending.nextSetBit(0); vehicle >= 0; vehicle = pending.nextSetBit(vehicle + 1)) {
            removeStrays(vehicle);
        }
        for (int vehicle = pending.nextSetBit(0); vehicle >= 0; vehicle = pending.nextSetBit(vehicle + 1)) {
            insertMissing(vehicle);
            written[vehicle] = wanted[vehicle];
        }
        pending.clear();
    }

    /** Leaves only visits that are in the wanted route, in its order. */
    private void removeStrays(int vehicle) {
        int[] old = written[vehicle];
        int[] route = wanted[vehicle];
        int first = Arrays.mismatch(old, route);
        if (first < 0) {
            return;
        }
        int oldEnd = old.length;
        int end = route.length;
        while (oldEnd > first && end > first && old[oldEnd - 1] == route[end - 1]) {
            oldEnd--;
            end--;
        }
        for (int index = first; index < end; index++) {
            wantedIndex[route[index]] = index;
        }
        int last = -1;
        int keptCount = 0;
        for (int index = first; index < oldEnd; index++) {
            isAssigned[old[index]] = wantedIndex[old[index]] > last;
            keptCount += isAssigned[old[index]] ? 1 : 0;
            last = Math.max(last, wantedIndex[old[index]]);
        }
        for (int index = first; index < end; index++) {
            wantedIndex[route[index]] = -1;
        }
        long changeCount = oldEnd + end - 2L * (first + keptCount);
        boolean clearsTail = (changeCount - 8) * (old.length - first) > MAX_RIPPLE;
        for (int index = clearsTail ? old.length - 1 : oldEnd - 1; index >= first; index--) {
            if (clearsTail || !isAssigned[old[index]]) {
                isAssigned[old[index]] = false;
                editor.remove(variable, roster.vehicles().get(vehicle), index);
            }
        }
    }

    private void insertMissing(int vehicle) {
        int[] route = wanted[vehicle];
        for (int index = 0; index < route.length; index++) {
            if (!isAssigned[route[index]]) {
                int first = index;
                List<Object> run = new ArrayList<>();
                for (; index < route.length && !isAssigned[route[index]]; index++) {
                    isAssigned[route[index]] = true;
                    run.add(roster.visits().get(route[index]));
                }
                editor.insert(variable, roster.vehicles().get(vehicle), first, run);
            }
        }
    }
}
