package io.github.timefoldda.internal.timefold;

import io.github.timefoldda.internal.model.Roster;
import java.util.ArrayList;
import java.util.Collections;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Set;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;

/** The changes that lead from one plan to another: what a move of ours does, on either Timefold line. */
public final class Rewrite {

    public static final Rewrite NOTHING = new Rewrite(List.of());

    /** One call of a {@link ListEditor}. A removal is the only splice of its edit. */
    private record Edit(ListVariable variable, boolean isRemoval, List<Splice> splices, List<Object> newcomers) {}

    private final List<Edit> edits;

    private Rewrite(List<Edit> edits) {
        this.edits = edits;
    }

    static Rewrite between(ListVariable variable, Roster roster, int[][] from, int[][] to) {
        List<Edit> edits = new ArrayList<>();
        RouteWriter writer = new RouteWriter(recorder(edits), variable, roster, from, true);
        for (int vehicle = 0; vehicle < to.length; vehicle++) {
            writer.want(vehicle, to[vehicle]);
        }
        writer.flush();
        return new Rewrite(edits);
    }

    private static ListEditor recorder(List<Edit> edits) {
        return new ListEditor() {
            @Override
            public void splice(ListVariable variable, List<Splice> splices, List<Object> newcomers) {
                edits.add(new Edit(variable, false, splices, newcomers));
            }

            @Override
            public void remove(ListVariable variable, Object vehicle, int index) {
                edits.add(
                        new Edit(variable, true, List.of(new Splice(vehicle, index, index + 1, List.of())), List.of()));
            }
        };
    }

    public void applyTo(ListEditor editor) {
        for (Edit edit : edits) {
            if (edit.isRemoval()) {
                editor.remove(
                        edit.variable(),
                        edit.splices().get(0).vehicle(),
                        edit.splices().get(0).from());
            } else {
                editor.splice(edit.variable(), edit.splices(), edit.newcomers());
            }
        }
    }

    /** The same changes to another copy of the solution. */
    public Rewrite rebased(UnaryOperator<Object> lookUp) {
        return new Rewrite(edits.stream()
                .map(edit -> new Edit(
                        edit.variable(),
                        edit.isRemoval(),
                        edit.splices().stream()
                                .map(splice -> splice.rebased(lookUp))
                                .toList(),
                        edit.newcomers().stream().map(lookUp).toList()))
                .toList());
    }

    public List<Object> vehicles() {
        Set<Object> seen = Collections.newSetFromMap(new IdentityHashMap<>());
        return splices().map(Splice::vehicle).filter(seen::add).toList();
    }

    /** The visits that get a new place. */
    public List<Object> visits() {
        return splices().flatMap(splice -> splice.visits().stream()).toList();
    }

    private Stream<Splice> splices() {
        return edits.stream().flatMap(edit -> edit.splices().stream());
    }

    @Override
    public String toString() {
        return "rewrite of " + vehicles().size() + " routes";
    }
}
