package io.github.timefoldda.internal.score.search;

import io.github.timefoldda.internal.geometry.Shortlist;
import io.github.timefoldda.internal.problem.VisitSpec;
import io.github.timefoldda.internal.routing.run.Dice;
import io.github.timefoldda.internal.score.draft.Draft;
import io.github.timefoldda.internal.score.draft.Stops;
import io.github.timefoldda.internal.score.draft.Tie;
import io.github.timefoldda.internal.score.forecast.Forecast;
import io.github.timefoldda.internal.score.forecast.NearVisits;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The optional visits that are worth nothing alone, such as reloads. Those of one place and time are interchangeable. */
final class Helpers {

    /** So many kinds are looked at for a visit. Where there are very many, only those among its near visits are. */
    private static final int NEAREST_KINDS = 6;

    private static final int MANY_KINDS = 256;

    private final Draft draft;
    private final Forecast forecast;
    private final NearVisits near;
    private final Dice dice;
    private final BitSet helpers;
    private final Tie kinds;
    private final int[] examples;
    /** Per visit, one helper of each near kind. */
    private final int[] @Nullable [] nearest;

    Helpers(Draft draft, Forecast forecast, NearVisits near, Dice dice) {
        this.draft = draft;
        this.forecast = forecast;
        this.near = near;
        this.dice = dice;
        helpers = forecast.rules().helpers();
        kinds = Tie.of("helpers", draft.visitCount(), visit -> helpers.get(visit) ? kindOf(visit) : null);
        examples = Arrays.stream(kinds.groups()).mapToInt(kind -> kind[0]).toArray();
        nearest = new int[draft.visitCount()][];
    }

    private List<Object> kindOf(int helper) {
        VisitSpec spec = forecast.visit(helper);
        return List.of(near.placeOf(helper), spec.earliestStart(), spec.latestStart(), spec.serviceTime());
    }

    boolean exist() {
        return examples.length > 0;
    }

    boolean has(int visit) {
        return helpers.get(visit);
    }

    boolean areAlike(int visit, int other) {
        return has(visit) && kinds.groupOf()[visit] == kinds.groupOf()[other];
    }

    /** Up to this many helpers on no route, each of another kind, the nearest first. */
    int[] sparesFor(int visit, int count) {
        int[] spares = {};
        for (int example : nearestTo(visit)) {
            int[] kind = kinds.matesOf(example);
            int offset = dice.below(kind.length);
            for (int look = 0; look < kind.length && spares.length < count; look++) {
                int helper = kind[(offset + look) % kind.length];
                if (!draft.isServed(helper) && helper != visit) {
                    spares = Stops.appended(spares, helper);
                    break;
                }
            }
        }
        return spares;
    }

    private int[] nearestTo(int visit) {
        int[] known = nearest[visit];
        if (known == null) {
            Shortlist found = new Shortlist(NEAREST_KINDS);
            for (int helper : examples.length > MANY_KINDS ? Stops.filtered(near.of(visit), this::has) : examples) {
                found.offer(helper, forecast.roundTrip(0, visit, helper));
            }
            known = found.toArray();
            nearest[visit] = known;
        }
        return known;
    }
}
