package io.github.timefoldda.internal.score.search;

import io.github.timefoldda.internal.geometry.Ordering;
import io.github.timefoldda.internal.model.Roster;
import io.github.timefoldda.internal.score.draft.Candidate;
import io.github.timefoldda.internal.score.draft.Draft;
import io.github.timefoldda.internal.score.draft.Levels;
import io.github.timefoldda.internal.score.draft.Stops;
import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.Deque;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/**
 * Turns a plan into one that the score accepts: it screens the plan, and inserts the rest by score. The plan only ever
 * grows, so with optional visits it is worth handing over wherever the work is stopped. It can go on after a stop.
 */
public final class Mending {

    private final Workspace space;
    private final Draft draft;
    private final ScoredInsertion insertion;
    private final int[][] plan;
    private final @Nullable Screening screening;
    private final BitSet tried = new BitSet();
    private int[][] partial;
    private int[] offenders = {};
    private @Nullable Deque<Integer> waiting;
    private long workLeft;
    private @Nullable Candidate result;

    Mending(Workspace space, ScoredInsertion insertion, int[][] plan, boolean screens, long maxWork) {
        this.space = space;
        this.insertion = insertion;
        this.plan = plan;
        draft = space.draft;
        screening = screens ? new Screening(space, plan) : null;
        partial = screens ? draft.fixedRoutes() : plan;
        workLeft = maxWork;
        space.blamed.clear();
    }

    /** The mended plan, or null while there is work left. */
    public @Nullable Candidate result() {
        return result;
    }

    /** The visits of the plan that the hard score refused. */
    public int[] offenders() {
        return offenders;
    }

    /** Works for about as long as this many scores take, and offers the incumbent what it has. */
    public void advance(long work) {
        long start = space.work();
        draft.load(partial);
        Levels score = draft.score();
        try {
            while (space.work() - start < work && !isInserted()) {
                score = screening != null && !screening.isOver() ? screening.tryBatch(score) : insertNext(score);
            }
        } finally {
            draft.rollBack();
            partial = draft.snapshot();
            space.incumbent.offerDraft(score);
        }
        if (isInserted()) {
            complete();
        }
    }

    private boolean isInserted() {
        return waiting != null && (waiting.isEmpty() || workLeft <= 0);
    }

    /** An optional visit stays out unless it improves the score. */
    private Levels insertNext(Levels score) {
        if (waiting == null) {
            waiting = listWaiting();
            return score;
        }
        int visit = waiting.getFirst();
        long start = space.work();
        Levels next = draft.vehicleOf(visit) != Draft.NO_VEHICLE || tried.get(visit)
                ? null
                : insertion.find(space.missingOf(visit), score, score, Reach.WIDE, ScoredInsertion.Effort.THOROUGH);
        workLeft -= space.work() - start;
        waiting.removeFirst();
        Arrays.stream(space.groups.of(visit)).forEach(tried::set);
        if (next == null || !next.isValid() || (draft.allowsUnassigned() && !next.isBetterThan(score))) {
            return score;
        }
        insertion.take(visit, score, next);
        draft.commit();
        return next;
    }

    /** The highest priority first, and among equals the offenders. */
    private Deque<Integer> listWaiting() {
        offenders = Arrays.stream(plan)
                .flatMapToInt(Arrays::stream)
                .filter(visit -> draft.vehicleOf(visit) == Draft.NO_VEHICLE)
                .toArray();
        int[] others = Roster.missingFrom(plan, draft.visitCount()).stream().toArray();
        return Arrays.stream(Stops.appended(offenders, Stops.shuffled(others, space.dice)))
                .boxed()
                .sorted(Comparator.comparingDouble(
                        visit -> -space.forecast.visit(visit).priority()))
                .collect(Collectors.toCollection(ArrayDeque::new));
    }

    /** Ends the work at once: what Timefold requires is placed without a score, where it seems to break least. */
    public void complete() {
        draft.load(waiting != null || draft.allowsUnassigned() ? partial : plan);
        for (int visit : draft.allowsUnassigned() ? new int[0] : largestFirst(draft.missingVisits())) {
            if (draft.vehicleOf(visit) == Draft.NO_VEHICLE) {
                insertion.placeUnscored(space.missingOf(visit));
            }
            // A group that no vehicle may take whole is split.
            if (draft.vehicleOf(visit) == Draft.NO_VEHICLE) {
                insertion.placeUnscored(new int[] {visit});
            }
        }
        draft.commit();
        result = draft.candidate(draft.scoreUnguarded());
        space.incumbent.offerDraft(result.score());
    }

    private int[] largestFirst(int[] visits) {
        double[] keys = new double[visits.length];
        Arrays.setAll(
                keys,
                index -> -Arrays.stream(space.forecast.visit(visits[index]).demand())
                        .sum());
        return Ordering.sorted(visits, keys);
    }
}
