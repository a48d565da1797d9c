package io.github.timefoldda.internal.binding;

import java.lang.reflect.Method;
import java.util.Arrays;
import java.util.Collection;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.function.Function;
import java.util.function.ToDoubleBiFunction;
import org.jspecify.annotations.Nullable;

/**
 * A path from a vehicle through a method that takes two locations, such as {@code profile.timeBetween}. It gives each vehicle's
 * travel function, and the same one where vehicles share the object that has the method.
 */
final class VehicleTravel implements Function<Object, @Nullable Object> {

    private final @Nullable PropertyPath toReceiver;
    private final TravelMethod method;
    private final IdentityHashMap<Object, ToDoubleBiFunction<Object, Object>> byReceiver = new IdentityHashMap<>();

    private VehicleTravel(@Nullable PropertyPath toReceiver, TravelMethod method) {
        this.toReceiver = toReceiver;
        this.method = method;
    }

    /** Null if no vehicle has the object that the path goes through. */
    static @Nullable VehicleTravel parse(Text text, List<Object> vehicles, Collection<?> locations) {
        List<String> steps = Arrays.stream(
                        text.value().replaceAll("\\([^)]*\\)", "").split("\\.", -1))
                .map(String::strip)
                .toList();
        for (int index = 0; index < steps.size(); index++) {
            PropertyPath toReceiver = index == 0 ? null : new PropertyPath(String.join(".", steps.subList(0, index)));
            if (toReceiver != null) {
                toReceiver.requireOn(vehicles, text);
            }
            List<Object> receivers = toReceiver == null ? vehicles : PropertyPath.valuesOf(vehicles, toReceiver);
            if (receivers.isEmpty()) {
                return null;
            }
            for (Method method : TravelMethod.candidates(receivers, locations, 2)) {
                if (Members.isNamed(method, steps.get(index))) {
                    String rest = String.join(".", steps.subList(index + 1, steps.size()));
                    return new VehicleTravel(toReceiver, new TravelMethod(method, rest.isEmpty() ? null : rest, text));
                }
            }
        }
        throw text.error(
                "names no method that takes two locations",
                "give the path from a " + Lookup.ownerName(vehicles) + " to such a method, or set adapterClass");
    }

    TravelMethod method() {
        return method;
    }

    @Override
    public @Nullable Object apply(Object vehicle) {
        Object receiver = toReceiver == null ? vehicle : toReceiver.apply(vehicle);
        return receiver == null
                ? null
                : byReceiver.computeIfAbsent(receiver, key -> (from, to) -> method.call(key, from, to));
    }

    @Override
    public String toString() {
        return (toReceiver == null ? "" : toReceiver + ".") + method;
    }
}
