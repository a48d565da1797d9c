package io.github.timefoldda.internal.score.search;

import io.github.timefoldda.internal.geometry.Ordering;
import io.github.timefoldda.internal.model.Roster;
import io.github.timefoldda.internal.score.draft.Candidate;
import io.github.timefoldda.internal.score.draft.Draft;
import io.github.timefoldda.internal.score.draft.Groups;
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
    private final Placements placements;
    private final ScoredInsertion insertion;
    private final int[][] plan;
    private final @Nullable Screening screening;
    private final BitSet tried = new BitSet();
    /** Optional visits that would gain only by breaking a rule. They wait until all others have had their turn. */
    private final BitSet deferred = new BitSet();

    private int[][] partial;
    private int[] offenders = {};
    private @Nullable Deque<Integer> waiting;
    private double workLeft;
    private @Nullable Candidate result;

    Mending(
            Workspace space,
            Placements placements,
            ScoredInsertion insertion,
            int[][] plan,
            boolean screens,
            long maxWork) {
        this.space = space;
        this.placements = placements;
        this.insertion = insertion;
        this.plan = plan;
        draft = space.draft;
        screening = screens ? new Screening(space, plan) : null;
        partial = screens ? draft.fixedRoutes() : plan;
        workLeft = (double) maxWork;
        space.blamed.clear();
    }

    /** The mended plan, or null while there is work left. */
    public @Nullable Candidate result() {
        return result;
    }

    /** Whether it is still finding out which parts of the plan the score accepts. */
    public boolean isScreening() {
        return result == null && screening != null && !screening.isOver();
    }

    /** The visits of the plan that the hard score refused. */
    public int[] offenders() {
        return offenders;
    }

    /** Works for about as long as this many scores take, and offers the incumbent what it has. */
    public void advance(long work) {
        double start = space.work();
        draft.load(partial);
        Levels score = draft.score();
        try {
            while (space.work() - start < (double) work && !isInserted()) {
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
        Bundle bundle = tried.get(visit) && !deferred.get(visit) ? null : missingOf(visit);
        if (bundle == null || space.helpers.has(visit)) {
            waiting.removeFirst();
            return score;
        }
        double start = space.work();
        Deque<Integer> queue = waiting;
        Levels needed = score.plus(1, space.rewards.of(bundle));
        Levels next = insertion.insert(bundle, score, needed, Reach.WIDE, ScoredInsertion.Effort.THOROUGH, after -> {
            boolean gains = !draft.allowsUnassigned() || after.isBetterThan(score);
            boolean waits = gains && draft.allowsUnassigned() && !insertion.isAccepted() && !deferred.get(visit);
            if (waits) {
                queue.addLast(visit);
            }
            deferred.set(visit, waits);
            return gains && !waits;
        });
        workLeft -= space.work() - start;
        waiting.removeFirst();
        Arrays.stream(bundle.visits()).forEach(tried::set);
        draft.commit();
        return next == null ? score : next;
    }

    /** Null if the visit is served, or another in its place. */
    private @Nullable Bundle missingOf(int visit) {
        Bundle bundle = Bundle.of(visit, space.groups, member -> !draft.isServed(member));
        boolean isReplaced = space.groups.kindOf(visit) == Groups.Kind.ONE_SERVED
                && bundle.visits().length < space.groups.of(visit).length;
        return draft.isServed(visit) || isReplaced ? null : bundle;
    }

    /** The highest priority first. Among equals come the offenders, and then the others in the order of the input. */
    private Deque<Integer> listWaiting() {
        offenders = Arrays.stream(plan)
                .flatMapToInt(Arrays::stream)
                .filter(visit -> draft.vehicleOf(visit) == Draft.NO_VEHICLE)
                .toArray();
        int[] others = Roster.missingFrom(plan, draft.visitCount()).stream().toArray();
        return Arrays.stream(Stops.appended(offenders, others))
                .boxed()
                .sorted(Comparator.comparingDouble(
                        visit -> -space.forecast.visit(visit).priority()))
                .collect(Collectors.toCollection(ArrayDeque::new));
    }

    /** Ends the work at once: what Timefold requires is placed without a score, where it seems to break least. */
    public void complete() {
        draft.load(waiting != null || draft.allowsUnassigned() ? partial : plan);
        for (int visit : draft.allowsUnassigned() ? new int[0] : largestFirst(draft.missingVisits())) {
            Bundle bundle = missingOf(visit);
            // A group that no vehicle may take whole is split.
            if (bundle != null && (bundle.kind() != Groups.Kind.ONE_VEHICLE || !placeUnscored(bundle))) {
                placeUnscored(bundle.single(visit));
            }
        }
        draft.commit();
        result = draft.candidate(draft.scoreUnguarded());
        space.incumbent.offerDraft(result.score());
    }

    /** Returns false if Timefold lets no vehicle take the visits. */
    private boolean placeUnscored(Bundle bundle) {
        placements.findInAnyCase(bundle, Reach.WIDE);
        if (placements.count() == 0 || !placements.isAllowed(0)) {
            placements.findInAnyCase(bundle, Reach.FAR);
        }
        return placements.takeBest();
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
