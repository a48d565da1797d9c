package io.github.timefoldda.internal.routing.rule;

import io.github.timefoldda.internal.routing.Plan;

/** Something that every route must keep. {@link Rules} holds the rules that a problem uses, and no others. */
interface RouteRule {

    /** Why a visit is left out if it breaks this rule even alone on a route. */
    Plan.Reason reason();

    /** Whether a whole route with at least one visit keeps the rule. */
    boolean accepts(Trip trip);
}
