package io.github.timefoldda.internal.routing.start;

/**
 * The choices behind one attempt at a first plan.
 *
 * @param clusterCount 0 leaves all to the repair
 * @param velocity the weight of time, as a multiple of the vehicles' mean speed
 * @param stretch from 0 to 1: how far clusters are drawn out towards the depot
 */
record Recipe(int clusterCount, double velocity, boolean distanceToWindow, double stretch) {

    static final Recipe REPAIR_ONLY = new Recipe(0, 0, false, 0);

    /** Whether both give the same plan. Without clusters, nothing else matters. */
    boolean isSameAs(Recipe other) {
        return clusterCount == other.clusterCount
                && (clusterCount == 0 || (velocity == other.velocity && stretch == other.stretch));
    }
}
