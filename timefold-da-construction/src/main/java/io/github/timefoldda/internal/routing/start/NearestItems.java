package io.github.timefoldda.internal.routing.start;

import io.github.timefoldda.internal.geometry.KdTree;
import io.github.timefoldda.internal.geometry.Shortlist;
import io.github.timefoldda.internal.problem.Layout;
import java.util.Arrays;
import java.util.function.IntConsumer;
import java.util.function.IntUnaryOperator;

/** Finds the closest among some items that each stand at a stop. For one thread. */
final class NearestItems {

    private final Layout layout;
    private final int[] items;
    private final KdTree tree;
    private final Shortlist closest;

    NearestItems(Layout layout, int[] items, IntUnaryOperator stopOfItem, int count) {
        this.layout = layout;
        this.items = items;
        int[] stops = Arrays.stream(items).map(stopOfItem).toArray();
        tree = new KdTree(
                Arrays.stream(stops).mapToDouble(stop -> layout.x()[stop]).toArray(),
                Arrays.stream(stops).mapToDouble(stop -> layout.y()[stop]).toArray(),
                new double[items.length],
                items.length);
        closest = new Shortlist(count);
    }

    /** Hands over the items closest to the visit. */
    void forEachNear(int visit, IntConsumer action) {
        tree.nearest(layout.x()[visit], layout.y()[visit], 0, closest);
        for (int rank = 0; rank < closest.size(); rank++) {
            action.accept(items[closest.item(rank)]);
        }
    }
}
