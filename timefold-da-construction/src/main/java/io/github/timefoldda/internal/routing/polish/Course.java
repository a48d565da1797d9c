package io.github.timefoldda.internal.routing.polish;

import java.time.Duration;
import org.jspecify.annotations.Nullable;

/**
 * How long and how hot one cooling is.
 *
 * @param stepsPerVisit per free visit
 * @param time if set, the cooling takes this long in place of a count of steps
 * @param from where between the first temperature, 0, and the last, 1, it begins
 * @param squeezes whether it may try to do with fewer routes
 */
record Course(double stepsPerVisit, @Nullable Duration time, double from, boolean squeezes) {

    Course withoutSqueeze() {
        return new Course(stepsPerVisit, time, from, false);
    }
}
