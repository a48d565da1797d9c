package io.github.timefoldda.benchmark.arm;

import io.github.timefoldda.demo.instance.Instance;
import java.time.Duration;

/** A solver under test. Its clock starts when its own model of the instance is ready. */
public interface Arm {

    /** Builds a first plan, and gives up at the limit. */
    Outcome construct(Instance instance, Duration limit);

    /** Builds a first plan and improves it until the budget is spent. */
    Outcome search(Instance instance, Duration budget);

    /** Whether its memory lies outside the Java heap. */
    default boolean isNative() {
        return false;
    }
}
