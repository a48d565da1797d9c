package io.github.timefoldda.internal.timefold;

import ai.timefold.solver.core.api.domain.variable.PlanningListVariable;
import io.github.timefoldda.internal.binding.Members;
import java.lang.reflect.Field;
import java.lang.reflect.Member;
import java.lang.reflect.Method;
import java.lang.reflect.ParameterizedType;
import java.lang.reflect.Type;
import java.lang.reflect.WildcardType;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The field or getter that holds a vehicle's route. */
public final class ListVariable {

    private final Member member;
    private final String name;
    private @Nullable Method setter;

    ListVariable(Member member) {
        this.member = member;
        name = Members.propertyName(member);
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
        return member.getDeclaringClass();
    }

    Class<?> visitType() {
        return elementType(Members.genericType(member));
    }

    PlanningListVariable annotation() {
        return Annotated.annotation(member, PlanningListVariable.class);
    }

    @SuppressWarnings("unchecked") // Only its own visits are ever added.
    List<Object> get(Object vehicle) {
        Object route = Members.read(member, vehicle);
        if (route == null) {
            throw new IllegalArgumentException("The vehicle (" + vehicle + ") has a list variable (" + name
                    + ") that is null.\nMaybe start it as an empty list.");
        }
        return (List<Object>) route;
    }

    void set(Object vehicle, List<Object> route) {
        if (member instanceof Field field) {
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
                            && method.getParameterTypes()[0].isAssignableFrom(Members.type(member)))
                    .findFirst()
                    .map(Members::open)
                    .orElseThrow(() -> unwritable(null));
        }
        return setter;
    }

    private IllegalArgumentException unwritable(@Nullable Exception cause) {
        return new IllegalArgumentException(
                "The list variable (" + member + ") cannot be written.\nMaybe give it a setter, or make it not final.",
                cause);
    }
}
