package io.github.timefoldda.internal.binding;

import io.github.timefoldda.internal.model.ModelSpec;
import io.github.timefoldda.internal.model.Property;
import java.util.Collections;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Binds what links a pickup to its delivery. A reference may give the partner, a copy of it, or its id. */
final class PairBinding {

    private final Set<Object> visits = Collections.newSetFromMap(new IdentityHashMap<>());
    private final Map<String, Object> visitById = new HashMap<>();
    private final PropertyPath id;

    private PairBinding(List<Object> visits) {
        this.visits.addAll(visits);
        id = new PropertyPath(Members.of(visits.get(0).getClass()).stream()
                .filter(member -> Members.timefoldAnnotations(member).contains("PlanningId"))
                .map(Members::propertyName)
                .findFirst()
                .orElse("id"));
        for (Object visit : visits) {
            PropertyPath.valuesOf(List.of(visit), id).forEach(key -> visitById.putIfAbsent(key.toString(), visit));
        }
    }

    static void bind(Lookup lookup) {
        for (Property role : List.of(Property.PICKUP, Property.DELIVERY)) {
            PropertyPath path = lookup.find(role);
            if (path != null) {
                PairBinding binding = new PairBinding(lookup.roots(role));
                lookup.bind(role, path, visit -> binding.resolve(path.apply(visit)));
            }
        }
        PropertyPath isPickup = lookup.find(Property.IS_PICKUP);
        if (isPickup != null) {
            lookup.bind(Property.IS_PICKUP, isPickup, visit -> meansPickup(isPickup.apply(visit)));
        }
        ModelSpec spec = lookup.spec();
        if (spec.has(Property.ORDER) && isPickup == null) {
            throw new IllegalArgumentException(
                    "The order is set, but nothing says which of its two visits is the pickup."
                            + "\nMaybe set the custom property isPickup too.");
        }
        for (Property detail : List.of(Property.IS_PICKUP, Property.MAX_RIDE_TIME)) {
            Text text = lookup.named(detail);
            if (text != null && !spec.hasPairs()) {
                throw text.error(
                        "is set, but nothing links pickups to deliveries",
                        "set the custom property pickup, delivery or order too");
            }
        }
    }

    /**
     * What stands for no visit goes on as it is, for the reader to name. Copies arise when Timefold clones the visits, but not
     * the order that refers to them.
     */
    private @Nullable Object resolve(@Nullable Object partner) {
        if (partner == null || visits.contains(partner)) {
            return partner;
        }
        boolean isId = partner.getClass().getName().startsWith("java.");
        Object key = isId ? partner : id.apply(partner);
        Object visit = key == null ? null : visitById.get(key.toString());
        if (visit != null && (isId || visit.getClass() == partner.getClass())) {
            return visit;
        }
        boolean meansNone = partner instanceof Number number ? number.doubleValue() <= 0 : "".equals(partner);
        return meansNone ? null : partner;
    }

    /** True, or a constant or text that reads "pickup". */
    private static boolean meansPickup(@Nullable Object value) {
        if (value == null || value instanceof Boolean) {
            return value instanceof Boolean isPickup && isPickup;
        }
        if (!(value instanceof Enum || value instanceof String)) {
            throw new IllegalArgumentException(
                    "It gives a " + value.getClass().getSimpleName() + " and not a boolean, an enum or a text");
        }
        String name = value instanceof Enum<?> constant ? constant.name() : value.toString();
        return name.replaceAll("[-_ ]", "").equalsIgnoreCase("pickup");
    }
}
