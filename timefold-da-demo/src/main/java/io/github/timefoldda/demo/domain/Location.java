package io.github.timefoldda.demo.domain;

/** A node of the road network, at 0, 0 if the file gives no coordinates. */
public record Location(int node, double x, double y, Roads roads) {

    public boolean canReach(Location other) {
        return roads.length(this, other) != Roads.UNREACHABLE;
    }

    /** The distance, which is also the driving time. A leg without a road counts as 0 and has its own constraint. */
    public long distanceTo(Location other) {
        return Math.max(0, roads.length(this, other));
    }

    @Override
    public String toString() {
        return "node " + node;
    }
}
