package io.github.timefoldda.internal.score.audit;

import io.github.timefoldda.internal.problem.Problem;
import io.github.timefoldda.internal.routing.run.Dice;
import io.github.timefoldda.internal.score.audit.BondCandidates.Guess;
import io.github.timefoldda.internal.score.draft.Bond;
import io.github.timefoldda.internal.score.draft.Draft;
import io.github.timefoldda.internal.score.draft.Groups;
import io.github.timefoldda.internal.score.draft.Stops;
import io.github.timefoldda.internal.score.forecast.Forecast;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;

/**
 * Finds visits that the hard score wants on one vehicle, such as a pickup and its delivery. It tries a few suspects with every
 * other visit, and lets {@link BondCandidates} guess the rest from each bond that it finds.
 */
public final class BondSearch {

    /** The search ends once this many more suspects have had no partner than have had one. */
    private static final int MAX_MISSES = 3;

    /** Before that, so many suspects are tried with their neighbours in the list, which is where most models keep a partner. */
    private static final int QUICK_SUSPECTS = 32;

    /** A line of guesses is dropped if its first few that the score was asked about were all wrong. */
    private static final int GUESSES_ON_PROBATION = 100;

    /** Keeps the search near-linear where no guess works. */
    private static final long MAX_SCORES_PER_VISIT = 1000;

    private final Draft draft;
    private final Groups groups;
    private final int[] suspects;
    private final int[] free;
    private final BondTrial trial;
    private final BondCandidates candidates;
    private final Dice dice = new Dice(1);
    private final Deque<List<Guess>> lines = new ArrayDeque<>();
    private int quickCount;
    private int suspectCount;
    private int missesLeft = MAX_MISSES;
    private long scoreCount;
    private int guessCount;
    private int wrongGuessCount;
    private boolean hasGuessedRight;

    /** Adds what it finds to the groups. The suspects are free visits. Clears the draft. */
    public BondSearch(Draft draft, Groups groups, Problem problem, List<Object> visits, int[] suspects) {
        this.draft = draft;
        this.groups = groups;
        this.suspects = Stops.shuffled(suspects, dice);
        free = draft.freeVisits();
        trial = new BondTrial(draft, new RouteProbe(draft, Forecast.of(problem)));
        candidates = new BondCandidates(visits);
    }

    public boolean isOver() {
        return scoreCount > MAX_SCORES_PER_VISIT * free.length
                || (lines.isEmpty() && (missesLeft == 0 || suspectCount == suspects.length));
    }

    /** Searches for about this many scores, or for one suspect. Clears the draft. */
    public void advance(long scores) {
        draft.clear();
        long start = draft.scoreCount();
        while (!isOver() && draft.scoreCount() - start < scores) {
            long before = draft.scoreCount();
            if (!lines.isEmpty()) {
                tryNextGuess();
            } else if (quickCount < Math.min(QUICK_SUSPECTS, suspects.length)) {
                int suspect = suspects[quickCount++];
                findPartner(suspect, new int[] {suspect - 1, suspect + 1});
            } else {
                int suspect = suspects[suspectCount++];
                missesLeft += groups.of(suspect).length > 1 ? 0 : findPartner(suspect, free) ? 1 : -1;
            }
            scoreCount += draft.scoreCount() - before;
        }
    }

    private boolean findPartner(int suspect, int[] others) {
        boolean needsCompany = trial.needsCompany(suspect);
        for (int other : others) {
            Bond bond = isOpenQuestion(suspect, other) && trial.isLikely(suspect, needsCompany, other)
                    ? trial.between(suspect, other)
                    : null;
            if (bond != null && isParticular(suspect, other)) {
                groups.add(bond);
                lines.addAll(candidates.like(suspect, other));
                return true;
            } else if (bond != null) {
                return false;
            }
        }
        return false;
    }

    /** False where any company will do, as under a minimum load. */
    private boolean isParticular(int suspect, int partner) {
        int bondCount = 0;
        for (int draw = 0; draw < 4; draw++) {
            int other = free[dice.below(free.length)];
            bondCount +=
                    other != partner && isOpenQuestion(suspect, other) && trial.between(suspect, other) != null ? 1 : 0;
        }
        return bondCount < 2;
    }

    private void tryNextGuess() {
        List<Guess> line = lines.getFirst();
        if (guessCount == line.size() || (wrongGuessCount == GUESSES_ON_PROBATION && !hasGuessedRight)) {
            lines.removeFirst();
            guessCount = 0;
            wrongGuessCount = 0;
            hasGuessedRight = false;
            return;
        }
        Guess guess = line.get(guessCount++);
        if (isOpenQuestion(guess.visit(), guess.other())) {
            Bond bond = trial.between(guess.visit(), guess.other());
            if (bond == null) {
                wrongGuessCount++;
            } else {
                groups.add(bond);
                hasGuessedRight = true;
            }
        }
    }

    private boolean isOpenQuestion(int visit, int other) {
        return other >= 0
                && other < draft.visitCount()
                && draft.isFree(visit)
                && draft.isFree(other)
                && !groups.areTogether(visit, other);
    }
}
