package io.github.timefoldda.internal.score;

/**
 * Shares the time between the engine and the search by score. While the score confirms the engine's plans, the engine has
 * nearly all of it. Once the two differ, it works in spells that last while they gain, with ever longer rests between.
 */
final class Trust {

    /** Even a trusted engine leaves one turn in this many to the search by score, to find what the audit has missed. */
    private static final int TRUSTED_PERIOD = 32;
    /** A spell ends after this many turns without a gain, and two more for each plan that the score has confirmed. */
    private static final int PATIENCE = 12;

    private static final int MAX_REFUSALS = 3;
    /** In scores. After a polish that the score has seen differ, the first rest is longer. */
    private static final long FIRST_REST = 64_000;

    private static final long REST_AFTER_POLISH = 2_000_000;
    private static final int REST_GROWTH = 4;

    private boolean isTrusted;
    private long turnCount;
    private long nextRest = FIRST_REST;
    private long restLeft;
    private boolean hasRested;
    private long idleCount;
    private long confirmedCount;
    private int refusalCount;

    Trust(boolean isTrusted) {
        this.isTrusted = isTrusted;
    }

    boolean isTrusted() {
        return isTrusted;
    }

    void lose() {
        isTrusted = false;
    }

    /** Is asked once per turn, which takes about this many scores. */
    boolean isEnginesTurn(long work) {
        if (isTrusted) {
            return ++turnCount % TRUSTED_PERIOD != 0;
        }
        if (refusalCount >= MAX_REFUSALS || idleCount > PATIENCE + 2 * confirmedCount) {
            rest();
        }
        restLeft -= work;
        return restLeft < 0;
    }

    /** True once after each rest. */
    boolean beginsSpell() {
        boolean begins = hasRested;
        hasRested = false;
        return begins;
    }

    /** @param wasMended whether the plan only gained after a mending */
    void noteGain(boolean wasMended) {
        confirmedCount += wasMended ? 0 : 1;
        idleCount = 0;
        refusalCount = 0;
    }

    void noteNoGain() {
        idleCount++;
    }

    /** The score has refused a plan of the engine, or prefers a dearer one. */
    void noteRefusal() {
        lose();
        refusalCount++;
    }

    void restAfterPolish() {
        nextRest = Math.max(nextRest, REST_AFTER_POLISH);
        rest();
    }

    private void rest() {
        restLeft = nextRest;
        nextRest *= REST_GROWTH;
        hasRested = true;
        confirmedCount /= 2;
        refusalCount = 0;
        idleCount = 0;
    }
}
