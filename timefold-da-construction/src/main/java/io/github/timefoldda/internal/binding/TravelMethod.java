package io.github.timefoldda.internal.binding;

import java.lang.invoke.MethodHandle;
import java.lang.invoke.MethodHandles;
import java.lang.invoke.MethodType;
import java.lang.reflect.Member;
import java.lang.reflect.Method;
import java.lang.reflect.ParameterizedType;
import java.time.Duration;
import java.util.Arrays;
import java.util.Collection;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * A location's method that takes another location, or any object's that takes two, and the path from its result to a number or a
 * Duration.
 */
final class TravelMethod implements TravelFunction {

    /** A Duration of some 68 years or more is a way to write "unreachable". */
    private static final long FOREVER_SECONDS = Integer.MAX_VALUE;

    private final Method method;
    private final @Nullable PropertyPath path;
    private final boolean givesDuration;
    private final boolean givesKotlinDuration;
    private final boolean isPrimitive;
    private final MethodHandle handle;

    /** @param given null if the result is the amount itself, or only wraps one */
    TravelMethod(Method method, @Nullable String given, Text property) {
        String path = given == null ? wrappedIn(valueType(method)) : given;
        this.method = Members.open(method);
        this.path = path == null ? null : new PropertyPath(path);
        Class<?> type = valueType(method);
        for (String name : path == null ? List.<String>of() : List.of(path.split("\\.", -1))) {
            Member member = Members.property(type, name.strip().replace("()", ""));
            if (member == null) {
                throw property.error(
                        "names a property (" + name + ") that " + type.getSimpleName() + " does not have",
                        "correct the path");
            }
            type = valueType(member);
        }
        givesDuration = type == Duration.class;
        if (!isAmount(type)) {
            throw property.error(
                    "gives a " + type.getSimpleName() + ", which is neither a number nor a Duration",
                    "set " + property.name() + " to a path that ends in one, such as " + method.getName() + ".seconds");
        }
        givesKotlinDuration = KotlinDurations.isGivenBy(method);
        isPrimitive = method.getReturnType().isPrimitive() && !givesKotlinDuration;
        try {
            handle = MethodHandles.lookup()
                    .unreflect(method)
                    .asType(MethodType.genericMethodType(1 + method.getParameterCount())
                            .changeReturnType(isPrimitive ? double.class : Object.class));
        } catch (IllegalAccessException e) {
            throw new IllegalStateException("The method (" + method + ") was not opened.", e);
        }
    }

    /** The methods that can be called on each receiver with that many of any of the locations, the most derived first. */
    static List<Method> candidates(Collection<?> receivers, Collection<?> locations, int parameterCount) {
        List<Class<?>> owners = PropertyPath.classesOf(receivers);
        List<Class<?>> types = PropertyPath.classesOf(locations);
        return Members.of(owners.get(0)).stream()
                .filter(Method.class::isInstance)
                .map(Method.class::cast)
                .filter(method -> method.getParameterCount() == parameterCount
                        && method.getReturnType() != void.class
                        && method.getReturnType() != boolean.class
                        && owners.stream().allMatch(method.getDeclaringClass()::isAssignableFrom)
                        && Arrays.stream(method.getParameterTypes())
                                .allMatch(parameter ->
                                        types.stream().allMatch(Members.boxed(parameter)::isAssignableFrom)))
                .toList();
    }

    @Override
    public boolean givesDuration() {
        return givesDuration;
    }

    /** Whether the method gives an amount, be it wrapped. */
    static boolean givesAmount(Method method) {
        return isAmount(valueType(method)) || wrappedIn(valueType(method)) != null;
    }

    private static @Nullable String wrappedIn(Class<?> type) {
        return type.getName().startsWith("java.") || Members.property(type, "seconds") == null
                ? Members.wrappedAmount(type)
                : "seconds";
    }

    @Override
    public double applyAsDouble(Object from, Object to) {
        Object result;
        try {
            if (isPrimitive) {
                return (double) handle.invokeExact(from, to);
            }
            result = (Object) handle.invokeExact(from, to);
        } catch (Throwable thrown) {
            throw Members.unchecked(thrown);
        }
        return toAmount(result);
    }

    /** For a method that takes two locations. */
    double call(Object receiver, Object from, Object to) {
        Object result;
        try {
            if (isPrimitive) {
                return (double) handle.invokeExact(receiver, from, to);
            }
            result = (Object) handle.invokeExact(receiver, from, to);
        } catch (Throwable thrown) {
            throw Members.unchecked(thrown);
        }
        return toAmount(result);
    }

    /** A Duration comes back in seconds, and null as unreachable. */
    private double toAmount(@Nullable Object given) {
        Object result = givesKotlinDuration ? KotlinDurations.convert(given) : PropertyPath.unwrap(given);
        return toNumber(result == null || path == null ? result : path.apply(result));
    }

    static double toNumber(@Nullable Object amount) {
        if (amount instanceof Duration duration) {
            return duration.getSeconds() >= FOREVER_SECONDS
                    ? Double.POSITIVE_INFINITY
                    : duration.getSeconds() + duration.getNano() / 1e9;
        }
        return amount == null ? Double.POSITIVE_INFINITY : ((Number) amount).doubleValue();
    }

    @Override
    public String toString() {
        return Members.sourceName(method) + (path == null ? "" : "." + path);
    }

    private static Class<?> valueType(Member member) {
        if (KotlinDurations.isGivenBy(member)) {
            return Duration.class;
        }
        if (Members.type(member) == Optional.class
                && Members.genericType(member) instanceof ParameterizedType optional
                && optional.getActualTypeArguments()[0] instanceof Class<?> content) {
            return content;
        }
        return Members.type(member);
    }

    private static boolean isAmount(Class<?> type) {
        return type == Duration.class
                || Number.class.isAssignableFrom(type)
                || type.getName().startsWith("java.util.Optional")
                || (type.isPrimitive() && type != boolean.class && type != char.class);
    }
}
