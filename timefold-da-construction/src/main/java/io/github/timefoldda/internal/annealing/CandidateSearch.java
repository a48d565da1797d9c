package io.github.timefoldda.internal.annealing;

import io.github.timefoldda.internal.geometry.KdTree;
import io.github.timefoldda.internal.geometry.Shortlist;
import java.util.function.BooleanSupplier;

/**
 * Renews each point's candidates from its current ones, their offspring, and the centroids around its favourite. Where
 * there are several crews, it also looks for the nearest centroids of the point's other crews.
 */
final class CandidateSearch {

    /** A centroid this many temperatures above the best has a weight below 1e-4, and a few passes do not change that. */
    private static final double RELEVANT_TEMPERATURES = 10;

    /** Among mixed crews, this many times as many centroids are looked at, since most may refuse the point. */
    private static final int MIXED_REACH = 3;

    private static final int NEAREST_PER_CREW = 2;
    private static final int POINTS_BETWEEN_POLLS = 4096;

    private final Points points;
    private final Centroids centroids;
    private final Associations associations;
    private final Admission admission;
    private final GibbsPass pass;
    private final Slices slices;

    CandidateSearch(
            Points points,
            Centroids centroids,
            Associations associations,
            Admission admission,
            GibbsPass pass,
            Slices slices) {
        this.points = points;
        this.centroids = centroids;
        this.associations = associations;
        this.admission = admission;
        this.pass = pass;
        this.slices = slices;
    }

    /** Renews all lists, given for each centroid the one that just split off from it, or -1. A stop leaves the rest as they were. */
    void renew(int[] offspring, double temperature, BooleanSupplier stopped) {
        if (associations.width >= centroids.limit() && admission.crewCount() == 1) {
            associations.includeAll(centroids.count);
        } else {
            rank(offspring, RELEVANT_TEMPERATURES * temperature, stopped);
        }
    }

    /** As {@link #renew}, but always puts the best first, and keeps all within the margin above its energy. */
    void rank(int[] offspring, double margin, BooleanSupplier stopped) {
        CrewIndex index = new CrewIndex(centroids, admission.crewCount());
        int[][] fellows = fellows(index);
        int[][] strangers = admission.crewCount() > 1 ? surroundings() : null;
        slices.threads().forEach(slices.count(), slice -> {
            Choice choice = new Choice();
            for (int point = slices.begin(slice), end = slices.begin(slice + 1); point < end; point++) {
                if (point % POINTS_BETWEEN_POLLS == POINTS_BETWEEN_POLLS - 1 && stopped.getAsBoolean()) {
                    return;
                }
                int favourite = choice.offerKnown(point, offspring, fellows);
                if (strangers != null) {
                    choice.offerOtherCrews(point, centroids.crew[favourite], strangers[favourite], index);
                }
                choice.keepRelevant(point, margin);
            }
        });
    }

    private int[][] fellows(CrewIndex index) {
        Shortlist nearest = new Shortlist(associations.width + 1);
        int[][] around = new int[centroids.count][];
        for (int centroid = 0; centroid < centroids.count; centroid++) {
            index.around(centroid, nearest);
            around[centroid] = nearest.toArray();
        }
        return around;
    }

    private int[][] surroundings() {
        KdTree tree = new KdTree(centroids.x, centroids.y, centroids.time, centroids.count);
        Shortlist nearest = new Shortlist(MIXED_REACH * associations.width);
        int[][] around = new int[centroids.count][];
        for (int centroid = 0; centroid < centroids.count; centroid++) {
            tree.nearest(centroids.x[centroid], centroids.y[centroid], centroids.time[centroid], nearest);
            around[centroid] = nearest.toArray();
        }
        return around;
    }

    /** Chooses for one point after the other, on one thread. */
    private final class Choice {

        private final Shortlist best = new Shortlist(associations.width);
        private final Shortlist ofCrew = new Shortlist(NEAREST_PER_CREW);
        /** The last point to which each centroid was offered, plus 1. */
        private final int[] offeredTo = new int[centroids.count];

        int offerKnown(int point, int[] offspring, int[][] fellows) {
            best.clear();
            for (int rank = 0; rank < associations.size[point]; rank++) {
                int centroid = associations.candidate(point, rank);
                offer(point, centroid);
                if (offspring[centroid] >= 0) {
                    offer(point, offspring[centroid]);
                }
            }
            int favourite = best.item(0);
            for (int centroid : fellows[favourite]) {
                offer(point, centroid);
            }
            return favourite;
        }

        void offerOtherCrews(int point, int knownCrew, int[] around, CrewIndex index) {
            for (int centroid : around) {
                if (admission.admits(centroids.crew[centroid], point)) {
                    offer(point, centroid);
                }
            }
            for (int crew : admission.someCrews(point)) {
                if (crew != knownCrew) {
                    index.nearest(crew, points, point, ofCrew);
                    for (int rank = 0; rank < ofCrew.size(); rank++) {
                        offer(point, ofCrew.item(rank));
                    }
                }
            }
        }

        private void offer(int point, int centroid) {
            if (offeredTo[centroid] != point + 1) {
                offeredTo[centroid] = point + 1;
                best.offer(centroid, pass.energy(point, centroid));
            }
        }

        void keepRelevant(int point, double margin) {
            double limit = best.key(0) + margin;
            int size = 0;
            for (; size < best.size() && best.key(size) <= limit; size++) {
                associations.centroid[point * associations.width + size] = best.item(size);
            }
            associations.size[point] = size;
        }
    }
}
