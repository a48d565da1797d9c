package io.github.timefoldda.internal.score.audit;

import io.github.timefoldda.internal.binding.Members;
import java.lang.reflect.Field;
import java.lang.reflect.Modifier;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.UUID;
import org.jspecify.annotations.Nullable;

/**
 * Guesses further bonds from one example, so that finding them all takes linear time. Two visits may be linked by a reference, by
 * a shared object or id, or by their distance in the list. The score has the last word on each guess.
 */
final class BondCandidates {

    /** A guess at two visits that belong together. */
    record Guess(int visit, int other) {}

    /** A field of one visit that has the value of a field of the other. Null stands for the visit itself. */
    private record Link(@Nullable Field from, @Nullable Field to) {}

    /** A value that more visits share says nothing about them. */
    private static final int MAX_SHARERS = 6;

    private final List<Object> visits;
    private final Set<Link> triedLinks = new HashSet<>();
    private final Set<Integer> triedOffsets = new HashSet<>();

    BondCandidates(List<Object> visits) {
        this.visits = visits;
    }

    /** One list for each way in which the example is linked and which was not tried before, the likeliest first. */
    List<List<Guess>> like(int visit, int other) {
        List<List<Guess>> guesses = new ArrayList<>();
        for (Field from : fields(visits.get(visit))) {
            for (Field to : fields(visits.get(other))) {
                Object value = read(from, visit);
                if (value != null && isSame(value, read(to, other)) && triedLinks.add(new Link(from, to))) {
                    guesses.add(follow(from, to));
                }
            }
        }
        int offset = Math.abs(other - visit);
        if (triedOffsets.add(offset)) {
            List<Guess> byOffset = new ArrayList<>();
            for (int first = 0; first + offset < visits.size(); first++) {
                byOffset.add(new Guess(first, first + offset));
            }
            guesses.add(byOffset);
        }
        return guesses;
    }

    private List<Guess> follow(@Nullable Field from, @Nullable Field to) {
        Map<Object, List<Integer>> byValue = new HashMap<>();
        IdentityHashMap<Object, List<Integer>> byIdentity = new IdentityHashMap<>();
        for (int visit = 0; visit < visits.size(); visit++) {
            Object value = read(to, visit);
            if (value != null) {
                (isPlain(value) ? byValue : byIdentity)
                        .computeIfAbsent(value, key -> new ArrayList<>())
                        .add(visit);
            }
        }
        List<Guess> guesses = new ArrayList<>();
        for (int visit = 0; visit < visits.size(); visit++) {
            Object value = read(from, visit);
            List<Integer> sharers =
                    value == null ? List.of() : (isPlain(value) ? byValue : byIdentity).getOrDefault(value, List.of());
            for (int index = 0; sharers.size() <= MAX_SHARERS && index < sharers.size(); index++) {
                guesses.add(new Guess(visit, sharers.get(index)));
            }
        }
        return guesses;
    }

    /** Only fields are read at a venture: a method may be slow, or change something. */
    private static List<@Nullable Field> fields(Object visit) {
        List<@Nullable Field> fields = new ArrayList<>();
        fields.add(null);
        for (var member : Members.of(visit.getClass())) {
            if (member instanceof Field field && !Modifier.isStatic(field.getModifiers()) && field.trySetAccessible()) {
                fields.add(field);
            }
        }
        return fields;
    }

    private @Nullable Object read(@Nullable Field field, int index) {
        Object visit = visits.get(index);
        return field == null ? visit : field.getDeclaringClass().isInstance(visit) ? Members.read(field, visit) : null;
    }

    @SuppressWarnings("ReferenceEquality") // A user's equals may be slow, or follow a cycle.
    private static boolean isSame(Object value, @Nullable Object other) {
        return value == other || (isPlain(value) && value.equals(other));
    }

    private static boolean isPlain(Object value) {
        return value instanceof Number || value instanceof String || value instanceof UUID;
    }
}
