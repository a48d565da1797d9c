package io.github.timefoldda.demo.domain;

/** A node of the road network. */
public record Location(int node, Roads roads) {

    public boolean canReach(Location other) {
        return roads.length(node, other.node) != Roads.UNREACHABLE;
    }

    /** The distance, which is also the driving time. A leg without a road counts as 0 and has its own constraint. */
    public long distanceTo(Location other) {
        return Math.max(0, roads.length(node, other.node));
    }

    @Override
    public String toString() {
        return "node " + node;
    }
}
