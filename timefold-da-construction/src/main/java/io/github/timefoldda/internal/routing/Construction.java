package io.github.timefoldda.internal.routing;

import io.github.timefoldda.internal.routing.paper.PublishedMethod;
import io.github.timefoldda.internal.routing.prepare.PreparedRun;
import io.github.timefoldda.internal.routing.run.Stopwatch;
import io.github.timefoldda.internal.routing.start.Attempts;
import io.github.timefoldda.internal.routing.start.Clusterer;
import io.github.timefoldda.internal.routing.start.Preferences;
import java.time.Duration;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** Builds the engine's first plan: cluster, sequence and repair in a few attempts, or else the method as published. */
final class Construction {

    /** From this effort on, the polish makes up for the luck of one annealing. */
    private static final double THOROUGH_EFFORT = 0.5;

    private final Options options;
    private final Clusterer clusterer;
    private final @Nullable ClusterObserver observer;
    private final Stopwatch clusterTime = new Stopwatch();
    private final Stopwatch sequenceTime = new Stopwatch();
    private final Stopwatch repairTime = new Stopwatch();
    private @Nullable Attempts attempts;
    private @Nullable PublishedMethod published;
    private boolean isOver;

    Construction(Options options, Clusterer clusterer, @Nullable ClusterObserver observer) {
        this.options = options;
        this.clusterer = clusterer;
        this.observer = observer;
    }

    /** Whether no attempt is left. */
    boolean isOver() {
        return isOver;
    }

    /** Makes one wave of attempts, and returns the best plan so far. If it is stopped, that is completed in a hurry. */
    int[][] advance(PreparedRun prepared) {
        Preferences preferences = new Preferences(
                options.clusterCount(),
                options.velocity(),
                options.distanceToWindow(),
                options.polishEffort() >= THOROUGH_EFFORT);
        Supplier<int[][]> inAHurry =
                () -> FinalCheck.run(prepared, prepared.problem().keptRoutes(), false);
        isOver = true;
        if (attempts == null && prepared.workers().shouldStop()) {
            return inAHurry.get();
        } else if (options.asPublished()) {
            published = new PublishedMethod(prepared, preferences);
            return published.run(observer).orElseGet(inAHurry);
        }
        Attempts made = attempts == null ? new Attempts(prepared, clusterer, preferences) : attempts;
        // An observer is shown the annealing that wins, so it has to wait for all of them.
        do {
            clusterTime.time(made::cluster);
            sequenceTime.time(made::sequence);
            repairTime.time(made::repair);
            isOver = !made.beginNextWave();
        } while (observer != null && !isOver);
        attempts = isOver ? null : made;
        if (observer != null) {
            made.replay(observer);
        }
        return repairTime.measure(() -> FinalCheck.run(prepared, made.routes().toArrays(), false));
    }

    /** Its own times, between those of the stages before and after it. */
    Plan.Times times(Duration prepare, Duration polish) {
        return published == null
                ? new Plan.Times(prepare, clusterTime.total(), sequenceTime.total(), repairTime.total(), polish)
                : new Plan.Times(prepare, published.clusterTime(), published.sequenceTime(), Duration.ZERO, polish);
    }
}
