package io.github.timefoldda.internal.score.forecast;

/** The places in an array of what a score may charge for. All but {@link #LONGEST} add up over the routes. */
public final class Measures {

    // These depend on the order of a route, and no score rewards them.
    public static final int COST = 0;
    public static final int DURATION = 1;
    public static final int SQUARED_DURATION = 2;
    public static final int LATENESS = 3;
    public static final int OVERLOAD = 4;
    /** The overload, rounded up to whole loads. */
    public static final int EXTRA_LOADS = 5;
    /** The times from the start of the shift to each visit. */
    public static final int STARTS = 6;
    /** The duration of the longest route. */
    public static final int LONGEST = 7;

    public static final int LEG_FEES = 8;

    // From here on, they only depend on who is on a route.
    public static final int STOPS = 9;
    public static final int SQUARED_STOPS = 10;
    public static final int VEHICLES = 11;
    public static final int PRIZES = 12;
    /** What these visits have cost on this vehicle beyond the other measures. The search fills it in. */
    public static final int AFFINITY = 13;
    /** Of hard rules that were learned. It has no price. */
    public static final int BREACHES = 14;

    private static final int FIRST_OF_SHARING = 15;

    private Measures() {}

    public static int count(TieRules rules) {
        return groups(rules.sharings().size());
    }

    /** How many groups of a rule about sharing are on a route. */
    public static int groups(int rule) {
        return FIRST_OF_SHARING + 2 * rule;
    }

    /** How many pairs of mates are. */
    public static int meetings(int rule) {
        return groups(rule) + 1;
    }
}
