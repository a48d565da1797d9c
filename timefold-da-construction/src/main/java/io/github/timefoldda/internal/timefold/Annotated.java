package io.github.timefoldda.internal.timefold;

import io.github.timefoldda.internal.binding.Members;
import java.lang.annotation.Annotation;
import java.lang.reflect.AnnotatedElement;
import java.lang.reflect.Field;
import java.lang.reflect.Member;
import java.lang.reflect.Method;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Finds the annotated members of a user's classes, once per class and run, and reads them as Timefold does. */
final class Annotated {

    /**
     * @param member has the annotation
     * @param reader is open, and gives the value
     */
    record Accessor(Member member, Member reader) {

        @Nullable
        Object read(Object target, Object... arguments) {
            return Members.read(reader, target, arguments);
        }

        <Annotation_ extends Annotation> Annotation_ annotation(Class<Annotation_> type) {
            return ((AnnotatedElement) member).getAnnotation(type);
        }

        /** The class of its value's elements. */
        Class<?> elementType() {
            return ListVariable.elementType(Members.genericType(member));
        }
    }

    private record Key(Class<?> type, Class<? extends Annotation> annotation) {}

    private final boolean readsFieldsByGetter;
    private final Map<Key, List<Accessor>> found = new HashMap<>();

    Annotated(boolean readsFieldsByGetter) {
        this.readsFieldsByGetter = readsFieldsByGetter;
    }

    /** An overriding getter hides the one that it overrides. */
    List<Accessor> members(Class<?> type, Class<? extends Annotation> annotation) {
        return found.computeIfAbsent(new Key(type, annotation), key -> {
            Set<String> names = new HashSet<>();
            return Members.of(type).stream()
                    .filter(member -> ((AnnotatedElement) member).isAnnotationPresent(annotation))
                    .filter(member -> names.add(Members.propertyName(member)))
                    .map(this::accessor)
                    .toList();
        });
    }

    Accessor accessor(Member member) {
        return new Accessor(
                member, Members.open(readsFieldsByGetter && member instanceof Field ? getter(member) : member));
    }

    /** The public getter, where "get" goes before "is", or else the field. */
    private static Member getter(Member field) {
        String name = Character.toUpperCase(field.getName().charAt(0))
                + field.getName().substring(1);
        return Arrays.stream(field.getDeclaringClass().getMethods())
                .filter(method -> method.getParameterCount() == 0)
                .filter(method -> method.getName().equals("get" + name)
                        || (method.getName().equals("is" + name) && method.getReturnType() == boolean.class))
                .min(Comparator.comparing(Method::getName))
                .map(Member.class::cast)
                .orElse(field);
    }
}
