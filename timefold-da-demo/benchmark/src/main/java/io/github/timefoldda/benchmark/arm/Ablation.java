package io.github.timefoldda.benchmark.arm;

import io.github.timefoldda.internal.routing.start.AnnealingClusterer;
import io.github.timefoldda.internal.routing.start.Clusterer;

/** What stands in the place of the clustering stage, or for the savings of the sequencing too. */
public enum Ablation {
    ANNEALING("deterministic annealing"),
    SAVINGS("savings"),
    K_MEANS("k-means"),
    SWEEP("sweep"),
    NONE("no clustering");

    private final String title;

    Ablation(String title) {
        this.title = title;
    }

    public String title() {
        return title;
    }

    Clusterer clusterer() {
        return switch (this) {
            case ANNEALING, SAVINGS, NONE -> new AnnealingClusterer();
            case K_MEANS -> new KMeans();
            case SWEEP -> new Sweep();
        };
    }
}
