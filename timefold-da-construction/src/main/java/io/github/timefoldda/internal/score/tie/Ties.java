package io.github.timefoldda.internal.score.tie;

import io.github.timefoldda.internal.binding.Members;
import io.github.timefoldda.internal.model.StopSignal;
import io.github.timefoldda.internal.score.draft.Stops;
import io.github.timefoldda.internal.score.draft.Tie;
import java.lang.reflect.Field;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.UUID;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/** Lists the ways in which a model's visits might belong together. It goes by no name, and the score judges each. */
final class Ties {

    /** A user's equals may be slow, or follow a cycle. */
    private record Identity(Object object) {

        @Override
        @SuppressWarnings("ReferenceEquality")
        public boolean equals(@Nullable Object other) {
            return other instanceof Identity identity && identity.object == object;
        }

        @Override
        public int hashCode() {
            return System.identityHashCode(object);
        }
    }

    /** One value per visit. */
    private record Column(String name, Field field, List<@Nullable Object> values) {}

    /** A field in which every visit has a value of its own, and the visit of each value. */
    private record Ids(Field field, Map<Object, Integer> visits) {}

    private static final Logger LOGGER = LoggerFactory.getLogger(Ties.class);

    private static final int MAX_COUNT = 40;

    /** A value that more visits hold is taken for a code, and not for another visit's id. */
    private static final int MAX_REFERRERS = 12;

    /** So many elements of a collection are looked at before it is taken to be about no visit. */
    private static final int MAX_LOOKS = 32;

    private final List<Object> visits;
    private final IdentityHashMap<Object, Integer> indexOf = new IdentityHashMap<>();
    private final List<Ids> ids = new ArrayList<>();
    private final List<Tie> ties = new ArrayList<>();

    private Ties(List<Object> visits) {
        this.visits = visits;
        IntStream.range(0, visits.size()).forEach(visit -> indexOf.put(visits.get(visit), visit));
    }

    /** By references and by what the visits share, and last by their places in the list. */
    static List<Tie> of(Object solution, List<Object> visits, StopSignal stop) {
        Ties found = new Ties(visits);
        List<Column> columns = columnsOf(visits.get(0).getClass().getSimpleName(), visits);
        columns.forEach(found::noteIfIds);
        columns.forEach(column -> found.attempt(stop, () -> found.addReferences(column)));
        Fields.factsOf(List.of(solution)).forEach(field -> found.attempt(stop, () -> found.addFacts(solution, field)));
        found.add("their class", visit -> visits.get(visit).getClass());
        columns.forEach(column -> found.attempt(stop, () -> found.addValues(column)));
        for (Column column : columns) {
            found.partsOf(column).forEach(part -> found.attempt(stop, () -> found.addValues(part)));
        }
        // A coarser tie is then only asked whether it joins the groups of a finer one.
        found.ties.sort(Comparator.comparingInt(tie -> -tie.groups().length));
        int half = Math.max(1, visits.size() / 2);
        found.add("their place in the list", visit -> visit / 2);
        found.add("their place in the list", visit -> (visit + 1) / 2);
        found.add("their place in the list", visit -> visit % half);
        return found.ties;
    }

    /** A user's collection may throw, such as one that a closed database session should load. */
    private void attempt(StopSignal stop, Runnable look) {
        stop.check();
        try {
            if (ties.size() < MAX_COUNT) {
                look.run();
            }
        } catch (RuntimeException e) {
            LOGGER.debug("A field of the model could not be read, and ties no visits:", e);
        }
    }

    private static List<Column> columnsOf(String name, List<? extends @Nullable Object> objects) {
        List<Column> columns = new ArrayList<>();
        for (Field field : Fields.factsOf(objects)) {
            List<@Nullable Object> values = new ArrayList<>();
            objects.forEach(object -> values.add(Fields.read(field, object)));
            columns.add(new Column(name + "." + field.getName(), field, values));
        }
        return columns;
    }

    /** Such as the customer of each visit's order. */
    private List<Column> partsOf(Column column) {
        List<@Nullable Object> owners = new ArrayList<>(column.values);
        owners.replaceAll(value -> value instanceof Enum<?> || indexOf.containsKey(value) ? null : value);
        return columnsOf(column.name, owners);
    }

    private void noteIfIds(Column column) {
        Map<Object, Integer> byId = new HashMap<>();
        for (Object value : column.values) {
            if (value == null || !mayBeId(value) || byId.putIfAbsent(value, byId.size()) != null) {
                return;
            }
        }
        ids.add(new Ids(column.field, byId));
    }

    private Map<Object, Integer> idsOf(int choice) {
        return ids.isEmpty() ? Map.of() : ids.get(choice).visits;
    }

    /** A fact that Timefold has not cloned still holds the visits from before the clone. */
    private @Nullable Integer visitLike(@Nullable Object value) {
        Integer visit = indexOf.get(value);
        Object id = visit != null || ids.isEmpty() ? null : Fields.read(ids.get(0).field, value);
        return id == null ? visit : idsOf(0).get(id);
    }

    private static boolean mayBeId(Object value) {
        return value instanceof Integer || value instanceof Long || value instanceof String || value instanceof UUID;
    }

    /** The visits that a value is, holds or names. */
    private int[] visitsIn(@Nullable Object value, Map<Object, Integer> byId) {
        Collection<?> elements = value instanceof Object[] || value instanceof Collection<?>
                ? Objects.requireNonNull(Members.elements(value))
                : Collections.singleton(value);
        return elements.stream()
                .limit(visits.size())
                .map(each -> each != null && mayBeId(each) ? byId.get(each) : visitLike(each))
                .filter(Objects::nonNull)
                .mapToInt(visit -> visit)
                .toArray();
    }

    private void addReferences(Column column) {
        for (int choice = 0; choice < Math.max(1, ids.size()); choice++) {
            Map<Object, Integer> byId = idsOf(choice);
            int[][] targets = new int[visits.size()][];
            int[] referrers = new int[visits.size()];
            int strayCount = 0;
            for (int visit = 0; visit < targets.length; visit++) {
                Object value = column.values.get(visit);
                targets[visit] = visitsIn(value, byId);
                Arrays.stream(targets[visit]).forEach(target -> referrers[target]++);
                strayCount += targets[visit].length == 0 && value instanceof Number id && id.longValue() > 0 ? 1 : 0;
            }
            boolean isById = column.values.stream().anyMatch(value -> value != null && mayBeId(value));
            if (strayCount == 0) {
                addLinks(
                        column.name,
                        IntStream.range(0, targets.length)
                                .mapToObj(visit -> Stops.appended(
                                        Stops.filtered(
                                                targets[visit], other -> !isById || referrers[other] <= MAX_REFERRERS),
                                        visit)));
            }
        }
    }

    /** Such as a solution's shipments, each of which holds two visits. */
    private void addFacts(Object solution, Field field) {
        Object value = Fields.read(field, solution);
        Collection<?> facts =
                value instanceof Map<?, ?> map ? map.entrySet() : value instanceof Collection<?> all ? all : List.of();
        List<Field> parts = Fields.factsOf(facts.stream().limit(MAX_LOOKS).toList());
        if (facts.stream().limit(MAX_LOOKS).anyMatch(fact -> visitsOf(fact, parts, idsOf(0)).length > 1)) {
            addLinks(
                    solution.getClass().getSimpleName() + "." + field.getName(),
                    facts.stream().map(fact -> visitsOf(fact, parts, idsOf(0))));
        }
    }

    /** Among a fact's own fields, a number is too likely to be anything but an id. */
    private int[] visitsOf(@Nullable Object fact, List<Field> parts, Map<Object, Integer> byId) {
        if (fact instanceof Map.Entry<?, ?> entry) {
            return Stops.appended(visitsIn(entry.getKey(), byId), visitsIn(entry.getValue(), byId));
        }
        int[] found = visitsIn(fact, byId);
        for (int index = 0; !indexOf.containsKey(fact) && index < parts.size(); index++) {
            Object part = Fields.read(parts.get(index), fact);
            found = part instanceof Number ? found : Stops.appended(found, visitsIn(part, byId));
        }
        return found;
    }

    /** Visits that are linked, also through others, form a group. */
    private void addLinks(String name, Stream<int[]> links) {
        int[] parents = IntStream.range(0, visits.size()).toArray();
        links.forEach(link ->
                Arrays.stream(link).forEach(visit -> parents[root(parents, visit)] = root(parents, link[0])));
        add(name, visit -> root(parents, visit));
    }

    private static int root(int[] parents, int visit) {
        int root = visit;
        while (parents[root] != root) {
            parents[root] = parents[parents[root]];
            root = parents[root];
        }
        return root;
    }

    private void addValues(Column column) {
        add(column.name, visit -> kindOf(column.values.get(visit), visit));
        add(column.name, visit -> keyOf(column.values.get(visit), visit));
    }

    /** A coarse view of a value: the sign of a number, or whether there is a value at all. */
    private Object kindOf(@Nullable Object value, int visit) {
        if (value instanceof Number number) {
            return Math.signum(number.doubleValue() + 0.0);
        }
        boolean isEmpty = value == null || (value instanceof Collection<?> elements && elements.isEmpty());
        return isEmpty ? "none" : Integer.valueOf(visit).equals(indexOf.get(value)) ? "itself" : "some";
    }

    private static Object keyOf(@Nullable Object value, int visit) {
        if (value == null) {
            return new Identity(new int[] {visit});
        } else if (value instanceof Collection<?> elements) {
            return elements.size() <= MAX_LOOKS && elements.stream().allMatch(each -> each != null && isPlain(each))
                    ? value
                    : new Identity(value);
        }
        return isPlain(value) ? value : new Identity(value);
    }

    private static boolean isPlain(Object value) {
        return value instanceof Number
                || value instanceof String
                || value instanceof Boolean
                || value instanceof Character
                || value instanceof Enum<?>
                || value instanceof UUID
                || value.getClass().getName().startsWith("java.time.");
    }

    /** Unless it groups nothing, or all, or as another does. */
    private void add(String name, IntFunction<@Nullable Object> keyOf) {
        Tie tie = Tie.of(name, visits.size(), keyOf);
        int count = tie.groups().length;
        if (count > 1
                && count < visits.size()
                && ties.stream().noneMatch(other -> Arrays.equals(other.groupOf(), tie.groupOf()))) {
            ties.add(tie);
        }
    }
}
