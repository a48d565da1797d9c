package io.github.timefoldda.demo.domain;

/** Both ends are inclusive, and {@code closes} may be {@link Units#UNBOUNDED}. */
public record TimeWindow(long opens, long closes) {

    public boolean isBounded() {
        return closes != Units.UNBOUNDED;
    }

    public long delayAt(long time) {
        return time > closes ? time - closes : 0;
    }
}
