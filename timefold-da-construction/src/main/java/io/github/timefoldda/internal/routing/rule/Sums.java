package io.github.timefoldda.internal.routing.rule;

import io.github.timefoldda.internal.routing.run.InliningBarrier;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Keeps the sums of the {@link SummedRule}s up to date, and only as far along each route as someone asks. A search that
 * changes and questions one stretch of a long route then pays for that stretch alone.
 */
final class Sums {

    private final Links links;
    /** Apart from the others, so that the commonest rule costs no virtual call. */
    private final @Nullable TimeRule times;

    private final SummedRule[] others;
    private final boolean isEmpty;
    /** Per vehicle, the last node whose head is summed up, and the first whose tail is. */
    private final int[] lastHead;

    private final int[] firstTail;
    private final InliningBarrier.Action headsUpTo = this::sumHeadsUpTo;
    private final InliningBarrier.Action tailsDownTo = this::sumTailsDownTo;

    Sums(Links links, int vehicleCount, @Nullable TimeRule times, List<SummedRule> others) {
        this.links = links;
        this.times = times;
        this.others = others.toArray(new SummedRule[0]);
        isEmpty = times == null && others.isEmpty();
        lastHead = new int[vehicleCount];
        firstTail = new int[vehicleCount];
        for (int vehicle = 0; vehicle < vehicleCount; vehicle++) {
            lastHead[vehicle] = links.start(vehicle);
            firstTail[vehicle] = links.end(vehicle);
        }
    }

    boolean hasOnlyTimes() {
        return others.length == 0;
    }

    /** Forgets the heads after one node of a route, and the tails before another. */
    void forget(int vehicle, int before, int after) {
        if (isEmpty) {
            return;
        }
        if (links.rank[before] < links.rank[lastHead[vehicle]]) {
            lastHead[vehicle] = before;
        }
        if (links.rank[after] > links.rank[firstTail[vehicle]]) {
            firstTail[vehicle] = after;
        }
    }

    void sumHead(int vehicle, int node) {
        if (!isEmpty && links.rank[node] > links.rank[lastHead[vehicle]]) {
            InliningBarrier.cross(headsUpTo, vehicle, node);
        }
    }

    private void sumHeadsUpTo(int vehicle, int node) {
        for (int head = lastHead[vehicle]; head != node; head = links.next[head]) {
            int visit = links.next[head];
            extendHead(vehicle, head, links.costToNext[head], links.timeToNext[head], visit, visit);
        }
        lastHead[vehicle] = node;
    }

    void sumTail(int vehicle, int node) {
        if (!isEmpty && links.rank[node] < links.rank[firstTail[vehicle]]) {
            InliningBarrier.cross(tailsDownTo, vehicle, node);
        }
    }

    private void sumTailsDownTo(int vehicle, int node) {
        for (int tail = firstTail[vehicle]; tail != node; tail = links.previous[tail]) {
            if (times != null) {
                times.extendTail(vehicle, links.previous[tail], tail);
            }
            for (SummedRule rule : others) {
                rule.extendTail(vehicle, links.previous[tail], tail);
            }
        }
        firstTail[vehicle] = node;
    }

    /** {@link SummedRule#extendHead} for all rules. */
    boolean extendHead(int vehicle, int head, double cost, double time, int visit, int into) {
        boolean holds = times == null || times.extendHead(vehicle, head, cost, time, visit, into);
        for (SummedRule rule : others) {
            holds &= rule.extendHead(vehicle, head, cost, time, visit, into);
        }
        return holds;
    }

    /** As above, for a head that ends at the node {@code from}, by a leg that may be on no route. */
    boolean extendHead(int vehicle, int head, int from, int visit, int into) {
        return extendHead(
                vehicle, head, links.cost(vehicle, from, visit), links.time(vehicle, from, visit), visit, into);
    }

    /** {@link SummedRule#joins} for all rules and a head that ends at the node {@code from}. */
    boolean joins(int vehicle, int head, int from, int tail) {
        double cost = links.cost(vehicle, from, tail);
        double time = links.time(vehicle, from, tail);
        sumTail(links.vehicleOf[tail], tail);
        boolean holds = times == null || times.joins(vehicle, head, cost, time, tail);
        for (int index = 0; holds && index < others.length; index++) {
            holds = others[index].joins(vehicle, head, cost, time, tail);
        }
        return holds;
    }
}
