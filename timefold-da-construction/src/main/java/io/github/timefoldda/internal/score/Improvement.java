package io.github.timefoldda.internal.score;

import io.github.timefoldda.internal.model.Checkpoint;
import io.github.timefoldda.internal.model.Reading;
import io.github.timefoldda.internal.problem.Problem;
import io.github.timefoldda.internal.problem.VehicleSpec;
import io.github.timefoldda.internal.score.audit.Audit;
import io.github.timefoldda.internal.score.audit.BondSearch;
import io.github.timefoldda.internal.score.draft.Bond;
import io.github.timefoldda.internal.score.draft.Candidate;
import io.github.timefoldda.internal.score.draft.Draft;
import io.github.timefoldda.internal.score.draft.Groups;
import io.github.timefoldda.internal.score.search.ScoreSearch;
import java.util.Arrays;
import java.util.List;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * Improves a plan in short slices of counted work, for Timefold's local search. A slice belongs to the engine while the score
 * confirms what it finds, and otherwise to the search by score.
 */
public final class Improvement {

    /** In scores: some milliseconds of a quick model, and well under 100 ms of a slow one. */
    private static final int SLICE = 2000;

    /** While other moves gain more than ours, slices shrink to this share, which leaves the others about half of the time. */
    private static final int SMALLEST_SLICE_DIVISOR = 32;

    /** Another than the phase's, whose steps would otherwise be tried again. */
    private static final long SEED = 2;

    private final Draft draft;
    private final Groups groups;
    private final Reading reading;
    private final int threadCount;
    private final boolean followsPhase;
    private final Consumer<String> warn;
    private @Nullable Findings findings;
    private @Nullable Searches searches;
    private @Nullable BondSearch bondSearch;
    private boolean hasSoughtBonds;
    private int sliceDivisor = 1;

    private record Searches(Problem problem, ScoreSearch byScore, EngineTurns engine) {}

    /**
     * Does no work yet.
     *
     * @param reading has no routes and no pins, which the draft knows
     * @param findings null if no phase has audited the description; otherwise the reading has their corrections
     */
    public Improvement(
            Reading reading, Draft draft, @Nullable Findings findings, int threadCount, Consumer<String> warn) {
        this.reading = reading;
        this.draft = draft;
        this.findings = findings;
        this.threadCount = threadCount;
        this.warn = warn;
        groups = Groups.of(reading.problem());
        followsPhase = findings != null;
        hasSoughtBonds = followsPhase;
        if (findings != null) {
            findings.bonds().forEach(groups::add);
        }
    }

    /** Returns the best plan that it knows. The draft has the given plan again afterwards. */
    public int[][] slice(int[][] given) {
        int[][] routes = given.clone();
        try {
            work(routes);
        } catch (Checkpoint.Terminated e) {
            // The solver ends after this slice, and takes what it has found so far.
        } finally {
            draft.load(given);
        }
        return searches == null ? given : searches.byScore().best().routes();
    }

    private void work(int[][] routes) {
        Searches running = searches;
        if (running == null) {
            begin(routes);
            return;
        }
        catchUp(running, routes);
        if (!hasSoughtBonds && !running.engine().isTrusted()) {
            seekBonds(running);
        } else if (running.engine().takesTurn()) {
            running.engine().slice(running.byScore(), 2 * sliceWork());
        } else {
            Candidate before = running.byScore().best();
            running.byScore().run(sliceWork() / sliceDivisor);
            running.engine().observe(before, running.byScore().best());
        }
    }

    /** Grows with the plan, as does the cost of writing and cloning that. */
    private long sliceWork() {
        return Math.max(SLICE, 2L * draft.visitCount());
    }

    private void begin(int[][] routes) {
        Problem problem = reading.problem();
        Findings known = findings;
        if (known == null) {
            Audit.Result audit = Audit.run(draft, groups, reading, new Checkpoint(() -> false));
            Account account = new Account(reading);
            audit.proven().forEach(account::corrected);
            account.warnings().forEach(warn);
            problem = audit.reading().problem();
            known = new Findings(
                    audit.proven(),
                    audit.objective(),
                    null,
                    List.of(),
                    audit.doubtful().isEmpty());
            findings = known;
        }
        problem = known.applyTo(withPins(problem), groups);
        Candidate start = scored(routes);
        searches = new Searches(
                problem,
                new ScoreSearch(draft, problem, groups, known.objective().level(), start, SEED),
                new EngineTurns(draft, problem, known, followsPhase, threadCount));
    }

    /** The engine cannot plan a pair whose delivery is pinned without its pickup, and takes that for two visits. */
    private Problem withPins(Problem problem) {
        List<VehicleSpec> vehicles = IntStream.range(0, draft.vehicleCount())
                .mapToObj(vehicle -> problem.vehicle(vehicle).toBuilder()
                        .keptVisits(draft.fixedRoute(vehicle))
                        .pinnedCount(draft.firstOpenIndex(vehicle))
                        .build())
                .toList();
        return problem.toBuilder()
                .vehicles(vehicles)
                .pairs(problem.pairs().stream()
                        .filter(pair -> draft.isFree(pair.delivery()) || !draft.isFree(pair.pickup()))
                        .toList())
                .build();
    }

    private Candidate scored(int[][] routes) {
        draft.load(routes);
        return draft.candidate(draft.scoreUnguarded());
    }

    /** Other moves may have changed the routes, or another variable, and with it the score of every plan. */
    private void catchUp(Searches running, int[][] routes) {
        ScoreSearch search = running.byScore();
        Candidate known = search.best();
        boolean isSame = true;
        for (int vehicle = 0; vehicle < routes.length; vehicle++) {
            routes[vehicle] =
                    Arrays.equals(routes[vehicle], known.routes()[vehicle]) ? known.routes()[vehicle] : routes[vehicle];
            isSame &= routes[vehicle] == known.routes()[vehicle];
        }
        Candidate present = scored(routes);
        search.rescoreBest(isSame ? present.score() : scored(known.routes()).score());
        // A gain that leaves the routes alone is one that no slice of ours could have made.
        boolean hasOtherGain = search.best().isBetterThan(known);
        sliceDivisor = hasOtherGain ? SMALLEST_SLICE_DIVISOR : Math.max(1, sliceDivisor - 1);
        if (present.isBetterThan(search.best())) {
            running.engine().observe(search.best(), present);
            search.startFrom(present);
        }
        if (hasOtherGain) {
            running.engine().distrust();
        }
    }

    private void seekBonds(Searches running) {
        BondSearch search = bondSearch != null
                ? bondSearch
                : new BondSearch(
                        draft, groups, running.problem(), reading.roster().visits(), draft.freeVisits());
        bondSearch = search;
        search.advance(2 * sliceWork());
        hasSoughtBonds = search.isOver();
        List<Bond> all = groups.bonds();
        int describedCount = reading.problem().pairs().size();
        if (hasSoughtBonds && all.size() > describedCount) {
            running.engine()
                    .describe(Findings.withPairs(running.problem(), groups, all.subList(describedCount, all.size())));
        }
    }
}
