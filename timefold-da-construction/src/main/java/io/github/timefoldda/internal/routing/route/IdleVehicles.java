package io.github.timefoldda.internal.routing.route;

import io.github.timefoldda.internal.problem.Fleet;

/** The empty vehicles of each type, so that only one of a kind needs to be tried. */
final class IdleVehicles {

    private final Fleet fleet;
    private final int[][] stack;
    private final int[] height;
    private final int[] position;

    IdleVehicles(Fleet fleet) {
        this.fleet = fleet;
        stack = new int[fleet.typeCount()][];
        height = new int[stack.length];
        position = new int[fleet.size()];
        for (int type = 0; type < stack.length; type++) {
            stack[type] = new int[fleet.sizeOfType(type)];
            for (int rank = stack[type].length - 1; rank >= 0; rank--) {
                add(fleet.member(type, rank));
            }
        }
    }

    /** An empty vehicle of the type, or -1. */
    int any(int type) {
        return height[type] == 0 ? -1 : stack[type][height[type] - 1];
    }

    void add(int vehicle) {
        int type = fleet.typeOf(vehicle);
        position[vehicle] = height[type];
        stack[type][height[type]++] = vehicle;
    }

    void remove(int vehicle) {
        int type = fleet.typeOf(vehicle);
        int top = stack[type][--height[type]];
        stack[type][position[vehicle]] = top;
        position[top] = position[vehicle];
    }
}
