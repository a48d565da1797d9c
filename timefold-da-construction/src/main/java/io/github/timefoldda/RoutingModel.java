package io.github.timefoldda;

import io.github.timefoldda.internal.model.ModelSpec;
import java.time.temporal.ChronoUnit;
import java.util.Objects;
import java.util.function.BiPredicate;
import java.util.function.Function;
import java.util.function.ToDoubleBiFunction;
import java.util.function.ToDoubleFunction;

/**
 * The description that a {@link RoutingAdapter} fills in. Only {@link #travel} is required.
 *
 * <p>All bounds are inclusive. A <em>moment</em> is a number, a {@code Duration} since some origin, or a
 * {@code LocalDateTime}, {@code LocalDate}, {@code LocalTime}, {@code OffsetDateTime}, {@code OffsetTime},
 * {@code ZonedDateTime} or {@code Instant}. A <em>span</em> is a number or a {@code Duration}. For both, null means that
 * there is none.
 *
 * @param <Vehicle_> the entity that has the list variable
 * @param <Visit_> the element of the list variable
 * @param <Location_> what travel is measured between
 */
public final class RoutingModel<Vehicle_, Visit_, Location_> {

    private final ModelSpec<Vehicle_, Visit_, Location_> spec = new ModelSpec<>();

    private RoutingModel() {}

    @SuppressWarnings("unchecked") // The adapter's types are checked when its functions are first called.
    static <Solution_, Vehicle_, Visit_, Location_> ModelSpec.Source sourceOf(
            RoutingAdapter<Solution_, Vehicle_, Visit_, Location_> adapter) {
        Objects.requireNonNull(adapter, "adapter");
        return (solution, roster) -> {
            RoutingModel<Vehicle_, Visit_, Location_> model = new RoutingModel<>();
            adapter.describe((Solution_) solution, model);
            return (ModelSpec<Object, Object, Object>) model.spec;
        };
    }

    /** Where a visit is. Without this, each visit is its own location. */
    public RoutingModel<Vehicle_, Visit_, Location_> location(Function<? super Visit_, ? extends Location_> location) {
        spec.location = Objects.requireNonNull(location);
        return this;
    }

    /** A location's point in a plane, at any scale. It only steers the annealing; without one, travel does. */
    public RoutingModel<Vehicle_, Visit_, Location_> coordinates(
            ToDoubleFunction<? super Location_> x, ToDoubleFunction<? super Location_> y) {
        spec.position = new ModelSpec.Position<>(Objects.requireNonNull(x), Objects.requireNonNull(y), false);
        return this;
    }

    /** A location's point on the globe, in degrees, in place of {@link #coordinates}. */
    public RoutingModel<Vehicle_, Visit_, Location_> latitudeLongitude(
            ToDoubleFunction<? super Location_> latitude, ToDoubleFunction<? super Location_> longitude) {
        spec.position =
                new ModelSpec.Position<>(Objects.requireNonNull(longitude), Objects.requireNonNull(latitude), true);
        return this;
    }

    /**
     * What the plan minimizes, from one location to another. It is the driving time too, unless {@link #travelTime} is
     * given. It may be asymmetric. For an unreachable pair, return infinity or the type's {@code MAX_VALUE}, or throw.
     */
    public RoutingModel<Vehicle_, Visit_, Location_> travel(
            ToDoubleBiFunction<? super Location_, ? super Location_> travel) {
        spec.travel = Objects.requireNonNull(travel);
        return this;
    }

    /** The driving time, where it differs from {@link #travel}. */
    public RoutingModel<Vehicle_, Visit_, Location_> travelTime(
            ToDoubleBiFunction<? super Location_, ? super Location_> travelTime) {
        spec.travelTime = Objects.requireNonNull(travelTime);
        return this;
    }

    /** The unit of the driving time and of every time that is a plain number. Required beside {@code java.time}. */
    public RoutingModel<Vehicle_, Visit_, Location_> timeUnit(ChronoUnit unit) {
        spec.timeUnit = Objects.requireNonNull(unit);
        return this;
    }

    /** Where a route starts and ends. */
    public RoutingModel<Vehicle_, Visit_, Location_> depot(Function<? super Vehicle_, ? extends Location_> depot) {
        spec.start = Objects.requireNonNull(depot);
        spec.end = depot;
        return this;
    }

    /** Where a route starts. Without this or a depot, it starts at its first visit. */
    public RoutingModel<Vehicle_, Visit_, Location_> startLocation(
            Function<? super Vehicle_, ? extends Location_> start) {
        spec.start = Objects.requireNonNull(start);
        return this;
    }

    /** Where a route ends. Without this or a depot, and where it gives null, the route ends at its last visit. */
    public RoutingModel<Vehicle_, Visit_, Location_> endLocation(Function<? super Vehicle_, ? extends Location_> end) {
        spec.end = Objects.requireNonNull(end);
        return this;
    }

    /** Adds a capacity dimension: call it once for weight, once for volume, and so on. */
    public RoutingModel<Vehicle_, Visit_, Location_> capacity(
            ToDoubleFunction<? super Visit_> demand, ToDoubleFunction<? super Vehicle_> capacity) {
        spec.dimensions.add(
                new ModelSpec.Dimension<>(Objects.requireNonNull(demand), Objects.requireNonNull(capacity)));
        return this;
    }

    /** A visit's time window, as two moments. A vehicle that is early waits. */
    public RoutingModel<Vehicle_, Visit_, Location_> window(
            Function<? super Visit_, ?> readyTime, Function<? super Visit_, ?> dueTime, DueTimeBounds dueTimeBounds) {
        spec.readyTime = Objects.requireNonNull(readyTime);
        spec.dueTime = Objects.requireNonNull(dueTime);
        spec.dueTimeBoundsEnd = Objects.requireNonNull(dueTimeBounds) == DueTimeBounds.SERVICE_END;
        return this;
    }

    /** The span that a vehicle spends at a visit. */
    public RoutingModel<Vehicle_, Visit_, Location_> serviceTime(Function<? super Visit_, ?> serviceTime) {
        spec.serviceTime = Objects.requireNonNull(serviceTime);
        return this;
    }

    /** The moment at which a vehicle departs. Without it, that is 0, midnight, or a day before the first dated moment. */
    public RoutingModel<Vehicle_, Visit_, Location_> shiftStart(Function<? super Vehicle_, ?> shiftStart) {
        spec.shiftStart = Objects.requireNonNull(shiftStart);
        return this;
    }

    /** The moment by which a route is over. */
    public RoutingModel<Vehicle_, Visit_, Location_> shiftEnd(Function<? super Vehicle_, ?> shiftEnd) {
        spec.shiftEnd = Objects.requireNonNull(shiftEnd);
        return this;
    }

    /** The longest span from departure to the end of the route, waiting included. */
    public RoutingModel<Vehicle_, Visit_, Location_> maxDuration(Function<? super Vehicle_, ?> maxDuration) {
        spec.maxDuration = Objects.requireNonNull(maxDuration);
        return this;
    }

    /**
     * Lets a vehicle depart after its shift starts, to keep waiting out of its {@link #maxDuration}. A vehicle without a
     * shift start always may.
     */
    public RoutingModel<Vehicle_, Visit_, Location_> flexibleDeparture() {
        spec.flexibleDeparture = true;
        return this;
    }

    /** What it costs to use a vehicle at all. The default is 0. */
    public RoutingModel<Vehicle_, Visit_, Location_> fixedCost(ToDoubleFunction<? super Vehicle_> fixedCost) {
        spec.fixedCost = Objects.requireNonNull(fixedCost);
        return this;
    }

    /** What one unit of {@link #travel} costs with a vehicle. The default is 1. */
    public RoutingModel<Vehicle_, Visit_, Location_> costPerDistance(ToDoubleFunction<? super Vehicle_> cost) {
        spec.costPerDistance = Objects.requireNonNull(cost);
        return this;
    }

    /** Which vehicle may serve which visit. It is asked about every pair: for a large fleet, prefer {@link #skills}. */
    public RoutingModel<Vehicle_, Visit_, Location_> canServe(BiPredicate<? super Vehicle_, ? super Visit_> canServe) {
        spec.canServe = Objects.requireNonNull(canServe);
        return this;
    }

    /** A vehicle must have every skill that a visit requires. Each function gives a collection, one skill, or null. */
    public RoutingModel<Vehicle_, Visit_, Location_> skills(
            Function<? super Visit_, ?> requiredSkills, Function<? super Vehicle_, ?> skills) {
        spec.requiredSkills = Objects.requireNonNull(requiredSkills);
        spec.skills = Objects.requireNonNull(skills);
        return this;
    }

    /**
     * What it costs to leave a visit out, in the unit of the other costs. Infinity, the default, makes it required. A list
     * variable that does not allow unassigned values makes every visit required.
     */
    public RoutingModel<Vehicle_, Visit_, Location_> prize(ToDoubleFunction<? super Visit_> prize) {
        spec.prize = Objects.requireNonNull(prize);
        return this;
    }

    /** A positive weight. When not all required visits fit, the higher ones go first. The default is 1. */
    public RoutingModel<Vehicle_, Visit_, Location_> priority(ToDoubleFunction<? super Visit_> priority) {
        spec.priority = Objects.requireNonNull(priority);
        return this;
    }

    /** Declares that several threads may call the travel functions at once. Nothing else leaves the calling thread. */
    public RoutingModel<Vehicle_, Visit_, Location_> threadSafe() {
        spec.threadSafe = true;
        return this;
    }
}
