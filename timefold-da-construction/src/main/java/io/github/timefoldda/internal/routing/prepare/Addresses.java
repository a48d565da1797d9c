package io.github.timefoldda.internal.routing.prepare;

import io.github.timefoldda.internal.geometry.KdTree;
import io.github.timefoldda.internal.geometry.Shortlist;
import io.github.timefoldda.internal.problem.Layout;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/**
 * The visits, grouped by where they are. An address is a run of consecutive visits that lie at one spot, or so close to
 * it that they would crowd all others out of each other's neighbour lists.
 */
final class Addresses {

    /** An address's radius, as a share of the mean step from one visit to the next along the space-filling curve. */
    private static final double RADIUS = 0.2;

    /** The longest steps do not count: one place that was geocoded wrongly would make a whole town one address. */
    private static final double OUTLIER_SHARE = 0.005;

    private static final int MIN_OUTLIERS = 4;

    /** A crew that may serve more than this share of the visits finds enough of them among the nearest of all. */
    private static final double NARROW_SHARE = 0.4;

    /** A visit looks around in this many of its crews, those that may serve the fewest visits. */
    private static final int CREWS_PER_VISIT = 3;

    private final Crews crews;
    private final int[] addressOf;
    /** One more entry ends the last address. */
    private final int[] firstVisit;

    private final double[] x;
    private final double[] y;
    private final double[] flat;
    private @Nullable KdTree all;
    private final @Nullable KdTree[] ofCrew;

    Addresses(Layout layout, Crews crews, int visitCount) {
        this.crews = crews;
        double radius = RADIUS * meanStep(layout, visitCount);
        addressOf = new int[visitCount];
        int[] first = new int[visitCount + 1];
        x = new double[visitCount];
        y = new double[visitCount];
        int count = 0;
        for (int visit = 0; visit < visitCount; visit++) {
            if (visit == 0 || layout.distance(first[count - 1], visit) > radius) {
                x[count] = layout.x()[visit];
                y[count] = layout.y()[visit];
                first[count++] = visit;
            }
            addressOf[visit] = count - 1;
        }
        first[count] = visitCount;
        firstVisit = Arrays.copyOf(first, count + 1);
        flat = new double[count];
        ofCrew = new KdTree[crews.count()];
    }

    private static double meanStep(Layout layout, int visitCount) {
        double[] steps = new double[visitCount];
        for (int visit = 1; visit < visitCount; visit++) {
            steps[visit] = layout.distance(visit - 1, visit);
        }
        Arrays.sort(steps);
        double length = 0;
        for (int rank = 0; rank < visitCount * (1 - OUTLIER_SHARE) - MIN_OUTLIERS; rank++) {
            length += steps[rank];
        }
        return length / Math.max(1, visitCount);
    }

    int count() {
        return flat.length;
    }

    int addressOf(int visit) {
        return addressOf[visit];
    }

    int firstVisit(int address) {
        return firstVisit[address];
    }

    int size(int address) {
        return firstVisit[address + 1] - firstVisit[address];
    }

    /** Lists in {@code result} the crews in which the visit has to look around, besides the whole map. */
    void findNarrowCrews(int visit, Shortlist result) {
        result.clear();
        for (int crew = crews.next(visit, -1); crew >= 0; crew = crews.next(visit, crew)) {
            if (crews.visitCount(crew) < NARROW_SHARE * addressOf.length) {
                result.offer(crew, crews.visitCount(crew));
            }
        }
    }

    static Shortlist newCrewList() {
        return new Shortlist(CREWS_PER_VISIT);
    }

    /** Lists the addresses closest to the visit's: of those where the crew may serve someone, or for -1 of all. */
    void findNearest(int visit, int crew, Shortlist result) {
        tree(crew).nearest(x[addressOf[visit]], y[addressOf[visit]], 0, result);
    }

    private synchronized KdTree tree(int crew) {
        if (crew < 0) {
            all = all == null ? new KdTree(x, y, flat, count()) : all;
            return all;
        }
        KdTree tree = ofCrew[crew];
        if (tree == null) {
            tree = new KdTree(x, y, flat, servedBy(crew));
            ofCrew[crew] = tree;
        }
        return tree;
    }

    private int[] servedBy(int crew) {
        int[] served = new int[crews.visitCount(crew)];
        int size = 0;
        for (int visit = 0; visit < addressOf.length; visit++) {
            if (crews.serves(crew, visit) && (size == 0 || served[size - 1] != addressOf[visit])) {
                served[size++] = addressOf[visit];
            }
        }
        return Arrays.copyOf(served, size);
    }
}
