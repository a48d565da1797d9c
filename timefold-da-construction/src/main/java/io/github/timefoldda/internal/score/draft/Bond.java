package io.github.timefoldda.internal.score.draft;

/**
 * Two visits that must share a vehicle.
 *
 * @param isOrdered whether the first must also come before the second
 */
public record Bond(int first, int second, boolean isOrdered) {}
