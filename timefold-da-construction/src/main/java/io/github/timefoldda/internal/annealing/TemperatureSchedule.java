package io.github.timefoldda.internal.annealing;

/**
 * How carefully an annealing is run.
 *
 * @param rate each temperature as a share of the one before
 * @param maxPasses per temperature
 * @param tolerance a temperature is done once no load is off by this share, and no centroid moves by this share of the
 *     temperature's root
 * @param candidateCount how many centroids a point is associated with at most; the cluster count or more is dense
 * @param finalSoftness cooling ends once the mean probability outside each point's likeliest cluster is below this
 */
public record TemperatureSchedule(
        double rate, int maxPasses, double tolerance, int candidateCount, double finalSoftness) {}
