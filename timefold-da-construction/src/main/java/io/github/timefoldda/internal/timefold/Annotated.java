package io.github.timefoldda.internal.timefold;

import io.github.timefoldda.internal.binding.Members;
import java.lang.annotation.Annotation;
import java.lang.reflect.AnnotatedElement;
import java.lang.reflect.Member;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** Finds the annotated members of a user's classes, once per class and run. */
final class Annotated {

    private record Key(Class<?> type, Class<? extends Annotation> annotation) {}

    private final Map<Key, List<Member>> found = new HashMap<>();

    /** The members are open for reading. An overriding getter hides the one that it overrides. */
    List<Member> members(Class<?> type, Class<? extends Annotation> annotation) {
        return found.computeIfAbsent(new Key(type, annotation), key -> {
            Set<String> names = new HashSet<>();
            return Members.of(type).stream()
                    .filter(member -> ((AnnotatedElement) member).isAnnotationPresent(annotation))
                    .filter(member -> names.add(Members.propertyName(member)))
                    .map(Members::open)
                    .toList();
        });
    }

    static <Annotation_ extends Annotation> Annotation_ annotation(Member member, Class<Annotation_> type) {
        return ((AnnotatedElement) member).getAnnotation(type);
    }
}
