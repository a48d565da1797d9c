package io.github.timefoldda.demo.instance;

import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * What the numbers of an instance mean.
 *
 * @param clock whether times are seconds since a midnight, and distances seconds of driving
 * @param lengthUnit the unit of a leg, such as "km", or empty if the file names none
 * @param costUnit the unit of a cost, or empty if the file names none
 * @param kilometresPerHour on the clock, the speed that turns driving into a distance
 * @param loadNames the file's name for each capacity dimension, or empty if it has none
 */
public record Measures(
        boolean clock,
        String lengthUnit,
        String costUnit,
        @Nullable Double kilometresPerHour,
        List<String> loadNames) {

    public static final String SECONDS = "s";
    public static final Measures UNNAMED = in("");

    private static final double SECONDS_PER_HOUR = 3600;

    /** Legs and costs in one unit. */
    public static Measures in(String unit) {
        return new Measures(false, unit, unit, null, List.of());
    }

    /** Legs and costs in seconds of driving. */
    public static Measures driving(double kilometresPerHour) {
        return new Measures(true, SECONDS, SECONDS, kilometresPerHour, List.of());
    }

    /** Where tariffs or prizes make the cost something other than a length. */
    public Measures withUnnamedCost() {
        return new Measures(clock, lengthUnit, "", kilometresPerHour, loadNames);
    }

    public Measures withLoadNames(List<String> names) {
        return new Measures(clock, lengthUnit, costUnit, kilometresPerHour, List.copyOf(names));
    }

    /** How far a vehicle gets in that much driving, or null if no speed is known. */
    public @Nullable Double kilometres(double length) {
        return kilometresPerHour == null ? null : length * kilometresPerHour / SECONDS_PER_HOUR;
    }
}
