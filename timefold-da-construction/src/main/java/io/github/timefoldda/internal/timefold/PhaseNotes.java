package io.github.timefoldda.internal.timefold;

import io.github.timefoldda.internal.model.ModelSpec;
import io.github.timefoldda.internal.score.Findings;
import java.lang.ref.WeakReference;
import java.util.ArrayList;
import java.util.List;
import java.util.function.BooleanSupplier;
import org.jspecify.annotations.Nullable;

/**
 * What a run of the phase leaves for the moves that follow it, and for its own rerun. Timefold makes the two apart, and gives
 * them no way to meet, so the notes are kept here by solver and thread. They keep neither a solver nor a solution alive.
 *
 * @param terminated the phase's view of the solver's terminations, for as long as Timefold happens to hold it
 * @param findings null unless the phase could audit the model well
 * @param haste what the phase placed in a hurry
 */
record PhaseNotes(
        ModelSpec.Source source,
        int threadCount,
        WeakReference<BooleanSupplier> terminated,
        @Nullable Findings findings,
        Haste haste) {

    private record Entry(WeakReference<Object> solver, WeakReference<Thread> thread, PhaseNotes notes) {

        boolean isFor(Object identity) {
            return solver.refersTo(identity) && thread.refersTo(Thread.currentThread());
        }
    }

    private static final List<Entry> ENTRIES = new ArrayList<>();

    static @Nullable PhaseNotes of(Director director) {
        Object identity = director.solverIdentity();
        synchronized (ENTRIES) {
            ENTRIES.removeIf(
                    entry -> entry.solver().refersTo(null) || entry.thread().refersTo(null));
            return ENTRIES.stream()
                    .filter(entry -> entry.isFor(identity))
                    .map(Entry::notes)
                    .findFirst()
                    .orElse(null);
        }
    }

    /** Findings are about one problem, and a later solve may skip the phase. */
    @Nullable
    Findings takeFindings(Director director) {
        new PhaseNotes(source, threadCount, terminated, null, haste).leave(director);
        return findings;
    }

    void leave(Director director) {
        Object identity = director.solverIdentity();
        synchronized (ENTRIES) {
            ENTRIES.removeIf(entry -> entry.isFor(identity));
            ENTRIES.add(new Entry(new WeakReference<>(identity), new WeakReference<>(Thread.currentThread()), this));
        }
    }
}
