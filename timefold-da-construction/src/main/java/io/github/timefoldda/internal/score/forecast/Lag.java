package io.github.timefoldda.internal.score.forecast;

/** One visit starts no sooner than this long after another, on whichever vehicle. The time may be negative. */
public record Lag(int leader, int follower, double time) {}
