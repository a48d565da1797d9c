package io.github.timefoldda.internal.score.tie;

import io.github.timefoldda.internal.binding.Members;
import java.lang.reflect.Field;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Reads the user's objects at a venture. It only reads fields, since a method may be slow, or change something. */
final class Fields {

    private static final ClassValue<List<Field>> OPEN = new ClassValue<>() {
        @Override
        protected List<Field> computeValue(Class<?> type) {
            return Members.of(type).stream()
                    .filter(Field.class::isInstance)
                    .map(Field.class::cast)
                    .filter(field -> !isOfPlatform(field.getDeclaringClass()) && field.trySetAccessible())
                    .toList();
        }
    };

    private Fields() {}

    static boolean isOfPlatform(Class<?> type) {
        return type.isArray()
                || type.getName().startsWith("java.")
                || type.getName().startsWith("kotlin.");
    }

    /** The fields that the solver does not change, of all the objects' classes. */
    static List<Field> factsOf(List<? extends @Nullable Object> objects) {
        return of(objects).filter(field -> !isVariable(field, "Variable")).toList();
    }

    static List<Field> shadowVariablesOf(List<? extends @Nullable Object> objects) {
        return of(objects).filter(field -> isVariable(field, "ShadowVariable")).toList();
    }

    private static Stream<Field> of(List<? extends @Nullable Object> objects) {
        return objects.stream()
                .filter(Objects::nonNull)
                .map(Object::getClass)
                .distinct()
                .flatMap(type -> OPEN.get(type).stream())
                .distinct();
    }

    /** The annotation may be on the getter. */
    private static boolean isVariable(Field field, String kind) {
        return Members.of(field.getDeclaringClass()).stream()
                .filter(member -> Members.propertyName(member).equals(field.getName()))
                .flatMap(member -> Members.timefoldAnnotations(member).stream())
                .anyMatch(name -> name.contains(kind));
    }

    /** Null if the object has no such field. */
    static @Nullable Object read(Field field, @Nullable Object object) {
        return object != null && field.getDeclaringClass().isInstance(object) ? Members.read(field, object) : null;
    }
}
