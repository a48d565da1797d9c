package io.github.timefoldda.internal.timefold;

import ai.timefold.solver.core.api.domain.variable.PlanningListVariable;
import io.github.timefoldda.internal.binding.Members;
import io.github.timefoldda.internal.model.Roster;
import java.lang.reflect.Field;
import java.lang.reflect.Method;
import java.lang.reflect.ParameterizedType;
import java.lang.reflect.Type;
import java.lang.reflect.WildcardType;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Deque;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The field or getter that holds a vehicle's route. */
public final class ListVariable {

    private final Annotated.Accessor accessor;
    private final String name;
    private @Nullable Method setter;

    ListVariable(Annotated.Accessor accessor) {
        this.accessor = accessor;
        String declared = accessor.member().getName();
        // Timefold keeps all that follows "get", even what Kotlin appends.
        name = accessor.member() instanceof Method && declared.startsWith("get")
                ? Members.decapitalize(declared.substring("get".length()))
                : declared;
    }

    /** The class of a collection's or an array's elements, or the type itself for anything else. */
    static Class<?> elementType(Type type) {
        if (type instanceof ParameterizedType generic) {
            Class<?> raw = (Class<?>) generic.getRawType();
            Type[] arguments = generic.getActualTypeArguments();
            boolean isContainer =
                    Iterable.class.isAssignableFrom(raw) || raw.getSimpleName().endsWith("ValueRange");
            return isContainer ? elementType(arguments[0]) : raw;
        } else if (type instanceof WildcardType wildcard) {
            return elementType(wildcard.getUpperBounds()[0]);
        } else if (type instanceof Class<?> plain) {
            return plain.isArray() ? plain.getComponentType() : plain;
        }
        return Object.class;
    }

    String name() {
        return name;
    }

    Class<?> vehicleType() {
        return accessor.member().getDeclaringClass();
    }

    Class<?> visitType() {
        return accessor.elementType();
    }

    PlanningListVariable annotation() {
        return accessor.annotation(PlanningListVariable.class);
    }

    @SuppressWarnings("unchecked") // Only its own visits are ever added.
    List<Object> get(Object vehicle) {
        Object route = accessor.read(vehicle);
        if (route == null) {
            throw new IllegalArgumentException("The vehicle (" + vehicle + ") has a list variable (" + name
                    + ") that is null.\nMaybe start it as an empty list.");
        }
        return (List<Object>) route;
    }

    /** Sets new lists, because the old ones may be immutable or shared. If a setter throws, the old ones go back. */
    void replaceAll(Roster roster, int[][] routes) {
        Deque<Runnable> undo = new ArrayDeque<>();
        try {
            for (int index = 0; index < routes.length; index++) {
                Object vehicle = roster.vehicles().get(index);
                if (routes[index].length != roster.states().get(index).route().length) {
                    List<Object> old = get(vehicle);
                    // A setter may refill the list that it has, and not keep the one that it is given.
                    List<Object> oldVisits = List.copyOf(old);
                    set(
                            vehicle,
                            new ArrayList<>(Arrays.stream(routes[index])
                                    .mapToObj(roster.visits()::get)
                                    .toList()));
                    undo.push(() -> set(vehicle, old.equals(oldVisits) ? old : new ArrayList<>(oldVisits)));
                }
            }
        } catch (RuntimeException e) {
            undo.forEach(Runnable::run);
            throw e;
        }
    }

    void set(Object vehicle, List<Object> route) {
        if (accessor.reader() instanceof Field field) {
            try {
                field.set(vehicle, route);
            } catch (IllegalAccessException e) {
                throw unwritable(e);
            }
        } else {
            Members.read(setter(), vehicle, route);
        }
    }

    private Method setter() {
        if (setter == null) {
            setter = Members.of(vehicleType()).stream()
                    .filter(Method.class::isInstance)
                    .map(Method.class::cast)
                    .filter(method -> method.getName().equalsIgnoreCase("set" + name)
                            && method.getParameterCount() == 1
                            && method.getParameterTypes()[0].isAssignableFrom(Members.type(accessor.reader())))
                    .findFirst()
                    .map(Members::open)
                    .orElseThrow(() -> unwritable(null));
        }
        return setter;
    }

    private IllegalArgumentException unwritable(@Nullable Exception cause) {
        return new IllegalArgumentException(
                "The list variable (" + accessor.member()
                        + ") cannot be written.\nMaybe give it a setter, or make it not final.",
                cause);
    }
}
