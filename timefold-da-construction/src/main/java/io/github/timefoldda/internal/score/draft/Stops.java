package io.github.timefoldda.internal.score.draft;

import io.github.timefoldda.internal.routing.run.Dice;
import java.util.Arrays;
import java.util.function.IntPredicate;

/** Makes routes from routes. No route's array is ever changed, so plans can share them. */
public final class Stops {

    private Stops() {}

    public static int[] with(int[] route, int index, int... visits) {
        int[] longer = Arrays.copyOf(route, route.length + visits.length);
        System.arraycopy(route, index, longer, index + visits.length, route.length - index);
        System.arraycopy(visits, 0, longer, index, visits.length);
        return longer;
    }

    /** The first route up to one index, and then the second from another. */
    public static int[] joined(int[] head, int headEnd, int[] tail, int tailStart) {
        int[] route = Arrays.copyOf(head, headEnd + tail.length - tailStart);
        System.arraycopy(tail, tailStart, route, headEnd, tail.length - tailStart);
        return route;
    }

    public static int[] appended(int[] route, int... visits) {
        return joined(route, route.length, visits, 0);
    }

    /** Turns the visits from one index up to another around. */
    public static int[] reversed(int[] route, int from, int to) {
        int[] turned = route.clone();
        for (int index = from; index < to; index++) {
            turned[index] = route[from + to - 1 - index];
        }
        return turned;
    }

    public static int[] filtered(int[] route, IntPredicate stays) {
        int[] rest = new int[route.length];
        int size = 0;
        for (int visit : route) {
            if (stays.test(visit)) {
                rest[size++] = visit;
            }
        }
        return Arrays.copyOf(rest, size);
    }

    public static int[] shuffled(int[] visits, Dice dice) {
        int[] order = new int[visits.length];
        for (int index = 0; index < order.length; index++) {
            int other = dice.below(index + 1);
            order[index] = order[other];
            order[other] = visits[index];
        }
        return order;
    }

    /** The visit's index, or -1. */
    public static int indexOf(int[] route, int visit) {
        int index = route.length - 1;
        while (index >= 0 && route[index] != visit) {
            index--;
        }
        return index;
    }
}
