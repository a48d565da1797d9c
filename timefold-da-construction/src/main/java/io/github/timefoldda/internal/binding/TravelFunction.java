package io.github.timefoldda.internal.binding;

import java.util.function.ToDoubleBiFunction;

/** A way to get from two locations to a number. Its {@code toString} is the custom property that names it. */
public interface TravelFunction extends ToDoubleBiFunction<Object, Object> {
    /** Whether the number is the seconds of a Duration. */
    default boolean givesDuration() {
        return false;
    }

    /** Whether its name says that a plain number is in seconds. The quickstart's is the only method that we take to. */
    default boolean isNamedAsSeconds() {
        return toString().matches("(getD|d)rivingTimeTo|.*\\.seconds");
    }
}
