package io.github.timefoldda.internal.model;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.ToDoubleBiFunction;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Finds how each vehicle travels. Vehicles with equal functions share one travel, so each leg is asked for once. */
final class TravelReader {

    /** The time is null where it is the cost. */
    private record Functions(
            ToDoubleBiFunction<Object, Object> cost,
            @Nullable ToDoubleBiFunction<Object, Object> time) {}

    private final ModelSpec spec;
    private final Object[] locations;
    private final double timeFactor;
    private final Map<Functions, UserTravel> travels = new LinkedHashMap<>();
    private final UserTravel common;

    TravelReader(ModelSpec spec, Roster roster, Object[] locations, double timeFactor) {
        this.spec = spec;
        this.locations = locations;
        this.timeFactor = timeFactor;
        if (spec.travel != null) {
            common = travel(new Functions(spec.travel, spec.travelTime));
        } else if (!spec.has(Property.VEHICLE_TRAVEL)) {
            throw new IllegalArgumentException(
                    "The adapter describes no travel.\nMaybe call travel((from, to) -> ...) on the model.");
        } else if (roster.vehicles().isEmpty()) {
            common = travel(new Functions((from, to) -> 0, null));
        } else {
            common = travel(functionsOf(Owner.vehicle(roster.vehicles().get(0), spec)));
        }
    }

    /** The model's travel or, if only vehicles have one, the first vehicle's. */
    UserTravel common() {
        return common;
    }

    /** Null if the vehicle travels in the common way. */
    @Nullable
    UserTravel ownOf(Owner vehicle) {
        UserTravel travel = travel(functionsOf(vehicle));
        return travel.equals(common) ? null : travel;
    }

    /** The common travel comes first. */
    List<UserTravel> all() {
        return List.copyOf(travels.values());
    }

    private Functions functionsOf(Owner vehicle) {
        ToDoubleBiFunction<Object, Object> cost = function(vehicle, Property.VEHICLE_TRAVEL, spec.travel);
        if (cost == null) {
            throw vehicle.error("no travel function (null)", "give it one, or describe a common travel too");
        }
        return new Functions(cost, function(vehicle, Property.VEHICLE_TRAVEL_TIME, spec.travelTime));
    }

    @SuppressWarnings("unchecked") // The adapter's types are checked when its functions are first called.
    private static @Nullable ToDoubleBiFunction<Object, Object> function(
            Owner vehicle, Property property, @Nullable ToDoubleBiFunction<Object, Object> otherwise) {
        Object own = vehicle.value(property);
        return own == null ? otherwise : (ToDoubleBiFunction<Object, Object>) own;
    }

    private boolean isGuessed() {
        return Stream.of(Property.TRAVEL, Property.TRAVEL_TIME, Property.VEHICLE_TRAVEL, Property.VEHICLE_TRAVEL_TIME)
                .flatMap(property -> Stream.ofNullable(spec.origin(property)))
                .map(Origin::isGuessed)
                .reduce(Boolean::logicalAnd)
                .orElse(false);
    }

    private UserTravel travel(Functions functions) {
        return travels.computeIfAbsent(
                functions,
                key -> new UserTravel(
                        key.cost(), key.time(), locations, timeFactor, spec.has(Property.THREAD_SAFE), isGuessed()));
    }
}
