package io.github.timefoldda.internal.annealing;

/** The cooling of the paper's own methods, which settle at every temperature because no repair follows. */
public final class CarefulCooling {

    private static final double RATE = 0.9;
    /** A tenth of the 1% within which soft masses are to meet their targets. */
    private static final double TOLERANCE = 1e-3;
    /** Up to this many clusters, every point is associated with all of them, as in the paper. */
    private static final int CANDIDATE_COUNT = 16;
    /** Associations computed per temperature, at most. A large problem settles less, so that time stays linear. */
    private static final int WORK = 4_000_000;

    private static final int FEWEST_PASSES = 10;
    private static final int MOST_PASSES = 500;
    private static final double FINAL_SOFTNESS = 0.01;
    /** To meet its capacities exactly, each cluster shares about one point per type with another, however cold. */
    private static final double SOFTNESS_OF_SHARED_POINT = 0.5;

    private static final double MAX_FINAL_SOFTNESS = 0.1;

    private CarefulCooling() {}

    public static TemperatureSchedule of(int pointCount, int clusterCount, int typeCount) {
        int affordable = WORK / pointCount / Math.min(clusterCount, CANDIDATE_COUNT);
        double lastingSoftness = SOFTNESS_OF_SHARED_POINT * clusterCount * typeCount / pointCount;
        return new TemperatureSchedule(
                RATE,
                Math.max(FEWEST_PASSES, Math.min(MOST_PASSES, affordable)),
                TOLERANCE,
                CANDIDATE_COUNT,
                Math.min(MAX_FINAL_SOFTNESS, FINAL_SOFTNESS + lastingSoftness));
    }
}
