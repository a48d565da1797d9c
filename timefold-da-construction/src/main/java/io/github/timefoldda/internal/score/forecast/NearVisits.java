package io.github.timefoldda.internal.score.forecast;

import io.github.timefoldda.internal.geometry.KdTree;
import io.github.timefoldda.internal.geometry.Shortlist;
import io.github.timefoldda.internal.problem.Coordinates;
import io.github.timefoldda.internal.problem.Embedding;
import io.github.timefoldda.internal.problem.Problem;
import java.util.List;

/**
 * Each visit's nearest visits, found when first asked for. Unlike the engine's neighbours they go by place alone, since the
 * score may disagree with every other rule.
 */
public final class NearVisits {

    /** Enough to reach several routes where each has a dozen stops nearby. */
    private static final int COUNT = 48;

    private final Coordinates coordinates;
    private final KdTree tree;
    private final Shortlist shortlist = new Shortlist(COUNT);
    private final int[][] lists;

    public NearVisits(Problem problem) {
        Coordinates given = problem.coordinates();
        coordinates = given == null ? Embedding.of(problem, () -> false) : given;
        tree = new KdTree(coordinates.x(), coordinates.y(), new double[problem.visitCount()], problem.visitCount());
        lists = new int[problem.visitCount()][];
    }

    /** Nearest first. The visit itself is among them, unless very many share its place. */
    public int[] of(int visit) {
        int[] list = lists[visit];
        if (list == null) {
            list = nearest(visit, shortlist);
            lists[visit] = list;
        }
        return list;
    }

    /** Equal for visits at one place. */
    public List<Double> placeOf(int visit) {
        return List.of(coordinates.x()[visit], coordinates.y()[visit]);
    }

    /** The given number of visits around this one. */
    public int[] around(int visit, int count) {
        return nearest(visit, new Shortlist(count));
    }

    private int[] nearest(int visit, Shortlist found) {
        tree.nearest(coordinates.x()[visit], coordinates.y()[visit], 0, found);
        return found.toArray();
    }
}
