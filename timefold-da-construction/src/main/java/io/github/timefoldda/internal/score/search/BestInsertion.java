package io.github.timefoldda.internal.score.search;

import io.github.timefoldda.internal.model.StopSignal;
import io.github.timefoldda.internal.score.draft.Draft;
import io.github.timefoldda.internal.score.draft.Incumbent;
import io.github.timefoldda.internal.score.draft.Levels;
import io.github.timefoldda.internal.score.draft.Stops;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * For a model with no geometry, where nothing says where to look: puts each visit in turn where the score likes it best,
 * of all places. That is what Timefold's own construction does, so the search starts no worse.
 */
public final class BestInsertion {
    private record Slot(int vehicle, int index) {}

    private final Draft draft;
    private final Incumbent incumbent;
    private final int[] visits;
    private int[][] routes;
    private Levels score;
    private int doneCount;

    public BestInsertion(Draft draft, Incumbent incumbent) {
        this.draft = draft;
        this.incumbent = incumbent;
        visits = draft.freeVisits();
        routes = incumbent.empty().routes();
        score = incumbent.empty().score();
    }

    public boolean isOver() {
        return doneCount == visits.length;
    }

    /** Places the next visit, and offers the plan after the last one. */
    public void advance() {
        draft.load(routes);
        place(visits[doneCount]);
        routes = draft.snapshot();
        doneCount++;
        if (isOver()) {
            incumbent.offerDraft(score);
        }
    }

    /** After a stop: goes on while the grace lasts, and adds the other visits to the shortest routes. */
    public void complete() {
        try {
            while (!isOver()) {
                advance();
            }
        } catch (StopSignal.Stopped outOfGrace) {
            draft.load(routes);
            for (; doneCount < visits.length; doneCount++) {
                int visit = visits[doneCount];
                IntStream.range(0, draft.vehicleCount())
                        .filter(vehicle -> draft.mayTake(vehicle, visit))
                        .boxed()
                        .min(Comparator.comparingInt(vehicle -> draft.route(vehicle).length))
                        .ifPresent(vehicle -> draft.set(vehicle, Stops.appended(draft.route(vehicle), visit)));
            }
            incumbent.offerDraft(draft.scoreUnguarded());
        }
    }

    private void place(int visit) {
        Levels best = draft.allowsUnassigned() ? score : null;
        Slot bestSlot = null;
        for (Slot slot : slotsFor(visit)) {
            Levels tried = draft.scoreWith(slot.vehicle, Stops.with(draft.route(slot.vehicle), slot.index, visit));
            if (best == null || tried.isBetterThan(best)) {
                best = tried;
                bestSlot = slot;
            }
        }
        if (best != null && bestSlot != null) {
            draft.set(bestSlot.vehicle, Stops.with(draft.route(bestSlot.vehicle), bestSlot.index, visit));
            score = best;
        }
    }

    /** In Timefold's order, so that ties fall alike: the head of each route, and then behind each visit. */
    private List<Slot> slotsFor(int visit) {
        Stream<Slot> heads = IntStream.range(0, draft.vehicleCount())
                .mapToObj(vehicle -> new Slot(vehicle, draft.firstOpenIndex(vehicle)));
        Stream<Slot> behind = IntStream.range(0, draft.visitCount())
                .filter(other -> draft.vehicleOf(other) != Draft.NO_VEHICLE)
                .mapToObj(other -> new Slot(draft.vehicleOf(other), draft.indexOf(other) + 1))
                .filter(slot -> slot.index > draft.firstOpenIndex(slot.vehicle));
        return Stream.concat(heads, behind)
                .filter(slot -> draft.mayTake(slot.vehicle, visit))
                .toList();
    }
}
