package io.github.timefoldda.internal.score;

import io.github.timefoldda.internal.score.draft.Candidate;
import io.github.timefoldda.internal.score.draft.Incumbent;
import io.github.timefoldda.internal.score.search.Mending;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/** A plan of the engine, and what the score made of it. */
final class Proposal {

    private final int[][] routes;
    private final Incumbent incumbent;
    private @Nullable Candidate raw;
    private @Nullable Mending mending;

    Proposal(int[][] routes, Incumbent incumbent) {
        this.routes = routes;
        this.incumbent = incumbent;
    }

    int[][] routes() {
        return routes;
    }

    /** The plan as it came. It is scored when it is first asked for, and then counts among the best. */
    Candidate raw() {
        if (raw == null) {
            raw = incumbent.rate(routes);
            incumbent.prefer(raw);
        }
        return raw;
    }

    void mendBy(Mending work) {
        mending = work;
    }

    boolean wasMended() {
        return mending != null;
    }

    /** The better of the raw plan and the mended one. */
    Candidate result() {
        Candidate mended = mending == null ? null : mending.result();
        return mended != null && mended.isBetterThan(raw()) ? mended : raw();
    }

    /** Whether the hard score has refused more than a third of the visits. */
    boolean isRefuted() {
        return 3L * offenders().length
                > Arrays.stream(routes).mapToInt(route -> route.length).sum();
    }

    /** The visits that the hard score refused. */
    int[] offenders() {
        return mending == null ? new int[0] : mending.offenders();
    }
}
