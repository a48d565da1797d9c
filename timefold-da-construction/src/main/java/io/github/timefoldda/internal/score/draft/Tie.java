package io.github.timefoldda.internal.score.draft;

import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;
import java.util.function.IntFunction;
import java.util.function.IntPredicate;
import org.jspecify.annotations.Nullable;

/**
 * One way to sort the visits into groups, such as by their order or their product. The score may or may not care.
 *
 * @param name of what the visits of a group have in common
 * @param groupOf per visit; {@link #NONE} for one that is tied to nothing
 */
@SuppressWarnings("ArrayRecordComponent") // A carrier that is never compared.
public record Tie(String name, int[] groupOf, int[][] groups) {

    public static final int NONE = -1;

    /** Visits with equal keys form a group, and one without a key is in none. Groups are numbered as they appear. */
    public static Tie of(String name, int visitCount, IntFunction<@Nullable Object> keyOf) {
        Map<Object, Integer> numbers = new HashMap<>();
        int[] groupOf = new int[visitCount];
        int[] sizes = new int[visitCount];
        for (int visit = 0; visit < visitCount; visit++) {
            Object key = keyOf.apply(visit);
            groupOf[visit] = key == null ? NONE : numbers.computeIfAbsent(key, first -> numbers.size());
            if (key != null) {
                sizes[groupOf[visit]]++;
            }
        }
        int[][] groups = new int[numbers.size()][];
        Arrays.setAll(groups, group -> new int[sizes[group]]);
        for (int visit = visitCount - 1; visit >= 0; visit--) {
            if (groupOf[visit] != NONE) {
                groups[groupOf[visit]][--sizes[groupOf[visit]]] = visit;
            }
        }
        return new Tie(name, groupOf, groups);
    }

    /** The visit's group, which has the visit too. */
    public int[] matesOf(int visit) {
        return groupOf[visit] == NONE ? new int[] {visit} : groups[groupOf[visit]];
    }

    public boolean areMates(int visit, int other) {
        return groupOf[visit] != NONE && groupOf[visit] == groupOf[other];
    }

    /** Whether all mates of this tie are mates of the other too. */
    public boolean refines(Tie other) {
        return Arrays.stream(groups)
                .allMatch(group -> Arrays.stream(group).skip(1).allMatch(visit -> other.areMates(group[0], visit)));
    }

    /** This tie for some of its groups. */
    public Tie keeping(IntPredicate keepsGroup) {
        return of(
                name,
                groupOf.length,
                visit -> groupOf[visit] != NONE && keepsGroup.test(groupOf[visit]) ? groupOf[visit] : null);
    }
}
