package io.github.timefoldda.internal.timefold;

import io.github.timefoldda.internal.model.Roster;
import java.util.ArrayList;
import java.util.Collections;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Set;
import java.util.function.UnaryOperator;

/** The changes that lead from one plan to another: what a move of ours does, on either Timefold line. */
public final class Rewrite {

    public static final Rewrite NOTHING = new Rewrite(List.of());

    /** Removes the visit at the index if it has no visits to insert there. */
    private record Edit(ListVariable variable, Object vehicle, int index, List<Object> visits) {}

    private final List<Edit> edits;

    private Rewrite(List<Edit> edits) {
        this.edits = edits;
    }

    static Rewrite between(ListVariable variable, Roster roster, int[][] from, int[][] to) {
        List<Edit> edits = new ArrayList<>();
        RouteWriter writer = new RouteWriter(recorder(edits, roster.allowsUnassigned()), variable, roster, from);
        for (int vehicle = 0; vehicle < to.length; vehicle++) {
            writer.want(vehicle, to[vehicle]);
        }
        writer.flush();
        return new Rewrite(edits);
    }

    /** Undoing an insertion unassigns its batch at once, so where visits may stay unassigned each is inserted alone. */
    private static ListEditor recorder(List<Edit> edits, boolean insertsSingly) {
        return new ListEditor() {
            @Override
            public void insert(ListVariable variable, Object vehicle, int index, List<Object> visits) {
                int batch = insertsSingly ? 1 : visits.size();
                for (int first = 0; first < visits.size(); first += batch) {
                    edits.add(new Edit(variable, vehicle, index + first, visits.subList(first, first + batch)));
                }
            }

            @Override
            public void remove(ListVariable variable, Object vehicle, int index) {
                edits.add(new Edit(variable, vehicle, index, List.of()));
            }
        };
    }

    public void applyTo(ListEditor editor) {
        for (Edit edit : edits) {
            if (edit.visits().isEmpty()) {
                editor.remove(edit.variable(), edit.vehicle(), edit.index());
            } else {
                editor.insert(edit.variable(), edit.vehicle(), edit.index(), edit.visits());
            }
        }
    }

    /** The same changes to another copy of the solution. */
    public Rewrite rebased(UnaryOperator<Object> lookUp) {
        return new Rewrite(edits.stream()
                .map(edit -> new Edit(
                        edit.variable(),
                        lookUp.apply(edit.vehicle()),
                        edit.index(),
                        edit.visits().stream().map(lookUp).toList()))
                .toList());
    }

    public List<Object> vehicles() {
        Set<Object> seen = Collections.newSetFromMap(new IdentityHashMap<>());
        return edits.stream().map(Edit::vehicle).filter(seen::add).toList();
    }

    /** The visits that get a new place. */
    public List<Object> visits() {
        return edits.stream().flatMap(edit -> edit.visits().stream()).toList();
    }

    @Override
    public String toString() {
        return "rewrite of " + vehicles().size() + " routes";
    }
}
