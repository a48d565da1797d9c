package io.github.timefoldda.internal.timefold;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;

/**
 * Numbers a solution's visits as Timefold tells them apart. In a single value range each object is a visit, equal to another or
 * not. Where ranges are joined, equal objects are one visit. And a copy on a route, as JSON leaves it, stands for its original.
 */
final class VisitIndex {

    private final boolean joinsRanges;
    private final List<Object> visits = new ArrayList<>();
    private final IdentityHashMap<Object, Integer> byIdentity = new IdentityHashMap<>();
    private final BitSet routed = new BitSet();

    /** Filled only when identity fails, since a generated {@code hashCode} may be slow, or loop through shadow variables. */
    private final Map<Object, List<Integer>> byEquality = new HashMap<>();

    private int hashedCount;

    VisitIndex(boolean joinsRanges) {
        this.joinsRanges = joinsRanges;
    }

    List<Object> visits() {
        return List.copyOf(visits);
    }

    int ofRangeValue(Object visit) {
        Integer index = byIdentity.get(visit);
        if (index != null) {
            return index;
        }
        List<Integer> equal = joinsRanges ? equalTo(visit) : List.of();
        return equal.isEmpty() ? add(visit) : equal.get(0);
    }

    /** Ask once all ranges are read. From then on, the object on the route is the visit. */
    int[][] ofRoutes(List<List<Object>> routes) {
        routes.forEach(route -> route.stream()
                .map(byIdentity::get)
                .filter(index -> index != null)
                .forEach(routed::set));
        return routes.stream()
                .map(route -> route.stream().mapToInt(this::ofRouted).toArray())
                .toArray(int[][]::new);
    }

    /** Where every equal visit is on a route already, this is one of them again, which the validation then names. */
    private int ofRouted(Object visit) {
        Integer known = byIdentity.get(visit);
        if (known != null) {
            return known;
        }
        List<Integer> equal = equalTo(visit);
        int index = equal.isEmpty()
                ? add(visit)
                : equal.stream().filter(each -> !routed.get(each)).findFirst().orElse(equal.get(0));
        routed.set(index);
        visits.set(index, visit);
        return index;
    }

    private List<Integer> equalTo(Object visit) {
        for (; hashedCount < visits.size(); hashedCount++) {
            byEquality
                    .computeIfAbsent(visits.get(hashedCount), key -> new ArrayList<>())
                    .add(hashedCount);
        }
        return byEquality.getOrDefault(visit, List.of());
    }

    private int add(Object visit) {
        byIdentity.put(visit, visits.size());
        visits.add(visit);
        return visits.size() - 1;
    }
}
