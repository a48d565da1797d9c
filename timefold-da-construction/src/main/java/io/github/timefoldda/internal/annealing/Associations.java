package io.github.timefoldda.internal.annealing;

/**
 * The Gibbs weights, stored sparsely: each point has a short list of candidate centroids, and is associated with no
 * other. With a width of the centroid count and full lists, this is the dense matrix.
 */
public final class Associations {

    final int width;
    /** Per point, {@code width} slots, of which the first {@code size[point]} are in use. */
    final int[] centroid;

    final double[] probability;
    final int[] size;

    /** Starts with empty lists. */
    public Associations(int pointCount, int width) {
        this.width = width;
        centroid = new int[pointCount * width];
        probability = new double[pointCount * width];
        size = new int[pointCount];
    }

    /** Makes the first {@code centroidCount} centroids the candidates of every point. */
    public void includeAll(int centroidCount) {
        for (int point = 0; point < size.length; point++) {
            size[point] = centroidCount;
            for (int rank = 0; rank < centroidCount; rank++) {
                centroid[point * width + rank] = rank;
            }
        }
    }

    public int candidateCount(int point) {
        return size[point];
    }

    public int candidate(int point, int rank) {
        return centroid[point * width + rank];
    }

    public double probability(int point, int rank) {
        return probability[point * width + rank];
    }

    /** The rank of the point's most likely candidate. */
    public int likeliestRank(int point) {
        int best = 0;
        for (int rank = 1; rank < size[point]; rank++) {
            if (probability(point, rank) > probability(point, best)) {
                best = rank;
            }
        }
        return best;
    }

    /** Each point's most likely centroid. */
    public int[] harden() {
        int[] likeliest = new int[size.length];
        for (int point = 0; point < size.length; point++) {
            likeliest[point] = candidate(point, likeliestRank(point));
        }
        return likeliest;
    }
}
