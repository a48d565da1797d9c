package io.github.timefoldda.internal.binding;

import java.lang.annotation.Annotation;
import java.lang.invoke.MethodType;
import java.lang.reflect.AccessibleObject;
import java.lang.reflect.Array;
import java.lang.reflect.Field;
import java.lang.reflect.InvocationTargetException;
import java.lang.reflect.Member;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.lang.reflect.Type;
import java.time.Duration;
import java.time.temporal.Temporal;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.Comparator;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Reflection on a user's classes. Getters, record components, Kotlin properties and fields are all properties. */
public final class Members {
    /** An amount and its unit. */
    private static final int MAX_WRAPPER_FIELDS = 2;

    private static final ClassValue<List<Member>> MEMBERS = new ClassValue<>() {
        @Override
        protected List<Member> computeValue(Class<?> type) {
            return list(type);
        }
    };

    private Members() {}

    /** The instance methods and then the fields, inherited ones included, in an order that is the same on every JVM. */
    public static List<Member> of(Class<?> type) {
        return MEMBERS.get(type);
    }

    private static List<Member> list(Class<?> type) {
        Set<Class<?>> hierarchy = hierarchy(type);
        Comparator<Member> order = Comparator.comparing(Member::getName).thenComparing(Member::toString);
        Stream<Member> methods = hierarchy.stream()
                .flatMap(
                        each -> Arrays.<Member>stream(each.getDeclaredMethods()).sorted(order));
        Stream<Member> fields = hierarchy.stream()
                .flatMap(each -> Arrays.<Member>stream(each.getDeclaredFields()).sorted(order));
        return Stream.concat(methods, fields)
                .filter(member -> !member.isSynthetic() && !Modifier.isStatic(member.getModifiers()))
                .toList();
    }

    /** The type, its superclasses other than Object, and then their interfaces. */
    public static Set<Class<?>> hierarchy(Class<?> type) {
        List<Class<?>> types = new ArrayList<>();
        for (Class<?> each = type; each != null && each != Object.class; each = each.getSuperclass()) {
            types.add(each);
        }
        for (int i = 0; i < types.size(); i++) {
            types.addAll(List.of(types.get(i).getInterfaces()));
        }
        return new LinkedHashSet<>(types);
    }

    /** The getter of that name if there is one, or else the field. */
    static @Nullable Member property(Class<?> type, String name) {
        return of(type).stream()
                .filter(member -> isProperty(member) && isNamed(member, name))
                .findFirst()
                .orElse(null);
    }

    /** Null also if the object has no such property. */
    public static @Nullable Object valueOf(Object target, String name) {
        Member member = property(target.getClass(), name);
        return member == null ? null : read(open(member), target);
    }

    static boolean isProperty(Member member) {
        return !(member instanceof Method method)
                || (method.getParameterCount() == 0 && method.getReturnType() != void.class);
    }

    /** The getter {@code getXCoordinate} answers to {@code XCoordinate} and to {@code xCoordinate}. */
    static boolean isNamed(Member member, String name) {
        String source = sourceName(member);
        String property = propertyName(member);
        return source.equals(name)
                || property.equals(name)
                || (!property.equals(source) && withLowerInitial(property).equals(name));
    }

    /** Without what Kotlin appends to a method that is internal or uses a value class. */
    static String sourceName(Member member) {
        String name = member.getName();
        for (int index = 1; member instanceof Method && index < name.length(); index++) {
            if (name.charAt(index) == '-' || name.charAt(index) == '$') {
                return name.substring(0, index);
            }
        }
        return name;
    }

    public static String propertyName(Member member) {
        String name = sourceName(member);
        int prefix = name.startsWith("get") ? 3 : name.startsWith("is") ? 2 : 0;
        if (member instanceof Field
                || prefix == 0
                || name.length() == prefix
                || !Character.isUpperCase(name.charAt(prefix))) {
            return name;
        }
        return decapitalize(name.substring(prefix));
    }

    /** As in JavaBeans and Timefold, an acronym stays: the property of {@code getPOIs} is {@code POIs}. */
    public static String decapitalize(String name) {
        boolean isAcronym =
                name.length() > 1 && Character.isUpperCase(name.charAt(1)) && Character.isUpperCase(name.charAt(0));
        return isAcronym || name.isEmpty() ? name : withLowerInitial(name);
    }

    private static String withLowerInitial(String name) {
        return Character.toLowerCase(name.charAt(0)) + name.substring(1);
    }

    /** The simple names of a member's annotations from Timefold, whose packages differ between its versions. */
    public static List<String> timefoldAnnotations(Member member) {
        return Arrays.stream(((AccessibleObject) member).getAnnotations())
                .map(Annotation::annotationType)
                .filter(type -> type.getName().startsWith("ai.timefold."))
                .map(Class::getSimpleName)
                .toList();
    }

    public static Class<?> type(Member member) {
        return member instanceof Method method ? method.getReturnType() : ((Field) member).getType();
    }

    public static Type genericType(Member member) {
        return member instanceof Method method ? method.getGenericReturnType() : ((Field) member).getGenericType();
    }

    public static <Member_ extends Member> Member_ open(Member_ member) {
        if (!((AccessibleObject) member).trySetAccessible()) {
            throw new IllegalArgumentException("The member (" + member + ") is not accessible.\nMaybe add \"opens "
                    + member.getDeclaringClass().getPackageName() + ";\" to its module-info.java.");
        }
        return member;
    }

    /** The name of the one amount in a small class of the user's, such as a record of kilograms. Null for any other class. */
    static @Nullable String wrappedAmount(Class<?> type) {
        if (type.getName().startsWith("java.") || type.isEnum()) {
            return null;
        }
        List<Member> fields = of(type).stream().filter(Field.class::isInstance).toList();
        List<Member> amounts =
                fields.stream().filter(field -> isQuantity(boxed(type(field)))).toList();
        return fields.size() <= MAX_WRAPPER_FIELDS && amounts.size() == 1
                ? amounts.get(0).getName()
                : null;
    }

    public static Class<?> boxed(Class<?> type) {
        return MethodType.methodType(type).wrap().returnType();
    }

    /** Whether its values are numbers, spans or moments. */
    public static boolean isQuantity(Class<?> type) {
        return Number.class.isAssignableFrom(type) || type == Duration.class || Temporal.class.isAssignableFrom(type);
    }

    /** Reads a field or calls a method that has been opened. What the user's code throws passes through. */
    public static @Nullable Object read(Member member, Object target, Object... arguments) {
        try {
            return member instanceof Method method ? method.invoke(target, arguments) : ((Field) member).get(target);
        } catch (InvocationTargetException e) {
            throw unchecked(e.getCause() == null ? e : e.getCause());
        } catch (IllegalAccessException e) {
            throw new IllegalStateException("The member (" + member + ") was not opened.", e);
        }
    }

    /** The elements of a collection or an array, or null for anything else. */
    public static @Nullable Collection<?> elements(@Nullable Object value) {
        if (value != null && value.getClass().isArray()) {
            return IntStream.range(0, Array.getLength(value))
                    .mapToObj(index -> Array.get(value, index))
                    .toList();
        }
        return value instanceof Collection<?> collection ? collection : null;
    }

    /** Kotlin throws checked exceptions without declaring them. */
    static RuntimeException unchecked(Throwable thrown) {
        if (thrown instanceof Error error) {
            throw error;
        }
        return thrown instanceof RuntimeException exception ? exception : new IllegalStateException(thrown);
    }
}
