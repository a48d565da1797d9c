package io.github.timefoldda.internal.model;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collection;
import java.util.Comparator;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import org.jspecify.annotations.Nullable;

/**
 * Finds which pickup goes with which delivery, by a reference from either side or by a shared order. Visits that are claimed
 * twice, chains and cycles are left for the problem's validation.
 */
final class PairLinks {

    record Link(int pickup, int delivery) {}

    private final ModelSpec spec;
    private final List<Object> visits;
    private final IdentityHashMap<Object, Integer> byIdentity = new IdentityHashMap<>();
    private final Map<Object, Integer> byEquality = new HashMap<>();
    private final Map<Object, List<Integer>> byOrder = new LinkedHashMap<>();
    private final BitSet ownPartners = new BitSet();
    private final Set<Link> links =
            new TreeSet<>(Comparator.comparingInt(Link::pickup).thenComparingInt(Link::delivery));

    private PairLinks(ModelSpec spec, List<Object> visits) {
        this.spec = spec;
        this.visits = visits;
        for (int visit = 0; visit < visits.size(); visit++) {
            byIdentity.put(visits.get(visit), visit);
        }
    }

    static Collection<Link> find(ModelSpec spec, Roster roster, StopSignal stop) {
        if (!spec.hasPairs()) {
            return List.of();
        }
        PairLinks found = new PairLinks(spec, roster.visits());
        for (int visit = 0; visit < roster.visits().size(); visit++) {
            stop.pass();
            found.follow(visit, Property.PICKUP);
            found.follow(visit, Property.DELIVERY);
            Object order = found.owner(visit).value(Property.ORDER);
            if (order != null) {
                found.byOrder.computeIfAbsent(order, key -> new ArrayList<>()).add(visit);
            }
        }
        found.byOrder.forEach(found::linkOrder);
        found.requireNoLoneOwnPartner();
        return found.links;
    }

    /** Where both visits name each other in one property, the one that has the partner's role is not asked. */
    private void follow(int visit, Property role) {
        Object named = owner(visit).value(role);
        if (named == null || (spec.has(Property.IS_PICKUP) && isPickup(visit) == (role == Property.PICKUP))) {
            return;
        }
        Integer partner = indexOf(named);
        if (partner == null) {
            throw owner(visit)
                    .error(
                            "a " + role.label() + " (" + named + ") that is not in the plan",
                            "add it to the solution's visits, or remove both");
        } else if (partner == visit) {
            ownPartners.set(visit);
        } else {
            links.add(role == Property.PICKUP ? new Link(partner, visit) : new Link(visit, partner));
        }
    }

    private void linkOrder(Object order, List<Integer> members) {
        List<Integer> pickups = members.stream().filter(this::isPickup).toList();
        List<Integer> deliveries =
                members.stream().filter(visit -> !pickups.contains(visit)).toList();
        if (pickups.size() != 1 || deliveries.size() != 1) {
            throw new IllegalArgumentException("The order (" + order + ") has the pickups " + labels(pickups)
                    + " and the deliveries " + labels(deliveries) + " in the plan, but needs one of each.\nMaybe "
                    + (members.size() == 1
                            ? "add the partner to the solution's visits, or give null as the order of a visit that has none."
                            : "split it into one order per pair, or check isPickup."));
        }
        links.add(new Link(pickups.get(0), deliveries.get(0)));
    }

    /** A path such as {@code order.pickup} leads the pickup to itself, which is harmless if its delivery names it too. */
    private void requireNoLoneOwnPartner() {
        for (Link link : links) {
            ownPartners.clear(link.pickup());
            ownPartners.clear(link.delivery());
        }
        if (!ownPartners.isEmpty()) {
            throw owner(ownPartners.nextSetBit(0))
                    .error(
                            "itself as its partner, which is a cycle",
                            "its real partner is not in the plan, or it should have none (null)");
        }
    }

    private boolean isPickup(int visit) {
        return owner(visit).value(Property.IS_PICKUP) instanceof Boolean isPickup && isPickup;
    }

    /** Visits are hashed only if identity fails, since a generated {@code hashCode} may loop through the partner. */
    private @Nullable Integer indexOf(Object visit) {
        Integer index = byIdentity.get(visit);
        if (index == null && byEquality.isEmpty()) {
            for (int each = 0; each < visits.size(); each++) {
                byEquality.putIfAbsent(visits.get(each), each);
            }
        }
        return index != null ? index : byEquality.get(visit);
    }

    private List<Object> labels(List<Integer> indexes) {
        return indexes.stream().map(visits::get).toList();
    }

    private Owner owner(int visit) {
        return Owner.visit(visits.get(visit), spec);
    }
}
