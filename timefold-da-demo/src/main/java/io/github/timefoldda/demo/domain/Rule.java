package io.github.timefoldda.demo.domain;

import static ai.timefold.solver.core.api.score.buildin.hardmediumsoftlong.HardMediumSoftLongScore.ONE_HARD;
import static ai.timefold.solver.core.api.score.buildin.hardmediumsoftlong.HardMediumSoftLongScore.ONE_MEDIUM;
import static ai.timefold.solver.core.api.score.buildin.hardmediumsoftlong.HardMediumSoftLongScore.ONE_SOFT;

import ai.timefold.solver.core.api.score.buildin.hardmediumsoftlong.HardMediumSoftLongScore;

/** The constraints of the model. */
public enum Rule {
    CAPACITY("Capacity", Level.HARD),
    TIME_WINDOW("Time windows", Level.HARD),
    SHIFT_END("End of shift", Level.HARD),
    MAX_DURATION("Maximum duration", Level.HARD),
    ALLOWED_VEHICLE("Allowed vehicles", Level.HARD),
    /**
     * Binds once both halves are on a route. Until then the missing half counts as a required visit, so that a search
     * that places one visit at a time can build a pair.
     */
    PAIR_TOGETHER("Pairs on one vehicle", Level.HARD),
    PICKUP_FIRST("Pickup before delivery", Level.HARD),
    REACHABLE("Unreachable legs", Level.HARD),
    /**
     * For a construction that places every visit, feasible or not. Without this rule its plan would score worse than
     * the empty one, and Timefold would discard it.
     */
    SERVE_AT_ANY_PRICE("Serve at any price", Level.HARD),
    REQUIRED_VISIT("Required visits", Level.MEDIUM),
    TRAVEL_COST("Travel cost", Level.SOFT),
    FIXED_COST("Fixed vehicle cost", Level.SOFT),
    MISSED_PRIZE("Missed prizes", Level.SOFT);

    /** A level of the score. */
    public enum Level {
        HARD,
        MEDIUM,
        SOFT
    }

    private final String title;
    private final Level level;

    Rule(String title, Level level) {
        this.title = title;
        this.level = level;
    }

    /** The constraint's name in Timefold. */
    public String title() {
        return title;
    }

    public Level level() {
        return level;
    }

    /** Whether the penalty is a count of cases, and not an amount in the plan's {@link Units}. */
    public boolean isCount() {
        return switch (this) {
            case ALLOWED_VEHICLE, PAIR_TOGETHER, PICKUP_FIRST, REACHABLE, REQUIRED_VISIT, SERVE_AT_ANY_PRICE -> true;
            default -> false;
        };
    }

    HardMediumSoftLongScore weight() {
        return switch (level) {
            case HARD -> ONE_HARD;
            case MEDIUM -> ONE_MEDIUM;
            case SOFT -> ONE_SOFT;
        };
    }
}
