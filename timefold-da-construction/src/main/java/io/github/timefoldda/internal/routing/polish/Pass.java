package io.github.timefoldda.internal.routing.polish;

import java.util.List;

/** One pass of the polish over a plan. Its chains are independent, so threads may share them out. */
interface Pass {

    /** The chains to work on now. None once the pass is over. */
    List<Chain> runningChains();

    /** The best plan that the chains have found so far. */
    RatedPlan collect();
}
