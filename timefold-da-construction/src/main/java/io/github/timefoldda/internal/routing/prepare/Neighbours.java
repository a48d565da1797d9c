package io.github.timefoldda.internal.routing.prepare;

import java.util.Arrays;

/**
 * For each free visit, the visits worth looking at, best first. A kept visit has empty lists.
 *
 * @param near the closest visits, for choosing what to remove together
 * @param predecessors the visits that it could best follow, given travel and windows
 * @param successors the visits that it could best precede
 */
@SuppressWarnings("ArrayRecordComponent") // A carrier that is never compared.
public record Neighbours(int[][] near, int[][] predecessors, int[][] successors) {

    private static final int[] NONE = {};

    /** Lists that are all empty. */
    public static Neighbours none(int visitCount) {
        int[][] lists = new int[visitCount][];
        Arrays.fill(lists, NONE);
        return new Neighbours(lists, lists.clone(), lists.clone());
    }

    /**
     * The lists of one region, in its own numbering.
     *
     * @param members the region's visits
     * @param rank per visit, its index in the members of its own region, which may be another
     */
    public Neighbours within(int[] members, int[] rank) {
        return new Neighbours(
                within(near, members, rank), within(predecessors, members, rank), within(successors, members, rank));
    }

    private static int[][] within(int[][] lists, int[] members, int[] rank) {
        int[][] local = new int[members.length][];
        int[] inside = NONE;
        for (int member = 0; member < members.length; member++) {
            int[] list = lists[members[member]];
            inside = list.length > inside.length ? new int[list.length] : inside;
            int size = 0;
            for (int other : list) {
                // Without a branch, which would be mispredicted along every border.
                inside[size] = rank[other];
                size += members[Math.min(rank[other], members.length - 1)] == other ? 1 : 0;
            }
            local[member] = Arrays.copyOf(inside, size);
        }
        return local;
    }
}
