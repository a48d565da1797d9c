package io.github.timefoldda.internal.model;

import io.github.timefoldda.internal.problem.VehicleSpec;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Collection;
import java.util.HashMap;
import java.util.HashSet;
import java.util.IdentityHashMap;
import java.util.Map;
import java.util.Set;
import java.util.function.BiPredicate;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Which visits each vehicle may serve. Vehicles with the same answer share one set, which nobody changes. */
final class Permissions {

    private final ModelSpec spec;
    private final Roster roster;
    private final StopSignal stop;
    private final BitSet possible = new BitSet();
    private final BitSet unassigned;
    private final Map<Set<Object>, BitSet> visitsByRequirement = new HashMap<>();
    private final Map<Set<Object>, BitSet> bySkills = new HashMap<>();
    private final IdentityHashMap<BitSet, Map<Set<Object>, BitSet>> byRangeAndSkills = new IdentityHashMap<>();
    private final Map<BitSet, BitSet> interned = new HashMap<>();

    /** @param impossible the visits that no vehicle may take */
    Permissions(ModelSpec spec, Roster roster, BitSet impossible, StopSignal stop) {
        this.spec = spec;
        this.roster = roster;
        this.stop = stop;
        unassigned = roster.unassigned();
        possible.set(0, roster.visits().size());
        possible.andNot(impossible);
        boolean hasSkills = spec.has(Property.REQUIRED_SKILLS) && spec.has(Property.SKILLS);
        for (int visit = 0; hasSkills && visit < roster.visits().size(); visit++) {
            stop.pass();
            Object required = Owner.visit(roster.visits().get(visit), spec).value(Property.REQUIRED_SKILLS);
            visitsByRequirement
                    .computeIfAbsent(asSet(required), key -> new BitSet())
                    .set(visit);
        }
    }

    /** Null if the vehicle may serve every visit. */
    @Nullable
    BitSet of(int vehicle) {
        Owner owner = Owner.vehicle(roster.vehicles().get(vehicle), spec);
        Roster.State state = roster.states().get(vehicle);
        Set<Object> skills = asSet(owner.value(Property.SKILLS));
        BitSet range = state.valueRange() == null ? possible : state.valueRange();
        BitSet allowed = byRangeAndSkills
                .computeIfAbsent(range, key -> new HashMap<>())
                .computeIfAbsent(skills, key -> {
                    BitSet both = (BitSet)
                            bySkills.computeIfAbsent(key, this::qualifiedFor).clone();
                    both.and(range);
                    return intern(both);
                });
        if (spec.canServe != null && state.pinnedCount() != VehicleSpec.PINNED) {
            allowed = intern(filter(owner, allowed, spec.canServe));
        }
        return allowed.nextClearBit(0) >= roster.visits().size() ? null : allowed;
    }

    private BitSet qualifiedFor(Set<Object> skills) {
        BitSet qualified = (BitSet) possible.clone();
        visitsByRequirement.forEach((required, visits) -> {
            stop.pass();
            if (!skills.containsAll(required)) {
                qualified.andNot(visits);
            }
        });
        return qualified;
    }

    /** Assigned visits stay where they are, so the predicate is not asked about them. */
    private BitSet filter(Owner vehicle, BitSet candidates, BiPredicate<Object, Object> canServe) {
        BitSet allowed = (BitSet) candidates.clone();
        for (int visit = unassigned.nextSetBit(0); visit >= 0; visit = unassigned.nextSetBit(visit + 1)) {
            stop.pass();
            Object candidate = roster.visits().get(visit);
            try {
                allowed.set(visit, allowed.get(visit) && canServe.test(vehicle.object(), candidate));
            } catch (RuntimeException e) {
                throw vehicle.unreadable("permission for the visit (" + candidate + ")", e);
            }
        }
        return allowed;
    }

    private BitSet intern(BitSet visits) {
        return interned.computeIfAbsent(visits, key -> key);
    }

    private static Set<Object> asSet(@Nullable Object skills) {
        if (skills instanceof Collection<?> collection) {
            return new HashSet<>(collection);
        }
        if (skills instanceof Object[] array) {
            return new HashSet<>(Arrays.asList(array));
        }
        if (skills instanceof int[] numbers) {
            return new HashSet<>(IntStream.of(numbers).boxed().toList());
        }
        return skills == null ? new HashSet<>() : new HashSet<>(Set.of(skills));
    }
}
