package io.github.timefoldda.internal.score.draft;

import io.github.timefoldda.internal.problem.Problem;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;

/** The visits that are removed and inserted together. A visit without a bond is a group of its own. */
public final class Groups {

    /** Larger groups are left to the score alone, since placing one at a stroke would seldom succeed. */
    public static final int MAX_SIZE = 12;

    private static final int[] NONE = {};

    private final int[][] members;
    private final int[][] predecessors;
    private final List<Bond> bonds = new ArrayList<>();

    private Groups(int visitCount, List<Bond> bonds) {
        members = new int[visitCount][];
        predecessors = new int[visitCount][];
        Arrays.setAll(members, visit -> new int[] {visit});
        Arrays.fill(predecessors, NONE);
        bonds.forEach(this::add);
    }

    /** The problem's pairs. */
    public static Groups of(Problem problem) {
        return new Groups(
                problem.visitCount(),
                problem.pairs().stream()
                        .map(pair -> new Bond(pair.pickup(), pair.delivery(), true))
                        .toList());
    }

    /** Ignores a bond that would make a group too large. */
    public void add(Bond bond) {
        int[] group = members[bond.first()];
        if (!areTogether(bond.first(), bond.second())) {
            group = Stops.appended(group, members[bond.second()]);
        }
        if (group.length > MAX_SIZE) {
            return;
        }
        bonds.add(bond);
        if (bond.isOrdered()) {
            predecessors[bond.second()] = Stops.appended(predecessors[bond.second()], bond.first());
        }
        int[] sorted = Arrays.stream(group)
                .boxed()
                .sorted(Comparator.comparingInt(visit -> depth(visit, MAX_SIZE)))
                .mapToInt(visit -> visit)
                .toArray();
        for (int visit : sorted) {
            members[visit] = sorted;
        }
    }

    private int depth(int visit, int limit) {
        int depth = 0;
        for (int index = 0; limit > 0 && index < predecessors[visit].length; index++) {
            depth = Math.max(depth, 1 + depth(predecessors[visit][index], limit - 1));
        }
        return depth;
    }

    public List<Bond> bonds() {
        return List.copyOf(bonds);
    }

    /** The visit's group, in an order that its bonds allow. */
    public int[] of(int visit) {
        return members[visit];
    }

    public boolean areTogether(int visit, int other) {
        return members[visit] == members[other];
    }

    /** The first index of the route at which the visit would follow its predecessors. */
    public int firstIndexIn(int[] route, int visit) {
        int first = 0;
        for (int predecessor : predecessors[visit]) {
            first = Math.max(first, Stops.indexOf(route, predecessor) + 1);
        }
        return first;
    }

    /** Whether the route has the visit's whole group, in an allowed order. */
    public boolean isWholeIn(int[] route, int visit) {
        for (int member : members[visit]) {
            if (Stops.indexOf(route, member) < firstIndexIn(route, member)) {
                return false;
            }
        }
        return true;
    }

    public boolean areWholeIn(int[] route) {
        for (int index = 0; !bonds.isEmpty() && index < route.length; index++) {
            if (members[route[index]].length > 1 && !isWholeIn(route, route[index])) {
                return false;
            }
        }
        return true;
    }
}
