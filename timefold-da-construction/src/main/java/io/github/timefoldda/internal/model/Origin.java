package io.github.timefoldda.internal.model;

/**
 * Where a part of the description came from.
 *
 * @param path for a message, such as {@code Visit.maxEndTime}
 * @param isGuessed whether it rests on a name, a type or trial scores, and not on a custom property or an adapter
 */
public record Origin(String path, boolean isGuessed) {

    public static final Origin ADAPTER = new Origin("the adapter", false);
}
