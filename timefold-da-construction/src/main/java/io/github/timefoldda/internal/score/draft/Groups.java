package io.github.timefoldda.internal.score.draft;

import io.github.timefoldda.internal.geometry.Ordering;
import io.github.timefoldda.internal.problem.PairSpec;
import io.github.timefoldda.internal.problem.Problem;
import java.util.Arrays;
import java.util.stream.IntStream;

/** The visits that are removed and inserted together. A visit that is tied to no other is a group of its own. */
public final class Groups {

    /** What the score wants of a group. */
    public enum Kind {
        /** All on one vehicle. */
        ONE_VEHICLE,
        /** All served, on any vehicles. */
        ALL_SERVED,
        /** Any one of them served. */
        ONE_SERVED
    }

    /** The members of a larger group also move singly, since placing all at a stroke seldom succeeds. */
    public static final int MAX_SMALL = 12;

    private static final int[] NONE = {};

    private final int[][] members;
    private final Kind[] kinds;
    private final int[][] predecessors;
    private boolean isEmpty = true;

    private Groups(int visitCount) {
        members = new int[visitCount][];
        kinds = new Kind[visitCount];
        predecessors = new int[visitCount][];
        Arrays.setAll(members, visit -> new int[] {visit});
        Arrays.fill(kinds, Kind.ONE_VEHICLE);
        Arrays.fill(predecessors, NONE);
    }

    /** The problem's pairs. */
    public static Groups of(Problem problem) {
        Groups groups = new Groups(problem.visitCount());
        for (PairSpec pair : problem.pairs()) {
            groups.join(new int[] {pair.pickup(), pair.delivery()}, Kind.ONE_VEHICLE);
            groups.order(pair.pickup(), pair.delivery());
        }
        return groups;
    }

    /** Makes one group of these visits and their groups. Returns false if they are one already, or of another kind. */
    public boolean join(int[] visits, Kind kind) {
        int[] group = Arrays.stream(visits)
                .flatMap(visit -> Arrays.stream(members[visit]))
                .distinct()
                .toArray();
        if (group.length == members[visits[0]].length
                || Arrays.stream(visits).anyMatch(visit -> members[visit].length > 1 && kinds[visit] != kind)) {
            return false;
        }
        for (int visit : group) {
            members[visit] = group;
            kinds[visit] = kind;
        }
        isEmpty = false;
        return true;
    }

    /** Has one member of a group come before another, unless the second must precede the first already. */
    public void order(int first, int second) {
        if (precedes(second, first) || precedes(first, second)) {
            return;
        }
        int[] group = members[first];
        int[] earlier = Stops.appended(predecessors[first], first);
        for (int member : group) {
            if (member == second || precedes(second, member)) {
                predecessors[member] = Arrays.stream(Stops.appended(predecessors[member], earlier))
                        .distinct()
                        .toArray();
            }
        }
        double[] depths = Arrays.stream(group)
                .mapToDouble(visit -> predecessors[visit].length)
                .toArray();
        int[] sorted = Ordering.sorted(group, depths);
        for (int visit : sorted) {
            members[visit] = sorted;
        }
    }

    public boolean precedes(int first, int second) {
        return Stops.indexOf(predecessors[second], first) >= 0;
    }

    /** The visit's group, in an order that is allowed. */
    public int[] of(int visit) {
        return members[visit];
    }

    public boolean areTogether(int visit, int other) {
        return members[visit] == members[other];
    }

    public boolean hasSameAs(Groups other) {
        return IntStream.range(0, members.length)
                .allMatch(visit -> members[visit].length == other.members[visit].length);
    }

    /** Whether any group of several visits is of this kind. */
    public boolean has(Kind kind) {
        return IntStream.range(0, kinds.length).anyMatch(visit -> kinds[visit] == kind && members[visit].length > 1);
    }

    public Kind kindOf(int visit) {
        return kinds[visit];
    }

    /** The visits that must be on the visit's vehicle, itself among them. */
    public int[] onVehicleOf(int visit) {
        return kinds[visit] == Kind.ONE_VEHICLE ? members[visit] : new int[] {visit};
    }

    /** The first index of the route at which the visit would follow its predecessors. */
    public int firstIndexIn(int[] route, int visit) {
        int first = 0;
        for (int predecessor : predecessors[visit]) {
            first = Math.max(first, Stops.indexOf(route, predecessor) + 1);
        }
        return first;
    }

    /** Whether the route has all that must be on the visit's vehicle, in an allowed order. */
    public boolean isWholeIn(int[] route, int visit) {
        for (int member : onVehicleOf(visit)) {
            if (Stops.indexOf(route, member) < firstIndexIn(route, member)) {
                return false;
            }
        }
        return true;
    }

    public boolean areWholeIn(int[] route) {
        for (int index = 0; !isEmpty && index < route.length; index++) {
            int visit = route[index];
            if (members[visit].length > 1 && kinds[visit] == Kind.ONE_VEHICLE) {
                int first = members[visit][0];
                if (visit == first ? !isWholeIn(route, visit) : Stops.indexOf(route, first) < 0) {
                    return false;
                }
            }
        }
        return true;
    }
}
