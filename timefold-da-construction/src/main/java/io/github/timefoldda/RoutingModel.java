package io.github.timefoldda;

import io.github.timefoldda.internal.model.ModelSpec;
import io.github.timefoldda.internal.model.Origin;
import io.github.timefoldda.internal.model.Property;
import java.time.temporal.ChronoUnit;
import java.util.Collection;
import java.util.Objects;
import java.util.function.BiPredicate;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.function.ToDoubleBiFunction;
import java.util.function.ToDoubleFunction;
import java.util.function.ToIntFunction;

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

    private ModelSpec spec = new ModelSpec();

    private RoutingModel() {}

    @SuppressWarnings("unchecked") // The adapter's types are checked when its functions are first called.
    static <Solution_, Vehicle_, Visit_, Location_> ModelSpec.Source sourceOf(
            RoutingAdapter<Solution_, Vehicle_, Visit_, Location_> adapter) {
        Objects.requireNonNull(adapter, "adapter");
        return (solution, roster) -> {
            RoutingModel<Vehicle_, Visit_, Location_> model = new RoutingModel<>();
            adapter.describe((Solution_) solution, model);
            return model.spec;
        };
    }

    /** Where a visit is. Without this, each visit is its own location. */
    public RoutingModel<Vehicle_, Visit_, Location_> location(Function<? super Visit_, ? extends Location_> location) {
        return bind(Property.LOCATION, location);
    }

    /** A location's point in a plane, at any scale. It only steers the annealing; without one, travel does. */
    public RoutingModel<Vehicle_, Visit_, Location_> coordinates(
            ToDoubleFunction<? super Location_> x, ToDoubleFunction<? super Location_> y) {
        spec.position = new ModelSpec.Position(untyped(x), untyped(y), false);
        return this;
    }

    /** A location's point on the globe, in degrees, in place of {@link #coordinates}. */
    public RoutingModel<Vehicle_, Visit_, Location_> latitudeLongitude(
            ToDoubleFunction<? super Location_> latitude, ToDoubleFunction<? super Location_> longitude) {
        spec.position = new ModelSpec.Position(untyped(longitude), untyped(latitude), true);
        return this;
    }

    /**
     * What the plan minimizes, from one location to another. It is the driving time too, unless {@link #travelTime} is
     * given. It may be asymmetric. For an unreachable pair, return infinity or the type's {@code MAX_VALUE}, or throw.
     */
    public RoutingModel<Vehicle_, Visit_, Location_> travel(
            ToDoubleBiFunction<? super Location_, ? super Location_> travel) {
        spec.travel = untyped(travel);
        return note(Property.TRAVEL);
    }

    /** The driving time, where it differs from {@link #travel}. */
    public RoutingModel<Vehicle_, Visit_, Location_> travelTime(
            ToDoubleBiFunction<? super Location_, ? super Location_> travelTime) {
        spec.travelTime = untyped(travelTime);
        return note(Property.TRAVEL_TIME);
    }

    /** Divides a vehicle's driving times, and leaves its costs alone: 2 is twice as fast. It must be positive. */
    public RoutingModel<Vehicle_, Visit_, Location_> speed(ToDoubleFunction<? super Vehicle_> speed) {
        return bindNumber(Property.SPEED, speed);
    }

    /**
     * A vehicle's own {@link #travel}, or null for the common one, which is not needed if every vehicle has its own. Give
     * vehicles that travel alike the same function object: each distinct one is asked about every leg.
     */
    public RoutingModel<Vehicle_, Visit_, Location_> vehicleTravel(
            Function<? super Vehicle_, ? extends ToDoubleBiFunction<Location_, Location_>> travel) {
        return bind(Property.VEHICLE_TRAVEL, travel);
    }

    /** A vehicle's own {@link #travelTime}, or null for the common one. Share functions as in {@link #vehicleTravel}. */
    public RoutingModel<Vehicle_, Visit_, Location_> vehicleTravelTime(
            Function<? super Vehicle_, ? extends ToDoubleBiFunction<Location_, Location_>> travelTime) {
        return bind(Property.VEHICLE_TRAVEL_TIME, travelTime);
    }

    /** The unit of the driving time and of every time that is a plain number. Required beside {@code java.time}. */
    public RoutingModel<Vehicle_, Visit_, Location_> timeUnit(ChronoUnit unit) {
        spec.timeUnit = Objects.requireNonNull(unit);
        return this;
    }

    /** Where a route starts and ends. */
    public RoutingModel<Vehicle_, Visit_, Location_> depot(Function<? super Vehicle_, ? extends Location_> depot) {
        return startLocation(depot).endLocation(depot);
    }

    /** Where a route starts. Without this or a depot, it starts at its first visit. */
    public RoutingModel<Vehicle_, Visit_, Location_> startLocation(
            Function<? super Vehicle_, ? extends Location_> start) {
        return bind(Property.START_LOCATION, start);
    }

    /** Where a route ends. Without this or a depot, and where it gives null, the route ends at its last visit. */
    public RoutingModel<Vehicle_, Visit_, Location_> endLocation(Function<? super Vehicle_, ? extends Location_> end) {
        return bind(Property.END_LOCATION, end);
    }

    /** Adds a capacity dimension: call it once for weight, once for volume, and so on. */
    public RoutingModel<Vehicle_, Visit_, Location_> capacity(
            ToDoubleFunction<? super Visit_> demand, ToDoubleFunction<? super Vehicle_> capacity) {
        spec.addDimension(new ModelSpec.Dimension(untyped(demand), null, untyped(capacity), Origin.ADAPTER));
        return note(Property.DEMAND).note(Property.CAPACITY);
    }

    /**
     * Adds a capacity dimension in which the load rises and falls. A vehicle leaves with the demands of its visits, and brings
     * to its end what they hand back. The capacity bounds the load on every leg.
     */
    public RoutingModel<Vehicle_, Visit_, Location_> capacity(
            ToDoubleFunction<? super Visit_> demand,
            ToDoubleFunction<? super Visit_> returned,
            ToDoubleFunction<? super Vehicle_> capacity) {
        spec.addDimension(
                new ModelSpec.Dimension(untyped(demand), untyped(returned), untyped(capacity), Origin.ADAPTER));
        return note(Property.DEMAND).note(Property.RETURNED).note(Property.CAPACITY);
    }

    /**
     * Makes pairs: gives a delivery's pickup, and null for any other visit. The delivery follows its pickup on the same
     * vehicle, and the two are placed or left out together.
     *
     * <p>A pair's demand is the load that rides between the two. Either visit may give it, or both, with any sign.
     */
    public RoutingModel<Vehicle_, Visit_, Location_> pickup(
            Function<? super Visit_, ? extends Visit_> pickupOfDelivery) {
        return bind(Property.PICKUP, pickupOfDelivery);
    }

    /** Makes pairs as {@link #pickup} does, from the other side: gives a pickup's delivery, and null for any other visit. */
    public RoutingModel<Vehicle_, Visit_, Location_> delivery(
            Function<? super Visit_, ? extends Visit_> deliveryOfPickup) {
        return bind(Property.DELIVERY, deliveryOfPickup);
    }

    /** Makes pairs as {@link #pickup} does, of the two visits whose orders are equal. A visit of no pair gives null. */
    public RoutingModel<Vehicle_, Visit_, Location_> order(
            Function<? super Visit_, ?> order, Predicate<? super Visit_> isPickup) {
        Function<Visit_, Boolean> role = isPickup::test;
        return bind(Property.ORDER, order).bind(Property.IS_PICKUP, role);
    }

    /** The longest span from the end of service at a pickup to the start of service at its delivery. Either may give it. */
    public RoutingModel<Vehicle_, Visit_, Location_> maxRideTime(Function<? super Visit_, ?> maxRideTime) {
        return bind(Property.MAX_RIDE_TIME, maxRideTime);
    }

    /** The most visits on a route. {@code Integer.MAX_VALUE} is no limit. */
    public RoutingModel<Vehicle_, Visit_, Location_> maxStops(ToIntFunction<? super Vehicle_> maxStops) {
        Function<Vehicle_, Integer> boxed = maxStops::applyAsInt;
        return bind(Property.MAX_STOPS, boxed);
    }

    /** The most {@link #travel} on a route, before {@link #costPerDistance} multiplies it. Infinity is no limit. */
    public RoutingModel<Vehicle_, Visit_, Location_> maxDistance(ToDoubleFunction<? super Vehicle_> maxDistance) {
        return bindNumber(Property.MAX_DISTANCE, maxDistance);
    }

    /** A visit's time window, as two moments. A vehicle that is early waits. */
    public RoutingModel<Vehicle_, Visit_, Location_> window(
            Function<? super Visit_, ?> readyTime, Function<? super Visit_, ?> dueTime, DueTimeBounds dueTimeBounds) {
        spec = spec.without(Property.WINDOWS);
        return bindWindow(readyTime, dueTime, dueTimeBounds);
    }

    /**
     * Several time windows per visit, in place of {@link #window}. Service takes place in one of them. They may overlap and
     * come in any order. Null or an empty collection means any time.
     */
    public <Window_> RoutingModel<Vehicle_, Visit_, Location_> windows(
            Function<? super Visit_, ? extends Collection<? extends Window_>> windows,
            Function<? super Window_, ?> readyTime,
            Function<? super Window_, ?> dueTime,
            DueTimeBounds dueTimeBounds) {
        return bind(Property.WINDOWS, windows).bindWindow(readyTime, dueTime, dueTimeBounds);
    }

    /** The span that a vehicle spends at a visit. */
    public RoutingModel<Vehicle_, Visit_, Location_> serviceTime(Function<? super Visit_, ?> serviceTime) {
        return bind(Property.SERVICE_TIME, serviceTime);
    }

    /** The moment at which a vehicle departs. Without it, that is 0, midnight, or a day before the first dated moment. */
    public RoutingModel<Vehicle_, Visit_, Location_> shiftStart(Function<? super Vehicle_, ?> shiftStart) {
        return bind(Property.SHIFT_START, shiftStart);
    }

    /** The moment by which a route is over. */
    public RoutingModel<Vehicle_, Visit_, Location_> shiftEnd(Function<? super Vehicle_, ?> shiftEnd) {
        return bind(Property.SHIFT_END, shiftEnd);
    }

    /** The moment by which a vehicle's last service has started. The drive to its end may take longer, and is still paid. */
    public RoutingModel<Vehicle_, Visit_, Location_> latestServiceStart(Function<? super Vehicle_, ?> moment) {
        return bind(Property.LATEST_SERVICE_START, moment);
    }

    /** The moment by which a vehicle's last service is over. The drive to its end may take longer, and is still paid. */
    public RoutingModel<Vehicle_, Visit_, Location_> latestServiceEnd(Function<? super Vehicle_, ?> moment) {
        return bind(Property.LATEST_SERVICE_END, moment);
    }

    /** The span that a vehicle spends at its start, from its {@link #shiftStart} on. It counts in the {@link #maxDuration}. */
    public RoutingModel<Vehicle_, Visit_, Location_> loadingTime(Function<? super Vehicle_, ?> loadingTime) {
        return bind(Property.LOADING_TIME, loadingTime);
    }

    /** The longest span from departure to the end of the route, waiting included. */
    public RoutingModel<Vehicle_, Visit_, Location_> maxDuration(Function<? super Vehicle_, ?> maxDuration) {
        return bind(Property.MAX_DURATION, maxDuration);
    }

    /**
     * Lets a vehicle depart after its shift starts, to keep waiting out of its {@link #maxDuration} and its rides. A vehicle without a
     * shift start always may.
     */
    public RoutingModel<Vehicle_, Visit_, Location_> flexibleDeparture() {
        return note(Property.FLEXIBLE_DEPARTURE);
    }

    /** What it costs to use a vehicle at all. The default is 0. */
    public RoutingModel<Vehicle_, Visit_, Location_> fixedCost(ToDoubleFunction<? super Vehicle_> fixedCost) {
        return bindNumber(Property.FIXED_COST, fixedCost);
    }

    /** What one unit of {@link #travel} costs with a vehicle. The default is 1. */
    public RoutingModel<Vehicle_, Visit_, Location_> costPerDistance(ToDoubleFunction<? super Vehicle_> cost) {
        return bindNumber(Property.COST_PER_DISTANCE, cost);
    }

    /** Which vehicle may serve which visit. It is asked about every pair: for a large fleet, prefer {@link #skills}. */
    public RoutingModel<Vehicle_, Visit_, Location_> canServe(BiPredicate<? super Vehicle_, ? super Visit_> canServe) {
        spec.canServe = untyped(canServe);
        return this;
    }

    /** A vehicle must have every skill that a visit requires. Each function gives a collection, one skill, or null. */
    public RoutingModel<Vehicle_, Visit_, Location_> skills(
            Function<? super Visit_, ?> requiredSkills, Function<? super Vehicle_, ?> skills) {
        return bind(Property.REQUIRED_SKILLS, requiredSkills).bind(Property.SKILLS, skills);
    }

    /**
     * What it costs to leave a visit out, in the unit of the other costs. Infinity, the default, makes it required. A list
     * variable that does not allow unassigned values makes every visit required.
     */
    public RoutingModel<Vehicle_, Visit_, Location_> prize(ToDoubleFunction<? super Visit_> prize) {
        return bindNumber(Property.PRIZE, prize);
    }

    /** A positive weight. When not all required visits fit, the higher ones go first. The default is 1. */
    public RoutingModel<Vehicle_, Visit_, Location_> priority(ToDoubleFunction<? super Visit_> priority) {
        return bindNumber(Property.PRIORITY, priority);
    }

    /** Declares that several threads may call the travel functions at once. Nothing else leaves the calling thread. */
    public RoutingModel<Vehicle_, Visit_, Location_> threadSafe() {
        return note(Property.THREAD_SAFE);
    }

    private RoutingModel<Vehicle_, Visit_, Location_> bindWindow(
            Function<?, ?> readyTime, Function<?, ?> dueTime, DueTimeBounds bounds) {
        spec.setDueTimeBounds(Objects.requireNonNull(bounds) == DueTimeBounds.SERVICE_END, Origin.ADAPTER);
        return bind(Property.READY_TIME, readyTime).bind(Property.DUE_TIME, dueTime);
    }

    private <Subject_> RoutingModel<Vehicle_, Visit_, Location_> bindNumber(
            Property property, ToDoubleFunction<Subject_> getter) {
        Function<Subject_, Double> boxed = getter::applyAsDouble;
        return bind(property, boxed);
    }

    private RoutingModel<Vehicle_, Visit_, Location_> bind(Property property, Function<?, ?> getter) {
        spec.bind(property, untyped(getter), Origin.ADAPTER);
        return this;
    }

    private RoutingModel<Vehicle_, Visit_, Location_> note(Property property) {
        spec.note(property, Origin.ADAPTER);
        return this;
    }

    /** The adapter's types are checked when its functions are first called. */
    @SuppressWarnings({"unchecked", "TypeParameterUnusedInFormals"})
    private static <Function_> Function_ untyped(Object function) {
        return (Function_) Objects.requireNonNull(function);
    }
}
