package io.github.timefoldda.internal.score.search;

import io.github.timefoldda.internal.score.draft.Groups;
import io.github.timefoldda.internal.score.draft.Tie;
import io.github.timefoldda.internal.score.forecast.Sharing;
import java.util.ArrayList;
import java.util.List;
import java.util.function.IntPredicate;
import org.jspecify.annotations.Nullable;

/** The ways in which a step can change the plan. Which of them suit a model is left to the {@link Roulette}. */
final class Moves {

    /**
     * @param change is given a seed, and returns whether it has changed the draft
     * @param firstReach as in {@link StepTerms}; null if the change leaves no visit to insert
     * @param isScored whether the score has a say on each insertion, or only on the whole
     * @param isTypical whether its losses set the scale of the temperature
     */
    record Move(IntPredicate change, @Nullable Reach firstReach, Reach reach, boolean isScored, boolean isTypical) {}

    private static final int SHORT_ROUTES = 3;
    private static final int SHORT_LENGTH = 4;
    private static final int LONG_ROUTES = 4;
    private static final int LONG_LENGTH = 10;

    private final Workspace space;
    private final Ruin ruin;
    private final List<Move> known = new ArrayList<>();

    Moves(Workspace space, Guidance guidance, Ruin ruin) {
        this.space = space;
        this.ruin = ruin;
        Groups groups = space.groups;
        RouteMoves routeMoves = new RouteMoves(space);
        IntPredicate shortStrings = seed -> ruin.strings(seed, groups, SHORT_ROUTES, SHORT_LENGTH);
        IntPredicate longStrings = seed -> ruin.strings(seed, groups, LONG_ROUTES, LONG_LENGTH);
        for (Reach reach : List.of(Reach.NEAR, Reach.WIDE)) {
            known.add(new Move(shortStrings, reach, reach, true, true));
            known.add(new Move(shortStrings, reach, reach, false, true));
        }
        addBoth(longStrings, Reach.NEAR, Reach.NEAR);
        addBoth(seed -> shortStrings.test(onLongestRoute(seed)), Reach.NEAR, Reach.NEAR);
        addBoth(longStrings, Reach.EMPTY, Reach.NEAR);
        addBoth(ruin::route, Reach.NEAR_IN_USE, Reach.NEAR_IN_USE);
        addBoth(routeMoves::linkToNear, null, Reach.NEAR);
        addBoth(routeMoves::changeVehicle, null, Reach.NEAR);
        known.add(new Move(new RandomMoves(space)::change, null, Reach.NEAR, true, false));
        if (space.helpers.exist()) {
            addBoth(longStrings, Reach.HELPED, Reach.NEAR);
        }
        Groups described = Groups.of(guidance.problem());
        if (!groups.hasSameAs(described)) {
            addBoth(seed -> ruin.strings(seed, described, SHORT_ROUTES, SHORT_LENGTH), Reach.NEAR, Reach.NEAR);
        }
        for (Sharing sharing : guidance.rules().sharings()) {
            if (sharing.wantsMates()) {
                addBoth(seed -> ruin.tied(seed, sharing.tie(), Groups.Kind.ONE_VEHICLE), Reach.WIDE, Reach.WIDE);
            }
        }
    }

    private void addBoth(IntPredicate change, @Nullable Reach firstReach, Reach reach) {
        known.add(new Move(change, firstReach, reach, true, false));
        known.add(new Move(change, firstReach, reach, false, false));
    }

    /** Moves by every tie, in case that it matters though no trial has shown it. */
    List<Move> venturesBy(List<Tie> ties) {
        List<Move> ventures = new ArrayList<>();
        ventures.add(new Move(ruin::neighboursInList, Reach.WIDE, Reach.WIDE, true, false));
        for (Tie tie : ties) {
            for (Groups.Kind kind : Groups.Kind.values()) {
                if (kind != Groups.Kind.ONE_SERVED || space.draft.allowsUnassigned()) {
                    ventures.add(new Move(seed -> ruin.tied(seed, tie, kind), Reach.WIDE, Reach.WIDE, true, false));
                }
            }
        }
        return ventures;
    }

    /** Where the score is about the latest finish, only steps that touch this route can gain much. */
    private int onLongestRoute(int otherwise) {
        int[] route = space.draft.route(space.plan.longestVehicle());
        return route.length == 0 ? otherwise : route[space.dice.below(route.length)];
    }

    List<Move> known() {
        return known;
    }
}
