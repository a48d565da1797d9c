package io.github.timefoldda.internal.model;

import java.time.temporal.ChronoUnit;
import java.util.ArrayList;
import java.util.List;
import java.util.function.BiPredicate;
import java.util.function.Function;
import java.util.function.ToDoubleBiFunction;
import java.util.function.ToDoubleFunction;
import org.jspecify.annotations.Nullable;

/** What a user's objects mean, as an adapter or the property binder filled it in for one run. */
public final class ModelSpec<Vehicle_, Visit_, Location_> {

    /** Describes one solution. */
    @FunctionalInterface
    public interface Source {
        ModelSpec<Object, Object, Object> describe(Object solution, Roster roster);
    }

    /** If geographic, x is the longitude and y the latitude. */
    public record Position<Location_>(
            ToDoubleFunction<? super Location_> x, ToDoubleFunction<? super Location_> y, boolean isGeographic) {}

    public record Dimension<Vehicle_, Visit_>(
            ToDoubleFunction<? super Visit_> demand, ToDoubleFunction<? super Vehicle_> capacity) {}

    public Function<? super Visit_, ?> location = visit -> visit;
    public @Nullable Position<Location_> position;
    public @Nullable ToDoubleBiFunction<? super Location_, ? super Location_> travel;
    public @Nullable ToDoubleBiFunction<? super Location_, ? super Location_> travelTime;
    public boolean threadSafe;

    /** The unit of plain numbers, the driving time included unless it has its own. */
    public @Nullable ChronoUnit timeUnit;

    public @Nullable ChronoUnit travelTimeUnit;

    /** Whether the driving time is in seconds, should it meet {@code java.time} values and no unit be given. */
    public boolean secondsByConvention;

    public @Nullable Function<? super Vehicle_, ?> start;
    public @Nullable Function<? super Vehicle_, ?> end;
    public final List<Dimension<Vehicle_, Visit_>> dimensions = new ArrayList<>();

    public Function<? super Visit_, ?> readyTime = visit -> null;
    public Function<? super Visit_, ?> dueTime = visit -> null;
    public boolean dueTimeBoundsEnd;
    public Function<? super Visit_, ?> serviceTime = visit -> null;
    public Function<? super Vehicle_, ?> shiftStart = vehicle -> null;
    public Function<? super Vehicle_, ?> shiftEnd = vehicle -> null;
    public Function<? super Vehicle_, ?> maxDuration = vehicle -> null;
    public boolean flexibleDeparture;

    public ToDoubleFunction<? super Vehicle_> fixedCost = vehicle -> 0;
    public ToDoubleFunction<? super Vehicle_> costPerDistance = vehicle -> 1;
    public ToDoubleFunction<? super Visit_> prize = visit -> Double.POSITIVE_INFINITY;
    public ToDoubleFunction<? super Visit_> priority = visit -> 1;

    public @Nullable BiPredicate<? super Vehicle_, ? super Visit_> canServe;
    public @Nullable Function<? super Visit_, ?> requiredSkills;
    public Function<? super Vehicle_, ?> skills = vehicle -> null;
}
