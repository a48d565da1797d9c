package io.github.timefoldda.internal.model;

/**
 * A member of a user's class that looks like a property which the description lacks.
 *
 * @param member such as {@code Vehicle.maxEndTime}
 * @param advice what would bind it, worded to follow "Maybe"
 */
public record Hint(Property property, String member, String advice) {}
